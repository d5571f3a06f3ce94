package org.stiefelexplorer.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable weighted graph without loops or repeated edges. Nodes are numbered from 0, and each has a name. */
public record Graph(List<String> names, List<Edge> edges) {
    /** An edge, stored with its smaller end first. */
    public record Edge(int from, int to, double weight) {
        public Edge {
            int smaller = Math.min(from, to);
            to = Math.max(from, to);
            from = smaller;
        }

        boolean joins(int a, int b) {
            return from == Math.min(a, b) && to == Math.max(a, b);
        }
    }

    public Graph {
        names = List.copyOf(names);
        edges = List.copyOf(edges);
        int size = names.size();
        Limits.requireBetween("the number of nodes", size, 1, Limits.NODES);
        Limits.requireAtMost("the number of edges", edges.size(), Limits.EDGES);
        BitSet seen = new BitSet();
        for (Edge edge : edges) {
            String which = edge.from < 0 || edge.to >= size
                    ? "names a node that is not among the " + size
                    : edge.from == edge.to
                            ? "is a loop"
                            : seen.get(edge.from * size + edge.to)
                                    ? "is listed twice"
                                    : !Double.isFinite(edge.weight) ? "has a weight that is not a finite number" : null;
            if (which != null) {
                throw new InputException(
                        "The edge from node " + (edge.from + 1) + " to node " + (edge.to + 1) + " " + which + ".");
            }
            seen.set(edge.from * size + edge.to);
        }
    }

    /** A graph whose nodes are named 1, 2, 3, and so on. */
    public static Graph numbered(int size, List<Edge> edges) {
        Limits.requireAtMost("the number of nodes", size, Limits.NODES);
        return new Graph(
                IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList(), edges);
    }

    public int size() {
        return names.size();
    }

    /** The total weight of the edges whose ends have different signs. */
    public double cut(double[] signs) {
        return edges.stream()
                .filter(edge -> signs[edge.from] * signs[edge.to] < 0)
                .mapToDouble(Edge::weight)
                .sum();
    }

    public Optional<Edge> edgeBetween(int a, int b) {
        return edges.stream().filter(edge -> edge.joins(a, b)).findFirst();
    }

    /** With one more node, named by the first number that is free. */
    public Graph withNode() {
        Set<String> taken = new HashSet<>(names);
        String name = IntStream.iterate(1, i -> i + 1)
                .mapToObj(Integer::toString)
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
        return new Graph(Stream.concat(names.stream(), Stream.of(name)).toList(), edges);
    }

    public Graph withoutNode(int node) {
        List<String> remaining = new ArrayList<>(names);
        remaining.remove(node);
        IntUnaryOperator renumber = i -> i > node ? i - 1 : i;
        return new Graph(
                remaining,
                edges.stream()
                        .filter(edge -> edge.from != node && edge.to != node)
                        .map(edge ->
                                new Edge(renumber.applyAsInt(edge.from), renumber.applyAsInt(edge.to), edge.weight))
                        .toList());
    }

    /** With this weight between two nodes. A weight of 0 removes the edge. */
    public Graph withEdge(int a, int b, double weight) {
        List<Edge> changed = new ArrayList<>(edges);
        changed.removeIf(edge -> edge.joins(a, b));
        if (weight != 0) {
            changed.add(new Edge(a, b, weight));
        }
        return new Graph(names, changed);
    }
}
