package org.stiefelexplorer.figures.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.GraphLayout;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.problem.Graph;

class GraphPictureTest {
    /** The room that the graph has in a window of 1280×720. */
    private static Frame drawn(GraphPicture picture) {
        List<Frame> frames = new ArrayList<>();
        Svg.of(picture.figure().with(frames::add), Zoom.NONE, Palette.LIGHT, 552, 317, 12);
        return frames.get(0);
    }

    private static List<Box> nodes(GraphPicture picture) {
        return drawn(picture).hits().stream()
                .filter(hit -> hit.key() instanceof GraphFigures.NodeKey)
                .map(hit -> hit.box().grown(-2))
                .toList();
    }

    /** A few hubs with most of the edges and some nodes with none, which springs alone draw as a clump. */
    private static Graph hubs(int size, int edgesPerNode) {
        Random random = new Random(size);
        Set<Graph.Edge> edges = new HashSet<>();
        for (int node = 1; node < size - 2; node++) {
            for (int edge = 0; edge < edgesPerNode; edge++) {
                edges.add(new Graph.Edge(node, (int) (node * Math.pow(random.nextDouble(), 3)), 1));
            }
        }
        return Graph.numbered(size, List.copyOf(edges));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 9",
        "5, 2, 9",
        "16, 3, 5",
        "17, 1, 8",
        "34, 2, 7",
        "60, 12, 5",
        "115, 6, 4",
        "200, 1, 3",
        "200, 7, 3"
    })
    void noNodeOverlapsAnotherOrShrinksToASpeck(int size, int edgesPerNode, double leastRadius) {
        Graph graph = hubs(size, edgesPerNode);
        Matrix places = GraphLayout.of(graph);
        double[] mixed = Vectors.signs(new Draws(size).gaussians(size));
        assertApart(nodes(GraphPicture.of(graph, places, mixed)), size, leastRadius);
        assertApart(nodes(GraphPicture.sidesApart(graph, places, mixed)), size, leastRadius);
        assertApart(
                nodes(GraphPicture.sidesApart(graph, places, Vectors.generate(size, i -> 1))), size, leastRadius / 2);
    }

    private static void assertApart(List<Box> nodes, int size, double leastRadius) {
        assertThat(nodes).hasSize(size).allMatch(box -> box.width() >= 2 * leastRadius);
        for (int i = 0; i < size; i++) {
            for (Box other : nodes.subList(0, i)) {
                Box box = nodes.get(i);
                double corners = 1.25 * (box.width() + other.width()) / 2;
                assertThat(Math.hypot(box.centreX() - other.centreX(), box.centreY() - other.centreY()))
                        .isGreaterThan(corners);
            }
        }
    }

    @Test
    void eachSideHasItsOwnHalf() {
        double[] signs = Vectors.signs(new Draws(1).gaussians(40));
        Matrix apart = Spacing.sidesApart(GraphLayout.of(hubs(40, 2)), signs);
        assertThat(IntStream.range(0, 40)).allMatch(node -> apart.get(node, 0) * signs[node] < -0.3);
    }

    @Test
    void anEdgeIsFoundAnywhereAlongIt() {
        Graph.Edge edge = new Graph.Edge(0, 1, 1);
        Matrix places = Matrix.of(new double[] {-1, -1}, new double[] {1, 1});
        Frame frame = drawn(GraphPicture.of(Graph.numbered(2, List.of(edge)), places, new double[0]));
        assertThat(frame.hitAt(frame.px(0.6), frame.py(0.6) + 2).map(Hit::key)).contains(edge);
        assertThat(frame.hitAt(frame.px(0.6), frame.py(0.2))).isEmpty();
    }
}
