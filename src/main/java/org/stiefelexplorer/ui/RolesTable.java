package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;

/** The first rows of a table or a list of edges, with a role to choose above each column. */
final class RolesTable extends HBox {
    /** Past this many columns only those with a role of their own are shown, such as a last one with the groups. */
    static final int MOST_COLUMNS = 60;

    private static final int LONGEST_CELL = 22;

    private final BiConsumer<Proposal.Column, Proposal.Role> change;
    private final List<Strip> strips = new ArrayList<>();
    private boolean updating;

    RolesTable(BiConsumer<Proposal.Column, Proposal.Role> change) {
        this.change = change;
        setId("import-roles");
        getStyleClass().add("roles-table");
    }

    static String shortened(String cell) {
        String line = cell.replace('\n', ' ');
        return line.length() > LONGEST_CELL ? line.substring(0, LONGEST_CELL - 1) + "…" : line;
    }

    /** The same columns keep their controls, and so the focus and the scroll position. */
    void show(List<Proposal.Column> columns) {
        boolean same = !strips.isEmpty()
                && strips.get(0).among == columns.size()
                && strips.stream().allMatch(strip -> strip.shows(columns.get(strip.place)));
        if (!same) {
            strips.clear();
            IntStream.range(0, columns.size())
                    .filter(j -> j < MOST_COLUMNS || columns.get(j).role() != Proposal.Role.VARIABLE)
                    .limit(2 * MOST_COLUMNS)
                    .forEach(j -> strips.add(new Strip(j, columns.size(), columns.get(j))));
            getChildren().setAll(strips);
        }
        updating = true;
        strips.forEach(strip -> strip.update(columns.get(strip.place)));
        updating = false;
    }

    int shownColumns() {
        return strips.size();
    }

    /** The middle of the first column whose role is in doubt. */
    OptionalDouble firstDoubt() {
        return strips.stream()
                .filter(strip -> strip.column.isDoubtful())
                .mapToDouble(strip -> strip.getBoundsInParent().getCenterX())
                .findFirst();
    }

    private final class Strip extends VBox {
        private final int place;
        private final int among;
        private final ComboBox<Proposal.Role> box = new ComboBox<>();
        private Proposal.Column column;

        Strip(int place, int among, Proposal.Column first) {
            this.place = place;
            this.among = among;
            this.column = first;
            getStyleClass().add("strip");
            setMinWidth(USE_PREF_SIZE);
            Controls.named(box, "import-role-" + (place + 1), "The role of " + first.name());
            box.setConverter(Chooser.converter(Proposal.Role::title));
            box.setMaxWidth(Double.MAX_VALUE);
            box.valueProperty().subscribe((before, role) -> {
                if (!updating && role != null) {
                    change.accept(column, role);
                }
            });
            // One label holds all the cells, since a thousand labels take half a second to show.
            getChildren().addAll(box, lines(List.of(first.name()), "head"), lines(first.cells(), "body"));
        }

        private static Label lines(List<String> cells, String style) {
            String text = String.join("\n", cells);
            Label label = Controls.styled(
                    new Label(cells.stream().map(RolesTable::shortened).collect(Collectors.joining("\n"))), style);
            label.setMinHeight(USE_PREF_SIZE);
            label.setMaxWidth(Double.MAX_VALUE);
            return Controls.hinted(label, label.getText().equals(text) ? "" : text);
        }

        boolean shows(Proposal.Column other) {
            return other.name().equals(column.name()) && other.cells().equals(column.cells());
        }

        void update(Proposal.Column next) {
            column = next;
            if (!box.getItems().equals(next.roles())) {
                box.getItems().setAll(next.roles());
            }
            box.setValue(next.role());
            box.pseudoClassStateChanged(PseudoClass.getPseudoClass("needed"), next.isDoubtful());
            pseudoClassStateChanged(PseudoClass.getPseudoClass("ignored"), next.role() == Proposal.Role.IGNORED);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("special"),
                    next.role() != Proposal.Role.IGNORED && next.role() != Proposal.Role.VARIABLE);
        }
    }
}
