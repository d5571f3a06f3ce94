package org.stiefelexplorer.ui.kit.internal.instance;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.internal.linear.EmbeddingDialog;

/** The section of a sidebar that chooses among a screen's examples and the user's instances. */
public final class InstanceChooser {
    private InstanceChooser() {}

    /** The list has the id "example". More controls can be added to the section. */
    public static VBox section(Desk desk, InstanceModel model) {
        CurrentInstance current = desk.instances();
        Chooser<Choice> list = new Chooser<>(
                model,
                "example",
                "Instance",
                () -> choices(current, model),
                choice -> model.examples().stream()
                        .filter(example -> example.choice().equals(choice))
                        .map(Example::title)
                        .findFirst()
                        .orElseGet(() -> current.title(choice)),
                model::shown,
                model::choose);
        Label note = Controls.note("", "muted");
        note.setId("instance-note");
        Button share = Controls.button(
                "share-instance",
                "Show it on every screen",
                "Make this the instance of Problem, Relaxation, One rounding, Explore and Compare",
                () -> model.choose(model.shown()));
        share.setMaxWidth(Double.MAX_VALUE);
        model.onSettings(() -> {
            note.setText(model.refused()
                    .map(reason -> reason + " This is an example instead.")
                    .orElse(""));
            Controls.show(share, model.refused().isEmpty() && !model.shown().equals(current.choice()));
        });
        return Controls.section(
                "Instance", buttons(current.actions()), list, note, share, EmbeddingDialog.button(desk, model));
    }

    /** Open, Gallery and Edit. */
    public static Node buttons(CurrentInstance.Actions actions) {
        return Controls.filledRow(
                Controls.button("open", "Open…", "Open a matrix, a graph, a table or an experiment", actions.open()),
                Controls.button("gallery", "Gallery", "Pick one of the samples", actions.gallery()),
                Controls.button("edit", "Edit", "Edit the entries of a small A, or the graph", actions.edit()));
    }

    private static List<Choice> choices(CurrentInstance current, InstanceModel model) {
        return Stream.<Stream<? extends Choice>>of(
                        current.state().own().stream(),
                        model.examples().stream().map(Example::choice),
                        Stream.of(current.choice(), model.shown()))
                .<Choice>flatMap(choices -> choices)
                .distinct()
                .toList();
    }
}
