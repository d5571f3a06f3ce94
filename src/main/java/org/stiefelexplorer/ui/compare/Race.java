package org.stiefelexplorer.ui.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.ratios.Baseline;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.figures.internal.sweeps.TimeChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.rounding.Heuristic;

/** The schemes on one instance, with their pictures as they are looked at. */
record Race(RatioChart chart, InstanceTool.State state, Figure histograms, Figure againstTime, String headline) {
    static Race of(RatioChart chart, InstanceTool.State state) {
        ChartView view = new ChartView(
                false, state.fitted(), state.shaded(), chart.verdict().isCrowded(), state.pinned());
        return new Race(
                chart,
                state,
                chart.figure(view),
                TimeChart.of(chart.run(), state.pinned().map(RatioChart::run)),
                headline(chart.run()));
    }

    Run run() {
        return chart.run();
    }

    private static String headline(Run run) {
        if (run.results().isEmpty()) {
            return RatioFigures.optimum(run) + (run.heuristics().isEmpty() ? " Tick a scheme to compare it." : "");
        }
        ValueWords words = ValueWords.of(run.instance());
        String best = words.value(run.bestValue(run.winner().orElseThrow()));
        List<String> winners = run.results().stream()
                .filter(samples -> words.value(run.bestValue(samples)).equals(best))
                .map(samples -> samples.heuristic().title())
                .toList();
        Map<Heuristic, Double> means = new LinkedHashMap<>();
        run.results().forEach(samples -> means.put(samples.heuristic(), samples.meanRatio()));
        return Baseline.sentence(run).orElseGet(() -> "Here " + SweepWords.ranking(means)) + " The best " + words.noun()
                + ", " + best + ", is reached by " + SweepWords.names(winners) + ".";
    }
}
