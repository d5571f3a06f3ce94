package org.stiefelexplorer.files.internal.graphs;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Limits;

/** A graph with one edge in each row: Gset and rudy files, and lists with numbers from 0 or 1 or with names. */
public final class EdgeList {
    private static final Pattern FROM =
            Pattern.compile("(?i)source|src|from|tail|start|origin|u|i|(node|vertex|v|id)[ _]?(1|a)");
    private static final Pattern TO =
            Pattern.compile("(?i)target|dst|to|head|end|dest(ination)?|v|j|(node|vertex|v|id)[ _]?(2|b)");
    private static final Pattern WEIGHT = Pattern.compile("(?i)(edge[ _]?)?weights?|w|value|cost|capacity");

    private EdgeList() {}

    /** Whether the first rows give the sizes, as in Gset, or name a source and a target. */
    public static boolean announcesItself(CellTable sheet) {
        return sheet.rows().stream()
                        .limit(3)
                        .anyMatch(row -> find(row, FROM) >= 0
                                && find(row, TO) >= 0
                                && sheet.width() < 9
                                && row.text(find(row, FROM)).length() > 2)
                || (sheet.width() == 3
                        && isSizes(sheet.rows().get(0))
                        && sheet.rows().size() == sheet.rows().get(0).number(1) + 1
                        && sheet.rows().size() > 4);
    }

    private static boolean isSizes(Row row) {
        return row.isWhole(0) && row.isWhole(1) && (row.width() == 2 || (row.width() == 3 && row.isWord(2)));
    }

    private static int find(Row row, Pattern name) {
        return IntStream.range(0, row.width())
                .filter(j -> name.matcher(row.text(j)).matches())
                .findFirst()
                .orElse(-1);
    }

    public static Graph read(CellTable sheet, Reading reading) {
        List<Row> rows = sheet.rows();
        int width = sheet.width();
        int first = 0;
        Row header = null;
        for (; first < rows.size() - 1 && isAboveEdges(sheet, first, header != null, reading); first++) {
            header = rows.get(first).width() >= width - 1
                            && rows.get(first).width() - sheet.margin() > 1
                            && rows.get(first).width() <= width
                            && (rows.get(first).width() == width || !sheet.spaced())
                    ? rows.get(first)
                    : null;
        }
        Row sizes = announcesSizes(rows.subList(first, rows.size()), width, reading) ? rows.get(first++) : null;
        List<Row> body = rows.subList(first, rows.size());
        if (first > (sizes == null ? 0 : 1) && !body.isEmpty()) {
            reading.note(
                    "The edges start at line " + body.get(0).line() + "; what stands above was taken for headings.");
        }

        int from = sheet.margin() + (header != null && header.isEmpty(sheet.margin()) ? 1 : 0);
        boolean byName = header != null && find(header, FROM) >= 0 && find(header, TO) >= 0;
        int[] ends = header != null && byName
                ? new int[] {find(header, FROM), find(header, TO)}
                : new int[] {from, from + 1};
        int weight = header != null && byName ? weightColumn(header, ends, from, width) : from + 2;
        EdgeSet edges = new EdgeSet();
        Map<String, Integer> nodes = nodes(body, ends, sizes, reading);
        for (Row row : body) {
            if (!byName && row.width() > from + 3) {
                throw Reading.error(
                        row.line(),
                        "this row has " + (row.width() - from)
                                + " values, but an edge has two nodes and at most a weight.");
            }
            if (!sheet.spaced() || sizes != null) {
                sheet.requireWidth(row);
            }
            boolean weighted = weight >= 0 && (weight < row.width() || (weight < width && !sheet.spaced()));
            edges.add(
                    requireNonNull(nodes.get(row.text(ends[0]))),
                    requireNonNull(nodes.get(row.text(ends[1]))),
                    weighted ? row.number(weight) : 1,
                    row.line());
        }
        long bare = body.stream().filter(row -> row.width() <= weight).count();
        if (bare > 0 && bare < body.size()) {
            reading.note(Numbers.count(bare, "edge") + " without a weight got the weight 1.");
        }
        if (sizes != null) {
            edges.requireCount((long) sizes.number(1), sizes.line());
        }
        return edges.graph(List.copyOf(nodes.keySet()), reading);
    }

    private static int weightColumn(Row header, int[] ends, int from, int width) {
        List<Integer> others = IntStream.range(from, width)
                .filter(j -> j != ends[0] && j != ends[1])
                .boxed()
                .toList();
        return find(header, WEIGHT) >= 0
                ? find(header, WEIGHT)
                : others.size() == 1 && !header.text(others.get(0)).matches("(?i)type|id|label") ? others.get(0) : -1;
    }

    /** Whether a row is a title or a header. */
    private static boolean isAboveEdges(CellTable sheet, int index, boolean afterHeader, Reading reading) {
        Row row = sheet.rows().get(index);
        Row last = sheet.rows().get(sheet.rows().size() - 1);
        int from = sheet.margin();
        if (row.isEmpty(from) && row.width() == sheet.width() && row.width() > from + 2 && !afterHeader) {
            return true;
        }
        if ((find(row, FROM) >= 0 && find(row, TO) >= 0 && row.count(row::isNumber) == 0)
                || (row.isHeading() && (row.width() - from < 2 || row.width() > sheet.width()))) {
            return true;
        }
        if (afterHeader) {
            return false;
        }
        // A row whose names turn up again is an edge, even if its weight is damaged.
        Set<String> ends = new HashSet<>(List.of(row.text(from), row.text(from + 1)));
        boolean recurs = sheet.rows().stream()
                .skip(index + 1L)
                .anyMatch(other -> ends.contains(other.text(from)) || ends.contains(other.text(from + 1)));
        boolean overNumbers = last.count(last::isNumber) > 0
                && IntStream.range(from, sheet.width()).allMatch(j -> !last.isNumber(j) || !row.isNumber(j));
        if (row.isHeading()
                && overNumbers
                && !recurs
                && (row.width() >= sheet.width() || last.isNumber(from) || !sheet.spaced())) {
            return true;
        }
        // A row of names above rows of names can be either, and so can the header 0,1,2 that pandas writes.
        boolean names = row.isHeading() && last.count(last::isNumber) == 0;
        boolean numbered = row.width() == 3 && row.counts(0, 3) && row.number(0) == 0 && !sheet.spaced();
        return (names || numbered || reading.given(Option.HEADER).isPresent())
                && !(isSizes(row) && !numbered)
                && reading.confirm(
                        Option.HEADER,
                        "it is a header",
                        "it is an edge",
                        (names && recurs) ? Boolean.FALSE : null,
                        "Line " + row.line() + " could be a header or an edge.");
    }

    /** Whether the first row gives the numbers of nodes and of edges. */
    private static boolean announcesSizes(List<Row> rows, int width, Reading reading) {
        Row row = rows.get(0);
        if (width == 3
                && row.width() == 3
                && row.isWhole(0)
                && row.text(0).equals(row.text(1))
                && row.text(2).equals(Integer.toString(rows.size() - 1))) {
            throw Reading.error(
                    row.line(),
                    "this looks like the size line of a Matrix Market file without its first line, %%MatrixMarket matrix coordinate real general.");
        }
        if (!isSizes(row)) {
            return false;
        }
        if (rows.size() == 1
                ? row.number(1) == 0
                : rows.get(1).width() == 3 && rows.get(rows.size() - 1).isWhole(0)) {
            return true;
        }
        boolean fits = row.number(1) == rows.size() - 1
                && rows.stream()
                        .skip(1)
                        .allMatch(edge -> edge.isWhole(0)
                                && edge.isWhole(1)
                                && Math.max(edge.number(0), edge.number(1)) <= row.number(0));
        return fits
                && reading.confirm(
                        Option.HEADER,
                        "it gives the sizes",
                        "it is an edge",
                        row.number(1) > row.number(0) ? Boolean.TRUE : null,
                        "Line " + row.line() + " could be an edge, or the numbers of nodes and edges.");
    }

    /** Each node's index by its name, in the order of the numbers, or else of first appearance. */
    private static Map<String, Integer> nodes(List<Row> body, int[] ends, @Nullable Row sizes, Reading reading) {
        Set<String> names = new LinkedHashSet<>();
        boolean numbered = true;
        for (Row row : body) {
            for (int end : ends) {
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
            Limits.requireAtMost("the number of nodes", names.size(), Limits.NODES);
        }
        reading.noteLookAlikes("nodes", names);
        List<String> ordered = List.copyOf(names);
        if (numbered || sizes != null) {
            int first = names.contains("0") ? 0 : 1;
            long count =
                    (long) names.stream().mapToDouble(Double::parseDouble).max().orElse(0) + 1 - first;
            if (sizes != null) {
                ordered = EdgeSet.numbers((long) sizes.number(0), first);
                for (Row row : body) {
                    EdgeSet.index(
                            (long) Math.max(row.number(ends[0]), row.number(ends[1])),
                            first,
                            ordered.size(),
                            row.line());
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
}
