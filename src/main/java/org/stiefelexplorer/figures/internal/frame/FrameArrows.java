package org.stiefelexplorer.figures.internal.frame;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;

/** The columns of a frame with n ≤ 3, as arrows with a handle at each tip and their right angles marked. */
public record FrameArrows(Matrix u, Camera camera) implements Mark {
    /** The key of a column's handle. */
    public record Tip(int column) {}

    /** The half-size of a drawing that has room for the unit sphere and its labels. */
    public static final double REACH = 1.3;

    private static final double CORNER = 0.13;
    private static final int STEPS = 96;

    /** The frame alone, in its sphere. */
    public static Figure figure(String title, Matrix u, Camera camera) {
        return Figure.drawing(
                title,
                REACH,
                REACH,
                List.of(sphere(axisNames(u.rows()), camera), new FrameArrows(u, camera)),
                Table.of(u));
    }

    /** e₁ to eₙ. */
    public static List<String> axisNames(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> "e" + Numbers.subscript(i))
                .toList();
    }

    /** The named axes, and the unit circle or sphere on which the tips move. It goes under everything else. */
    public static Mark sphere(List<String> axes, Camera camera) {
        int n = axes.size();
        return frame -> {
            double[] angles = Vectors.generate(STEPS + 1, i -> 2 * Math.PI * i / STEPS);
            double[] cosines = Vectors.map(angles, Math::cos);
            double[] sines = Vectors.map(angles, n == 1 ? angle -> 0 : Math::sin);
            frame.path(cosines, sines, Ink.AXIS, 1, 1, false);
            if (n == 3) {
                double[] a = camera.see(Vectors.unit(3, 0));
                double[] b = camera.see(Vectors.unit(3, 1));
                double[] xs = Vectors.generate(STEPS + 1, i -> a[0] * cosines[i] + b[0] * sines[i]);
                double[] ys = Vectors.generate(STEPS + 1, i -> a[1] * cosines[i] + b[1] * sines[i]);
                frame.polygon(xs, ys, Ink.AXIS, 0.1);
                frame.path(xs, ys, Ink.AXIS, 0.7, 0.8, false);
            }
            for (int axis = 0; axis < n; axis++) {
                double[] end = camera.see(Vectors.unit(n, axis));
                frame.line(-1.1 * end[0], -1.1 * end[1], 1.1 * end[0], 1.1 * end[1], Ink.AXIS, 0.8, 0.8, false);
                beyond(frame, axes.get(axis), 1.1 * end[0], 1.1 * end[1], 0, Ink.MUTED);
            }
        };
    }

    /** Sets a label outward from a place, clear of it by so many ems. */
    public static void beyond(Frame frame, String text, double x, double y, double clearance, Ink ink) {
        double length = Math.max(1e-9, Math.hypot(x, y));
        int right = Math.abs(x) < 0.38 * length ? 0 : x < 0 ? -1 : 1;
        int down = Math.abs(y) < 0.38 * length ? 0 : y < 0 ? 1 : -1;
        double px = frame.px(x) + clearance * frame.em() * x / length;
        double py = frame.py(y) - clearance * frame.em() * y / length;
        frame.label(text, px, py, ink, right, down, right, -1, right, 1, 0, -2, 0, 2, -right, -2, -right, 2);
    }

    @Override
    public void draw(Frame frame) {
        List<double[]> tips = IntStream.range(0, u.columns())
                .mapToObj(j -> camera.see(u.column(j)))
                .toList();
        for (int j = 0; j < tips.size(); j++) {
            for (int k = 0; k < j; k++) {
                corner(frame, tips.get(j), tips.get(k));
            }
        }
        IntStream.range(0, tips.size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> tips.get(j)[2]))
                .forEach(j -> arrow(frame, j, tips.get(j)));
    }

    private static void corner(Frame frame, double[] a, double[] b) {
        double[] xs = {0, CORNER * a[0], CORNER * (a[0] + b[0]), CORNER * b[0]};
        double[] ys = {0, CORNER * a[1], CORNER * (a[1] + b[1]), CORNER * b[1]};
        frame.polygon(xs, ys, Ink.TEXT, 0.08);
        frame.path(Arrays.copyOfRange(xs, 1, 4), Arrays.copyOfRange(ys, 1, 4), Ink.TEXT, 0.8, 1, false);
    }

    private void arrow(Frame frame, int column, double[] tip) {
        Ink ink = ColumnStyles.ink(column);
        // What is nearer is drawn larger, which is the only cue to depth that a parallel projection leaves.
        double nearness = 1 + 0.25 * tip[2];
        frame.line(0, 0, 0.9 * tip[0], 0.9 * tip[1], Ink.BACKGROUND, 0.75, 5.5 * nearness, false);
        frame.marker(tip[0], tip[1], Marker.CIRCLE, ink, 0.22, 0.95 * nearness);
        frame.arrow(tip[0], tip[1], ink, 1, 3 * nearness, false);
        Box handle = Box.around(frame.px(tip[0]), frame.py(tip[1]), 1.15 * frame.em());
        frame.reserve(handle.grown(-0.55 * frame.em()));
        String name = "u" + Numbers.subscript(column + 1);
        beyond(frame, name, tip[0], tip[1], 0.9, Ink.TEXT);
        frame.hover(
                handle,
                () -> name + " = "
                        + Arrays.stream(u.column(column))
                                .mapToObj(entry -> Numbers.fixed(entry, 2))
                                .collect(joining(", ", "(", ")")),
                new Tip(column));
    }
}
