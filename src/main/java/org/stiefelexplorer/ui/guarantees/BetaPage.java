package org.stiefelexplorer.ui.guarantees;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.TextTable;
import org.stiefelexplorer.ui.kit.internal.layout.GrowingText;

/** The definition of β, its curve, and the paper's table of it. */
final class BetaPage {
    private BetaPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        TextTable table = new TextTable("beta-table", true);
        Card tableCard = new Card("beta", "The paper's table of β, computed here", Controls.growingDown(table));
        GrowingText.enlargeWhenTall(desk, table, 34);
        tableCard.addExport(desk, "beta", () -> model.beta().get().map(GuaranteesModel.Beta::table));
        FigureCard curve = new FigureCard(desk, "beta-curve", "β against the size");
        Card definition = new Card(
                "definition",
                "What β is",
                Controls.column(
                        new Prose(
                                "A guarantee for relax and project that depends on the size. With N = nm, or the rank of a given W*:"),
                        new Formula(
                                desk,
                                "\\beta = \\min_{0 \\leq \\lambda \\leq 1} \\int_0^\\infty \\frac{\\left(1 + \\frac{2tm(1-\\lambda)}{N-1}\\right)^{-\\frac{N-1}{2}}}{(1 + 2tm\\lambda)^{3/2}} \\, dt",
                                "Beta is the least value, over lambda, of an integral"),
                        new Prose(
                                "The barrier of 2/π is about the worst case as m grows. For a fixed m it is no barrier, and β(n, 1) lies above it.",
                                "muted")));
        model.beta().onShown(beta -> {
            curve.show(beta.map(GuaranteesModel.Beta::figure));
            beta.ifPresent(now -> table.show(rows(now.table())));
            table.getChildren().forEach(cell -> GridPane.setVgrow(cell, Priority.ALWAYS));
            say.accept(
                    beta.map(
                            now ->
                                    "β improves on 2/(πm), most of all where the size or the rank of W* is small. It can beat 1/3 only for one or two columns."));
        });
        return Split.row()
                .with(1.6, Split.stack().with(0, definition).with(1, tableCard))
                .with(1, curve);
    }

    private static List<List<String>> rows(Table beta) {
        return Stream.concat(
                        Stream.of(beta.columns().stream()
                                .map(name -> name.replace("β, ", ""))
                                .toList()),
                        IntStream.range(0, beta.size())
                                .mapToObj(i -> beta.row().apply(i).stream()
                                        .map(cell -> cell instanceof Double value
                                                ? Numbers.fixed(value, 6)
                                                : cell.toString())
                                        .toList()))
                .toList();
    }
}
