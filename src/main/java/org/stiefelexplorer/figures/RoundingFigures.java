package org.stiefelexplorer.figures;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Bars;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;

/** The steps of one rounding. */
public final class RoundingFigures {
    /** The size of the weights that the plot of z always has room for. */
    public static final double WEIGHT_RANGE = 3;

    private static final List<Style> COLUMNS = List.of(
            Style.points("Column 1", Ink.BLUE, Marker.CIRCLE),
            Style.points("Column 2", Ink.VERMILION, Marker.SQUARE),
            Style.points("Column 3", Ink.GREEN, Marker.TRIANGLE));

    private RoundingFigures() {}

    /** The weights zₖ. A bar's key is k, from 0. */
    public static Figure weights(RoundingSteps steps) {
        List<Double> z = steps.z();
        double reach = 1.1
                * Math.max(WEIGHT_RANGE, z.stream().mapToDouble(Math::abs).max().orElse(0));
        Mark handles = frame -> IntStream.range(0, z.size() <= 40 ? z.size() : 0)
                .forEach(k -> frame.marker(k + 1, z.get(k), Marker.CIRCLE, Ink.TEXT, 1, 0.3));
        return new Figure(
                "The weights z",
                Axis.whole("Factor k", 0.4, z.size() + 0.6),
                Axis.linear("Weight zₖ", -reach, reach),
                List.of(
                        Rule.atY(0, "", Ink.AXIS, false),
                        new Bars(
                                z,
                                k -> Ink.VIOLET,
                                k -> "z" + Numbers.subscript(k + 1) + " = " + Numbers.fixed(z.get(k), 3)),
                        handles),
                new Table(List.of("k", "z"), z.size(), k -> List.of(k + 1, z.get(k))));
    }

    /** G's singular values, moved this share of the way to 1. */
    public static Figure singularValues(RoundingSteps steps, double share) {
        List<Double> values = steps.singularValues();
        double[] now = Vectors.generate(values.size(), i -> values.get(i) + share * (1 - values.get(i)));
        Style before = Style.points("Of G", Ink.TEXT, Marker.DIAMOND);
        Mark original = frame -> IntStream.range(0, now.length)
                .forEach(i -> frame.marker(
                        i + 1, values.get(i), before.marker(), before.ink(), 1, now.length > 40 ? 0.12 : 0.28));
        List<Mark> marks = List.of(
                Bars.of(
                        now,
                        i -> Ink.VIOLET,
                        i -> "Singular value " + (i + 1) + " of G\n" + Numbers.fixed(values.get(i), 4)),
                Rule.atY(1, "", Ink.TEXT, true),
                new Layer(
                        original,
                        List.of(
                                before,
                                Style.points(
                                        share == 0 ? "" : share == 1 ? "Set to 1" : "On the way to 1",
                                        Ink.VIOLET,
                                        Marker.SQUARE))));
        return new Figure(
                "The singular values of G",
                Axis.whole("Index", 0.4, now.length + 0.6),
                Axis.linear("Singular value", 0, 1.15 * Math.max(1, values.get(0))),
                marks,
                new Table(List.of("index", "singularValue"), now.length, i -> List.of(i + 1, values.get(i))));
    }

    /** A histogram with a pointer at one sample. Its axis is widened to a sample that lies beyond it. */
    public static Figure withSample(Figure histogram, double ratio, String name) {
        Axis x = histogram.x();
        double margin = 0.04 * (Math.max(x.to(), ratio) - Math.min(x.from(), ratio));
        Axis wide = Axis.linear(
                x.title(), ratio < x.from() ? ratio - margin : x.from(), ratio > x.to() ? ratio + margin : x.to());
        return new Figure(histogram.title(), wide, histogram.y(), histogram.marks(), histogram.table())
                .with(new Layer(
                        frame -> {
                            double y = frame.py(0.55);
                            frame.line(ratio, 0, ratio, 0.55, Ink.VERMILION, 1, 2, false);
                            frame.marker(ratio, 0.55, Marker.DIAMOND, Ink.BACKGROUND, 1, 0.5);
                            frame.marker(ratio, 0.55, Marker.DIAMOND, Ink.VERMILION, 1, 0.38);
                            frame.hover(
                                    Box.around(frame.px(ratio), y, 0.4 * frame.em()),
                                    () -> name + "\nRatio " + Numbers.ratio(ratio),
                                    null);
                        },
                        List.of(Style.points(name, Ink.VERMILION, Marker.DIAMOND))));
    }

    /**
     * For n ≤ 3: the columns of G and of the frame that they swing into, among the columns of other samples. A dot's key is its sample's place in the cloud.
     *
     * @param cloud other samples of G
     * @param share how far G's singular values have moved to 1
     * @param yaw the turn of the view about the vertical
     * @param pitch its tilt
     */
    public static Figure space(RoundingSteps steps, List<Matrix> cloud, double share, double yaw, double pitch) {
        Matrix now = steps.partWay(share);
        Matrix view = now.rows() < 3
                ? Matrix.identity(3)
                : Matrix.of(new double[] {Math.cos(yaw), -Math.sin(yaw), 0}, new double[] {
                    Math.sin(pitch) * Math.sin(yaw), Math.sin(pitch) * Math.cos(yaw), Math.cos(pitch)
                });
        UnaryOperator<double[]> seen = vector -> Vectors.generate(2, axis -> Vectors.dot(vector, view.row(axis)));
        List<Matrix> others = cloud.stream()
                .map(g -> share == 0 ? g : g.scaled(1 - share).plus(share, Polar.ofColumns(g)))
                .toList();
        Mark drawing = frame -> {
            Circles.unit(frame);
            for (int axis = 0; axis < now.rows(); axis++) {
                double[] end = seen.apply(Vectors.unit(3, axis));
                Circles.ellipse(frame, end, seen.apply(Vectors.unit(3, (axis + 1) % 3)), Ink.AXIS, 0.55, 0.8, 0);
                frame.line(-1.2 * end[0], -1.2 * end[1], 1.2 * end[0], 1.2 * end[1], Ink.AXIS, 1, 0.8, false);
                frame.label(
                        "e" + Numbers.subscript(axis + 1),
                        frame.px(1.32 * end[0]),
                        frame.py(1.32 * end[1]),
                        Ink.MUTED,
                        0,
                        0);
            }
            for (int j = 0; j < now.columns(); j++) {
                Style style = COLUMNS.get(j);
                for (int i = 0; i < others.size(); i++) {
                    int index = i;
                    double[] dot = seen.apply(others.get(i).column(j));
                    frame.hover(
                            Box.around(frame.px(dot[0]), frame.py(dot[1]), 0.35 * frame.em()),
                            () -> "Sample " + (index + 1) + "\nClick to take it apart.",
                            index);
                    frame.marker(dot[0], dot[1], style.marker(), style.ink(), 0.35, 0.14);
                }
            }
            for (int j = 0; j < now.columns(); j++) {
                int column = j;
                double[] start = seen.apply(steps.g().orElse(now).column(j));
                double[] tip = seen.apply(now.column(j));
                frame.arrow(start[0], start[1], COLUMNS.get(j).ink(), 0.7, 1.3, true);
                frame.arrow(tip[0], tip[1], COLUMNS.get(j).ink(), 1, 3, false);
                frame.label(
                        (share == 1 ? "q" : share == 0 ? "g" : "column ")
                                + (share % 1 == 0 ? Numbers.subscript(j + 1) : Integer.toString(j + 1)),
                        frame.px(tip[0]),
                        frame.py(tip[1]),
                        Ink.TEXT,
                        tip[0] < 0 ? -1 : 1,
                        tip[1] < 0 ? 1 : -1,
                        0,
                        1,
                        0,
                        -1);
                frame.hover(
                        tip[0],
                        tip[1],
                        () -> "Column " + (column + 1) + "\nLength "
                                + Numbers.fixed(Vectors.norm(now.column(column)), 3),
                        new FrameArrows.Tip(j));
            }
        };
        List<Style> legend = Stream.concat(
                        COLUMNS.stream().limit(now.columns()),
                        Stream.of(Style.dashed(
                                share > 0 && steps.g().isPresent() ? "G, before rounding" : "", Ink.MUTED)))
                .toList();
        return Figure.drawing(
                "G's columns swinging into a frame", 1.5, 1.5, List.of(new Layer(drawing, legend)), Table.of(now));
    }
}
