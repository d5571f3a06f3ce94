package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.figures.internal.shadow.BuildingFigures;
import org.stiefelexplorer.figures.internal.shadow.SmallShadow;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.layout.OneLine;
import org.stiefelexplorer.ui.kit.internal.turning.FrameTurner;

/** The panels that build W from a frame, step by step. */
final class BuildingPage {
    private final Building building;
    private final FigureCard frame;
    private final FigureCard product;
    private final FigureCard objective;
    private final FigureCard constraints;
    private final FigureCard among;
    private final Formula formula;
    private final FrameTurner turner;
    private final Field share;
    private final Part part;

    BuildingPage(Desk desk, RelaxationModel model) {
        building = model.building();
        frame = new FigureCard(desk, "frame", "U (drag to turn)");
        product = new FigureCard(desk, "w", "From U to W");
        objective = new FigureCard(desk, "linear", "The objective, linear in W");
        constraints = new FigureCard(desk, "constraints", "The constraints");
        among = new FigureCard(desk, "among", "W among all frames");
        turner = FrameTurner.ofArrows(
                frame.plot(), () -> Optional.of(building.settings().u()), building::setFrame);
        turner.camera().subscribe(() -> drawFrames(building.mixture()));
        share = RelaxationSettings.share(model);
        product.addFooter(share);
        formula = new Formula(desk, "", "");
        Card steps = new Card("building-steps", "Steps");
        steps.getChildren()
                .setAll(new OneLine(
                        Controls.iconButton("back", Feather.CHEVRON_LEFT, "One step back", () -> turn(-1)),
                        Controls.segments("step", List.of(BuildingStep.values()), BuildingStep::title, building.step()),
                        Controls.iconButton("forward", Feather.CHEVRON_RIGHT, "One step forward", () -> turn(1)),
                        Controls.spacer(),
                        formula,
                        Controls.spacer()));
        part = Split.stack()
                .with(0, steps)
                .with(
                        1,
                        Split.row()
                                .with(
                                        2.1,
                                        Split.stack()
                                                .with(
                                                        1.35,
                                                        Split.row()
                                                                .with(1, frame)
                                                                .with(1.65, product))
                                                .with(
                                                        1,
                                                        Split.row()
                                                                .with(1.25, objective)
                                                                .with(1, constraints)))
                                .with(1, among));
    }

    Part part() {
        return part;
    }

    /** Goes to the next step for 1, or the one before for −1. Returns whether there was one. */
    boolean turn(int direction) {
        List<BuildingStep> steps = List.of(BuildingStep.values());
        int next = steps.indexOf(building.step().get()) + direction;
        boolean exists = next >= 0 && next < steps.size();
        if (exists) {
            building.step().set(steps.get(next));
        }
        return exists;
    }

    /**
     * Draws the present step, and returns its sentence.
     *
     * @param fade whether to fade the panels of steps that are still to come
     */
    Optional<String> show(boolean fade) {
        BuildingStep step = building.step().get();
        Mixture mixture = building.mixture();
        Optional<Survey> survey = building.survey().get();
        boolean mixing = step.reaches(BuildingStep.MIX);
        step.showIn(formula);
        Controls.show(share, mixing);
        drawFrames(mixture);
        product.retitle(step.reaches(BuildingStep.MULTIPLY) ? "W has rank " + mixture.rank() : "From U to vec(U)");
        product.show(Optional.of(BuildingFigures.product(mixture, step.reaches(BuildingStep.MULTIPLY), mixing)));
        objective.show(survey.map(
                now -> BuildingFigures.objective(mixture, now.plane().instance().objective())));
        constraints.show(Optional.of(BuildingFigures.constraints(mixture)));
        among.show(survey.map(now -> new SmallShadow(now, mixture, mixing, step == BuildingStep.RELAX).figure()));
        Map.of(objective, BuildingStep.OBJECTIVE, among, BuildingStep.OBJECTIVE, constraints, BuildingStep.CONSTRAINTS)
                .forEach((card, first) -> card.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("ahead"), fade && !step.reaches(first)));
        return survey.map(now -> step.headline(mixture, now));
    }

    private void drawFrames(Mixture mixture) {
        frame.show(Optional.of(BuildingFigures.frames(
                mixture,
                building.step().get().reaches(BuildingStep.MIX),
                turner.camera().get())));
    }
}
