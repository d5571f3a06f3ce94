package org.stiefelexplorer.ui.internal.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;

/** The ticks for a table's variables, and its scale. */
final class TableSettings {
    static final String STANDARDISING =
            "Divide each variable by its standard deviation, so that the answer does not depend on the units";

    /** Of more columns, a search brings the others. */
    private static final int MOST_LISTED = 40;

    private final Desk desk;
    private final ProblemModel model;
    private final CheckBox standardise = new CheckBox("Standardise");
    private final TextField search = new TextField();
    private final VBox ticks = Controls.column();
    private final Label rest = Controls.note("", "muted");
    private final Field directions;
    private List<String> columns = List.of();
    private List<Integer> listed = List.of();

    TableSettings(Desk desk, ProblemModel model) {
        this.desk = desk;
        this.model = model;
        Controls.hinted(Controls.named(standardise, "standardise", "Standardise"), STANDARDISING);
        standardise.setOnAction(event -> change(table -> table.withStandardised(standardise.isSelected())));
        Controls.named(search, "find-variable", "Find a variable").setPromptText("Find a variable");
        directions = Field.whole(
                model,
                "direction-count",
                "Directions m",
                () -> model.table().map(Dataset::m).orElse(1),
                m -> model.changeTable(table -> {
                    Limits.requireBetween("m", m, 1, table.ticked().size());
                    return table.withDirections(m);
                }));
        search.textProperty().subscribe(this::follow);
        model.onSettings(this::follow);
    }

    Node section() {
        return Controls.styled(
                new VBox(
                        Controls.section("Scale", standardise, directions),
                        Controls.section("Variables", search, ticks, rest)),
                "loose");
    }

    private void change(UnaryOperator<Dataset> how) {
        desk.attempt(() -> model.changeTable(how));
        follow();
    }

    private void follow() {
        Optional<Dataset> table = model.table();
        List<String> names = table.map(Dataset::columns).orElse(List.of());
        standardise.setSelected(table.filter(Dataset::isStandardised).isPresent());
        Controls.show(directions, table.filter(known -> !known.isGrouped()).isPresent());
        Controls.show(search, names.size() > MOST_LISTED);
        String wanted = search.isVisible() ? search.getText().strip().toLowerCase(Locale.ROOT) : "";
        List<Integer> matching = IntStream.range(0, names.size())
                .filter(j -> names.get(j).toLowerCase(Locale.ROOT).contains(wanted))
                .boxed()
                .toList();
        List<Integer> first = matching.subList(0, Math.min(MOST_LISTED, matching.size()));
        if (!names.equals(columns) || !first.equals(listed)) {
            columns = names;
            listed = first;
            ticks.getChildren().setAll(first.stream().map(this::tick).toList());
        }
        Set<Integer> ticked = new HashSet<>(table.map(Dataset::ticked).orElse(List.of()));
        for (int row = 0; row < listed.size(); row++) {
            ((CheckBox) ticks.getChildren().get(row)).setSelected(ticked.contains(listed.get(row)));
        }
        rest.setText(
                matching.size() > first.size()
                        ? "And " + Numbers.count(matching.size() - first.size()) + " more, which a search finds."
                        : matching.isEmpty() && !names.isEmpty() ? "No variable has that in its name." : "");
    }

    private CheckBox tick(int column) {
        CheckBox box =
                Controls.named(new CheckBox(columns.get(column)), "variable-" + (column + 1), columns.get(column));
        // An underscore is part of the name.
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setOnAction(event -> change(table -> {
            Set<Integer> places = new HashSet<>(table.ticked());
            if (box.isSelected()) {
                places.add(column);
            } else {
                places.remove(column);
            }
            return table.withTicked(places);
        }));
        return box;
    }
}
