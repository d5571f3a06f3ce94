package org.stiefelexplorer.files.internal.graphs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Limits;

/** Edges as a file lists them. A repeated edge counts once or is added up, and loops, which no cut contains, are dropped. */
final class EdgeSet {
    private final Map<Integer, Graph.Edge> edges = new LinkedHashMap<>();

    /** The total weight of each edge that is repeated. */
    private final Map<Integer, Double> sums = new HashMap<>();

    private @Nullable String conflict;
    private int listed;
    private int loops;
    private int repeats;

    private static int key(Graph.Edge edge) {
        return edge.from() * Limits.NODES + edge.to();
    }

    /** Adds an edge between nodes numbered from 0. The line is 0 in a format that tells none. */
    void add(int from, int to, double weight, int line) {
        if (++listed % 4096 == 0) {
            Work.checkpoint();
        }
        if (from == to) {
            loops++;
            return;
        }
        Graph.Edge edge = new Graph.Edge(from, to, weight);
        Graph.Edge earlier = edges.putIfAbsent(key(edge), edge);
        if (earlier != null) {
            repeats++;
            sums.put(key(edge), sums.getOrDefault(key(edge), earlier.weight()) + weight);
            if (conflict == null && earlier.weight() != weight) {
                conflict = (line == 0
                                ? "An edge is listed with the weight " + weight + " and with " + earlier.weight()
                                : "Line " + line + ": this edge has the weight " + weight + " here and "
                                        + earlier.weight() + " earlier")
                        + ", and Max-Cut needs one weight for each pair.";
            }
        }
        Reading.requireSoFar("the number of edges", edges.size(), Limits.EDGES);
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
        boolean adds = (repeats > 0 || reading.hasAny(Option.PARALLEL)) && addsRepeats(reading);
        return new Graph(
                names,
                edges.values().stream()
                        .map(edge -> adds
                                ? new Graph.Edge(edge.from(), edge.to(), sums.getOrDefault(key(edge), edge.weight()))
                                : edge)
                        .toList());
    }

    private boolean addsRepeats(Reading reading) {
        Offer.Choice sum = new Offer.Choice("sum", "add up their weights");
        if (conflict != null && !reading.given(Option.PARALLEL).equals(Optional.of("sum"))) {
            reading.assume(
                    Option.PARALLEL,
                    "sum",
                    new Question(conflict, "Give --parallel sum to add them up, or keep one in the file."));
            reading.offer(Option.PARALLEL, List.of(sum), "sum");
        } else if (reading.choose(
                        Option.PARALLEL, List.of(new Offer.Choice("once", "count each once"), sum), "once", "")
                .equals("once")) {
            if (repeats > 0) {
                reading.note(
                        "Counted " + Numbers.count(repeats, "repeated edge") + " once.",
                        "Give --parallel sum to add them up.");
            }
            return false;
        }
        if (repeats > 0) {
            reading.note("Added up the weights of " + Numbers.count(repeats, "repeated edge") + ".");
        }
        return true;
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
