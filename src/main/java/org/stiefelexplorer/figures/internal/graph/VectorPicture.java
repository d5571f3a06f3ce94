package org.stiefelexplorer.figures.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.GraphFigures;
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
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;

/** The relaxation's unit vectors, and the hyperplane that cuts them. A vector's key is that of its node. */
public record VectorPicture(Graph graph, Hyperplane hyperplane, Highlight lit) implements Mark {
    /** So many vectors can be named for each em of the disc's width. */
    private static final double NAMES_PER_EM = 1.5;

    private static final int MOST_BOLD = 40;
    private static final int MOST_SPOKES = 200;

    public Figure figure() {
        Matrix picture = hyperplane.picture();
        double[] signs = hyperplane.signs();
        Table table = new Table(
                List.of("node", "x", "y", "side"),
                graph.size(),
                i -> List.of(graph.names().get(i), picture.get(0, i), picture.get(1, i), (int) signs[i]));
        return Figure.drawing("The relaxation's vectors", 1.2, 1.2, List.of(this), table);
    }

    @Override
    public List<Style> legend() {
        return List.of(Style.solid(
                hyperplane.isProjection() ? "Hyperplane (the picture is a projection)" : "Hyperplane", Ink.TEXT));
    }

    @Override
    public void draw(Frame frame) {
        Matrix picture = hyperplane.picture();
        double[] x = picture.row(0);
        double[] y = picture.row(1);
        double[] signs = hyperplane.signs();
        double faint = lit.nodes().isEmpty() ? 1 : 0.35;
        drawDisc(frame);
        for (int i = 0; graph.size() <= MOST_SPOKES && i < graph.size(); i++) {
            double opacity = faint * (graph.size() > MOST_BOLD ? 0.25 : 0.7);
            frame.line(0, 0, x[i], y[i], NodeMarks.style(signs[i]).ink(), opacity, 1.2, false);
        }
        lit.onlyEdge().ifPresent(edge -> drawAngle(frame, edge, picture));
        lit.nodes().forEach(node -> frame.line(0, 0, x[node], y[node], Highlight.INK, 1, 3.2, false));
        drawHyperplane(frame);
        Set<Integer> reached = lit.nodes().isEmpty() ? Set.of() : lit.reached();
        double radius = graph.size() > MOST_SPOKES ? 0.16 : graph.size() > MOST_BOLD ? 0.24 : 0.33;
        Box[] boxes = new Box[graph.size()];
        for (int i = 0; i < graph.size(); i++) {
            int node = i;
            if (reached.contains(i) || (reached.isEmpty() && graph.size() <= MOST_BOLD)) {
                boxes[i] = NodeMarks.draw(frame, x[i], y[i], signs[i], radius, false, 1);
            } else {
                // A crowd must neither bite into the lines nor keep the lit edge's labels out.
                Style style = NodeMarks.style(signs[i]);
                frame.marker(x[i], y[i], style.marker(), style.ink(), faint, radius);
                boxes[i] = Box.around(frame.px(x[i]), frame.py(y[i]), radius * frame.em());
            }
            frame.hover(
                    boxes[i].grown(3),
                    () -> "Node " + graph.names().get(node) + "\n"
                            + NodeMarks.style(signs[node]).name(),
                    new GraphFigures.NodeKey(i));
        }
        for (int node : lit.nodes()) {
            Box box = NodeMarks.draw(frame, x[node], y[node], signs[node], 0.33, true, 1);
            NodeMarks.label(frame, graph.names().get(node), box.grown(0.3 * frame.em()), Ink.TEXT);
        }
        boolean roomy = graph.size() <= Math.min(MOST_BOLD, NAMES_PER_EM * (frame.px(1) - frame.px(-1)) / frame.em());
        for (int i = 0; (roomy || !reached.isEmpty()) && i < graph.size(); i++) {
            if (!lit.nodes().contains(i) && (reached.isEmpty() || reached.contains(i))) {
                NodeMarks.label(frame, graph.names().get(i), boxes[i], Ink.TEXT);
            }
        }
    }

    private void drawDisc(Frame frame) {
        for (int side : new int[] {1, -1}) {
            double[] arc = Vectors.generate(49, i -> hyperplane.angle() + Math.PI * (i / 48.0 - 0.5 * side));
            double[] x = Vectors.map(arc, Math::cos);
            double[] y = Vectors.map(arc, Math::sin);
            frame.polygon(x, y, NodeMarks.style(side).ink(), 0.09);
            frame.path(x, y, Ink.AXIS, 1, 1, false);
        }
    }

    private void drawHyperplane(Frame frame) {
        double x = Math.cos(hyperplane.angle());
        double y = Math.sin(hyperplane.angle());
        // Edges that are lit without any node are a sample's cut, and this is its hyperplane.
        Ink ink = lit.nodes().isEmpty() && !lit.isEmpty() ? Highlight.INK : Ink.TEXT;
        frame.line(-1.12 * y, 1.12 * x, 1.12 * y, -1.12 * x, ink, 1, 2.4, false);
        for (double end : new double[] {-1.12, 1.12}) {
            frame.marker(end * y, -end * x, Marker.CIRCLE, ink, 1, 0.36);
            frame.reserve(Box.around(frame.px(end * y), frame.py(-end * x), 0.36 * frame.em()));
        }
        if (lit.nodes().isEmpty()) {
            frame.arrow(0.35 * x, 0.35 * y, Ink.TEXT, 0.8, 1.3, false);
            frame.label("z", frame.px(0.45 * x), frame.py(0.45 * y), Ink.TEXT, 0, 0);
        }
    }

    /** The label gives the true angle, which a projection does not show. */
    private void drawAngle(Frame frame, Graph.Edge edge, Matrix picture) {
        double[] from = picture.column(edge.from());
        double[] to = picture.column(edge.to());
        double start = Math.atan2(from[1], from[0]);
        double turn = Math.IEEEremainder(Math.atan2(to[1], to[0]) - start, 2 * Math.PI);
        double[] arc = Vectors.generate(33, i -> start + turn * i / 32);
        double[] x = Vectors.map(arc, angle -> 0.3 * Math.cos(angle));
        double[] y = Vectors.map(arc, angle -> 0.3 * Math.sin(angle));
        frame.polygon(Arrays.copyOf(x, 34), Arrays.copyOf(y, 34), Highlight.INK, 0.25);
        frame.path(x, y, Highlight.INK, 1, 1.6, false);
        String text = "θ = " + Numbers.fixed(Math.toDegrees(hyperplane.angleBetween(edge.from(), edge.to())), 1) + "°";
        frame.label(
                text + (hyperplane.isProjection() ? " in space" : ""),
                frame.px(1.8 * x[16]),
                frame.py(1.8 * y[16]),
                Ink.TEXT,
                0,
                0,
                0,
                1,
                0,
                -1,
                1,
                0,
                -1,
                0,
                0,
                2,
                0,
                -2,
                0,
                4,
                0,
                -4,
                2,
                0,
                -2,
                0);
    }
}
