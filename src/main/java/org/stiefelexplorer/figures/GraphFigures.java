package org.stiefelexplorer.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Surface;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;

/** A graph with one cut, and the vectors and the hyperplane that make it. */
public final class GraphFigures {
    /** The key of a node. */
    public record NodeKey(int node) {}

    /** How far to the left and right a node may be drawn; up and down it is about 1. */
    public static final double REACH = 1.5;

    /** Graphs beyond these sizes are too crowded to read. */
    private static final int MOST_DRAWN_NODES = 150;

    private static final int MOST_DRAWN_EDGES = 1_500;
    private static final int MOST_NAMED_NODES = 40;
    private static final Style PLUS = Style.points("Side +1", Ink.VERMILION, Marker.CIRCLE);
    private static final Style MINUS = Style.points("Side −1", Ink.BLUE, Marker.SQUARE);

    private GraphFigures() {}

    public static boolean isDrawable(Graph graph) {
        return graph.size() <= MOST_DRAWN_NODES && graph.edges().size() <= MOST_DRAWN_EDGES;
    }

    /**
     * The graph. The key of an edge is the edge.
     *
     * @param places a row of x and y for each node
     * @param signs the cut, or an empty array while there is none
     * @param selected the key to pick out, if any
     */
    public static Figure graph(Graph graph, Matrix places, double[] signs, @Nullable Object selected) {
        boolean hasCut = signs.length == graph.size();
        boolean weighted = graph.edges().stream().anyMatch(edge -> edge.weight() != 1)
                && graph.edges().size() <= 40;
        Mark drawing = frame -> {
            for (Graph.Edge edge : graph.edges()) {
                double[] a = places.row(edge.from());
                double[] b = places.row(edge.to());
                boolean cut = hasCut && signs[edge.from()] != signs[edge.to()];
                double thin = graph.edges().size() > 100 ? 0.4 : 1;
                if (edge.equals(selected)) {
                    frame.line(a[0], a[1], b[0], b[1], Ink.ORANGE, 0.6, 7, false);
                }
                frame.line(
                        a[0],
                        a[1],
                        b[0],
                        b[1],
                        cut ? Ink.TEXT : Ink.GREY,
                        cut ? 0.5 + 0.35 * thin : 0.8,
                        thin * (cut ? 2 : 1.2),
                        hasCut && !cut);
                if (weighted) {
                    frame.label(
                            Numbers.significant(edge.weight(), 3),
                            frame.px((a[0] + b[0]) / 2),
                            frame.py((a[1] + b[1]) / 2),
                            Ink.MUTED,
                            0,
                            0);
                }
                frame.hover(
                        (a[0] + b[0]) / 2,
                        (a[1] + b[1]) / 2,
                        () -> name(graph, edge) + "\nWeight " + Numbers.significant(edge.weight(), 6)
                                + (!hasCut ? "" : cut ? ", cut" : ", not cut"),
                        edge);
            }
            for (int i = 0; i < graph.size(); i++) {
                node(
                        frame,
                        graph,
                        i,
                        places.get(i, 0),
                        places.get(i, 1),
                        hasCut ? signs[i] : 0,
                        new NodeKey(i).equals(selected),
                        0.8);
            }
        };
        Table table =
                new Table(List.of("from", "to", "weight", "cut"), graph.edges().size(), i -> {
                    Graph.Edge edge = graph.edges().get(i);
                    return List.of(
                            graph.names().get(edge.from()),
                            graph.names().get(edge.to()),
                            edge.weight(),
                            hasCut && signs[edge.from()] != signs[edge.to()] ? 1 : 0);
                });
        return Figure.drawing(
                "The graph and its cut",
                Math.max(1, Vectors.maxAbs(places.column(0))) + 0.15,
                1.15,
                List.of(new Layer(
                        drawing,
                        List.of(PLUS, MINUS, Style.solid("Cut", Ink.TEXT), Style.dashed("Not cut", Ink.GREY)))),
                table);
    }

    private static void node(
            Frame frame, Graph graph, int node, double x, double y, double sign, boolean selected, double size) {
        Style style = sign == 0 ? Style.points("", Ink.GREY, Marker.CIRCLE) : sign > 0 ? PLUS : MINUS;
        boolean named = graph.size() <= MOST_NAMED_NODES && size > 0.5;
        double radius = named ? size : graph.size() > MOST_DRAWN_NODES ? 0.16 : 0.33;
        frame.marker(x, y, style.marker(), selected ? Ink.ORANGE : Ink.BACKGROUND, 1, radius * (selected ? 1.4 : 1.12));
        frame.marker(x, y, style.marker(), style.ink(), 1, radius);
        Box box = Box.around(frame.px(x), frame.py(y), radius * frame.em());
        frame.reserve(box);
        String name = graph.names().get(node);
        if (named && name.length() <= 2) {
            frame.surface()
                    .text(
                            name,
                            frame.px(x),
                            frame.py(y),
                            new Surface.Type(frame.colour(Ink.BACKGROUND, 1), 0.88 * frame.em(), true, 0.5, false));
        } else if (graph.size() <= MOST_NAMED_NODES) {
            int across = x < 0 ? -1 : 1;
            int down = y < 0 ? 1 : -1;
            frame.label(
                    name,
                    frame.px(x) + across * radius * frame.em(),
                    frame.py(y),
                    Ink.TEXT,
                    across,
                    0,
                    across,
                    down,
                    across,
                    -down,
                    0,
                    2 * down);
        }
        frame.hover(box.grown(3), () -> "Node " + name + (sign == 0 ? "" : "\n" + style.name()), new NodeKey(node));
    }

    static String name(Graph graph, Graph.Edge edge) {
        return "Edge " + graph.names().get(edge.from()) + " – " + graph.names().get(edge.to());
    }

    /** The unit vectors and the hyperplane that cuts them. */
    public static Figure vectors(Graph graph, Hyperplane hyperplane) {
        Matrix picture = hyperplane.picture();
        double[] signs = hyperplane.signs();
        double x = Math.cos(hyperplane.angle());
        double y = Math.sin(hyperplane.angle());
        Mark drawing = frame -> {
            double[] arc = Vectors.generate(49, i -> hyperplane.angle() + Math.PI * (i / 48.0 - 0.5));
            frame.polygon(Vectors.map(arc, Math::cos), Vectors.map(arc, Math::sin), PLUS.ink(), 0.09);
            frame.polygon(
                    Vectors.map(arc, angle -> -Math.cos(angle)),
                    Vectors.map(arc, angle -> -Math.sin(angle)),
                    MINUS.ink(),
                    0.09);
            Circles.unit(frame);
            for (int i = 0; graph.size() <= MOST_DRAWN_NODES && i < graph.size(); i++) {
                frame.line(
                        0,
                        0,
                        picture.get(0, i),
                        picture.get(1, i),
                        (signs[i] > 0 ? PLUS : MINUS).ink(),
                        graph.size() > MOST_NAMED_NODES ? 0.25 : 0.7,
                        1.2,
                        false);
            }
            frame.line(-1.12 * y, 1.12 * x, 1.12 * y, -1.12 * x, Ink.TEXT, 1, 2.4, false);
            for (double end : new double[] {-1.12, 1.12}) {
                frame.marker(end * y, -end * x, Marker.CIRCLE, Ink.TEXT, 1, 0.36);
                frame.reserve(Box.around(frame.px(end * y), frame.py(-end * x), 0.36 * frame.em()));
            }
            frame.arrow(0.35 * x, 0.35 * y, Ink.TEXT, 0.8, 1.3, false);
            frame.label("z", frame.px(0.45 * x), frame.py(0.45 * y), Ink.TEXT, 0, 0);
            for (int i = 0; i < graph.size(); i++) {
                node(frame, graph, i, picture.get(0, i), picture.get(1, i), signs[i], false, 0.33);
            }
        };
        Table table = new Table(
                List.of("node", "x", "y", "side"),
                graph.size(),
                i -> List.of(graph.names().get(i), picture.get(0, i), picture.get(1, i), (int) signs[i]));
        String line = hyperplane.isProjection() ? "Hyperplane (the picture is a projection)" : "Hyperplane";
        return Figure.drawing(
                "The relaxation's vectors",
                1.2,
                1.2,
                List.of(new Layer(drawing, List.of(Style.solid(line, Ink.TEXT)))),
                table);
    }
}
