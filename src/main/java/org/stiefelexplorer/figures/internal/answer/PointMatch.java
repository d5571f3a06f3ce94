package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

    /** As shares of the picture's radius: how far out a target must lie to be named, and how far from other names. */
    private static final double OUTER = 0.7;

    private static final double APART = 0.3;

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
        return Figure.drawing("Points and targets: " + instance.name(), half, half, List.of(match), match.table());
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
                Style.points(fit.e().isEmpty() ? "The points, turned" : "The points, mapped", Ink.BLUE, Marker.CIRCLE),
                Style.points("Their targets", Ink.GREY, Marker.DIAMOND),
                Style.solid("Misses" + sample, Ink.VERMILION));
    }

    @Override
    public void draw(Frame frame) {
        Matrix targets = fit.d();
        double radius = drawn.length > 100 ? 0.18 : 0.3;
        List<Landmarks.Link> links =
                drawn.length < fitted.rows() ? List.of() : fit.landmarks().links();
        links.forEach(link -> outline(frame, targets, link, Ink.GREY, 0.35, 1.2, 0.2));
        for (int i : drawn) {
            frame.marker(targets.get(i, 0), targets.get(i, 1), Marker.DIAMOND, Ink.GREY, 0.9, 1.25 * radius);
        }
        for (int i : drawn) {
            frame.line(
                    fitted.get(i, 0),
                    fitted.get(i, 1),
                    targets.get(i, 0),
                    targets.get(i, 1),
                    Ink.VERMILION,
                    0.8,
                    drawn.length > 100 ? 0.7 : 1.1,
                    false);
        }
        links.forEach(link -> outline(frame, fitted, link, Ink.BLUE, 1, 1.7, 0.17));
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
            name(frame);
        }
    }

    /** Names targets around the rim, where their labels cover nothing. The others say their names under the pointer. */
    private void name(Frame frame) {
        Matrix places = fit.d().columnRange(0, 2);
        double radius = longest(places);
        List<double[]> named = new ArrayList<>();
        Arrays.stream(drawn)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Vectors.norm(places.row(i))))
                .takeWhile(i -> Vectors.norm(places.row(i)) >= OUTER * radius)
                .forEachOrdered(i -> {
                    double[] at = places.row(i);
                    if (named.stream()
                            .allMatch(other -> Math.hypot(at[0] - other[0], at[1] - other[1]) > APART * radius)) {
                        named.add(at);
                        FrameArrows.beyond(
                                frame, TextPen.shortened(fit.landmarks().point(i)), at[0], at[1], 0.4, Ink.MUTED);
                    }
                });
    }

    /** What is nearer is drawn larger, which is the only cue to depth that a parallel projection leaves. */
    private double nearness(int point) {
        return reach == 0 ? 1 : 1 + 0.45 * depths[point] / reach;
    }

    private static void outline(
            Frame frame, Matrix points, Landmarks.Link link, Ink ink, double opacity, double width, double filling) {
        double[] xs = link.points().stream().mapToDouble(i -> points.get(i, 0)).toArray();
        double[] ys = link.points().stream().mapToDouble(i -> points.get(i, 1)).toArray();
        if (link.isFace()) {
            frame.polygon(xs, ys, ink, filling);
        }
        frame.path(xs, ys, ink, opacity, width, false);
    }
}
