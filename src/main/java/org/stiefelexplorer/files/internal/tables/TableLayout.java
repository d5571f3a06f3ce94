package org.stiefelexplorer.files.internal.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;

/**
 * Where a table's header and observations stand among the rows of a file.
 *
 * @param summaries the rows under the observations: totals and footnotes
 * @param hasBlankCorner whether the header leaves the first column without a name, as pandas and R do for row names
 */
public record TableLayout(
        NamedColumns columns, List<Row> body, List<Row> summaries, boolean hasHeader, boolean hasBlankCorner) {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt|mean|average|median):?");

    /** As the rows themselves suggest. */
    public static TableLayout of(CellTable cells) {
        return of(cells, false);
    }

    /** As the user says, or after a question, where the first row is numbers that could be headings. */
    static TableLayout of(CellTable cells, Reading reading) {
        TableLayout plain = of(cells);
        if (plain.hasHeader || plain.body.size() < 3) {
            return plain;
        }
        Row first = plain.body.get(0);
        if (!reading.hasAny(Option.HEADER) && !(isEvenlySpaced(first) && !isEvenlySpaced(plain.body.get(1)))) {
            return plain;
        }
        String header = reading.suggest(
                Option.HEADER,
                List.of(new Offer.Choice("yes", "it holds headings"), new Offer.Choice("no", "it holds values")),
                "yes",
                "Line " + first.line() + " counts upward, so it could be a header or values.");
        return header.equals("yes") ? of(cells, true) : plain;
    }

    /** As the numbers of columns, years or wavelengths are. */
    private static boolean isEvenlySpaced(Row row) {
        double[] numbers = IntStream.range(0, row.width())
                .filter(row::isNumber)
                .mapToDouble(row::number)
                .toArray();
        if (numbers.length < 2 || numbers[1] <= numbers[0]) {
            return false;
        }
        double step = numbers[1] - numbers[0];
        boolean years = numbers[0] >= 1850 && numbers[numbers.length - 1] <= 2100 && step == Math.rint(step);
        return (years || numbers.length >= (numbers[0] == 0 && step == 1 ? 3 : 5))
                && IntStream.range(1, numbers.length).allMatch(j -> numbers[j] - numbers[j - 1] == step);
    }

    private static TableLayout of(CellTable cells, boolean forceHeader) {
        int end = endOfBody(cells);
        List<Row> rows = cells.rows().subList(0, end);
        Row last = rows.get(end - 1);
        int first = afterPreamble(rows, cells);
        while (first < end - 1 && isAboveData(rows.get(first), last, cells)) {
            first++;
        }
        if (forceHeader
                || (rows.subList(0, first).stream().allMatch(row -> row.width() < cells.width() - 1)
                        && namesGroupColumn(rows.subList(first, end)))) {
            first++;
        }
        List<Row> body = rows.subList(first, end);
        // Of names above units, or of two levels of names, the row that tells most columns apart is the header.
        Optional<Row> header = rows.subList(0, first).stream()
                .filter(row -> fits(row, body, cells))
                .max(Comparator.comparingLong(TableLayout::distinctCells).thenComparingInt(Row::line))
                .or(() -> cells.commentedHeader().filter(row -> !cells.spaced() || row.width() > 3));
        int width = Math.max(cells.width(), header.map(Row::width).orElse(0));
        int shift = header.map(row -> width - row.width()).orElse(0);
        IntFunction<String> heading =
                j -> j < shift ? "" : header.map(row -> row.text(j - shift)).orElse("");
        return new TableLayout(
                new NamedColumns(cells.margin(), width, heading, body),
                body,
                cells.rows().subList(end, cells.rows().size()),
                header.isPresent(),
                header.isPresent() && heading.apply(cells.margin()).isEmpty());
    }

    private static long distinctCells(Row row) {
        return IntStream.range(0, row.width())
                .filter(j -> !row.isEmpty(j))
                .mapToObj(row::text)
                .distinct()
                .count();
    }

    /** A header is as wide as the rows, or names further columns, or lacks the row names' as R's write.table does. */
    private static boolean fits(Row header, List<Row> body, CellTable cells) {
        if (header.width() > cells.width()) {
            return !cells.spaced() && body.stream().anyMatch(row -> row.written() >= header.width());
        }
        return header.width() == cells.width()
                || (header.written() == cells.width() - 1
                        && header.width() == header.written()
                        && (CellTable.counts(body, 0)
                                || (header.width() > 1
                                        && body.stream()
                                                        .map(row -> row.text(0))
                                                        .distinct()
                                                        .count()
                                                == body.size())));
    }

    private static boolean isShort(Row row, CellTable cells) {
        return row.count(j -> !row.isEmpty(j)) <= Math.min(2, cells.width() - cells.margin() - 2);
    }

    /** Passes lines such as "Year, 2024" if a header follows them. */
    private static int afterPreamble(List<Row> rows, CellTable cells) {
        int count = (int)
                rows.stream().limit(30).takeWhile(row -> isShort(row, cells)).count();
        return count < rows.size() - 1 && isAboveData(rows.get(count), rows.get(rows.size() - 1), cells) ? count : 0;
    }

    private static int endOfBody(CellTable cells) {
        List<Row> rows = cells.rows();
        int end = rows.size();
        while (end > Math.max(3, rows.size() - 10) && isSummary(rows.subList(0, end - 1), rows.get(end - 1), cells)) {
            end--;
        }
        return end;
    }

    /** A footnote, a row that is called a total and the like, or one that adds up those above it. */
    private static boolean isSummary(List<Row> above, Row row, CellTable cells) {
        if (row.count(row::isNumber) == 0 || (cells.spaced() && row.width() != cells.width())) {
            return row.isWord(cells.margin())
                    && row.isHeading()
                    && (isShort(row, cells) || row.written() != cells.width());
        }
        boolean called = IntStream.range(0, row.width())
                .anyMatch(j -> SUMMARY.matcher(row.text(j)).matches()
                        && above.stream().noneMatch(other -> other.text(j).equals(row.text(j))));
        return called
                || (above.size() > 5
                        && row.count(j -> row.isNumber(j) && row.number(j) != 0) > 2
                        && IntStream.range(0, row.width()).filter(row::isNumber).allMatch(j -> {
                            double sum = above.stream()
                                    .filter(other -> other.isNumber(j))
                                    .mapToDouble(other -> other.number(j))
                                    .sum();
                            return Math.abs(sum - row.number(j)) <= 1e-9 * Math.abs(sum);
                        }));
    }

    /** A header of years looks like an observation, but for a word that its column of repeating words never repeats. */
    private static boolean namesGroupColumn(List<Row> rows) {
        Row first = rows.get(0);
        return rows.size() > 2
                && IntStream.range(0, first.width()).filter(first::isWord).anyMatch(j -> {
                    Map<String, Long> counts = rows.stream()
                            .skip(1)
                            .collect(Collectors.groupingBy(row -> row.text(j), Collectors.counting()));
                    return !counts.containsKey(first.text(j))
                            && !counts.containsKey("")
                            && Collections.min(counts.values()) > 1;
                });
    }

    /** A title or a header. */
    private static boolean isAboveData(Row row, Row last, CellTable cells) {
        if (row.count(row::isNumber) == 0) {
            return row.count(row::isWord) > (row.width() < cells.width() ? 0 : last.count(last::isWord));
        }
        return row.isHeading()
                && (row.width() < cells.width() - 1 || row.count(row::isWord) > last.count(last::isWord) + 1);
    }

    public List<CellColumn> numericColumns() {
        return columns.all().stream().filter(CellColumn::isNumeric).toList();
    }

    /** The columns of words that repeat. */
    public List<CellColumn> repeatingText() {
        return columns.all().stream()
                .filter(column -> column.isText() && 2 * column.counts().size() <= body.size() + 1)
                .toList();
    }
}
