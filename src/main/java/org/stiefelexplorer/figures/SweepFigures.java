package org.stiefelexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;

/** A sweep's results against m. The key of a point is the {@link Sweep.Point} that it shows. */
public final class SweepFigures {
    private SweepFigures() {}

    public static Figure meanRatio(Sweep sweep) {
        return ratios(sweep, "Mean ratio", Sweep.Score::meanRatio);
    }

    public static Figure bestRatio(Sweep sweep) {
        return ratios(sweep, "Best ratio", Sweep.Score::bestRatio);
    }

    private static Figure ratios(Sweep sweep, String title, ToDoubleFunction<Sweep.Score> measure) {
        List<Mark> marks = new ArrayList<>();
        backToFront(sweep)
                .forEach(scheme -> marks.add(line(
                        sweep,
                        SchemeStyles.of(scheme, sweep.heuristics()),
                        title,
                        point -> measure.applyAsDouble(point.score(scheme)))));
        return figure(sweep, Axis.linear(title, 0, 1.04), inLegendOrder(sweep, marks));
    }

    public static Figure times(Sweep sweep) {
        DoubleUnaryOperator visible = seconds -> Math.max(1e-5, seconds);
        List<Mark> marks = new ArrayList<>();
        sweep.heuristics()
                .forEach(scheme -> marks.add(line(
                        sweep,
                        SchemeStyles.of(scheme, sweep.heuristics()),
                        "Seconds",
                        point -> visible.applyAsDouble(point.score(scheme).seconds()))));
        marks.add(line(
                sweep,
                new Style("Relaxation", Ink.VIOLET, Marker.STAR, Style.Line.DASHED),
                "Seconds",
                point -> visible.applyAsDouble(point.relaxationSeconds())));
        double longest = sweep.points().stream()
                .flatMapToDouble(point -> DoubleStream.concat(
                        DoubleStream.of(point.relaxationSeconds()),
                        point.allScores().values().stream().mapToDouble(Sweep.Score::seconds)))
                .max()
                .orElse(1);
        return figure(sweep, Axis.log("Seconds", 7e-6, Math.max(0.1, 2 * longest)), marks);
    }

    public static Figure rank(Sweep sweep) {
        int highest = sweep.points().stream().mapToInt(Sweep.Point::rank).max().orElse(1);
        return figure(
                sweep,
                Axis.whole("Rank of W*", 0, highest + 0.5),
                List.of(line(
                        sweep, new Style("", Ink.VIOLET, Marker.CIRCLE, Style.Line.SOLID), "Rank", Sweep.Point::rank)));
    }

    /** The expected best of N samples against N, for one m. */
    public static Figure bestOfN(Sweep sweep, int m) {
        double[] sizes = Arrays.stream(Sweep.sampleSizes(sweep.settings()))
                .asDoubleStream()
                .toArray();
        List<Mark> marks = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Row row :
                sweep.rows().stream().filter(candidate -> candidate.m() == m).toList()) {
            for (Heuristic scheme : backToFront(sweep)) {
                double[] best = Vectors.generate(
                        sizes.length,
                        i -> row.mean(scheme, score -> score.bestOf().get(i)));
                marks.add(new Series(SchemeStyles.of(scheme, sweep.heuristics()).named(""), sizes, best)
                        .saying(i -> scheme.title() + "\nThe best of " + Numbers.count((long) sizes[i]) + " averages "
                                + Numbers.ratio(best[i])));
                IntStream.range(0, sizes.length)
                        .forEach(i -> rows.add(List.of(scheme.id(), m, (int) sizes[i], best[i])));
            }
        }
        return new Figure(
                "Best of N samples at m = " + m + ": " + subject(sweep),
                Axis.log("Samples N, at m = " + m, 0.85, Math.max(5, 1.2 * sizes[sizes.length - 1])),
                Axis.linear("Expected best ratio", 0, 1.04),
                inLegendOrder(sweep, marks),
                Table.of(List.of("scheme", "m", "samples", "expectedBestRatio"), rows));
    }

    /** One row for each instance and scheme. */
    public static Table table(Sweep sweep) {
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Point point : sweep.points()) {
            List<Object> instance = List.of(
                    point.recipe().family().id(),
                    point.recipe().n(),
                    point.recipe().m(),
                    point.seed(),
                    point.status().id(),
                    point.rank(),
                    point.relaxationSeconds());
            if (point.allScores().isEmpty()) {
                rows.add(Stream.concat(instance.stream(), Stream.of("", "", "", ""))
                        .toList());
            }
            point.allScores()
                    .forEach((scheme, score) -> rows.add(Stream.concat(
                                    instance.stream(),
                                    Stream.of(scheme.id(), score.meanRatio(), score.bestRatio(), score.seconds()))
                            .toList()));
        }
        return Table.of(
                List.of(
                        "family",
                        "n",
                        "m",
                        "seed",
                        "status",
                        "rank",
                        "relaxationSeconds",
                        "scheme",
                        "meanRatio",
                        "bestRatio",
                        "seconds"),
                rows);
    }

    /** The mean over instances, in a band from the least to the largest, with a small dot for each instance. */
    private static Mark line(Sweep sweep, Style style, String quantity, ToDoubleFunction<Sweep.Point> measure) {
        List<Sweep.Row> rows = sweep.rows();
        double[] x = rows.stream().mapToDouble(Sweep.Row::m).toArray();
        List<DoubleSummaryStatistics> spread =
                rows.stream().map(row -> row.over(measure)).toList();
        double[] y =
                spread.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
        double[] low =
                spread.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray();
        double[] high =
                spread.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray();
        String name = style.name().isEmpty() ? "" : style.name() + "\n";
        IntFunction<Sweep.Point> typical = i -> rows.get(i).points().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(measure.applyAsDouble(point) - y[i])))
                .orElseThrow();
        Series mean = new Series(style, x, y)
                .withBand(low, high)
                .keyed(typical::apply)
                .saying(i -> name + quantity + " " + Numbers.significant(y[i], 3) + " at m = "
                        + rows.get(i).m() + "\nFrom " + Numbers.significant(low[i], 3) + " to "
                        + Numbers.significant(high[i], 3) + " over "
                        + Numbers.count(rows.get(i).points().size(), "instance") + "\nThe nearest to the mean has seed "
                        + typical.apply(i).seed());
        return new Layer(
                frame -> {
                    mean.draw(frame);
                    for (Sweep.Point point : sweep.points()) {
                        double value = measure.applyAsDouble(point);
                        frame.marker(point.recipe().m(), value, Marker.CIRCLE, style.ink(), 0.55, 0.12);
                        frame.hover(
                                Box.around(frame.px(point.recipe().m()), frame.py(value), 0.3 * frame.em()),
                                () -> name + quantity + " " + Numbers.significant(value, 3) + " at m = "
                                        + point.recipe().m() + ", seed " + point.seed(),
                                point);
                    }
                },
                List.of(style));
    }

    /** Relax-and-project is drawn last, since at small m several schemes share its points. */
    private static List<Heuristic> backToFront(Sweep sweep) {
        List<Heuristic> reversed = new ArrayList<>(sweep.heuristics());
        Collections.reverse(reversed);
        return reversed;
    }

    private static List<Mark> inLegendOrder(Sweep sweep, List<Mark> marks) {
        return Stream.concat(
                        Stream.of(new Layer(
                                frame -> {},
                                sweep.heuristics().stream()
                                        .map(scheme -> SchemeStyles.of(scheme, sweep.heuristics()))
                                        .toList())),
                        marks.stream())
                .toList();
    }

    private static Figure figure(Sweep sweep, Axis y, List<Mark> marks) {
        List<Integer> columns = sweep.settings().columns();
        double last = columns.get(columns.size() - 1);
        Axis x = Axis.whole(sweep.settings().family().isGraph() ? "Nodes m" : "Columns m", 0, 1.03 * last + 0.1);
        return new Figure(y.title() + ": " + subject(sweep), x, y, marks, table(sweep));
    }

    private static String subject(Sweep sweep) {
        SweepSettings settings = sweep.settings();
        return settings.family().title() + (settings.family().usesN() ? ", n = " + settings.n() : "") + ", "
                + Numbers.count(settings.instances(), "instance") + ", "
                + Numbers.count(settings.run().samples(), "sample");
    }
}
