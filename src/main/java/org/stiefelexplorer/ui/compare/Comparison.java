package org.stiefelexplorer.ui.compare;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.figures.internal.sweeps.SweepTables;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.Heuristic;

/** A sweep so far, over its pinned ghosts, with its pictures. */
record Comparison(
        Sweep sweep, List<Sweep> pins, SweepChart chart, Figure mean, Figure best, Figure times, Figure rank) {
    static Comparison of(Sweep sweep, List<Sweep> pins) {
        SweepChart chart = new SweepChart(sweep, pins, spot -> spot);
        return new Comparison(sweep, pins, chart, chart.meanRatio(), chart.bestRatio(), chart.times(), chart.rank());
    }

    /** That of the value, or with none the last that is done. */
    Optional<Sweep.Row> row(Optional<Double> value) {
        return value.isEmpty()
                ? SweepWords.lastRow(sweep)
                : sweep.rows().stream()
                        .filter(row -> row.value() == value.get())
                        .findFirst();
    }

    static String progress(Sweep sweep) {
        return sweep.finished() + " of " + sweep.settings().size()
                + (sweep.settings().varied().isOfRecipe() ? " points" : " instances");
    }

    String headline() {
        return SweepWords.finding(sweep) + " "
                + (sweep.isComplete()
                        ? SweepWords.baseline(sweep)
                                .or(() -> SweepWords.offset(sweep.settings()))
                                .orElse("Click a point to open its run in Explore.")
                        : "So far " + progress(sweep) + " are done.");
    }

    List<List<String>> table() {
        return SweepTables.summary(sweep, false, Heuristic::title, Numbers::ratio);
    }
}
