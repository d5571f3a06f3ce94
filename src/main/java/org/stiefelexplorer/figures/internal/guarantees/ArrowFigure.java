package org.stiefelexplorer.figures.internal.guarantees;

import java.util.List;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.theory.internal.Arrow;

/** The arrows of G and of its rounding Q, with the overlap as the shadow of one on the other. */
public final class ArrowFigure {
    private static final double[] ANGLES = Vectors.generate(46, i -> Math.toRadians(2 * i));

    private ArrowFigure() {}

    public static Figure of(Arrow q) {
        Mark arrows = frame -> {
            drawG(frame);
            drawQ(frame, q);
        };
        return new Figure(
                "Q's value is at least its overlap with G, squared",
                Axis.linear("Along G's arrow", -0.05, 1.3),
                Axis.linear("Across it", -0.16, 1.1),
                List.of(arrows),
                Table.of(List.of("overlap", "across", "value"), List.of(List.of(q.overlap(), q.across(), q.value()))),
                true);
    }

    private static void drawG(Frame frame) {
        frame.path(Vectors.map(ANGLES, Math::cos), Vectors.map(ANGLES, Math::sin), Ink.MUTED, 1, 1.2, true);
        frame.arrow(1, 0, Ink.VIOLET, 1, 2.4, false);
        frame.label("G: value 1", frame.px(1), frame.py(0), Ink.VIOLET, 1, 1, 0, 1);
    }

    private static void drawQ(Frame frame, Arrow q) {
        double x = q.overlap();
        double y = q.across();
        frame.line(x, 0, x, y, Ink.ORANGE, 1, 1.4, true);
        frame.line(0, 0, x, 0, Ink.ORANGE, 0.55, 9, false);
        frame.arrow(x, y, Ink.BLUE, 1, 2.4, false);
        frame.marker(x, y, Marker.CIRCLE, Ink.BLUE, 0.3, 0.7);
        Box tip = Box.around(frame.px(x), frame.py(y), 0.5 * frame.em());
        frame.labelBeside("Q: value " + Numbers.fixed(q.value(), 3), tip, Ink.BLUE, 1, -1, 0, -1, -1, -1, 1, 0);
        frame.label(
                "overlap " + Numbers.fixed(x, 3),
                frame.px(x / 2),
                frame.py(0) + 0.3 * frame.em(),
                Ink.TEXT,
                0,
                1,
                1,
                1);
        frame.label("no frame's value passes 1", frame.px(0.35), frame.py(0.95), Ink.MUTED, 1, -1, 0, -2);
        frame.hover(x, y, () -> "Q's arrow\nDrag its tip.", "q");
    }
}
