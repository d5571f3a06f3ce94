package org.stiefelexplorer.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;

/** A run's ratios: their histograms and their summary. */
public final class RatioFigures {
    private RatioFigures() {}

    /** Histograms on one axis from 0 to 1, in a row each or overlaid. A bar's key is a {@link Histogram.Bin} of a scheme. */
    public static Figure histograms(Run run, boolean overlaid) {
        List<Heuristic> schemes = run.heuristics();
        boolean single = schemes.size() == 1;
        List<Mark> marks = new ArrayList<>();
        marks.add(Rule.atX(1, "", Ink.TEXT, false));
        for (int row = 0; row < schemes.size(); row++) {
            double foot = overlaid || single ? 0 : row + 0.92;
            double peak = overlaid || single ? 1 : row + 0.3;
            run.samples(schemes.get(row))
                    .ifPresent(samples -> marks.addAll(marks(
                            samples,
                            SchemeStyles.of(samples.heuristic(), schemes),
                            foot,
                            peak,
                            overlaid && !single,
                            single)));
        }
        marks.add(new Key(
                overlaid || single ? schemes : List.of(),
                run.results().stream().anyMatch(samples -> samples.guarantee().isPresent())));
        Axis y = overlaid || single
                ? Axis.linear(single ? "Samples ÷ peak" : "Samples ÷ each scheme's peak", 0, 1.19)
                : Axis.rows("", schemes.stream().map(Heuristic::title).toList());
        String title = run.instance().lifted().offset() == 0
                ? "Ratio: value ÷ upper bound"
                : "Ratio: (value + offset) ÷ (upper bound + offset)";
        return new Figure("Ratios: " + run.instance().name(), Axis.linear(title, -0.01, 1.015), y, marks, samples(run));
    }

    private static List<Mark> marks(
            Samples samples, Style style, double foot, double peak, boolean crowded, boolean alone) {
        double mean = samples.meanRatio();
        double middle = (foot + peak) / 2;
        Mark baseline = frame -> frame.line(-1, foot, 2, foot, Ink.AXIS, 0.8, 1, false);
        Mark meanLine = frame -> {
            // In a low row the label comes down, or it would seem to name the mean of the row above.
            double abovePeak = frame.py(peak) - 0.5 * frame.em();
            double top = crowded || alone ? abovePeak : Math.max(abovePeak, frame.py(foot - 1) + 1.3 * frame.em());
            frame.line(mean, foot, mean, frame.valueY(top - 0.3 * frame.em()), Ink.TEXT, 0.6, 1, false);
            frame.marker(mean, foot, style.marker(), Ink.BACKGROUND, 1, 0.44);
            frame.marker(mean, foot, style.marker(), style.ink(), 1, 0.33);
            frame.reserve(Box.around(frame.px(mean), frame.py(foot), 0.35 * frame.em()));
            int side = mean > 0.5 ? -1 : 1;
            frame.label(
                    "mean " + Numbers.ratio(mean),
                    frame.px(mean),
                    top - 0.1 * frame.em(),
                    Ink.TEXT,
                    side,
                    0,
                    2 * side,
                    0,
                    side,
                    1,
                    -side,
                    0,
                    3 * side,
                    0,
                    2 * side,
                    1,
                    3 * side,
                    1);
        };
        Mark guaranteeLine = frame -> samples.guarantee().ifPresent(guarantee -> {
            frame.line(guarantee, foot, guarantee, peak, Ink.BACKGROUND, 1, 3, false);
            frame.line(guarantee, foot, guarantee, peak, crowded ? style.ink() : Ink.TEXT, 1, 1.5, true);
            String text = SchemeStyles.guarantee(guarantee);
            if (alone) {
                frame.label(
                        "guarantee " + text,
                        frame.px(guarantee),
                        frame.py(peak) + 0.6 * frame.em(),
                        Ink.MUTED,
                        -1,
                        0,
                        1,
                        0,
                        -1,
                        1,
                        1,
                        1);
            } else if (!crowded) {
                frame.label(text, frame.px(guarantee), frame.py(middle), Ink.MUTED, -1, 0, 1, 0);
            }
            frame.hover(
                    Box.between(frame.px(guarantee) - 2, frame.py(foot), frame.px(guarantee) + 2, frame.py(peak)),
                    () -> style.name() + "\nThe mean is guaranteed to reach " + text
                            + ". One sample may fall below it.",
                    null);
        });
        return List.of(
                baseline,
                new Histogram(samples.ratios(), style, crowded ? 0.55 : 0.85, foot, peak, 1, samples.heuristic()),
                meanLine,
                guaranteeLine);
    }

    private record Key(List<Heuristic> schemes, boolean guarantees) implements Mark {
        @Override
        public void draw(Frame frame) {}

        @Override
        public List<Style> legend() {
            List<Style> legend = new ArrayList<>(schemes.stream()
                    .map(scheme -> SchemeStyles.of(scheme, schemes))
                    .map(style -> Style.points(style.name(), style.ink(), style.marker()))
                    .toList());
            legend.add(Style.points(schemes.isEmpty() ? "Mean" : "", Ink.MUTED, Marker.CIRCLE));
            legend.add(Style.dashed(guarantees ? "Guarantee" : "", Ink.TEXT));
            legend.add(Style.solid("Upper bound", Ink.TEXT));
            return legend;
        }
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
        String claim = "The " + words.optimumNoun();
        if (verdict.lower().isEmpty()) {
            claim +=
                    (words == ValueWords.VALUE ? " is at most " : " is at least ") + words.bound(verdict.upper()) + ".";
        } else if (verdict.isProved()) {
            claim += " is " + words.value(verdict.lower().getAsDouble()) + ", proved: the best " + words.noun()
                    + " found meets the " + words.boundNoun() + ".";
        } else {
            String best = words.value(verdict.lower().getAsDouble()) + " (best found)";
            String bound = words.bound(verdict.upper()) + " (" + words.boundNoun() + ")";
            claim += " lies between " + (words == ValueWords.VALUE ? best + " and " + bound : bound + " and " + best)
                    + ".";
        }
        if (!verdict.isProved() && verdict.doubt().equals(Optional.of(Verdict.Doubt.PRECISION))) {
            return claim + " " + Verdict.Doubt.PRECISION.sentence();
        }
        return claim
                + (offset == 0
                        ? ""
                        : " Ratios add the offset " + Numbers.significant(offset, 5)
                                + (verdict.isCrowded() ? ", which crowds them near 1." : " to each."));
    }
}
