package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Landmarks;
import org.stiefelexplorer.problem.LeastSquares;

/**
 * The points of a least squares problem under a frame, over their targets, with a line for each miss. Targets with
 * three coordinates are seen along the third.
 */
public final class PointMatch implements Mark {
    /** Beyond so many, an even choice of the points is drawn, so that a drag stays smooth. */
    private static final int MOST_DRAWN = 1_000;

    /** The outermost targets are named, so many of them. */
    private static final int NAMED = 8;

    private final LeastSquares fit;
    private final Matrix fitted;
    private final double[] depths;
    private final double reach;
    private final int[] drawn;

    private PointMatch(LeastSquares fit, Matrix frame) {
        this.fit = fit;
        fitted = fit.fitted(frame);
        int count = fitted.rows();
        // Without E no frame lengthens a point, so the picture keeps its scale under a drag.
        reach = Math.max(longest(fit.d()), longest(isTurnable(fit) ? fit.c() : fitted));
        depths = fitted.columns() == 3
                ? fitted.column(2)
                : isTurnable(fit) && fit.n() == 3
                        ? fit.c().times(Turns.cross(frame.column(0), frame.column(1)))
                        : new double[count];
        int shown = Math.min(count, MOST_DRAWN);
        drawn = IntStream.range(0, shown)
                .map(i -> (int) ((long) i * count / shown))
                .toArray();
    }

    /** Whether the instance is least squares with targets in the plane or in space. */
    public static boolean fits(Instance instance) {
        return instance.leastSquares()
                .filter(fit -> fit.d().columns() == 2 || fit.d().columns() == 3)
                .isPresent();
    }

    /** Whether the frame of such a problem is a view that a hand can turn. */
    public static boolean isTurnable(LeastSquares fit) {
        return fit.e().isEmpty() && fit.n() <= 3;
    }

    public static Figure figure(Instance instance, Matrix frame) {
        PointMatch match = new PointMatch(instance.leastSquares().orElseThrow(), frame);
        double half = match.reach == 0 ? 1 : 1.04 * match.reach;
        return Figure.drawing(instance.name() + ": points and targets", half, half, List.of(match), match.table());
    }

    private static double longest(Matrix points) {
        return points.rowList().stream().mapToDouble(Vectors::norm).max().orElse(0);
    }

    private Table table() {
        List<String> names = fit.landmarks().targetCoordinates();
        List<String> header = new ArrayList<>(List.of("point"));
        for (String kind : List.of("fitted ", "target ")) {
            IntStream.range(0, fitted.columns())
                    .forEach(j -> header.add(kind + (names.isEmpty() ? Integer.toString(j + 1) : names.get(j))));
        }
        header.add("squared distance");
        return new Table(header, fitted.rows(), i -> {
            List<Object> row = new ArrayList<>(List.of(fit.landmarks().point(i)));
            Arrays.stream(fitted.row(i)).forEach(row::add);
            Arrays.stream(fit.d().row(i)).forEach(row::add);
            row.add(miss(i));
            return row;
        });
    }

    /** A point's share of the residual. */
    private double miss(int point) {
        return Vectors.sum(Vectors.generate(
                fitted.columns(), j -> Math.pow(fitted.get(point, j) - fit.d().get(point, j), 2)));
    }

    @Override
    public List<Style> legend() {
        String sample = drawn.length < fitted.rows()
                ? " (" + Numbers.count(drawn.length) + " of " + Numbers.count(fitted.rows()) + " drawn)"
                : "";
        return List.of(
                Style.points(fit.e().isEmpty() ? "The points, turned: CU" : "The points: CUE", Ink.BLUE, Marker.CIRCLE),
                Style.points("Their targets: D", Ink.GREY, Marker.DIAMOND),
                Style.solid("Misses" + sample, Ink.VERMILION));
    }

    @Override
    public void draw(Frame frame) {
        Matrix targets = fit.d();
        double radius = drawn.length > 100 ? 0.18 : 0.3;
        List<Landmarks.Link> links =
                drawn.length < fitted.rows() ? List.of() : fit.landmarks().links();
        links.forEach(link -> line(frame, targets, link.from(), targets, link.to(), Ink.GREY, 0.28, 6));
        for (int i : drawn) {
            frame.marker(targets.get(i, 0), targets.get(i, 1), Marker.DIAMOND, Ink.GREY, 0.9, 1.25 * radius);
        }
        for (int i : drawn) {
            line(frame, fitted, i, targets, i, Ink.VERMILION, 0.75, drawn.length > 100 ? 0.7 : 1.2);
        }
        for (Landmarks.Link link : links) {
            double nearness = (nearness(link.from()) + nearness(link.to())) / 2;
            line(frame, fitted, link.from(), fitted, link.to(), Ink.BLUE, 0.95, 1.8 * nearness * nearness);
        }
        for (int i : drawn) {
            frame.marker(fitted.get(i, 0), fitted.get(i, 1), Marker.CIRCLE, Ink.BLUE, 1, 0.85 * radius * nearness(i));
            for (Matrix points : List.of(fitted, targets)) {
                frame.hover(
                        points.get(i, 0),
                        points.get(i, 1),
                        () -> fit.landmarks().point(i) + "\nadds " + Numbers.significant(miss(i), 3)
                                + " to the residual",
                        null);
            }
        }
        if (!fit.landmarks().points().isEmpty()) {
            Arrays.stream(drawn)
                    .boxed()
                    .sorted((a, b) -> Double.compare(Vectors.norm(targets.row(b)), Vectors.norm(targets.row(a))))
                    .limit(NAMED)
                    .forEach(i -> name(frame, i));
        }
    }

    private void name(Frame frame, int point) {
        FrameArrows.beyond(
                frame,
                TextPen.shortened(fit.landmarks().point(point)),
                fit.d().get(point, 0),
                fit.d().get(point, 1),
                0.4,
                Ink.MUTED);
    }

    /** What is nearer is drawn larger, which is the only cue to depth that a parallel projection leaves. */
    private double nearness(int point) {
        return reach == 0 ? 1 : 1 + 0.45 * depths[point] / reach;
    }

    private static void line(
            Frame frame, Matrix from, int start, Matrix to, int end, Ink ink, double opacity, double width) {
        frame.line(from.get(start, 0), from.get(start, 1), to.get(end, 0), to.get(end, 1), ink, opacity, width, false);
    }
}
