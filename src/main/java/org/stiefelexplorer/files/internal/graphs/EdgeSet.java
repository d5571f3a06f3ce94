package org.stiefelexplorer.files.internal.graphs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Limits;

/** Edges as a file lists them. An edge listed twice with one weight is one edge, and loops, which no cut contains, are dropped. */
final class EdgeSet {
    private final Map<Integer, Graph.Edge> edges = new LinkedHashMap<>();
    private int listed;
    private int loops;
    private int repeats;

    /** Adds an edge between nodes numbered from 0. */
    void add(int from, int to, double weight, int line) {
        listed++;
        if (from == to) {
            loops++;
            return;
        }
        Graph.Edge edge = new Graph.Edge(from, to, weight);
        Graph.Edge earlier = edges.putIfAbsent(edge.from() * Limits.NODES + edge.to(), edge);
        if (earlier != null && earlier.weight() != weight) {
            throw Reading.error(
                    line,
                    "this edge has the weight " + weight + " here and " + earlier.weight()
                            + " earlier. Max-Cut needs one weight for each pair: add them up, or keep one.");
        }
        repeats += earlier == null ? 0 : 1;
        Limits.requireAtMost("the number of edges", edges.size(), Limits.EDGES);
        Limits.requireMemory("reading this graph", 24.0 * edges.size());
    }

    /** Refuses a list whose length is not the one announced, counting each edge once or in both directions. */
    void requireCount(long announced, int line) {
        if (announced != listed && !(announced == edges.size() && repeats == edges.size())) {
            throw Reading.error(
                    line,
                    "the file announces " + Numbers.count(announced, "edge") + ", but lists " + Numbers.count(listed)
                            + (listed < announced ? ". It may be cut short." : "."));
        }
    }

    Graph graph(List<String> names, Reading reading) {
        if (loops > 0) {
            reading.note("Left out " + Numbers.count(loops, "loop") + ", since no cut contains a loop.");
        }
        if (repeats > 0) {
            reading.note("Counted " + Numbers.count(repeats, "repeated edge") + " once.");
        }
        return new Graph(names, List.copyOf(edges.values()));
    }

    /** The names of nodes that are numbered from 0 or from 1. */
    static List<String> numbers(long count, int first) {
        Limits.requireBetween("the number of nodes", count, 1, Limits.NODES);
        return IntStream.range(first, first + (int) count)
                .mapToObj(Integer::toString)
                .toList();
    }

    /** A node's index from its number in the file. */
    static int index(long number, int first, int count, int line) {
        if (number < first || number >= first + count) {
            throw Reading.error(
                    line, "there is no node " + number + " among the " + count + " that the file announces.");
        }
        return (int) number - first;
    }
}
