package org.stiefelexplorer.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.figures.SweepFigures;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.TextTable;

/** The Compare screen. */
public final class CompareView extends ScreenView {
    public static final List<String> PANELS =
            List.of("mean-ratio", "best-ratio", "best-of-n", "rank", "times", "table");

    private final CompareModel model;
    private final FigureCard bestOfN;
    private Optional<Comparison> shown = Optional.empty();

    /** The consumer opens an instance in Explore, with the settings that the sweep ran it with. */
    public CompareView(Desk desk, CompareModel model, BiConsumer<Recipe, RunSettings> explore) {
        super(desk, model);
        this.model = model;
        FigureCard mean = new FigureCard(desk, "mean-ratio", "Mean ratio (bands: least to largest instance)");
        FigureCard best = new FigureCard(desk, "best-ratio", "Best ratio");
        FigureCard times = new FigureCard(desk, "times", "Time for the solve and for each scheme's samples");
        FigureCard rank = new FigureCard(desk, "rank", "Rank of W*");
        bestOfN = new FigureCard(desk, "best-of-n", "Best of N samples");
        bestOfN.addTools(new Chooser<>(
                model,
                "focus",
                "Which m",
                () -> Stream.concat(Stream.of(0), model.settings().columns().stream())
                        .toList(),
                m -> m == 0 ? "Latest m" : "m = " + m,
                model::focus,
                model::setFocus));
        TextTable table = new TextTable("sweep-table", true);
        Card tableCard = new Card(
                "table",
                "Mean ratio / best ratio, averaged over the instances",
                Controls.growingDown(Controls.scrolling(table)));
        tableCard.addExport(desk, "sweep", () -> shown.map(now -> SweepFigures.table(now.sweep())));
        for (FigureCard card : List.of(mean, best, times, rank)) {
            card.plot()
                    .onClick(pointer -> pointer.key()
                            .map(Sweep.Point.class::cast)
                            .ifPresent(point -> shown.ifPresent(now -> explore.accept(
                                    point.recipe(), now.sweep().settings().run().withSeed(point.seed())))));
        }
        Tabs lower = new Tabs(
                "compare-details",
                List.of(
                        Map.entry(
                                "Best of N, and rank",
                                Split.row().with(1, bestOfN).with(1, rank)),
                        Map.entry("Times", times),
                        Map.entry("Table", tableCard)));
        arrange(
                Split.stack()
                        .with(1.08, Split.row().with(1, mean).with(1, best))
                        .with(1, lower),
                () -> CompareSettings.sections(desk, model));

        model.comparison().onShown(now -> {
            shown = now;
            say(now.map(Comparison::headline));
            mean.show(now.map(Comparison::mean));
            best.show(now.map(Comparison::best));
            times.show(now.map(Comparison::times));
            rank.show(now.map(Comparison::rank));
            table.show(now.map(Comparison::table).orElse(List.of()));
            drawBestOfN();
        });
        model.onSettings(this::drawBestOfN);
    }

    private void drawBestOfN() {
        bestOfN.show(shown.flatMap(now -> now.lastRow()
                .map(last -> SweepFigures.bestOfN(now.sweep(), model.focus() == 0 ? last.m() : model.focus()))));
    }
}
