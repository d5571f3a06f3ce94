package org.stiefelexplorer.files.internal.arrays;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.Matrix;

/** The numbers of a sheet without its title, header row and index column, which may hold names. */
public record NumberBlock(Matrix numbers, List<String> names) {
    /**
     * Finds the numbers.
     *
     * @param square whether they should be square, which tells numbered headers and indexes from values
     */
    public static NumberBlock of(CellTable sheet, boolean square, Reading reading) {
        List<Row> rows = sheet.rows();
        int from = sheet.margin();
        int to = sheet.width();
        boolean labelled = to - from > 1
                && 2
                                * rows.stream()
                                        .filter(row -> !row.isNumber(sheet.margin())
                                                && !row.isMissing(sheet.margin())
                                                && row.isNumber(to - 1))
                                        .count()
                        > rows.size() - 2
                && !rows.get(rows.size() - 1).isNumber(from)
                && rows.size() > 1
                && !rows.get(rows.size() - 2).isNumber(from);
        int first = 0;
        double scale = 1;
        while (first < rows.size()
                && (rows.get(first).isHeading()
                        || isScale(rows.get(first))
                        || isSize(rows.get(first), rows.size() - first - 1, to))) {
            scale = isScale(rows.get(first)) ? rows.get(first).number(0) : scale;
            first++;
        }
        if (first == rows.size()) {
            Row last = rows.get(first - 1);
            throw Reading.error(
                    last.line(),
                    "there is no row of numbers, only text such as "
                            + Reading.quoted(last.text(Math.max(0, last.width() - 1))) + ".");
        }
        Row above = first == 0 ? null : rows.get(first - 1);
        List<Row> body = rows.subList(first, rows.size());
        boolean indexed = labelled
                || (above != null
                        && ((above.width() == to && above.isEmpty(from) && !above.isEmpty(from + 1))
                                || (above.width() == to - 1
                                        && above.count(above::isNumber) == 0
                                        && body.size() > 2
                                        && CellTable.counts(body, from))));
        if (body.size() > 1 && isNumberedHeader(body, from, to, sheet.spaced(), labelled, reading)) {
            above = body.get(0);
            body = body.subList(1, body.size());
            indexed = true;
        }
        for (Row row : body) {
            sheet.requireWidth(row);
        }

        // What is left to decide are a first row and a first column that count, and so could be labels or values.
        boolean headed = above != null && above.width() >= to - 1 && above.width() > 1;
        int start = from + (indexed ? 1 : 0);
        if (body.size() > 1 && !headed && hasHeader(body, start, to, square, reading)) {
            body = body.subList(1, body.size());
        }
        if (!indexed && to - from > 1 && hasIndex(body, from, to, square, reading)) {
            start++;
        }
        if (body.get(0).line() != rows.get(0).line()) {
            reading.note(
                    "The numbers start at line " + body.get(0).line() + "; what stands above was taken for headings.");
        }
        if (start > from) {
            reading.note("The first column was taken for labels.");
        }
        int left = start;
        Matrix numbers =
                Matrix.of(body.stream().map(row -> row.numbers(left, to)).toList(), to - left);
        return new NumberBlock(
                scale == 1 ? numbers : numbers.scaled(scale),
                left > from ? body.stream().map(row -> row.text(sheet.margin())).toList() : List.of());
    }

    /** MATLAB prints a common factor above the matrix, as in "1.0e+03 *". */
    private static boolean isScale(Row row) {
        return row.width() == 2 && row.isNumber(0) && row.text(1).equals("*");
    }

    private static boolean isSize(Row row, int rows, int columns) {
        return columns > 2
                && row.width() <= 2
                && row.text(0).equals(Integer.toString(rows))
                && row.text(row.width() - 1).equals(Integer.toString(columns));
    }

    /** As pandas writes it: column numbers after a corner that is empty, a name, or in spaced text left out. */
    private static boolean isNumberedHeader(
            List<Row> body, int from, int to, boolean spaced, boolean labelled, Reading reading) {
        Row row = body.get(0);
        if (spaced && row.width() == to - 1) {
            return row.counts(0, to - 1) && CellTable.counts(body.subList(1, body.size()), 0);
        }
        if (row.width() != to || !(row.isEmpty(from) || (!labelled && row.isWord(from)))) {
            return false;
        }
        // A symmetric matrix that has lost its first entry also repeats its first column in its first row.
        boolean repeatsIndex = body.size() == to - from
                && IntStream.range(1, body.size())
                        .allMatch(i -> row.isWhole(from + i)
                                && row.text(from + i).equals(body.get(i).text(from)));
        return row.counts(from + 1, to)
                || (repeatsIndex
                        && settle(
                                reading,
                                Option.HEADER,
                                null,
                                "Line " + row.line()
                                        + " has no number in its first cell, so it could be a header or damaged values."));
    }

    private static boolean hasHeader(List<Row> body, int from, int to, boolean square, Reading reading) {
        Row row = body.get(0);
        List<Row> rest = body.subList(1, body.size());
        int columns = to - from;
        Boolean likely;
        if (square
                && columns >= 4
                && body.size() == columns
                && row.counts(from + 1, to)
                && CellTable.counts(rest, from)) {
            likely = null;
        } else if (!row.counts(from, to) || (columns == 1 && row.number(from) != 0)) {
            likely = false;
        } else if (square) {
            likely = rest.size() == columns;
        } else {
            int m = reading.given(Option.M)
                    .filter(text -> text.matches("[1-9]\\d{0,8}"))
                    .map(Integer::parseInt)
                    .orElse(1);
            likely = m == 1 ? null : (Boolean) (rest.size() % m == 0);
        }
        return settle(
                reading,
                Option.HEADER,
                likely,
                "Line " + row.line() + " counts upward, so it could be a header or values.");
    }

    private static boolean hasIndex(List<Row> body, int from, int to, boolean square, Reading reading) {
        Boolean likely = (!CellTable.counts(body, from) || body.size() < 2)
                ? Boolean.FALSE
                : square ? (Boolean) (to - from == body.size() + 1) : null;
        return settle(
                reading, Option.INDEX, likely, "The first column counts upward, so it could be row numbers or values.");
    }

    /** Offers the choice unless the answer is a plain no. */
    private static boolean settle(Reading reading, Option option, @Nullable Boolean likely, String doubt) {
        return (likely == null || likely || reading.given(option).isPresent())
                && reading.confirm(option, "it holds labels", "it holds values", likely, doubt);
    }
}
