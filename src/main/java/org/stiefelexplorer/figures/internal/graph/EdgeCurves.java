package org.stiefelexplorer.figures.internal.graph;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.theory.Guarantees;

/** Each edge as a dot on the two curves whose least ratio is Goemans and Williamson's 0.87856. A dot's key is its edge. */
public final class EdgeCurves {
    private static final int MOST_DOTS = 1_500;
    private static final Style CHANCE = Style.points("Chance of a cut, θ/π", Ink.BLUE, Marker.CIRCLE);
    private static final Style RELAXED = Style.points("Relaxed, (1 − cos θ)/2", Ink.VIOLET, Marker.DIAMOND);

    private EdgeCurves() {}

    private static double chance(double degrees) {
        return degrees / 180;
    }

    private static double relaxed(double degrees) {
        return (1 - Math.cos(Math.toRadians(degrees))) / 2;
    }

    /** The angles are in radians, in the order of the graph's edges. */
    public static Figure figure(Graph graph, double[] angles) {
        double[] along = Vectors.generate(91, i -> 2.0 * i);
        int stride = 1 + angles.length / (MOST_DOTS + 1);
        double[] dots =
                Vectors.generate((angles.length + stride - 1) / stride, i -> Math.toDegrees(angles[i * stride]));
        IntFunction<Graph.Edge> edgeOf = i -> graph.edges().get(i * stride);
        IntFunction<String> text = i -> NodeMarks.name(graph, edgeOf.apply(i)) + ", at " + Numbers.fixed(dots[i], 1)
                + "°\nCut with chance " + Numbers.fixed(chance(dots[i]), 3) + "\nCounted as "
                + Numbers.fixed(relaxed(dots[i]), 3) + " by the relaxation";
        double worst = Math.toDegrees(Guarantees.goemansWilliamsonAngle());
        Mark curves = frame -> {
            frame.path(along, Vectors.map(along, EdgeCurves::chance), CHANCE.ink(), 0.6, 1.5, false);
            frame.path(along, Vectors.map(along, EdgeCurves::relaxed), RELAXED.ink(), 0.6, 1.5, true);
            frame.line(worst, 0, worst, 1, Ink.MUTED, 1, 1, true);
            frame.label(
                    "worst ratio, " + SchemeStyles.guarantee(Guarantees.MAX_CUT),
                    frame.px(worst),
                    frame.py(0.1),
                    Ink.MUTED,
                    -1,
                    0);
        };
        List<Mark> marks = List.of(
                curves,
                new Series(CHANCE, dots, Vectors.map(dots, EdgeCurves::chance))
                        .saying(text)
                        .keyed(edgeOf::apply),
                new Series(RELAXED, dots, Vectors.map(dots, EdgeCurves::relaxed))
                        .saying(text)
                        .keyed(edgeOf::apply));
        Table table = new Table(List.of("from", "to", "weight", "degrees"), angles.length, i -> {
            Graph.Edge edge = graph.edges().get(i);
            return List.of(
                    graph.names().get(edge.from()),
                    graph.names().get(edge.to()),
                    edge.weight(),
                    Math.toDegrees(angles[i]));
        });
        return new Figure(
                "Edges on the two curves",
                Axis.linear(
                        "Angle θ of an edge, in degrees" + (stride > 1 ? " (one edge in " + stride + ")" : ""), 0, 183),
                Axis.linear("Share of the edge", 0, 1.04),
                marks,
                table);
    }

    /** The dots of the lit edges, to go on top of the figure. */
    public static Mark lit(Graph graph, double[] angles, Highlight lit) {
        double[] dots = IntStream.range(0, angles.length)
                .filter(i -> lit.edges().contains(graph.edges().get(i)))
                .limit(MOST_DOTS)
                .mapToDouble(i -> Math.toDegrees(angles[i]))
                .toArray();
        boolean single = lit.onlyEdge().isPresent();
        double radius = single ? 0.33 : dots.length > 100 ? 0.1 : 0.2;
        return frame -> {
            for (double degrees : dots) {
                if (single) {
                    frame.line(
                            degrees,
                            0,
                            degrees,
                            Math.max(chance(degrees), relaxed(degrees)),
                            Highlight.INK,
                            1,
                            2,
                            false);
                    frame.label(
                            "chance " + Numbers.fixed(chance(degrees), 3) + ", relaxed "
                                    + Numbers.fixed(relaxed(degrees), 3),
                            frame.area().left(),
                            frame.area().top(),
                            Ink.TEXT,
                            1,
                            1);
                }
                ring(frame, degrees, relaxed(degrees), RELAXED, radius);
                ring(frame, degrees, chance(degrees), CHANCE, radius);
            }
        };
    }

    private static void ring(Frame frame, double x, double y, Style style, double radius) {
        frame.marker(x, y, style.marker(), Highlight.INK, 1, radius + 0.25);
        frame.marker(x, y, style.marker(), style.ink(), 1, radius);
    }
}
