package org.stiefelexplorer.ui.guarantees;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.SchemeStyles;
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

/** Every guarantee against m, the paper's table, and the definition of β. */
final class CurvesPage {
    private CurvesPage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        FigureCard curves = new FigureCard(desk, "curves", "Every guarantee against m");
        curves.addTools(Controls.checkBox("log", "Log", model.logarithmic()));
        TextTable table = new TextTable("beta-table", true);
        Card tableCard = new Card("beta", "The paper's table of β, computed here", table);
        tableCard.addExport(desk, "beta", () -> model.constants().get().map(GuaranteesModel.Constants::table));
        Card definition = new Card(
                "definition",
                "What β is",
                Controls.growingDown(Controls.scrolling(Controls.column(
                        new Prose(
                                "A guarantee for relax and project that depends on the size. With N = nm, or the rank of a given W*:"),
                        new Formula(
                                desk,
                                "\\beta = \\min_{0 \\leq \\lambda \\leq 1} \\int_0^\\infty \\frac{\\left(1 + \\frac{2tm(1-\\lambda)}{N-1}\\right)^{-\\frac{N-1}{2}}}{(1 + 2tm\\lambda)^{3/2}} \\, dt",
                                "Beta is the least value, over lambda, of an integral"),
                        new Prose(
                                "The barrier of 2/π is about the worst case as m grows. For a fixed m it is no barrier, and β(n, 1) lies above it.",
                                "muted")))));
        Consumer<Optional<GuaranteesModel.Constants>> draw = constants ->
                curves.show(constants.map(now -> model.logarithmic().get() ? now.logarithmic() : now.linear()));
        model.logarithmic()
                .subscribe((before, now) -> draw.accept(model.constants().get()));
        model.constants().onShown(constants -> {
            draw.accept(constants);
            constants.ifPresent(now -> table.show(rows(now.table())));
            say.accept(constants.map(CurvesPage::headline));
        });
        return Split.row()
                .with(1.35, curves)
                .with(1, Split.stack().with(0, tableCard).with(1, definition));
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

    private static String headline(GuaranteesModel.Constants now) {
        return "For n = " + Numbers.significant(now.n(), 7) + ", relax and project has the guarantee "
                + SchemeStyles.guarantee(now.betaOne()) + " at m = 1"
                + (now.n() < 2 ? "." : " and " + SchemeStyles.guarantee(now.betaTwo()) + " at m = 2.")
                + (now.n() < 3
                        ? ""
                        : " Beyond that 1/3 takes over and stays, while the guarantees of deflation and uniform sampling fall toward 0.");
    }
}
