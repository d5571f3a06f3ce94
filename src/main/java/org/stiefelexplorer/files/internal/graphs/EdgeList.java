package org.stiefelexplorer.files.internal.graphs;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Limits;

/** A graph with one edge in each row: Gset and rudy files, and lists with numbers from 0 or 1 or with names. */
public final class EdgeList {
    private EdgeList() {}

    /** Whether the first row gives the numbers of nodes and of edges, as in Gset, and that many rows follow. */
    public static boolean hasSizes(CellTable cells) {
        Row first = cells.rows().get(0);
        return cells.width() == 3 && EdgeLayout.isSizes(first) && cells.rows().size() == first.number(1) + 1;
    }

    /** The places of the columns that one of the first rows calls source and target, or the like. Otherwise none. */
    public static List<Integer> namedEnds(CellTable cells) {
        return Stream.concat(cells.rows().stream().limit(3), cells.commentedHeader().stream())
                .filter(row -> EdgeRoles.namesEnds(row)
                        && row.text(EdgeRoles.find(row, true)).length() > 2)
                .findFirst()
                .map(row -> List.of(EdgeRoles.find(row, true), EdgeRoles.find(row, false)))
                .orElse(List.of());
    }

    /** Whether two columns could be ends: they hold no fractions, and few of their pairs repeat. */
    public static boolean couldBeEnds(CellColumn a, CellColumn b) {
        return !a.hasFractions()
                && !b.hasFractions()
                && 2
                                * a.rows().stream()
                                        .map(row -> List.of(row.text(a.place()), row.text(b.place())))
                                        .distinct()
                                        .count()
                        > a.rows().size();
    }

    /** Whether two columns could be ends, and a good part of their values stand in both. */
    public static boolean lookLikeEnds(CellColumn a, CellColumn b) {
        return 4 * EdgeRoles.overlap(a, b)
                        >= Math.max(1, Math.min(a.counts().size(), b.counts().size()))
                && couldBeEnds(a, b);
    }

    public static boolean isCalledWeight(CellColumn column) {
        return EdgeRoles.isCalledWeight(column);
    }

    public static Graph read(CellTable cells, Reading reading) {
        EdgeLayout layout = EdgeLayout.of(cells, reading);
        List<Row> body = layout.body();
        int width = width(cells, layout, reading);
        Optional<Row> announced = layout.sizes().filter(row -> row.width() > 1);
        for (Row row : body) {
            if (!cells.spaced() || announced.isPresent() || width > cells.margin() + 3) {
                cells.requireWidth(row, width);
            } else if (row.width() > width) {
                throw Reading.error(
                        row.line(),
                        "this row has " + row.width()
                                + " values, but an edge has two nodes and at most a weight. A name with spaces needs quotes.");
            }
        }
        NamedColumns columns = new NamedColumns(
                cells.margin(),
                width,
                j -> layout.header().map(row -> row.text(j)).orElse(""),
                body);
        EdgeRoles roles = EdgeRoles.of(columns, announced.isPresent(), reading);
        int[] ends = {roles.from().place(), roles.to().place()};
        Row nodeCount = announced
                .or(() -> layout.sizes().filter(row -> countsNodes(row, roles, reading)))
                .orElse(null);
        Map<String, Integer> nodes = nodes(body, row -> ends, nodeCount, reading);
        double[] weights = weights(body, roles.weight(), cells.spaced(), cells.mark(), reading);
        EdgeSet edges = new EdgeSet();
        for (int k = 0; k < weights.length; k++) {
            Row row = body.get(k);
            edges.add(
                    requireNonNull(nodes.get(row.text(ends[0]))),
                    requireNonNull(nodes.get(row.text(ends[1]))),
                    weights[k],
                    row.line());
        }
        announced.ifPresent(sizes -> edges.requireCount((long) sizes.number(1), sizes.line()));
        return edges.graph(List.copyOf(nodes.keySet()), reading);
    }

    /** Between spaces, a third value may stand in only some rows. */
    private static int width(CellTable cells, EdgeLayout layout, Reading reading) {
        int columns = cells.width() - cells.margin();
        if (columns > 5
                && layout.header().isEmpty()
                && layout.body().stream().allMatch(row -> row.count(row::isNumber) >= columns - 1)
                && !reading.hasAny(Option.ENDS, Option.WEIGHT)) {
            throw new Question(
                    "The file has " + Numbers.count(layout.body().size(), "row") + " of " + columns
                            + " numbers, so it is neither a square adjacency matrix nor a plain list of edges.",
                    "If each row is an edge, name its two ends with --ends.");
        }
        int least = cells.spaced() && layout.body().stream().anyMatch(row -> row.width() > 2) ? 3 : cells.margin() + 2;
        return Math.max(
                Math.max(cells.width(), least), layout.header().map(Row::width).orElse(0));
    }

    /** Whether a lone number above the edges counts the nodes. Otherwise it has to count the edges. */
    private static boolean countsNodes(Row count, EdgeRoles roles, Reading reading) {
        Set<String> names = new HashSet<>(roles.from().counts().keySet());
        names.addAll(roles.to().counts().keySet());
        boolean numbered = names.stream().allMatch(name -> name.matches("\\d{1,9}"));
        long needed = numbered
                ? names.stream().mapToLong(Long::parseLong).max().orElse(0) + (names.contains("0") ? 1 : 0)
                : names.size();
        boolean ofEdges = count.number(0) == roles.from().rows().size() && count.number(0) != needed;
        if (!ofEdges && count.number(0) < needed) {
            throw Reading.error(
                    count.line(),
                    count.text(0) + " is neither the number of nodes, which is at least " + needed
                            + ", nor that of the edges.");
        }
        reading.note("Line " + count.line() + " was read as the number of " + (ofEdges ? "edges." : "nodes."));
        return !ofEdges && numbered;
    }

    /** Each row's weight. Where the format lets an edge go without one, that edge weighs 1. */
    static double[] weights(
            List<Row> rows, Optional<CellColumn> column, boolean isOptional, DecimalMark mark, Reading reading) {
        if (column.isEmpty()) {
            return Vectors.generate(rows.size(), k -> 1);
        }
        int place = column.get().place();
        long bare = isOptional ? rows.stream().filter(row -> row.isEmpty(place)).count() : 0;
        if (bare > 0) {
            reading.note(Numbers.count(bare, "edge") + " without a weight got the weight 1.");
        }
        boolean hasUnit = reading.hasAny(Option.WEIGHT) && column.get().hasOneUnit();
        return rows.stream()
                .mapToDouble(row -> isOptional && row.isEmpty(place)
                        ? 1
                        : hasUnit ? column.get().withoutUnit(row, mark) : row.number(place))
                .toArray();
    }

    /** Each node's index by its name, in the order of the numbers, or else of first appearance. */
    static Map<String, Integer> nodes(List<Row> body, Function<Row, int[]> ends, @Nullable Row sizes, Reading reading) {
        Set<String> names = new LinkedHashSet<>();
        boolean numbered = true;
        for (Row row : body) {
            Work.checkpoint();
            for (int end : ends.apply(row)) {
                if (row.isEmpty(end)
                        || (sizes != null && !row.isWhole(end))
                        || (row.isNumber(end) && row.number(end) != Math.rint(row.number(end)))) {
                    throw Reading.error(
                            row.line(),
                            row.isEmpty(end)
                                    ? "an edge needs two nodes."
                                    : Reading.quoted(row.text(end)) + " is not a node's number.");
                }
                numbered &= row.isWhole(end) && row.number(end) < 1e18;
                names.add(row.text(end));
            }
        }
        Limits.requireAtMost("the number of nodes", names.size(), Limits.NODES);
        reading.noteLookAlikes("nodes", names);
        if (!numbered) {
            checkOddNames(body, ends, names, reading);
        }
        List<String> ordered = List.copyOf(names);
        if (numbered || sizes != null) {
            int first = names.contains("0") ? 0 : 1;
            long count =
                    (long) names.stream().mapToDouble(Double::parseDouble).max().orElse(0) + 1 - first;
            if (sizes != null) {
                ordered = EdgeSet.numbers((long) sizes.number(0), first);
                for (Row row : body) {
                    for (int end : ends.apply(row)) {
                        EdgeSet.index((long) row.number(end), first, ordered.size(), row.line());
                    }
                }
            } else if (count > Limits.NODES || count > 10L * names.size()) {
                reading.note("The nodes' numbers are far apart, so they were taken for names.");
                ordered = names.stream()
                        .sorted(Comparator.comparingLong(Long::parseLong))
                        .toList();
            } else {
                ordered = EdgeSet.numbers(count, first);
            }
        }
        Map<String, Integer> nodes = new LinkedHashMap<>();
        ordered.forEach(name -> nodes.put(name, nodes.size()));
        return nodes;
    }

    /** Among numbered nodes, a gap or a spreadsheet's error is refused, and any other word is pointed out. */
    private static void checkOddNames(List<Row> body, Function<Row, int[]> ends, Set<String> names, Reading reading) {
        boolean mostlyNumbers =
                4 * names.stream().filter(name -> name.matches("-?\\d+")).count() >= 3L * names.size();
        Optional<String> doubt = Optional.empty();
        for (Row row : body) {
            for (int end : ends.apply(row)) {
                if (!row.isNumber(end)
                        && (mostlyNumbers
                                || (row.isMissing(end) && row.text(end).matches("NA|NaN|nan|NULL|null|#?N/A")))) {
                    String name = Reading.quoted(row.text(end));
                    if (mostlyNumbers
                            && (row.isMissing(end) || row.text(end).matches("(?iU)[-+]?inf(inity)?|#.*[!?]|\\d+"))) {
                        throw Reading.error(row.line(), name + " is not a node's number.");
                    }
                    doubt = doubt.or(
                            () -> Optional.of(name + " in line " + row.line() + " was read as the name of a node."));
                }
            }
        }
        doubt.ifPresent(reading::note);
    }
}
