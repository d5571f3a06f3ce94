package org.stiefelexplorer.ui.internal.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.answer.Scatter;
import org.stiefelexplorer.figures.internal.answer.TableFigures;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;

/** A table's directions, variances and observations, in its own names. Pointing at a group lights it in all three. */
final class TablePage implements Page {
    /** One of the scatter's axes, in its list. */
    private record Along(int index, String name) {}

    private final Desk desk;
    private final ProblemModel model;
    private final FigureCard directions;
    private final FigureCard variances;
    private final FigureCard observations;
    private final Label swamping = Controls.note("");
    private final HBox suggestion;
    private final Part part;
    private Optional<Study> shown = Optional.empty();

    TablePage(Desk desk, ProblemModel model) {
        this.desk = desk;
        this.model = model;
        directions = new FigureCard(desk, "directions", "Each group's direction");
        variances = new FigureCard(desk, "variances", "The variance that it keeps");
        observations = new FigureCard(desk, "observations", "The observations");
        swamping.setId("swamping");
        swamping.setMaxWidth(Double.MAX_VALUE);
        suggestion = Controls.styled(
                Controls.row(
                        Controls.growing(swamping),
                        Controls.styled(
                                Controls.button(
                                        "suggest-standardise",
                                        "Standardise",
                                        TableSettings.STANDARDISING,
                                        () -> model.changeTable(table -> table.withStandardised(true))),
                                "accent")),
                "suggestion");
        Controls.show(suggestion, false);
        directions.addFooter(suggestion);
        observations.addFooter(Controls.row(
                Controls.label("→", "muted"),
                chooser(
                        "across",
                        "Across",
                        Scatter::across,
                        axis -> model.setAxes(
                                new ProblemModel.Axes(axis, model.axes().up()))),
                Controls.label("↑", "muted"),
                chooser(
                        "up",
                        "Up",
                        Scatter::up,
                        axis -> model.setAxes(new ProblemModel.Axes(model.axes().across(), axis)))));
        Stream.of(directions, variances, observations)
                .forEach(card -> card.plot().onPoint(this::light));
        part = Split.row()
                .with(1.2, Split.stack().with(1.75, directions).with(1, variances))
                .with(1, observations);
    }

    private Node chooser(String id, String name, ToIntFunction<Scatter> chosen, IntConsumer choose) {
        Chooser<Along> chooser = new Chooser<>(
                model,
                id,
                name,
                this::axes,
                Along::name,
                () -> model.study()
                        .get()
                        .flatMap(Study::scatter)
                        .map(scatter -> axes().get(chosen.applyAsInt(scatter)))
                        .orElse(new Along(0, "")),
                along -> choose.accept(along.index));
        chooser.setPrefWidth(0);
        chooser.setMinWidth(0);
        return Controls.growing(chooser);
    }

    private List<Along> axes() {
        List<String> names = answer(model.study().get()).map(Scatter::axes).orElse(List.of());
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Along(i, names.get(i)))
                .toList();
    }

    private static Optional<TableAnswer> answer(Optional<Study> study) {
        return study.flatMap(known -> known.answer().table());
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public void show(Optional<Instance> instance, Optional<Study> study) {
        if (study.equals(shown)) {
            return;
        }
        shown = study;
        Optional<TableAnswer> answer = answer(study);
        directions.show(answer.map(table -> TableFigures.directions(table, -1)));
        variances.show(answer.map(table -> TableFigures.variances(table, -1)));
        observations.show(study.flatMap(Study::scatter).map(scatter -> scatter.figure(-1)));
        answer.ifPresent(
                table -> directions.retitle(table.isGrouped() ? "Each group's direction" : "The principal directions"));
        swamping.setText(answer.flatMap(TableFigures::swamping).orElse(""));
        Controls.show(suggestion, !swamping.getText().isEmpty());
    }

    private void light(Optional<Object> key) {
        Optional<Integer> lit = key.filter(TableFigures.Direction.class::isInstance)
                .map(found -> ((TableFigures.Direction) found).index());
        directions.plot().light(lit.flatMap(j -> answer(shown).map(table -> TableFigures.directions(table, j))));
        variances.plot().light(lit.flatMap(j -> answer(shown).map(table -> TableFigures.variances(table, j))));
        observations.plot().light(lit.flatMap(j -> shown.flatMap(Study::scatter).map(scatter -> scatter.figure(j))));
    }

    @Override
    public String headline(Study study) {
        TableAnswer table = study.answer().table().orElseThrow();
        int m = table.frame().columns();
        String kept =
                (m == 1 ? "This direction keeps" : "Together these directions keep") + " a variance of " + study.best();
        if (!table.isGrouped()) {
            return kept + ", which is "
                    + TableFigures.percent(
                            IntStream.range(0, m).mapToDouble(table::share).sum()) + " of the table's. "
                    + study.claim("frame");
        }
        return kept + ". " + study.claim("frame") + (m == 1 ? "" : " " + price(table));
    }

    /** Who pays for the right angles. */
    private static String price(TableAnswer table) {
        List<Integer> groups =
                IntStream.range(0, table.frame().columns()).boxed().toList();
        int loser = Collections.min(groups, Comparator.comparingDouble(table::share));
        String share = TableFigures.percent(table.share(loser));
        if (table.share(loser) >= 1 - 1e-6) {
            return "The right angles cost nothing: each group has its own best direction.";
        }
        return (groups.stream()
                                .allMatch(j ->
                                        TableFigures.percent(table.share(j)).equals(share))
                        ? "Each group keeps "
                        : "The right angles cost " + table.direction(loser) + " most: it keeps ")
                + share + " of what it would alone.";
    }

    @Override
    public Optional<Node> settings() {
        return Optional.of(new TableSettings(desk, model).section());
    }
}
