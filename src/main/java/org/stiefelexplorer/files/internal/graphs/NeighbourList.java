package org.stiefelexplorer.files.internal.graphs;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** An adjacency list, as networkx writes it: each row has a node and then its neighbours. */
public final class NeighbourList {
    private NeighbourList() {}

    /** Whether no two rows start alike, and they differ in length as edges would not, or all their cells start rows. */
    public static boolean couldBe(CellTable cells) {
        List<Row> rows = cells.rows();
        if (rows.size() < 3 || rows.size() > Limits.NODES) {
            return false;
        }
        Set<String> first = rows.stream().map(row -> row.text(0)).collect(Collectors.toSet());
        if (first.size() < rows.size()
                || rows.stream().anyMatch(row -> row.count(j -> row.isNumber(j) && !row.isWhole(j)) > 0)) {
            return false;
        }
        boolean closed =
                rows.stream().allMatch(row -> row.count(j -> !row.isEmpty(j) && !first.contains(row.text(j))) == 0);
        boolean uneven = rows.stream().skip(1).anyMatch(row -> row.width() != cells.width());
        boolean hasLone = rows.stream().skip(1).anyMatch(row -> row.width() == 1);
        boolean hasLong = rows.stream().skip(1).anyMatch(row -> row.width() > 3);
        long lengths = rows.stream().map(Row::width).distinct().count();
        return closed
                ? (uneven && (hasLone || hasLong)) || (hasLong && cells.width() != rows.size())
                : cells.spaced() && lengths > 3 && rows.get(0).isWhole(0);
    }

    public static Graph read(CellTable cells, Reading reading) {
        Function<Row, int[]> filled = row ->
                IntStream.range(0, row.width()).filter(j -> !row.isEmpty(j)).toArray();
        Map<String, Integer> nodes = EdgeList.nodes(cells.rows(), filled, null, reading);
        EdgeSet edges = new EdgeSet();
        for (Row row : cells.rows()) {
            int[] places = Arrays.stream(filled.apply(row))
                    .map(j -> requireNonNull(nodes.get(row.text(j))))
                    .toArray();
            for (int k = 1; k < places.length; k++) {
                edges.add(places[0], places[k], 1, row.line());
            }
        }
        reading.note("Read as an adjacency list: each row has a node and then its neighbours.");
        return edges.graph(List.copyOf(nodes.keySet()), reading);
    }

    /** Refuses the lists of neighbours that are not read, and would pass for edges. */
    public static void refuseOtherLists(CellTable cells) {
        refuseMetis(cells);
        refuseMultiline(cells.rows());
    }

    /** Each node has a line with the number of its further neighbours, and then a line for each. The last has none. */
    private static void refuseMultiline(List<Row> rows) {
        Set<String> nodes = new HashSet<>();
        double next = 0;
        while (next < rows.size()
                && rows.get((int) next).width() == 2
                && rows.get((int) next).isWhole(1)
                && nodes.add(rows.get((int) next).text(0))) {
            next += 1 + rows.get((int) next).number(1);
        }
        if (next == rows.size()
                && rows.size() > nodes.size() + 2
                && rows.get(rows.size() - 1).text(1).equals("0")
                && rows.stream().allMatch(row -> row.width() <= 2 && nodes.contains(row.text(0)))) {
            throw new InputException(
                    "This is networkx's multiline adjacency list, which is not read. Write the graph with write_weighted_edgelist or write_graphml.");
        }
    }

    /**
     * Refuses METIS's format: the numbers of nodes and edges, perhaps a code for weights, and then a line of neighbours
     * for each node in turn. Every edge stands there twice, which no list of edges with that first line would fit.
     */
    private static void refuseMetis(CellTable cells) {
        Row sizes = cells.rows().get(0);
        List<Row> rows = cells.rows().subList(1, cells.rows().size());
        if (sizes.width() < 2
                || sizes.width() > 4
                || sizes.count(sizes::isWhole) < sizes.width()
                || rows.size() < 2
                || rows.size() > sizes.number(0)
                || (sizes.width() > 2 && !sizes.text(2).matches("[01]{1,3}"))) {
            return;
        }
        int code = sizes.width() > 2 ? (int) sizes.number(2) : 0;
        long ofNode = code / 100 + code / 10 % 10 * (sizes.width() > 3 ? (long) sizes.number(3) : 1);
        int step = 1 + code % 10;
        if (rows.stream().mapToLong(Row::width).sum() == 2 * step * sizes.number(1) + ofNode * sizes.number(0)
                && (rows.stream().anyMatch(row -> row.width() != rows.get(0).width())
                        || isMutual(rows, (int) ofNode, step))) {
            throw new InputException(
                    "This is a graph in the format of METIS, with a line of neighbours for each node, which is not read. Convert it to a list of edges; SuiteSparse has the same graphs of the DIMACS challenge as .mtx.");
        }
    }

    private static boolean isMutual(List<Row> rows, int skipped, int step) {
        Set<List<String>> arcs = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = skipped; j < rows.get(i).width(); j += step) {
                arcs.add(List.of(Integer.toString(i + 1), rows.get(i).text(j)));
            }
        }
        return arcs.stream()
                .allMatch(arc -> !arc.get(0).equals(arc.get(1)) && arcs.contains(List.of(arc.get(1), arc.get(0))));
    }
}
