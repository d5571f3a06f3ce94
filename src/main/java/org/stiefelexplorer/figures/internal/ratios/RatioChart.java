package org.stiefelexplorer.figures.internal.ratios;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;

/** A run's histograms on one axis. Making it does the slow part, so that a figure for any {@link ChartView} is quick. */
public final class RatioChart {
    private static final int LONGEST_ROW_NAME = 24;
    private static final int LONGEST_PIN_NAME = 64;

    /** A fitted axis spans at least this much of a ratio, so that the solver's noise is not blown up into a spread. */
    private static final double NARROWEST = 1e-4;

    private final Run run;
    private final List<Heuristic> schemes;
    private final Verdict verdict;
    private final Map<String, double[]> sorted = new HashMap<>();
    private final Map<String, Double> bestValues = new HashMap<>();

    public RatioChart(Run run) {
        this.run = run;
        this.schemes = run.heuristics();
        this.verdict = run.verdict();
        for (Samples samples : run.results()) {
            double[] ratios = samples.ratios();
            Arrays.sort(ratios);
            sorted.put(samples.heuristic().id(), ratios);
            bestValues.put(samples.heuristic().id(), run.bestValue(samples));
        }
    }

    public Run run() {
        return run;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** A bar's key is a {@link Histogram.Bin} of a scheme. */
    public Figure figure(ChartView view) {
        Scale scale = Scale.of(run, view.inValues());
        Row.Layout layout = layout(view);
        Optional<RatioChart> pinned = view.pinned().filter(other -> !view.inValues() || hasUnitsOf(other));
        boolean shaded = view.shaded() && !run.results().isEmpty() && !verdict.isProved();

        List<Mark> marks = new ArrayList<>();
        List<Mark> bars = new ArrayList<>();
        List<Mark> lines = new ArrayList<>();
        DoubleStream.Builder ends = DoubleStream.builder();
        if (shaded) {
            marks.add(frame -> shade(frame, scale));
        }
        marks.add(Rule.atX(scale.at(1), "", Ink.TEXT, false));
        for (int index = 0; index < schemes.size(); index++) {
            Heuristic scheme = schemes.get(index);
            Row row = Row.of(layout, index, SchemeStyles.of(scheme, schemes));
            Optional<String> before = Optional.empty();
            Optional<Samples> ghost = pinned.flatMap(other -> other.named(scheme.id()));
            if (ghost.isPresent()) {
                Samples old = ghost.get();
                RatioChart other = pinned.orElseThrow();
                Scale own = Scale.of(other.run, view.inValues());
                before = Optional.of(own.text(old.meanRatio()));
                marks.add(row.ghost(other.places(old, own)));
                marks.add(row.ghostMean(own.at(old.meanRatio()), before.get()));
                ends.add(own.at(old.worstRatio())).add(own.at(old.bestRatio()));
            }
            Optional<Samples> drawn = run.samples(scheme);
            if (drawn.isPresent()) {
                Samples samples = drawn.get();
                String remark = before.filter(mean -> !mean.equals(scale.text(samples.meanRatio())))
                        .map(mean -> ", pinned " + mean)
                        .orElse("");
                bars.add(row.bars(samples, places(samples, scale), scale));
                lines.add(row.lines(samples, scale, remark));
                ends.add(scale.at(samples.worstRatio())).add(scale.at(samples.bestRatio()));
            }
        }
        Axis x = view.fitted() || view.inValues()
                ? fitted(ends.build().summaryStatistics(), scale, shaded || view.inValues())
                : Axis.linear(scale.title(), -0.01, 1.015);
        Axis y = layout == Row.Layout.STACKED
                ? Axis.rows(
                        "",
                        schemes.stream()
                                .map(scheme -> shortened(scheme.title(), LONGEST_ROW_NAME))
                                .toList())
                : Axis.linear(layout == Row.Layout.ALONE ? "Samples ÷ peak" : "Samples ÷ each scheme's peak", 0, 1.19);
        marks.addAll(bars);
        marks.addAll(lines);
        List<Style> legend = legend(layout, x, scale, shaded, pinned);
        if (view.pinned().isPresent() && pinned.isEmpty()) {
            legend.add(
                    Style.points("The pin has other units, and shows only in ratios", Ink.MUTED, Marker.OPEN_SQUARE));
        }
        marks.add(new Key(legend));
        String subject = !view.inValues() ? "Ratios" : scale.isReversed() ? "Residuals" : "Values";
        return new Figure(subject + ": " + run.instance().name(), x, y, marks, RatioFigures.samples(run));
    }

    /** Cuts, variances, residuals and plain values cannot share an axis. */
    private boolean hasUnitsOf(RatioChart other) {
        return Stream.<Function<Instance, Optional<?>>>of(Instance::graph, Instance::table, Instance::leastSquares)
                .allMatch(kind -> kind.apply(run.instance()).isPresent()
                        == kind.apply(other.run.instance()).isPresent());
    }

    /** A figure of this chart with one scheme lit: its row tinted, or where all share a row, its outline drawn. */
    public Figure lighting(Figure figure, ChartView view, Heuristic scheme) {
        int index = schemes.indexOf(scheme);
        Optional<Samples> samples = run.samples(scheme);
        if (samples.isEmpty() || layout(view) == Row.Layout.ALONE) {
            return figure;
        }
        Row row = Row.of(layout(view), index, SchemeStyles.of(scheme, schemes));
        return figure.with(row.light(places(samples.get(), Scale.of(run, view.inValues()))));
    }

    private Row.Layout layout(ChartView view) {
        return schemes.size() == 1 ? Row.Layout.ALONE : view.overlaid() ? Row.Layout.OVERLAID : Row.Layout.STACKED;
    }

    /** "ratio", or in values "value" or "residual". */
    public String noun(boolean inValues) {
        return inValues ? ValueWords.of(run.instance()).noun() : "ratio";
    }

    /** The same as {@link Run#bestValue}, without its product with A. */
    public double bestValue(Samples samples) {
        return requireNonNull(bestValues.get(samples.heuristic().id()));
    }

    /** The samples' mean, as the axis has it. */
    public String mean(Samples samples, boolean inValues) {
        return Scale.of(run, inValues).text(samples.meanRatio());
    }

    /** The sample that a clicked bar stands for: the first that lies in it. */
    public OptionalInt sampleIn(Samples samples, Histogram.Bin bin, ChartView view) {
        Scale scale = Scale.of(run, view.inValues());
        return IntStream.range(0, samples.count())
                .filter(i -> scale.at(samples.ratio(i)) >= bin.from() && scale.at(samples.ratio(i)) < bin.to())
                .findFirst();
    }

    /** Why the ratios say little, where an offset has crowded them near 1. */
    public Optional<String> crowding() {
        return Optional.of("The offset pushes ratios toward 1, so " + noun(true) + "s tell more.")
                .filter(sentence -> verdict.isCrowded());
    }

    /** By name, so that a scheme whose recipe has changed is compared with what it was. */
    private Optional<Samples> named(String id) {
        return run.results().stream()
                .filter(samples -> samples.heuristic().id().equals(id))
                .findFirst();
    }

    private double[] places(Samples samples, Scale scale) {
        double[] ratios = requireNonNull(sorted.get(samples.heuristic().id()));
        return scale.inValues() ? Vectors.map(ratios, scale::at) : ratios;
    }

    /** Takes the bound in where it is asked for, or is near enough to cost little room. */
    private Axis fitted(DoubleSummaryStatistics data, Scale scale, boolean withBound) {
        double bound = scale.at(1);
        double low = data.getCount() == 0 ? bound : data.getMin();
        double high = data.getCount() == 0 ? bound : data.getMax();
        if (withBound || Math.max(bound - high, low - bound) <= high - low) {
            low = Math.min(low, bound);
            high = Math.max(high, bound);
        }
        double least = scale.inValues() ? NARROWEST * run.relaxation().scale() : NARROWEST;
        double margin = Math.max(0.04 * (high - low), (least - (high - low)) / 2);
        return Axis.linear(scale.title(), low - margin, high + margin);
    }

    private void shade(Frame frame, Scale scale) {
        double best = run.winner().orElseThrow().bestRatio();
        Box area = frame.area();
        Box stretch = Box.between(frame.px(scale.at(best)), area.top(), frame.px(scale.at(1)), area.bottom());
        frame.surface().rectangle(stretch, frame.colour(Ink.VIOLET, 0.2));
        frame.hover(
                stretch,
                () -> "The " + scale.words().optimumNoun() + " lies in here,\n"
                        + scale.words().bracket(verdict.lower().orElseThrow(), verdict.upper()) + ".",
                null);
    }

    private List<Style> legend(Row.Layout layout, Axis x, Scale scale, boolean shaded, Optional<RatioChart> pinned) {
        List<Style> legend = new ArrayList<>();
        if (layout == Row.Layout.STACKED) {
            legend.add(Style.points("Mean", Ink.MUTED, Marker.CIRCLE));
        } else {
            schemes.stream()
                    .map(scheme -> SchemeStyles.of(scheme, schemes))
                    .forEach(style -> legend.add(Style.points(style.name(), style.ink(), style.marker())));
        }
        if (run.results().stream()
                .flatMapToDouble(samples -> samples.guarantee().stream())
                .anyMatch(guarantee -> shows(x, scale.at(guarantee)))) {
            legend.add(Style.dashed("Guarantee", Ink.TEXT));
        }
        if (shows(x, scale.at(1))) {
            legend.add(Style.solid(scale.boundName(), Ink.TEXT));
        }
        if (shaded) {
            legend.add(Style.points("Where the " + scale.words().optimumNoun() + " lies", Ink.VIOLET, Marker.SQUARE));
        }
        pinned.map(other -> other.run.instance().name())
                .map(name -> name.equals(run.instance().name()) ? "Pinned" : "Pinned: " + name)
                .ifPresent(name ->
                        legend.add(Style.points(shortened(name, LONGEST_PIN_NAME), Ink.MUTED, Marker.OPEN_SQUARE)));
        return legend;
    }

    private static boolean shows(Axis axis, double place) {
        return place >= axis.from() && place <= axis.to();
    }

    private static String shortened(String name, int longest) {
        return name.codePointCount(0, name.length()) <= longest
                ? name
                : name.substring(0, name.offsetByCodePoints(0, longest - 1)).strip() + "…";
    }

    private record Key(List<Style> legend) implements Mark {
        @Override
        public void draw(Frame frame) {}
    }
}
