package org.stiefelexplorer.figures;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;

/** A run's ratios: their histograms and their summary. */
public final class RatioFigures {
    private RatioFigures() {}

    /** Histograms on one axis from 0 to 1, in a row each or overlaid. A bar's key is a {@link Histogram.Bin} of a scheme. */
    public static Figure histograms(Run run, boolean overlaid) {
        return new RatioChart(run).figure(ChartView.plain(overlaid));
    }

    /** The sample that a clicked bar stands for: the first that lies in it. */
    public static OptionalInt sampleIn(Samples samples, Histogram.Bin bin) {
        return IntStream.range(0, samples.count())
                .filter(i -> samples.ratio(i) >= bin.from() && samples.ratio(i) < bin.to())
                .findFirst();
    }

    /** Every sample's ratio and value. */
    public static Table samples(Run run) {
        List<Samples> results = run.results();
        return new Table(
                List.of("scheme", "sample", "ratio", "value"),
                results.stream().mapToInt(Samples::count).sum(),
                row -> {
                    int index = row;
                    int which = 0;
                    while (index >= results.get(which).count()) {
                        index -= results.get(which++).count();
                    }
                    double ratio = results.get(which).ratio(index);
                    return List.of(
                            results.get(which).heuristic().id(),
                            index + 1,
                            ratio,
                            run.relaxation().valueAt(ratio));
                });
    }

    /** One row for each scheme. */
    public static Table summary(Run run) {
        return Table.of(
                List.of(
                        "instance",
                        "scheme",
                        "samples",
                        "meanRatio",
                        "standardError",
                        "bestRatio",
                        "guarantee",
                        "meanValue",
                        "bestValue",
                        "upperBound",
                        "seconds"),
                run.results().stream()
                        .map(samples -> List.<Object>of(
                                run.instance().name(),
                                samples.heuristic().id(),
                                samples.count(),
                                samples.meanRatio(),
                                samples.standardError(),
                                samples.bestRatio(),
                                samples.guarantee().isPresent()
                                        ? (Object) samples.guarantee().getAsDouble()
                                        : "",
                                run.meanValue(samples),
                                run.bestValue(samples),
                                run.relaxation().upperBound(),
                                samples.seconds()))
                        .toList());
    }

    /** What is known of the optimum, in a sentence. */
    public static String optimum(Run run) {
        Verdict verdict = run.verdict();
        ValueWords words = ValueWords.of(run.instance());
        double offset = run.instance().lifted().offset();
        if (verdict.isPerfectFit()) {
            return Verdict.Doubt.PERFECT_FIT.sentence() + " Its residual is "
                    + words.value(verdict.lower().orElseThrow()) + ", and none is under 0.";
        }
        String claim = "The " + words.optimumNoun();
        if (verdict.lower().isEmpty()) {
            claim += (words.isResidual() ? " is at least " : " is at most ") + words.bound(verdict.upper()) + ".";
        } else if (verdict.isProved()) {
            claim += " is " + words.value(verdict.lower().getAsDouble()) + ", proved: the best " + words.noun()
                    + " found meets the " + words.boundNoun() + ".";
        } else {
            String best = words.value(verdict.lower().getAsDouble()) + " (best found)";
            String bound = words.bound(verdict.upper()) + " (" + words.boundNoun() + ")";
            claim += " lies between " + (words.isResidual() ? bound + " and " + best : best + " and " + bound) + ".";
        }
        if (!verdict.isProved() && verdict.doubt().equals(Optional.of(Verdict.Doubt.PRECISION))) {
            return claim + " " + Verdict.Doubt.PRECISION.sentence();
        }
        return claim
                + (offset == 0
                        ? ""
                        : " Ratios add the offset " + Numbers.significant(offset, 5)
                                + (verdict.isCrowded() ? ", which pushes them toward 1." : " to each."));
    }
}
