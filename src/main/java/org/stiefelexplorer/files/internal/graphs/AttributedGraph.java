package org.stiefelexplorer.files.internal.graphs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** The nodes and edges of GML, GraphML, GEXF or DOT, with the edges' attributes, one of which may be the weight. */
public final class AttributedGraph implements Content {
    private static final int MOST_ATTRIBUTES = 50;

    /** Each node's label by its id, or nothing. */
    private final Map<String, String> labels = new LinkedHashMap<>();

    private final List<String> headings = new ArrayList<>(List.of("source", "target"));

    /** For each edge its ends' ids, and then its attributes as far as it has any. */
    private final List<List<String>> edges = new ArrayList<>();

    private boolean isDirected;

    void addNode(String id) {
        labels.putIfAbsent(id, "");
        Reading.requireSoFar("the number of nodes", labels.size(), Limits.NODES);
    }

    /** Takes a node's label, or else its name. */
    void describeNode(String id, String attribute, String value) {
        String text = Normalizer.normalize(value.strip(), Normalizer.Form.NFC);
        if (attribute.equalsIgnoreCase("label") || attribute.equalsIgnoreCase("name")) {
            labels.merge(id, text, (old, next) -> old.isEmpty() || attribute.equalsIgnoreCase("label") ? next : old);
        }
    }

    void addEdge(String from, String to) {
        Work.checkpoint();
        edges.add(new ArrayList<>(List.of(from, to)));
        Reading.requireSoFar("the number of edges", edges.size(), Limits.EDGES);
        Limits.requireMemory("reading this graph", (40.0 + 10 * headings.size()) * edges.size());
    }

    /** Gives the last edge an attribute. */
    void describeEdge(String name, String value) {
        if (!headings.contains(name)) {
            headings.add(name);
            Reading.requireSoFar("the number of attributes of edges", headings.size() - 2L, MOST_ATTRIBUTES);
        }
        List<String> edge = edges.get(edges.size() - 1);
        int place = headings.indexOf(name);
        while (edge.size() <= place) {
            edge.add("");
        }
        if (place >= 2) {
            edge.set(place, value.strip());
        }
    }

    void markDirected() {
        isDirected = true;
    }

    int edgeCount() {
        return edges.size();
    }

    /** Nodes go by their labels if these tell them apart, and otherwise by their ids. */
    public Graph graph(Reading reading) {
        List<String> names = labels.entrySet().stream()
                .map(node -> node.getValue().isEmpty() ? node.getKey() : node.getValue())
                .toList();
        if (Set.copyOf(names).size() < names.size()) {
            reading.note("Some nodes share a label, so all are named by their ids.");
            names = List.copyOf(labels.keySet());
        }
        Map<String, Integer> places = new HashMap<>();
        labels.keySet().forEach(id -> places.put(id, places.size()));
        List<int[]> ends = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (List<String> edge : edges) {
            int[] pair = {place(edge.get(0), places), place(edge.get(1), places)};
            List<String> cells = new ArrayList<>(edge);
            cells.set(0, names.get(pair[0]));
            cells.set(1, names.get(pair[1]));
            ends.add(pair);
            rows.add(new Row(rows.size() + 1, cells, DecimalMark.POINT));
        }
        Optional<CellColumn> weight =
                EdgeRoles.weightAmongAttributes(new NamedColumns(0, headings.size(), headings::get, rows), reading);
        weight.ifPresent(column -> requireNumbers(column, rows));
        double[] weights = EdgeList.weights(rows, weight, true, DecimalMark.POINT, reading);
        EdgeSet set = new EdgeSet();
        for (int k = 0; k < weights.length; k++) {
            set.add(ends.get(k)[0], ends.get(k)[1], weights[k], 0);
        }
        if (isDirected) {
            reading.note("The edges have directions, which a cut ignores.");
        }
        return set.graph(names, reading);
    }

    private static int place(String id, Map<String, Integer> places) {
        Integer place = places.get(id);
        if (place == null) {
            throw new InputException(
                    "An edge ends at " + Reading.quoted(id) + ", which is not among the file's nodes.");
        }
        return place;
    }

    private static void requireNumbers(CellColumn column, List<Row> rows) {
        for (Row row : rows) {
            if (!row.isEmpty(column.place()) && !row.isNumber(column.place())) {
                throw new InputException("The edge from " + Reading.quoted(row.text(0)) + " to "
                        + Reading.quoted(row.text(1)) + " has the " + column.name() + " "
                        + Reading.quoted(row.text(column.place())) + ", which is not a finite number.");
            }
        }
    }
}
