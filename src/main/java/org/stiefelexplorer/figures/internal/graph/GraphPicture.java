package org.stiefelexplorer.figures.internal.graph;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Surface;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;

/**
 * A graph with one cut. Nodes shrink until none touches another, and names show where there is room, so zooming in
 * shows more of them. A node's key is a {@link GraphFigures.NodeKey}, and an edge's is the edge.
 *
 * @param places a row of x and y for each node
 * @param signs the cut, or an empty array while there is none
 * @param selected the key that is picked out for editing
 * @param apart how far the nodes have moved to their sides, from 0 to 1
 * @param advice what a node says under the pointer, after its name and side
 */
@SuppressWarnings("ArrayRecordComponent") // Pictures are never compared, and nothing writes to the signs.
public record GraphPicture(
        Graph graph,
        Matrix places,
        double[] signs,
        Optional<Object> selected,
        Highlight lit,
        double apart,
        IntFunction<String> advice)
        implements Mark {
    /** A graph with more nodes has no shape worth keeping, and is stretched to fill its panel. */
    private static final int MOST_IN_PROPORTION = 16;

    private static final int MOST_WEIGHED_EDGES = 40;
    private static final int MOST_BOLD_EDGES = 40;

    /** In ems. */
    private static final double LARGEST_RADIUS = 0.85;

    /** Of the distance to the nearest node. It leaves room for the corners of two squares. */
    private static final double RADIUS_SHARE = 0.36;

    public static GraphPicture of(Graph graph, Matrix places, double[] signs) {
        return new GraphPicture(graph, places, signs, Optional.empty(), Highlight.NONE, 0, node -> "");
    }

    /** With the two sides apart, from the places of {@link GraphLayout#of}. */
    public static GraphPicture sidesApart(Graph graph, Matrix places, double[] signs) {
        return of(graph, places, signs).movedTo(Spacing.sidesApart(places, signs), 1);
    }

    public GraphPicture movedTo(Matrix newPlaces, double newApart) {
        return new GraphPicture(graph, newPlaces, signs, selected, lit, newApart, advice);
    }

    /** With another cut, and the nodes where they are. */
    public GraphPicture cutBy(double[] newSigns) {
        return new GraphPicture(graph, places, newSigns, selected, lit, apart, advice);
    }

    public GraphPicture selecting(Optional<Object> key) {
        return new GraphPicture(graph, places, signs, key, lit, apart, advice);
    }

    public GraphPicture lighting(Highlight highlight) {
        return new GraphPicture(graph, places, signs, selected, highlight, apart, advice);
    }

    public GraphPicture advising(IntFunction<String> text) {
        return new GraphPicture(graph, places, signs, selected, lit, apart, text);
    }

    public Figure figure() {
        Table table =
                new Table(List.of("from", "to", "weight", "cut"), graph.edges().size(), i -> {
                    Graph.Edge edge = graph.edges().get(i);
                    return List.of(
                            graph.names().get(edge.from()),
                            graph.names().get(edge.to()),
                            edge.weight(),
                            isCut(edge) ? 1 : 0);
                });
        return canvas("The graph and its cut", this, table, graph.size() <= MOST_IN_PROPORTION);
    }

    /** A figure with the axes of every graph's picture, which do not change as nodes move. */
    public static Figure canvas(String title, Mark mark, Table table, boolean inProportion) {
        double halfWidth = GraphFigures.REACH + 0.15;
        return new Figure(
                title,
                Axis.hidden(-halfWidth, halfWidth),
                Axis.hidden(-1.15, 1.15),
                List.of(mark),
                table,
                inProportion);
    }

    @Override
    public List<Style> legend() {
        return List.of(
                NodeMarks.PLUS, NodeMarks.MINUS, Style.solid("Cut", Ink.TEXT), Style.dashed("Not cut", Ink.GREY));
    }

    private double sign(int node) {
        return signs.length == graph.size() ? signs[node] : 0;
    }

    private boolean isCut(Graph.Edge edge) {
        return sign(edge.from()) != sign(edge.to());
    }

    @Override
    public void draw(Frame frame) {
        double[] px = Vectors.map(places.column(0), frame::px);
        double[] py = Vectors.map(places.column(1), frame::py);
        if (apart > 0) {
            drawSides(frame);
        }
        graph.edges().stream().filter(edge -> !lit.edges().contains(edge)).forEach(edge -> drawEdge(frame, edge));
        graph.edges().stream().filter(lit.edges()::contains).forEach(edge -> drawEdge(frame, edge));
        boolean weighed = graph.edges().stream().anyMatch(edge -> edge.weight() != 1);
        Predicate<Graph.Edge> labelled = edge -> weighed
                && (graph.edges().size() <= MOST_WEIGHED_EDGES || lit.onlyEdge().equals(Optional.of(edge)));
        graph.edges().stream().filter(labelled).forEach(edge -> clearForWeight(frame, edge, px, py));
        drawNodes(frame, px, py);
        for (Graph.Edge edge : graph.edges()) {
            double x = (px[edge.from()] + px[edge.to()]) / 2;
            double y = (py[edge.from()] + py[edge.to()]) / 2;
            if (labelled.test(edge)) {
                frame.label(weight(edge), x, y, Ink.MUTED, 0, 0);
            }
            // The arrow keys stop here. The pointer finds an edge anywhere along it.
            frame.hover(Box.around(x, y, 1), () -> describe(edge), edge);
        }
        frame.probeWith((x, y) -> graph.edges().stream()
                .min(Comparator.comparingDouble(edge -> distance(edge, px, py, x, y)))
                .filter(edge -> distance(edge, px, py, x, y) < 0.4 * frame.em())
                .map(edge -> new Hit(Box.around(x, y, 1), () -> describe(edge), edge)));
    }

    private static String weight(Graph.Edge edge) {
        return Numbers.significant(edge.weight(), 3);
    }

    /** A line that ran up to the number would pass for a minus, or hide one. */
    private static void clearForWeight(Frame frame, Graph.Edge edge, double[] px, double[] py) {
        double width = frame.surface().textWidth(weight(edge), frame.em(), false) + 0.8 * frame.em();
        double height = 1.15 * frame.em();
        frame.surface()
                .rectangle(
                        new Box(
                                (px[edge.from()] + px[edge.to()] - width) / 2,
                                (py[edge.from()] + py[edge.to()] - height) / 2,
                                width,
                                height),
                        frame.colour(Ink.BACKGROUND, 1));
    }

    private String describe(Graph.Edge edge) {
        return NodeMarks.name(graph, edge) + "\nWeight " + Numbers.significant(edge.weight(), 6)
                + (sign(0) == 0 ? "" : isCut(edge) ? ", cut" : ", not cut");
    }

    private static double distance(Graph.Edge edge, double[] px, double[] py, double x, double y) {
        return Line2D.ptSegDist(px[edge.from()], py[edge.from()], px[edge.to()], py[edge.to()], x, y);
    }

    private void drawSides(Frame frame) {
        for (int side : new int[] {1, -1}) {
            double inner = -side * 0.17 * GraphFigures.REACH;
            double outer = -side * (GraphFigures.REACH + 0.14);
            frame.surface()
                    .rectangle(
                            Box.between(frame.px(inner), frame.py(-1.14), frame.px(outer), frame.py(1.14)),
                            frame.colour(NodeMarks.style(side).ink(), 0.08 * apart));
        }
    }

    private void drawEdge(Frame frame, Graph.Edge edge) {
        double[] a = places.row(edge.from());
        double[] b = places.row(edge.to());
        boolean cut = isCut(edge);
        boolean dashed = !cut && sign(0) != 0;
        // The more edges there are, the less ink each may take.
        double thin =
                Math.min(1, Math.sqrt((double) MOST_BOLD_EDGES / graph.edges().size()));
        if (selected.equals(Optional.of(edge))) {
            frame.line(a[0], a[1], b[0], b[1], Highlight.INK, 0.4, 8, false);
        }
        if (lit.edges().contains(edge)) {
            frame.line(a[0], a[1], b[0], b[1], Highlight.INK, 1, lit.nodes().size() == 2 ? 4 : 1 + 1.8 * thin, dashed);
        } else {
            double opacity = (cut ? 0.12 + 0.7 * thin : 0.4 + 0.45 * thin) * (lit.isEmpty() ? 1 : 0.35);
            double width = Math.max(0.8, thin * (cut ? 1.8 : 1.2));
            frame.line(a[0], a[1], b[0], b[1], cut ? Ink.TEXT : Ink.GREY, opacity, width, dashed);
        }
    }

    private void drawNodes(Frame frame, double[] px, double[] py) {
        double[] radii = radii(px, py, frame.em());
        Set<Integer> reached = lit.reached();
        int[] degrees = new int[graph.size()];
        graph.edges().forEach(edge -> {
            degrees[edge.from()]++;
            degrees[edge.to()]++;
        });
        Box[] boxes = new Box[graph.size()];
        for (int i = 0; i < graph.size(); i++) {
            int node = i;
            GraphFigures.NodeKey key = new GraphFigures.NodeKey(i);
            boolean ringed = lit.nodes().contains(i) || selected.equals(Optional.of(key));
            double opacity = lit.isEmpty() || reached.contains(i) ? 1 : 0.45;
            boxes[i] = NodeMarks.draw(frame, places.get(i, 0), places.get(i, 1), sign(i), radii[i], ringed, opacity);
            frame.hover(
                    boxes[i].grown(2),
                    () -> "Node " + graph.names().get(node)
                            + (sign(node) == 0
                                    ? ""
                                    : "\n" + NodeMarks.style(sign(node)).name()) + advice.apply(node),
                    key);
        }
        // Where there is not room for all names, the lit nodes come first, and then those with the most edges.
        IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                node -> lit.nodes().contains(node) ? 0 : reached.contains(node) ? 1 : 2)
                        .thenComparingInt(node -> -degrees[node]))
                .forEach(node -> drawName(frame, node, boxes[node], lit.isEmpty() || reached.contains(node)));
    }

    private void drawName(Frame frame, int node, Box box, boolean wanted) {
        String name = graph.names().get(node);
        double size = Math.min(0.88 * frame.em(), box.width() * (name.length() <= 2 ? 0.66 : 0.5));
        size = Math.min(
                size, 0.88 * box.width() * size / Math.max(1, frame.surface().textWidth(name, size, true)));
        if (name.length() <= 3 && size >= 0.58 * frame.em()) {
            frame.surface()
                    .text(
                            name,
                            box.centreX(),
                            box.centreY(),
                            new Surface.Type(frame.colour(Ink.BACKGROUND, 1), size, true, 0.5, false));
        } else if (wanted) {
            NodeMarks.label(frame, name, box, Ink.TEXT);
        }
    }

    /** In ems. All are alike, but for the few nodes that lie unusually close to another. */
    private double[] radii(double[] px, double[] py, double em) {
        double[] allowed = Vectors.generate(px.length, i -> {
            double nearest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < px.length; j++) {
                double square = (px[i] - px[j]) * (px[i] - px[j]) + (py[i] - py[j]) * (py[i] - py[j]);
                nearest = j == i ? nearest : Math.min(nearest, square);
            }
            return RADIUS_SHARE * Math.sqrt(nearest) / em;
        });
        double[] sorted = allowed.clone();
        Arrays.sort(sorted);
        // Long names stand beside their nodes, which then leave them the room.
        boolean longNames = graph.names().stream().anyMatch(name -> name.length() > 3);
        double common = Math.min(LARGEST_RADIUS, sorted[sorted.length / 4]) * (longNames ? 0.6 : 1);
        return Vectors.map(allowed, radius -> Math.min(radius, common));
    }
}
