package org.stiefelexplorer.figures;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.figures.internal.graph.VectorPicture;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.problem.Graph;

/** A graph with one cut, and the vectors and the hyperplane that make it. */
public final class GraphFigures {
    /** The key of a node. */
    public record NodeKey(int node) {}

    /** How far to the left and right a node may be drawn; up and down it is about 1. */
    public static final double REACH = 1.5;

    /** Graphs beyond these sizes are too crowded to read. */
    private static final int MOST_DRAWN_NODES = 200;

    private static final int MOST_DRAWN_EDGES = 1_500;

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
        return GraphPicture.of(graph, places, signs)
                .selecting(Optional.ofNullable(selected))
                .figure();
    }

    /** The unit vectors and the hyperplane that cuts them. */
    public static Figure vectors(Graph graph, Hyperplane hyperplane) {
        return new VectorPicture(graph, hyperplane, Highlight.NONE).figure();
    }
}
