package org.stiefelexplorer.figures.internal.answer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;

/**
 * A graph's adjacency matrix with the nodes of one side first. The cut edges fill the two blocks off the diagonal, so
 * the better the cut, the emptier the other two.
 */
public final class SortedAdjacency implements Mark {
    /** Of a larger graph, several nodes share a cell. */
    private static final int MOST_CELLS = 300;

    /** The edges of a large, sparse graph would be specks, so it gets larger cells. */
    private static final int MOST_SPARSE_CELLS = 150;

    private static final String ORDER = "Place in the order, side +1 first";
    private static final Style CUT = Style.points("Between the sides", Ink.VIOLET, Marker.SQUARE);
    private static final Style UNCUT = Style.points("Within a side", Ink.ORANGE, Marker.SQUARE);

    private final Graph graph;
    private final double[] signs;
    private final List<Integer> order;
    private final int[] place;
    private final int first;
    private final int cells;

    /** Each cell's total of absolute weights, counted negative for edges that are not cut. */
    private final double[] weights;

    /** The numbers of edges within the first side, between the sides, and within the second. */
    private final long[] counts = new long[3];

    private final Map<Palette, int[]> colours = new ConcurrentHashMap<>();

    public SortedAdjacency(Graph graph, Answer answer) {
        this.graph = graph;
        signs = answer.frame().column(0);
        first = answer.side(1).size();
        order = Stream.concat(answer.side(1).stream(), answer.side(-1).stream()).toList();
        place = new int[graph.size()];
        IntStream.range(0, place.length).forEach(i -> place[order.get(i)] = i);
        boolean isSparse =
                graph.size() >= MOST_CELLS && graph.edges().size() < MOST_SPARSE_CELLS * MOST_SPARSE_CELLS / 4;
        cells = Math.min(graph.size(), isSparse ? MOST_SPARSE_CELLS : MOST_CELLS);
        weights = new double[cells * cells];
        Work.checkpoint();
        for (Graph.Edge edge : graph.edges()) {
            int i = place[edge.from()] * cells / place.length;
            int j = place[edge.to()] * cells / place.length;
            double weight = -signs[edge.from()] * signs[edge.to()] * Math.abs(edge.weight());
            weights[i * cells + j] += weight;
            weights[j * cells + i] += weight;
            counts[(int) (2 - signs[edge.from()] - signs[edge.to()]) / 2]++;
        }
    }

    /** With the row and the column of one node marked, or of none for −1. */
    public Figure figure(int node) {
        int size = graph.size();
        List<String> names = order.stream()
                .map(i -> TextPen.shortened(graph.names().get(i), 20))
                .toList();
        Axis down = Axis.whole(ORDER, size + 0.5, 0.5);
        Mark cross = frame -> {
            if (node >= 0 && node < size) {
                frame.line(0.5, place[node] + 1, size + 0.5, place[node] + 1, Ink.TEXT, 0.45, 2, false);
                frame.line(place[node] + 1, 0.5, place[node] + 1, size + 0.5, Ink.TEXT, 0.45, 2, false);
            }
        };
        return new Figure(
                "The adjacency matrix, sorted by side",
                Axis.whole(ORDER, 0.5, size + 0.5),
                // Names that are numbers would read as a scale out of order.
                names.stream().allMatch(name -> name.chars().allMatch(Character::isDigit)) ? down : down.named(names),
                List.of(this, cross),
                new Table(List.of("from", "to", "weight", "cut"), graph.edges().size(), i -> {
                    Graph.Edge edge = graph.edges().get(i);
                    return List.of(
                            graph.names().get(edge.from()),
                            graph.names().get(edge.to()),
                            edge.weight(),
                            signs[edge.from()] == signs[edge.to()] ? 0 : 1);
                }),
                true);
    }

    @Override
    public List<Style> legend() {
        return List.of(
                CUT.named(CUT.name() + ": " + Numbers.count(counts[1], "edge")),
                UNCUT.named(UNCUT.name() + ": " + Numbers.count(counts[0] + counts[2])));
    }

    @Override
    public void draw(Frame frame) {
        double[] edges = {0.5, first + 0.5, graph.size() + 0.5};
        frame.surface()
                .raster(
                        colours.computeIfAbsent(frame.palette(), this::colour),
                        cells,
                        Box.between(frame.px(edges[0]), frame.py(edges[0]), frame.px(edges[2]), frame.py(edges[2])));
        for (double edge : edges) {
            Ink ink = edge == edges[1] ? Ink.TEXT : Ink.AXIS;
            frame.line(edge, edges[0], edge, edges[2], ink, 1, 1, false);
            frame.line(edges[0], edge, edges[2], edge, ink, 1, 1, false);
        }
        List<String> blocks = List.of(" within side +1", " between the sides", " within side −1");
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                String text = Numbers.count(counts[i + j], "edge") + blocks.get(i + j);
                frame.hover(
                        Box.between(
                                frame.px(edges[j]), frame.py(edges[i]), frame.px(edges[j + 1]), frame.py(edges[i + 1])),
                        () -> text,
                        null);
            }
        }
    }

    /** A cell with any edge stays visible beside the heaviest. */
    private int[] colour(Palette palette) {
        double largest = Vectors.maxAbs(weights);
        int ground = palette.argb(Ink.BACKGROUND, 1);
        int[] argb = new int[weights.length];
        for (int i = 0; i < argb.length; i++) {
            double share = weights[i] == 0 ? 0 : 0.55 + 0.45 * Math.sqrt(Math.abs(weights[i]) / largest);
            int ink = palette.argb((weights[i] > 0 ? CUT : UNCUT).ink(), 1);
            argb[i] = 0xFF000000;
            for (int shift = 0; shift < 24; shift += 8) {
                argb[i] |= (int) Math.round((ground >> shift & 0xFF) * (1 - share) + (ink >> shift & 0xFF) * share)
                        << shift;
            }
        }
        return argb;
    }
}
