package org.stiefelexplorer.files.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/**
 * All rows of delimited text or of a sheet, with their numbers parsed.
 *
 * @param margin how many empty columns stand to the left of the table
 * @param width the most common end of a row
 * @param spaced whether cells are separated by white space, so that there are no empty ones
 * @param commentedHeader a comment just above the rows that has a word for each column
 */
public record CellTable(
        List<Row> rows,
        int margin,
        int width,
        DecimalMark mark,
        boolean spaced,
        boolean couldBeOneColumn,
        Optional<Row> commentedHeader)
        implements Content {
    private static final long MOST_CELLS = (Limits.DENSE_SIDE + 2L) * (Limits.DENSE_SIDE + 2);

    /** What a row costs beyond its numbers, in units of one number. */
    private static final int ROW_OVERHEAD = 8;

    static CellTable read(Reading reading) throws IOException {
        CellSplitter splitter = new CellSplitter(reading);
        CellTable cells = of(splitter, reading);
        splitter.note(reading);
        Row comment = new Row(0, splitter.commentedHeader(), cells.mark);
        return new CellTable(
                cells.rows,
                cells.margin,
                cells.width,
                cells.mark,
                cells.spaced,
                splitter.couldBeOneColumn(),
                Optional.of(comment).filter(row -> row.width() == cells.width && row.isHeading()));
    }

    public static CellTable of(RowSource source, Reading reading) throws IOException {
        DecimalMark mark = decimalMark(source, reading);
        List<Row> rows = new ArrayList<>();
        long[] cells = {0, 0};
        source.forEachRow(mark, (line, texts) -> {
            Row row = new Row(line, texts, mark);
            rows.add(row);
            cells[0] += texts.size();
            cells[1] += ROW_OVERHEAD + texts.size() + 7L * row.count(j -> !row.isNumber(j));
            Reading.requireSoFar("the number of rows", rows.size(), Limits.EDGES + 10);
            Reading.requireSoFar("the number of cells", cells[0], MOST_CELLS);
            Limits.requireMemory("reading this file", 1.5 * cells[1]);
            return true;
        });
        if (rows.isEmpty()) {
            throw new InputException("The file is empty, apart from comments and blank rows.");
        }
        if (source.hasEndlessRows()) {
            int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
            rows.forEach(row -> row.extendTo(widest));
        }
        reading.preview(
                rows.size(), i -> rows.get(i).width(), (i, j) -> rows.get(i).text(j));
        Map<Integer, Long> widths = rows.stream()
                .filter(row -> row.count(row::isNumber) > 0
                        || rows.get(rows.size() - 1).isHeading())
                .collect(Collectors.groupingBy(Row::width, Collectors.counting()));
        int width = widths.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(rows.get(0).width());
        int margin = IntStream.range(0, width)
                .filter(j ->
                        rows.stream().anyMatch(row -> !row.isEmpty(j) && !(row.isHeading() && row.width() < width)))
                .findFirst()
                .orElse(0);
        return new CellTable(rows, margin, width, mark, source.separator() == ' ', false, Optional.empty());
    }

    /** The mark that the file's own numbers show. Where every number reads both ways, as 1,234 does, the user is asked. */
    private static DecimalMark decimalMark(RowSource source, Reading reading) throws IOException {
        int[] votes = new int[2];
        List<String> doubtful = new ArrayList<>();
        long[] seen = {0};
        source.forEachRow(null, (line, cells) -> {
            for (String cell : cells) {
                if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
                    boolean point = !Double.isNaN(DecimalMark.POINT.parse(cell));
                    boolean comma = !Double.isNaN(DecimalMark.COMMA.parse(cell));
                    if (point != comma) {
                        votes[point ? 0 : 1]++;
                    } else if (point && doubtful.size() < 100 && (cell.contains(",") || source.separator() == ';')) {
                        doubtful.add("Line " + line + ": " + Reading.quoted(cell));
                    }
                }
            }
            seen[0] += cells.size() + ROW_OVERHEAD;
            Limits.requireMemory("reading this file", 1.5 * seen[0]);
            return votes[0] + votes[1] < 200 && seen[0] < 2 * MOST_CELLS;
        });
        if (doubtful.isEmpty() && reading.given(Option.DECIMAL).isEmpty()) {
            return votes[1] > votes[0] ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        String fallback = votes[0] == votes[1] ? null : votes[1] > votes[0] ? "comma" : "point";
        String doubt = doubtful.stream().findFirst().orElse("A number")
                + " could have a decimal mark or a thousands separator, and no number in the file tells which.";
        return askMark(reading, fallback, doubt);
    }

    public static DecimalMark askMark(Reading reading, @Nullable String fallback, String doubt) {
        List<Offer.Choice> choices =
                List.of(new Offer.Choice("point", "a half is 0.5"), new Offer.Choice("comma", "a half is 0,5"));
        return reading.choose(Option.DECIMAL, choices, fallback, doubt).equals("comma")
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
    }

    /** Whether one column of these rows counts 0, 1, 2 and so on, or 1, 2, 3. */
    public static boolean counts(List<Row> rows, int column) {
        Row first = rows.get(0);
        return first.isWhole(column)
                && first.number(column) <= 1
                && IntStream.range(0, rows.size())
                        .allMatch(i ->
                                rows.get(i).isNumber(column) && rows.get(i).number(column) == first.number(column) + i);
    }

    /** Refuses a row that does not end where the others do. */
    public void requireWidth(Row row) {
        requireWidth(row, width);
    }

    /** As above, where a header names further columns that most rows leave empty. */
    public void requireWidth(Row row, int widest) {
        if (row.width() > widest || row.written() < width) {
            throw Reading.error(
                    row.line(),
                    "this row has " + Numbers.count(Math.max(0, row.width() - margin), "value")
                            + ", but the others have " + (width - margin) + ".");
        }
    }
}
