package org.stiefelexplorer.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Chooser;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.TextTable;

/** The sweep's panels. */
final class SweepPage {
    private final SweepTool tool;
    private final FigureCard bestOfN;
    private final FigureCard againstTime;
    private final Part panels;
    private Optional<Comparison> shown = Optional.empty();

    /** The consumer opens a point's run in Explore. */
    SweepPage(Desk desk, CompareModel model, BiConsumer<SweepSettings, Sweep.Point> explore) {
        tool = model.sweeps;
        FigureCard mean = new FigureCard(desk, "mean-ratio", "Mean ratio");
        FigureCard best = new FigureCard(desk, "best-ratio", "Best ratio");
        FigureCard times = new FigureCard(desk, "times", "Time for the solve and for each scheme's samples");
        FigureCard rank = new FigureCard(desk, "rank", "Rank of W*");
        bestOfN = new FigureCard(desk, "best-of-n", "Best of N samples");
        bestOfN.addTools(focus(model, "focus"));
        againstTime = new FigureCard(desk, "sweep-time", "Best ratio against time");
        againstTime.addTools(focus(model, "time-focus"));
        mean.addTools(Controls.iconButton(
                "pin-sweep",
                Feather.MAP_PIN,
                "Pin this sweep as a ghost under the next",
                () -> desk.attempt(tool::pin)));
        TextTable table = new TextTable("sweep-table", true);
        ScrollPane scroller = Controls.scrolling(table);
        table.setMinWidth(Region.USE_PREF_SIZE);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        Card tableCard = new Card(
                "table", "Mean ratio / best ratio, averaged over the instances", Controls.growingDown(scroller));
        tableCard.addExport(desk, "sweep", () -> shown.map(now -> now.mean().table()));
        for (FigureCard card : List.of(mean, best, times, rank)) {
            card.plot()
                    .onClick(pointer -> pointer.key()
                            .map(SweepChart.Spot.class::cast)
                            .ifPresent(spot -> shown.ifPresent(
                                    now -> explore.accept(now.sweep().settings(), spot.point()))));
        }
        Spotlight.link(mean, best, times, bestOfN, againstTime);
        Tabs lower = new Tabs(
                "compare-details",
                List.of(
                        Map.entry(
                                "Best of N, and rank",
                                Split.row().with(1, bestOfN).with(1, rank)),
                        Map.entry("Time", Split.row().with(1, againstTime).with(1, times)),
                        Map.entry("Table", tableCard)));
        panels = Split.stack()
                .with(1.08, Split.row().with(1, mean).with(1, best))
                .with(1, lower);

        tool.comparison().onShown(now -> {
            shown = now;
            boolean several =
                    now.map(any -> any.sweep().settings().instances() > 1).orElse(true);
            mean.retitle(several ? "Mean ratio (bands: least to largest instance)" : "Mean ratio");
            tableCard.retitle("Mean ratio / best ratio" + (several ? ", averaged over the instances" : ""));
            rank.retitle("Rank of " + now.map(any -> SweepWords.w(any.sweep())).orElse("W*"));
            mean.show(now.map(Comparison::mean));
            best.show(now.map(Comparison::best));
            times.show(now.map(Comparison::times));
            rank.show(now.map(Comparison::rank));
            table.show(now.map(Comparison::table).orElse(List.of()));
            drawRow();
        });
        model.onSettings(this::drawRow);
    }

    Part panels() {
        return panels;
    }

    private Node focus(CompareModel model, String id) {
        return new Chooser<Optional<Double>>(
                model,
                id,
                "At which value",
                () -> Stream.concat(
                                Stream.of(Optional.<Double>empty()),
                                tool.plan().settings(List.of()).values().stream()
                                        .map(Optional::of))
                        .toList(),
                value -> value.map(tool.plan().varied()::at).orElse("Latest"),
                tool::focus,
                tool::setFocus);
    }

    private void drawRow() {
        Optional<Double> value = shown.flatMap(
                now -> tool.focus().or(() -> now.row(Optional.empty()).map(Sweep.Row::value)));
        bestOfN.show(shown.flatMap(now -> value.map(now.chart()::bestOfN)));
        againstTime.show(shown.flatMap(now -> value.map(now.chart()::againstTime)));
    }
}
