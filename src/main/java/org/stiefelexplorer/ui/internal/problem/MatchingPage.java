package org.stiefelexplorer.ui.internal.problem;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.internal.LocalSearches;
import org.stiefelexplorer.figures.internal.answer.Meters;
import org.stiefelexplorer.figures.internal.answer.PointMatch;
import org.stiefelexplorer.figures.internal.answer.SearchStops;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.linear.MatchDialog;
import org.stiefelexplorer.ui.kit.internal.turning.FrameTurner;

/** Procrustes: a solid that the user, local search or the method turns until its points lie on their picture. */
final class MatchingPage implements Page {
    private final Desk desk;
    private final ProblemModel model;
    private final FigureCard picture;
    private final FigureCard meter;
    private final FigureCard stops;
    private final FrameTurner turner;
    private final Label hint = Controls.note("", "muted");
    private final FlowPane buttons;
    private final Swing swing = new Swing(this::draw);
    private final Part part;
    private Optional<Instance> instance = Optional.empty();
    private Optional<Study> study = Optional.empty();
    private Optional<Study> counted = Optional.empty();

    MatchingPage(Desk desk, ProblemModel model) {
        this.desk = desk;
        this.model = model;
        picture = new FigureCard(desk, "pose", "Find the view");
        meter = new FigureCard(desk, "residual", "Its residual");
        stops = new FigureCard(desk, "stops", "Where local search stops");
        turner = FrameTurner.ofView(picture.plot(), () -> swing.frame().filter(u -> isTurnable()), model::turnTo);
        double gap = 0.5 * desk.appearance().fontSize().get();
        buttons = new FlowPane(
                gap,
                gap,
                Controls.button(
                        "search-from-here",
                        "Search from here",
                        "Local search: make small turns for as long as they lower the residual",
                        model.searching()::fromHere),
                Controls.button(
                        "search-at-random",
                        "Search from a random pose",
                        "Local search, as someone would run it who has no idea of the answer",
                        model.searching()::fromRandomPose),
                Controls.styled(
                        Controls.button(
                                "pose-by-method",
                                "Let the method try",
                                Feather.ZAP,
                                "Solve the relaxation, and round its solution at random to a pose",
                                model::letTheMethodTry),
                        "accent"));
        picture.addFooter(Controls.column(hint, buttons));
        part = Split.row()
                .with(1.5, picture)
                .with(1, Split.stack().with(1, meter).with(1, stops));
    }

    @Override
    public Part part() {
        return part;
    }

    private boolean isTurnable() {
        return instance.flatMap(Instance::leastSquares)
                .filter(PointMatch::isTurnable)
                .isPresent();
    }

    @Override
    public void show(Optional<Instance> next, Optional<Study> known) {
        instance = next;
        study = known.filter(ready -> next.equals(Optional.of(ready.instance())));
        boolean turnable = isTurnable();
        Optional<Matrix> held =
                turnable ? model.held() : study.map(ready -> ready.answer().frame());
        if (held.isEmpty() || !turnable || model.pose().holder() == Pose.Holder.USER) {
            swing.jumpTo(held);
        } else {
            model.searching().pathTo(held.get()).ifPresentOrElse(swing::follow, () -> swing.swingTo(held.get()));
        }
        next.flatMap(Instance::leastSquares).ifPresent(fit -> {
            Controls.show(buttons, turnable);
            stops.setRelevant(turnable);
            picture.retitle(turnable ? "Find the view" : "The best fit found");
            hint.setText(((turnable ? turner.hint(fit.n()) : "")
                            + (fit.d().columns() == 3 ? " The third coordinate points at you." : ""))
                    .strip());
        });
        if (!study.equals(counted)) {
            counted = study;
            stops.show(study.flatMap(
                    ready -> ready.searches().map(searches -> SearchStops.figure(ready.answer(), searches))));
        }
        draw();
    }

    private void draw() {
        Optional<Matrix> frame = swing.frame();
        picture.show(frame.flatMap(u -> instance.map(now -> PointMatch.figure(now, u))));
        meter.show(
                isTurnable()
                        ? frame.flatMap(u -> instance.map(
                                now -> Meters.ofHeld(now, holder(model.pose()), u, study.map(Study::verdict))))
                        : study.map(Study::meter));
    }

    private static String holder(Pose pose) {
        return switch (pose.holder()) {
            case USER -> "Your pose";
            case BEST -> "This pose";
            default -> pose.holder().title();
        };
    }

    @Override
    public String question(Instance asked) {
        return asked.leastSquares()
                .filter(PointMatch::isTurnable)
                .map(fit -> (fit.n() > fit.m()
                                ? "From which side was the picture taken? Turn the solid until its points lie on their targets."
                                : "Turn or mirror the points until they lie on their targets.")
                        + " The residual adds up the squares of the misses.")
                .orElseGet(() -> Page.super.question(asked));
    }

    @Override
    public String headline(Study known) {
        if (known.searches().isEmpty()) {
            return "The best frame found has the residual " + known.best() + ". "
                    + bracket(known, known.answer().value());
        }
        return study.flatMap(ready -> model.held()).map(u -> headline(known, u)).orElse("");
    }

    private String headline(Study known, Matrix pose) {
        double value = known.instance().stated().value(pose);
        String residual = known.words().named(value) + ". ";
        boolean isBest = LocalSearches.reaches(known.answer(), value);
        return switch (model.pose().holder()) {
            case USER ->
                "Your pose has the " + residual
                        + (isBest
                                ? bracket(known, value)
                                : "The best found has " + known.best() + ". Drag, and see how near you can come.");
            case SEARCH -> searched(known, pose, isBest, residual);
            case METHOD -> "The method's pose has the " + residual + bracket(known, value);
            case BEST -> "The best pose found has the " + residual + bracket(known, value);
        };
    }

    private static String searched(Study known, Matrix pose, boolean isBest, String residual) {
        if (isBest) {
            int stuck = known.searches().orElseThrow().stuck(known.answer());
            return "Local search reached the best pose found, with the " + residual
                    + (stuck == 0
                            ? "Only the bound can say that none is better."
                            : "That takes luck: " + stuck + " of " + LocalSearches.COUNT
                                    + " random starts stop at a worse one.");
        }
        if (!LocalSearches.isStill(known.instance().stated(), pose)) {
            return "After " + LocalSearches.MOST_STEPS + " steps local search is still moving, at the " + residual
                    + "Search from here to go on.";
        }
        return "Local search stopped "
                + (LocalSearches.isMirrored(known.answer(), pose) ? "in a mirrored pose" : "short") + ", with the "
                + residual + "Its steps gain nothing more, yet another pose has " + known.best() + ".";
    }

    private static String bracket(Study known, double value) {
        return known.verdict().proves(value)
                ? "The relaxation proves that none has less than " + known.bound() + ", so that is the best."
                : "The least residual lies "
                        + known.words()
                                .bracket(
                                        Math.max(value, known.answer().value()),
                                        known.verdict().upper()) + ".";
    }

    @Override
    public Optional<Node> settings() {
        Button best =
                Controls.button("show-best-pose", "Show the best pose", "Turn to the best pose found", model::showBest);
        Button own = Controls.button(
                "match-points",
                "Match your own points…",
                "Choose two tables with a point in each row",
                () -> new MatchDialog(desk, this::open));
        VBox section = Controls.section("Points", Controls.filledRow(best), Controls.filledRow(own));
        buttons.visibleProperty().subscribe(turnable -> best.setDisable(!turnable));
        return Optional.of(section);
    }

    private void open(Loaded loaded) {
        model.choose(new Choice.Given(loaded));
    }
}
