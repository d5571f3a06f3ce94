package org.stiefelexplorer.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.figures.internal.sweeps.SearchChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** The adversary's find so far, with a run on it and their pictures. */
record Hunt(Adversary.Find find, RatioChart chart, Figure search, Figure histograms, Figure spectrum) {
    private static final int MOST_SAMPLES = 200;
    private static final int FEWEST_SAMPLES = 10;

    /** Each new find is sampled while the search waits. */
    private static final double SAMPLING_SECONDS = 0.03;

    /** It takes over the run of an earlier stage with the same instance. */
    static Hunt of(Adversary.Find find, Optional<Hunt> earlier) {
        return earlier.filter(before -> before.find.relaxation().equals(find.relaxation()))
                .map(before -> new Hunt(find, before.chart, SearchChart.of(find), before.histograms, before.spectrum))
                .orElseGet(() -> {
                    RatioChart chart = new RatioChart(round(find));
                    return new Hunt(
                            find,
                            chart,
                            SearchChart.of(find),
                            chart.figure(new ChartView(false, false, true, false, Optional.empty())),
                            SpectrumFigures.ofW(find.relaxation(), false, 0));
                });
    }

    /** The target, beside the two roundings and a climb that shows how good a frame can be. */
    private static Run round(Adversary.Find find) {
        List<Heuristic> schemes = Stream.concat(
                        Stream.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR, Scheme.POLISHED),
                        find.settings().against().stream())
                .toList();
        RunSettings most = RunSettings.of(schemes, MOST_SAMPLES, find.settings().seed());
        double seconds =
                Effort.samplingSeconds(Shape.of(find.relaxation().instance().objective()), most);
        int samples = (int) Math.max(FEWEST_SAMPLES, MOST_SAMPLES * Math.min(1, SAMPLING_SECONDS / seconds));
        return Experiment.round(
                new Run(most.withSamples(samples), find.relaxation(), List.of()), Experiment.Listener.SILENT);
    }

    String headline() {
        AdversarySettings settings = find.settings();
        String typical = Numbers.ratio(find.typicalRatio());
        String now = Numbers.ratio(find.ratio());
        String steps = find.isComplete()
                ? Numbers.count(find.steps(), "step")
                : Numbers.count(find.steps()) + " of " + Numbers.count(settings.steps(), "step");
        if (now.equals(typical) || find.ratio() > find.typicalRatio()) {
            return "In " + steps + " the adversary has found nothing worse than a typical instance: "
                    + settings.measure() + " is " + now + ".";
        }
        return "In " + steps + " the adversary has brought " + settings.measure() + " from a typical " + typical
                + " down to " + now + "." + rival().orElse("");
    }

    /** What Algorithm 2 does on the find, where it is not the target. */
    private Optional<String> rival() {
        return chart.run()
                .samples(Scheme.RELAX_AND_PROJECT)
                .filter(any -> !find.settings().against().equals(Optional.of(Scheme.RELAX_AND_PROJECT)))
                .map(samples -> " There Relax and project averages " + Numbers.ratio(samples.meanRatio()) + ".");
    }
}
