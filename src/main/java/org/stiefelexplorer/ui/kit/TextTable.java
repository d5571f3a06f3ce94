package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A small table of text, whose first column is aligned left and the others right. Labels are reused, so it can follow a slider. */
public final class TextTable extends GridPane {
    private final List<List<Label>> cells = new ArrayList<>();
    private final boolean headed;
    private List<List<String>> rows = List.of();

    /** If it is headed, its first row is the header. */
    public TextTable(String id, boolean headed) {
        this.headed = headed;
        setId(id);
        getStyleClass().add("text-table");
        setMinWidth(0);
    }

    public List<List<String>> rows() {
        return rows;
    }

    public void show(List<List<String>> newRows) {
        if (newRows.equals(rows)) {
            return;
        }
        int columns = newRows.isEmpty() ? 0 : newRows.get(0).size();
        if (columns != getColumnConstraints().size()) {
            keepRows(0);
            getColumnConstraints()
                    .setAll(IntStream.range(0, columns)
                            .mapToObj(j -> new ColumnConstraints(
                                    USE_COMPUTED_SIZE,
                                    USE_COMPUTED_SIZE,
                                    Double.MAX_VALUE,
                                    Priority.ALWAYS,
                                    HPos.LEFT,
                                    true))
                            .toList());
        }
        keepRows(newRows.size());
        while (cells.size() < newRows.size()) {
            int row = cells.size();
            cells.add(IntStream.range(0, columns)
                    .mapToObj(column -> cell(row, column))
                    .toList());
        }
        for (int i = 0; i < newRows.size(); i++) {
            for (int j = 0; j < columns; j++) {
                fill(cells.get(i).get(j), newRows.get(i).get(j));
            }
        }
        rows = List.copyOf(newRows);
    }

    /** The label in a row's first column, for adding a swatch or a hint. */
    public Label rowLabel(int row) {
        return cells.get(row).get(0);
    }

    private void keepRows(int count) {
        while (cells.size() > count) {
            List<Label> row = cells.remove(cells.size() - 1);
            // A label listens to its graphic, so a graphic that lives on would keep the label.
            row.forEach(label -> label.setGraphic(null));
            getChildren().removeAll(row);
        }
    }

    private Label cell(int row, int column) {
        Label label = Controls.styled(new Label(), headed && row == 0 ? "head" : "body");
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        label.setAlignment(column == 0 ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        label.setMinWidth(column == 0 ? USE_COMPUTED_SIZE : USE_PREF_SIZE);
        label.setMinHeight(USE_PREF_SIZE);
        label.setWrapText(column == 0);
        add(label, column, row);
        return label;
    }

    private static void fill(Label label, String text) {
        if (!text.equals(label.getText())) {
            label.setText(text);
            Controls.explain(label, Glossary.find(text));
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("passed"), text.startsWith("✓"));
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), text.startsWith("✗"));
        }
    }
}
