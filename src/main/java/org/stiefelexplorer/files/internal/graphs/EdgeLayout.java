package org.stiefelexplorer.files.internal.graphs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.problem.InputException;

/**
 * Where the edges stand among the rows of a file.
 *
 * @param sizes a row with the numbers of nodes and edges, as in Gset, or with one of them alone
 */
record EdgeLayout(Optional<Row> header, Optional<Row> sizes, List<Row> body) {
    static EdgeLayout of(CellTable cells, Reading reading) {
        List<Row> rows = cells.rows();
        int first = 0;
        Row header = null;
        for (; first < rows.size() - 1 && isAboveEdges(cells, first, header != null, reading); first++) {
            header = isHeader(rows.get(first), cells) ? rows.get(first) : null;
        }
        boolean titled = first > (header == null ? 0 : 1);
        Row next = rows.get(first);
        if (first == rows.size() - 1
                && header == null
                && EdgeRoles.namesEnds(next)
                && next.text(0).length() > 2) {
            throw new InputException("The file has a header, but no edges under it.");
        }
        boolean sized = (next.width() == 1 && next.isWhole(0) && cells.width() > 1)
                || announcesSizes(rows.subList(first, rows.size()), cells.width(), reading);
        List<Row> body = rows.subList(first + (sized ? 1 : 0), rows.size());
        boolean unknownHeader = header != null && !EdgeRoles.namesEnds(header);
        if ((titled || unknownHeader) && !body.isEmpty()) {
            reading.note(
                    "The edges start at line " + body.get(0).line() + "; what stands above was taken for headings.");
        }
        return new EdgeLayout(
                Optional.ofNullable(header).or(() -> cells.commentedHeader().filter(EdgeRoles::namesEnds)),
                sized ? Optional.of(next) : Optional.empty(),
                body);
    }

    private static boolean isHeader(Row row, CellTable cells) {
        int width = cells.width();
        return row.width() - cells.margin() > 1
                && (row.width() == width
                        || (row.width() == width - 1 && !cells.spaced())
                        || (row.width() > width && EdgeRoles.namesEnds(row) && !cells.spaced()));
    }

    static boolean isSizes(Row row) {
        return row.isWhole(0) && row.isWhole(1) && (row.width() == 2 || (row.width() == 3 && row.isWord(2)));
    }

    /** Whether a row is a title or a header. */
    private static boolean isAboveEdges(CellTable cells, int index, boolean afterHeader, Reading reading) {
        Row row = cells.rows().get(index);
        Row last = cells.rows().get(cells.rows().size() - 1);
        int from = cells.margin();
        if (row.isEmpty(from) && row.width() == cells.width() && row.width() > from + 2 && !afterHeader) {
            return true;
        }
        if ((EdgeRoles.namesEnds(row) && row.count(row::isNumber) == 0)
                || (row.isHeading() && (row.width() - from < 2 || row.width() > cells.width()))) {
            return true;
        }
        if (afterHeader) {
            return false;
        }
        // A row whose names turn up again is an edge, even if its weight is damaged.
        Set<String> ends = new HashSet<>(List.of(row.text(from), row.text(from + 1)));
        boolean recurs = cells.rows().stream()
                .skip(index + 1L)
                .anyMatch(other -> ends.contains(other.text(from)) || ends.contains(other.text(from + 1)));
        boolean overNumbers = last.count(last::isNumber) > 0
                && IntStream.range(from, cells.width()).allMatch(j -> !last.isNumber(j) || !row.isNumber(j));
        if (row.isHeading()
                && overNumbers
                && !recurs
                && (row.width() >= cells.width() || last.isNumber(from) || !cells.spaced())) {
            return true;
        }
        // A row of names above rows of names can be either, and so can the header 0,1,2 that pandas writes.
        boolean names = row.isHeading() && last.count(last::isNumber) == 0;
        boolean numbered = row.width() == 3 && row.counts(0, 3) && row.number(0) == 0 && !cells.spaced();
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
        if (!isSizes(row)
                || (row.width() == 3 && rows.size() > 1 && !rows.get(1).isNumber(2))) {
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
}
