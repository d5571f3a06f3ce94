package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;

/**
 * The best result against the time spent on it. N samples cost N times the mean time of one, and a scheme that rounds
 * W first pays for the solve. The height is the expected best of N, so that the luck of one order does not show.
 */
public final class TimeChart {
    private static final double SHORTEST = 1e-5;

    /**
     * What one scheme reaches as its samples add up.
     *
     * @param best the expected best ratio for each number of samples
     * @param solve in seconds, as is the time of one sample; 0 for a scheme that ignores W
     */
    record Progress(
            Heuristic scheme, Style style, List<Integer> sizes, List<Double> best, double solve, double sample) {
        static Progress of(Sweep sweep, Sweep.Row row, Heuristic scheme) {
            int[] sizes = Sweep.sampleSizes(sweep.settings());
            return new Progress(
                    scheme,
                    SchemeStyles.of(scheme, sweep.heuristics()),
                    Arrays.stream(sizes).boxed().toList(),
                    IntStream.range(0, sizes.length)
                            .mapToObj(i ->
                                    row.mean(scheme, score -> score.bestOf().get(i)))
                            .toList(),
                    scheme.usesRelaxation()
                            ? row.over(Sweep.Point::relaxationSeconds).getAverage()
                            : 0,
                    row.mean(scheme, Sweep.Score::seconds)
                            / sweep.settings().run().samplesOf(scheme));
        }

        static Progress of(Run run, Samples samples) {
            Heuristic scheme = samples.heuristic();
            int[] sizes = Sweep.sampleSizes(samples.count());
            return new Progress(
                    scheme,
                    SchemeStyles.of(scheme, run.heuristics()),
                    Arrays.stream(sizes).boxed().toList(),
                    Sweep.Score.of(samples, sizes).bestOf(),
                    scheme.usesRelaxation() ? run.relaxation().seconds() : 0,
                    samples.seconds() / samples.count());
        }

        /** Frames from outside were made in a time that we do not know. */
        boolean isTimed() {
            return !(scheme instanceof OutsideFrames);
        }

        double seconds(int index) {
            return visible(solve + sizes.get(index) * sample);
        }

        /** A scheme without chance gains nothing from a second sample. */
        int stages() {
            return scheme.isRandom() ? sizes.size() : 1;
        }

        Curve curve(IntToDoubleFunction x, DoubleUnaryOperator height, IntFunction<String> text) {
            return curve(sizes.size(), x, height, text);
        }

        private Curve curve(int count, IntToDoubleFunction x, DoubleUnaryOperator height, IntFunction<String> text) {
            return new Curve(
                    style,
                    IntStream.range(0, count)
                            .mapToObj(i -> new Curve.Node(
                                    x.applyAsDouble(i),
                                    height.applyAsDouble(best.get(i)),
                                    () -> scheme.title() + "\n" + text.apply(i),
                                    scheme))
                            .toList());
        }
    }

    /** How ratios are drawn and written: as they are, or as one instance's values. */
    private record Scale(String title, String column, DoubleUnaryOperator height, DoubleFunction<String> text) {
        static final Scale RATIOS =
                new Scale("Expected best ratio", "expectedBestRatio", ratio -> ratio, Numbers::ratio);

        static Scale of(Run run) {
            ValueWords words = ValueWords.of(run.instance());
            return new Scale(
                    "Expected best " + words.noun(),
                    "expectedBest" + words.title(),
                    ratio -> words.shown(run.relaxation().valueAt(ratio)),
                    ratio -> words.value(run.relaxation().valueAt(ratio)));
        }
    }

    private TimeChart() {}

    /** No time is 0 on a logarithmic axis. */
    static double visible(double seconds) {
        return Math.max(SHORTEST, seconds);
    }

    /** In the instance's own values. A pinned run of the same instance is a ghost. The key of a place is its scheme. */
    public static Figure of(Run run, Optional<Run> pinned) {
        ValueWords words = ValueWords.of(run.instance());
        Scale scale = Scale.of(run);
        List<Ghost> ghosts = pinned.filter(pin -> pin.instance().equals(run.instance())).stream()
                .map(pin -> new Ghost("Pinned", "", curves(progress(pin), Scale.of(pin))))
                .toList();
        return figure(
                "Best " + words.noun() + " against time: " + run.instance().name(),
                "Seconds, with the solve",
                progress(run),
                ghosts,
                scale,
                words.boundTitle());
    }

    private static List<Progress> progress(Run run) {
        return run.results().stream().map(samples -> Progress.of(run, samples)).toList();
    }

    static Figure ofRatios(String title, String where, List<Progress> schemes, List<Ghost> ghosts) {
        return figure(title, "Seconds with the solve, at " + where, schemes, ghosts, Scale.RATIOS, "Upper bound");
    }

    static List<Curve> ratioCurves(List<Progress> schemes) {
        return curves(schemes, Scale.RATIOS);
    }

    private static List<Curve> curves(List<Progress> schemes, Scale scale) {
        return schemes.stream()
                .filter(Progress::isTimed)
                .map(each -> each.curve(
                        each.stages(),
                        each::seconds,
                        scale.height,
                        i -> (each.sizes.get(i) == 1 ? "One sample" : "The best of " + Numbers.count(each.sizes.get(i)))
                                + (each.scheme.isRandom() ? " averages " : " has ") + scale.text.apply(each.best.get(i))
                                + "\nafter " + Numbers.seconds(each.seconds(i))
                                + (each.scheme.usesRelaxation()
                                        ? ", of which the solve takes " + Numbers.seconds(each.solve)
                                        : ", with no solve")))
                .toList();
    }

    private static Figure figure(
            String title, String axis, List<Progress> schemes, List<Ghost> ghosts, Scale scale, String bound) {
        List<Curve> curves = curves(schemes, scale);
        List<Curve> all = Stream.concat(curves.stream(), ghosts.stream().flatMap(ghost -> ghost.curves().stream()))
                .toList();
        DoubleSummaryStatistics times = all.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.each(Curve.Node::x)))
                .summaryStatistics();
        DoubleSummaryStatistics heights = Curve.heights(all.stream());
        double top = scale.height.applyAsDouble(1);
        heights.accept(top);
        List<Mark> marks = new ArrayList<>(List.of(Rule.atY(top, bound, Ink.TEXT, false)));
        List<List<Object>> rows = new ArrayList<>();
        for (Progress each : schemes) {
            for (int i = 0; i < each.stages(); i++) {
                rows.add(List.of(
                        each.scheme.id(),
                        each.sizes.get(i),
                        each.isTimed() ? each.solve + each.sizes.get(i) * each.sample : "",
                        scale.height.applyAsDouble(each.best.get(i))));
            }
            if (!each.isTimed()) {
                double best = scale.height.applyAsDouble(each.best.get(each.best.size() - 1));
                heights.accept(best);
                marks.add(Rule.atY(best, each.scheme.title() + ", not timed", each.style.ink(), true));
            }
        }
        marks.addAll(SweepChart.marks(ghosts, curves));
        double margin = Math.max(0.07 * (heights.getMax() - heights.getMin()), 1e-4 * Math.abs(top));
        double first = times.getCount() == 0 ? 1e-3 : times.getMin() / 1.5;
        return new Figure(
                title,
                Axis.log(axis, first, Math.max(10 * first, 1.5 * times.getMax())),
                Axis.linear(scale.title, heights.getMin() - margin, heights.getMax() + 1.4 * margin),
                marks,
                Table.of(List.of("scheme", "samples", "seconds", scale.column), rows));
    }
}
