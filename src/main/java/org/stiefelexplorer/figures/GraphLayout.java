package org.stiefelexplorer.figures;

import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.stiefelexplorer.figures.internal.graph.Spacing;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Graph;

/** Places for a graph's nodes, within the drawing: a row of x and y for each. */
public final class GraphLayout {
    private static final int MOST_ON_A_RING = 16;

    private GraphLayout() {}

    /** A ring for a small, nearly complete or undrawable graph. The others get Fruchterman and Reingold's springs, and are then spread out so that no two nodes are close. */
    public static Matrix of(Graph graph) {
        int size = graph.size();
        Matrix ring = Matrix.generate(
                size,
                2,
                (i, axis) -> axis == 0
                        ? (size > 8 ? 1.3 : 1) * Math.sin(2 * Math.PI * i / size)
                        : Math.cos(2 * Math.PI * i / size));
        int half = size / 2;
        if (size % 2 == 0
                && half > 2
                && size <= 40
                && IntStream.range(0, half)
                        .allMatch(i -> graph.edgeBetween(i, (i + 1) % half).isPresent()
                                && graph.edgeBetween(i, i + half).isPresent())
                && graph.edges().size() == 3 * half) {
            // A ring with a spoke from each node to an inner one, as the Petersen graph is always drawn.
            return Matrix.generate(
                    size, 2, (i, axis) -> (i < half ? 1 : 0.5) * Math.sin(2 * Math.PI * i / half + axis * Math.PI / 2));
        }
        boolean alreadyRing = graph.edges().stream()
                .allMatch(edge -> edge.to() - edge.from() == 1 || edge.to() - edge.from() == size - 1);
        if (size <= MOST_ON_A_RING
                || alreadyRing
                || graph.edges().size() > 0.4 * size * size
                || !GraphFigures.isDrawable(graph)) {
            return ring;
        }
        SimpleGraph<Integer, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, size).forEach(plain::addVertex);
        graph.edges().forEach(edge -> plain.addEdge(edge.from(), edge.to()));
        LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1_000, 1_000));
        FRLayoutAlgorithm2D<Integer, DefaultEdge> springs = new FRLayoutAlgorithm2D<>(200, 0.45, new Random(1));
        springs.setInitializer(node -> Point2D.of(500 + 300 * ring.get(node, 0), 500 + 300 * ring.get(node, 1)));
        springs.layout(plain, model);
        Matrix axes = Matrix.generate(
                2,
                size,
                (axis, node) ->
                        axis == 0 ? model.get(node).getX() : model.get(node).getY());
        return Spacing.spread(axes.transpose(), GraphFigures.REACH);
    }
}
