package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceChooser;

/** The Relaxation screen's sidebar, which has the settings of the page on show. */
final class RelaxationSettings {
    private RelaxationSettings() {}

    static List<Node> sections(Desk desk, RelaxationModel model, ObservableValue<Boolean> isBuilding) {
        List<Node> shadow =
                List.of(InstanceChooser.section(desk, model), direction(desk, model), path(model), reading(model));
        Node frames = frames(model);
        isBuilding.subscribe(building -> {
            shadow.forEach(section -> Controls.show(section, !building));
            Controls.show(frames, building);
        });
        // A mapped value is held weakly, and would stop telling of the page.
        frames.setUserData(isBuilding);
        return Stream.concat(shadow.stream(), Stream.of(frames)).toList();
    }

    private static Node direction(Desk desk, RelaxationModel model) {
        Field angle = new Field(
                        model,
                        "direction",
                        "Angle θ",
                        () -> Numbers.significant(model.direction(), 6),
                        text -> model.setDirection(within("The angle", Fields.number(text), 360)))
                .withSlider(() -> 0, () -> 359, 1, model::setDirection)
                .hinted(
                        "In degrees from the horizontal axis toward the vertical one. At 90 the objective is the instance's own.");
        return Controls.section(
                "The objective's direction",
                angle,
                new Formula(
                        desk,
                        "\\max\\; x \\cos\\theta + y \\sin\\theta",
                        "Maximise x times cosine theta plus y times sine theta"));
    }

    private static Node path(RelaxationModel model) {
        Replay replay = model.replay();
        Field step = Field.whole(model, "solver-step", "Step", replay::step, number -> {
                    Limits.requireBetween("the step", number, 0, Integer.MAX_VALUE);
                    replay.showStep(number);
                })
                .withSlider(() -> 0, () -> Math.max(1, replay.steps()), 1, number -> replay.showStep((int) number));
        Button hide =
                Controls.button("hide-path", "Hide the path", "Take the solver's path out of the picture", replay::end);
        Node section = Controls.section("The solver's path", step, Controls.filledRow(hide));
        Node holder = Controls.column(section);
        model.onSettings(() -> Controls.show(section, replay.shown().isPresent()));
        return holder;
    }

    private static Node reading(RelaxationModel model) {
        return Controls.section(
                "Reading the picture",
                new Prose(
                        "Each matrix W is a point. Its height y is the objective, and a second measure x spreads the points"
                                + " sideways. The relaxation is convex and surrounds every real solution, so its top is a bound.",
                        "muted"),
                Controls.checkBox("lines", "Show certified lines", model.lines()));
    }

    private static Node frames(RelaxationModel model) {
        Building building = model.building();
        Chooser<Integer> size = new Chooser<>(
                model,
                "rows",
                "Size of the frame",
                () -> List.of(2, 3),
                n -> n == 2 ? "Two columns in the plane" : "Two columns in space",
                building::rows,
                building::setRows);
        Button swap = Controls.button("swap", "Swap U and V", "Turn the other frame of the mixture", building::swap);
        model.onSettings(() -> swap.setDisable(!building.step().get().reaches(BuildingStep.MIX)));
        return Controls.section(
                "The frame",
                size,
                Controls.filledRow(
                        Controls.button("mirror", "Mirror U", "Reverse U's second column", building::mirror)),
                Controls.filledRow(swap),
                Controls.note(
                        "Drag a tip to turn U, or use the arrow keys. In the plane no turn leads to a mirror image.",
                        "muted"));
    }

    /** How much of the second frame is mixed in. */
    static Field share(RelaxationModel model) {
        Building building = model.building();
        return new Field(
                        model,
                        "share",
                        "Share of the frame V",
                        () -> Numbers.fixed(building.settings().share(), 2),
                        text -> building.setShare(within("The share", Fields.number(text), 1)))
                .withSlider(() -> 0, () -> 1, 0.01, building::setShare)
                .inline("Share of V");
    }

    private static double within(String what, double value, int most) {
        if (value < 0 || value > most) {
            throw new InputException(what + " must be between 0 and " + most + ".");
        }
        return value;
    }
}
