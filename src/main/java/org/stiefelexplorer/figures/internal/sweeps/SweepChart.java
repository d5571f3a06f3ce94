package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;

/** A sweep's results against the quantity that it varies, over the ghosts of pinned sweeps that vary the same. */
public final class SweepChart {
    /** What a place in a plot shows: an instance, and a scheme on it unless it is about the relaxation. */
    public record Spot(Sweep.Point point, Optional<Heuristic> scheme) {}

    private static final Style RELAXATION = new Style("Relaxation", Ink.VIOLET, Marker.STAR, Style.Line.DASHED);

    private final Sweep sweep;
    private final List<Sweep> pins;
    private final Function<Spot, Object> key;
    private final Table table;

    /** The key of a place is made from its {@link Spot}. */
    public SweepChart(Sweep sweep, List<Sweep> pins, Function<Spot, Object> key) {
        this.sweep = sweep;
        this.pins = List.copyOf(pins);
        this.key = key;
        this.table = SweepTables.points(sweep);
    }

    public Figure meanRatio() {
        return ratios("Mean ratio", Sweep.Score::meanRatio);
    }

    public Figure bestRatio() {
        return ratios("Best ratio", Sweep.Score::bestRatio);
    }

    private Figure ratios(String title, ToDoubleFunction<Sweep.Score> measure) {
        Function<Sweep, List<Curve>> curves = any -> schemeCurves(any, title, measure, Numbers::ratio);
        return figure(curves, heights -> {
            // A recipe's numbers move its ratio by little, which the whole range would hide.
            boolean fitted = sweep.settings().varied().isOfRecipe() && heights.getCount() > 0;
            double margin = Math.max(0.002, 0.06 * (heights.getMax() - heights.getMin()));
            return fitted
                    ? Axis.linear(title, Math.max(0, heights.getMin() - margin), heights.getMax() + margin)
                    : Axis.linear(title, 0, 1.04);
        });
    }

    public Figure times() {
        DoubleFunction<String> text = seconds -> Numbers.significant(seconds, 3);
        return figure(
                any -> Stream.concat(
                                schemeCurves(any, "Seconds", score -> TimeChart.visible(score.seconds()), text)
                                        .stream(),
                                Stream.of(curve(
                                        any,
                                        RELAXATION,
                                        Optional.empty(),
                                        "Seconds",
                                        point -> TimeChart.visible(point.relaxationSeconds()),
                                        text)))
                        .toList(),
                heights -> Axis.log("Seconds", 7e-6, Math.max(0.1, 2 * heights.getMax())));
    }

    public Figure rank() {
        Style style = new Style("", Ink.VIOLET, Marker.CIRCLE, Style.Line.SOLID);
        return figure(
                any -> List.of(curve(
                        any, style, Optional.empty(), "Rank", Sweep.Point::rank, rank -> Numbers.significant(rank, 3))),
                heights -> Axis.whole("Rank of " + SweepWords.w(sweep), 0, Math.max(1, heights.getMax()) + 0.5));
    }

    /** The expected best of N samples against N, at one value. */
    public Figure bestOfN(double value) {
        String where = sweep.settings().varied().at(value);
        Function<Sweep, List<Curve>> curves = any -> efforts(any, value).stream()
                .map(effort -> effort.curve(
                        index -> effort.sizes().get(index),
                        ratio -> ratio,
                        index -> "The best of " + Numbers.count(effort.sizes().get(index)) + " averages "
                                + Numbers.ratio(effort.best().get(index))))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (TimeChart.Progress effort : efforts(sweep, value)) {
            IntStream.range(0, effort.sizes().size())
                    .forEach(i -> rows.add(List.of(
                            effort.scheme().id(),
                            SweepTables.cell(value),
                            effort.sizes().get(i),
                            effort.best().get(i))));
        }
        int most = comparable()
                .mapToInt(any -> any.settings().run().samples())
                .max()
                .orElseThrow();
        return new Figure(
                "Best of N samples at " + where + ": " + SweepWords.subject(sweep.settings()),
                Axis.log("Samples N, at " + where, 0.85, Math.max(5, 1.2 * most)),
                Axis.linear("Expected best ratio", 0, 1.04),
                marks(ghosts(curves), curves.apply(sweep)),
                Table.of(List.of("scheme", sweep.settings().varied().symbol(), "samples", "expectedBestRatio"), rows));
    }

    /** The expected best ratio against the time that it takes, at one value. */
    public Figure againstTime(double value) {
        String where = sweep.settings().varied().at(value);
        return TimeChart.ofRatios(
                "Best ratio against time at " + where + ": " + SweepWords.subject(sweep.settings()),
                where,
                efforts(sweep, value),
                ghosts(any -> TimeChart.ratioCurves(efforts(any, value))));
    }

    private static List<TimeChart.Progress> efforts(Sweep sweep, double value) {
        return sweep.rows().stream()
                .filter(row -> row.value() == value)
                .flatMap(row -> sweep.heuristics().stream()
                        .filter(row::has)
                        .map(scheme -> TimeChart.Progress.of(sweep, row, scheme)))
                .toList();
    }

    private List<Curve> schemeCurves(
            Sweep of, String quantity, ToDoubleFunction<Sweep.Score> measure, DoubleFunction<String> text) {
        List<Heuristic> schemes = of.heuristics();
        return schemes.stream()
                .map(scheme -> curve(
                        of,
                        SchemeStyles.of(scheme, schemes),
                        Optional.of(scheme),
                        quantity,
                        point -> measure.applyAsDouble(point.score(scheme)),
                        text))
                .toList();
    }

    /** The mean over instances, in a band from the least to the largest, with a small dot for each instance. */
    private Curve curve(
            Sweep of,
            Style style,
            Optional<Heuristic> scheme,
            String quantity,
            ToDoubleFunction<Sweep.Point> measure,
            DoubleFunction<String> text) {
        Varied varied = of.settings().varied();
        String start = (style.name().isEmpty() ? "" : style.name() + "\n") + quantity + " ";
        List<Curve.Node> nodes = new ArrayList<>();
        List<Curve.Node> dots = new ArrayList<>();
        for (Sweep.Row row : of.rows()) {
            List<Sweep.Point> points = row.points().stream()
                    .filter(point -> scheme.map(point::has).orElse(true))
                    .toList();
            if (points.isEmpty()) {
                continue;
            }
            DoubleSummaryStatistics spread =
                    points.stream().mapToDouble(measure).summaryStatistics();
            double mean = spread.getAverage();
            Sweep.Point typical = Collections.min(
                    points, Comparator.comparingDouble(point -> Math.abs(measure.applyAsDouble(point) - mean)));
            nodes.add(new Curve.Node(
                    row.value(),
                    mean,
                    spread.getMin(),
                    spread.getMax(),
                    () -> start + text.apply(mean) + " at " + varied.at(row.value())
                            + (points.size() == 1
                                    ? ""
                                    : "\nFrom " + text.apply(spread.getMin()) + " to " + text.apply(spread.getMax())
                                            + " over " + Numbers.count(points.size(), "instance")
                                            + "\nThe nearest to the mean has seed " + typical.seed()),
                    key.apply(new Spot(typical, scheme))));
            for (Sweep.Point point : points.size() == 1 ? List.<Sweep.Point>of() : points) {
                double height = measure.applyAsDouble(point);
                dots.add(new Curve.Node(
                        row.value(),
                        height,
                        () -> start + text.apply(height) + " at " + varied.at(row.value()) + ", seed " + point.seed(),
                        key.apply(new Spot(point, scheme))));
            }
        }
        return new Curve(style, nodes, dots);
    }

    /** Whether a pinned sweep can share the axes of this one. */
    public static boolean sharesAxis(Sweep pin, SweepSettings settings) {
        return pin.settings().varied() == settings.varied();
    }

    private Stream<Sweep> comparable() {
        return Stream.concat(Stream.of(sweep), pins.stream().filter(pin -> sharesAxis(pin, sweep.settings())));
    }

    private List<Ghost> ghosts(Function<Sweep, List<Curve>> curves) {
        return IntStream.range(0, pins.size())
                .filter(i -> sharesAxis(pins.get(i), sweep.settings()))
                .mapToObj(i -> new Ghost(
                        SweepWords.pinName(pins, i, sweep.settings()),
                        pins.size() == 1 ? "" : Integer.toString(i + 1),
                        curves.apply(pins.get(i))))
                .filter(ghost -> !ghost.curves().isEmpty())
                .toList();
    }

    /** The ghosts are drawn first, and come last in the legend. */
    static List<Mark> marks(List<Ghost> ghosts, List<Curve> curves) {
        Lines lines = new Lines(curves);
        List<Mark> marks = new ArrayList<>();
        ghosts.forEach(ghost -> marks.add(ghost::draw));
        marks.add(lines);
        ghosts.forEach(ghost -> marks.add(ghost.key(curves)));
        return marks;
    }

    private Figure figure(Function<Sweep, List<Curve>> source, Function<DoubleSummaryStatistics, Axis> vertical) {
        List<Curve> curves = source.apply(sweep);
        List<Ghost> ghosts = ghosts(source);
        Axis y = vertical.apply(Curve.heights(
                Stream.concat(curves.stream(), ghosts.stream().flatMap(ghost -> ghost.curves().stream()))));
        SweepSettings settings = sweep.settings();
        double last = comparable()
                .mapToDouble(any -> Collections.max(any.settings().values()))
                .max()
                .orElseThrow();
        String title = SweepWords.axis(settings);
        double end = 1.04 * last + 0.1;
        double start = settings.varied().isOfRecipe() ? -0.04 * end : 0;
        Axis x = settings.varied() == Varied.POWER ? Axis.linear(title, start, end) : Axis.whole(title, start, end);
        return new Figure(y.title() + ": " + SweepWords.subject(settings), x, y, marks(ghosts, curves), table);
    }
}
