package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Modal;

/** A small A, or Q, as a table of fields. An entry and its mirror image change together. */
final class MatrixEditor {
    static final int LARGEST_SIDE = 16;

    private final Instance original;
    private final Matrix entries;
    private final List<TextField> fields = new ArrayList<>();
    private final Label error = Controls.note("", "error");
    private final Button apply;

    /** The place and cause of each entry that is not a number. */
    private final Map<Integer, String> mistakes = new TreeMap<>();

    private boolean mirroring;

    MatrixEditor(Desk desk, Instance instance, Consumer<Instance> accept) {
        int side = instance.quadratic().dimension();
        String name = instance.isBinary() ? "Q" : "A";
        original = instance;
        entries = instance.quadratic().toMatrix().copy();
        int block = instance.isBinary() ? side : instance.stated().n();
        GridPane grid = Controls.styled(new GridPane(), "matrix-grid");
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                TextField field = field(i, j);
                GridPane.setMargin(
                        field, new Insets(i > 0 && i % block == 0 ? 8 : 0, 0, 0, j > 0 && j % block == 0 ? 8 : 0));
                grid.add(field, j, i);
            }
        }
        error.setId("matrix-error");
        Modal modal = new Modal(
                        desk,
                        "matrix-editor",
                        "Edit " + name,
                        Controls.styled(
                                new VBox(
                                        Controls.note(
                                                name + " is symmetric, so an entry's mirror image follows it."
                                                        + (instance.isBinary() ? "" : " The gaps separate its blocks.")
                                                        + (instance.linear().isPresent()
                                                                ? " The linear term stays as it is."
                                                                : ""),
                                                "muted"),
                                        Controls.growingDown(new ScrollPane(grid)),
                                        error),
                                "loose"))
                .dismissedBy("Cancel");
        apply = modal.button("matrix-apply", "Apply", ButtonBar.ButtonData.OK_DONE, () -> accept.accept(edited()));
        modal.show(Math.max(36, 5.4 * side + 5), 2.2 * side + 15);
        apply.setDisable(true);
        fields.get(0).requestFocus();
    }

    private Instance edited() {
        String name = original.name().replaceFirst("( \\(edited\\))?$", " (edited)");
        Objective objective = original.isBinary()
                ? BinaryObjective.of(entries)
                : Objective.ofMatrix(entries.copy(), original.stated().m());
        return original.withQuadratic(objective).named(name, "");
    }

    /** Shows a few digits. An entry that is not touched keeps all of its own. */
    private TextField field(int i, int j) {
        int side = entries.rows();
        TextField field = Controls.named(
                new TextField(Numbers.significant(entries.get(i, j), 4)),
                "entry-" + (i + 1) + "-" + (j + 1),
                "Row " + (i + 1) + ", column " + (j + 1));
        field.textProperty().subscribe((before, text) -> {
            int place = Math.min(i, j) * side + Math.max(i, j);
            try {
                entries.set(i, j, Fields.number(text));
                mistakes.remove(place);
            } catch (InputException wrong) {
                mistakes.put(
                        place,
                        "Row " + (Math.min(i, j) + 1) + ", column " + (Math.max(i, j) + 1) + ": " + wrong.getMessage());
            }
            field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), mistakes.containsKey(place));
            if (!mirroring) {
                mirroring = true;
                fields.get(j * side + i).setText(text);
                mirroring = false;
                report();
            }
        });
        fields.add(field);
        return field;
    }

    private void report() {
        try {
            edited();
            error.setText(mistakes.values().stream().findFirst().orElse(""));
        } catch (InputException outOfRange) {
            error.setText(outOfRange.getMessage());
        }
        apply.setDisable(!error.getText().isEmpty());
    }
}
