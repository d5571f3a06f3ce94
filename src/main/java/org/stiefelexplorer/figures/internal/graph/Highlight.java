package org.stiefelexplorer.figures.internal.graph;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.problem.Graph;

/** The nodes and edges that are lit, in every picture of one graph. */
public record Highlight(Set<Integer> nodes, Set<Graph.Edge> edges) {
    public static final Highlight NONE = new Highlight(Set.of(), Set.of());

    /** The colour of whatever is lit. It is neither side's. */
    public static final Ink INK = Glow.INK;

    /** For a picture's key: an edge with its ends, or a node with its edges. A key that the graph lacks lights nothing. */
    public static Highlight of(Graph graph, Object key) {
        if (key instanceof Graph.Edge edge && graph.edges().contains(edge)) {
            return new Highlight(Set.of(edge.from(), edge.to()), Set.of(edge));
        }
        if (key instanceof GraphFigures.NodeKey found && found.node() < graph.size()) {
            return new Highlight(
                    Set.of(found.node()),
                    edgesWhere(graph, edge -> edge.from() == found.node() || edge.to() == found.node()));
        }
        return NONE;
    }

    /** The edges that these signs cut. */
    public static Highlight ofCut(Graph graph, double[] signs) {
        return new Highlight(Set.of(), edgesWhere(graph, edge -> signs[edge.from()] != signs[edge.to()]));
    }

    private static Set<Graph.Edge> edgesWhere(Graph graph, Predicate<Graph.Edge> test) {
        return graph.edges().stream().filter(test).collect(Collectors.toUnmodifiableSet());
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && edges.isEmpty();
    }

    /** The edge, if it is one edge that is lit. */
    Optional<Graph.Edge> onlyEdge() {
        return nodes.size() == 2 ? edges.stream().findFirst() : Optional.empty();
    }

    /** The lit nodes and their neighbours along the lit edges. */
    Set<Integer> reached() {
        return Stream.concat(nodes.stream(), edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
                .collect(Collectors.toUnmodifiableSet());
    }
}
