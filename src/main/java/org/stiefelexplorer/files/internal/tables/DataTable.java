package org.stiefelexplorer.files.internal.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Dataset;

/** Observations with a group column, as heterogeneous PCA: one block of A for each group, its sample covariance. */
public final class DataTable {
    private static final Pattern ROW_NUMBERS =
            Pattern.compile("(?i)|id|index|row|no\\.?|nr\\.?|#|obs|x|unnamed: 0|rownames");
    private static final Pattern NUMBER_WITH_UNIT =
            Pattern.compile("[-+]?[$€£]? ?[-+]?[\\d.,]*\\d ?(%|[$€£°]|[a-zA-Z]{1,3})?");

    private final CellTable sheet;
    private final @Nullable Row header;
    private final List<Row> body;

    /** 1 where the header lacks a name for the first column, as R's write.table leaves it. */
    private final int shift;

    private DataTable(CellTable given) {
        List<Row> rows = given.rows();
        Row last = rows.get(rows.size() - 1);
        int first = 0;
        while (first < rows.size() - 1 && isAboveData(rows.get(first), last, given)) {
            first++;
        }
        if ((first == 0 || rows.get(first - 1).width() < given.width() - 1)
                && namesGroupColumn(rows.subList(first, rows.size()))) {
            first++;
        }
        Row above = first == 0 ? null : rows.get(first - 1);
        body = rows.subList(first, rows.size());
        int width = above != null
                        && above.width() > given.width()
                        && body.stream().allMatch(row -> row.written() >= above.width())
                ? above.width()
                : given.width();
        sheet = new CellTable(rows, given.margin(), width, given.spaced(), false);
        shift = above != null && above.written() == width - 1 && CellTable.counts(body, 0) ? 1 : 0;
        header = above != null && above.width() + shift == width ? above : null;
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
    private static boolean isAboveData(Row row, Row last, CellTable sheet) {
        if (row.count(row::isNumber) == 0) {
            return row.count(row::isWord) > (row.width() < sheet.width() ? 0 : last.count(last::isWord));
        }
        return row.isHeading()
                && (row.width() < sheet.width() - 1 || row.count(row::isWord) > last.count(last::isWord) + 1);
    }

    /** Whether the sheet has a header, numbers, and a column of names that repeat. */
    public static boolean hasGroups(CellTable sheet) {
        DataTable table = new DataTable(sheet);
        return table.header != null
                && table.groupCandidates().size() == 1
                && table.columns().anyMatch(table::isNumeric);
    }

    public static Dataset read(CellTable sheet, Reading reading) {
        return new DataTable(sheet).dataset(reading);
    }

    private IntStream columns() {
        return IntStream.range(sheet.margin(), sheet.width());
    }

    private String name(int column) {
        String name = header == null || column < shift ? "" : header.text(column - shift);
        return name.isEmpty() ? Integer.toString(column + 1) : name;
    }

    private boolean isNumeric(int column) {
        return 2 * body.stream().filter(row -> row.isNumber(column)).count()
                > body.stream().filter(row -> !row.isMissing(column)).count();
    }

    private List<Integer> groupCandidates() {
        return columns()
                .filter(j -> !isNumeric(j)
                        && body.stream().anyMatch(row -> row.isWord(j))
                        && 2 * body.stream().map(row -> row.text(j)).distinct().count() <= body.size() + 1)
                .boxed()
                .toList();
    }

    private int groupColumn(Reading reading) {
        List<Integer> candidates = groupCandidates();
        Optional<Integer> named = reading.given(Option.GROUP)
                .map(text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFC))
                .flatMap(text -> Stream.<IntPredicate>of(
                                j -> name(j).equals(text),
                                j -> name(j).equalsIgnoreCase(text),
                                j -> Integer.toString(j + 1).equals(text))
                        .flatMap(test -> columns().filter(test).boxed())
                        .findFirst());
        List<Offer.Choice> choices = columns()
                .mapToObj(j -> new Offer.Choice(
                        named.equals(Optional.of(j))
                                ? reading.given(Option.GROUP).orElseThrow()
                                : name(j),
                        name(j)))
                .toList();
        String chosen = reading.choose(
                Option.GROUP,
                choices,
                candidates.size() == 1 ? name(candidates.get(0)) : null,
                "It is not clear which column names the groups.");
        if (named.isEmpty()) {
            reading.note("The groups are in column " + Reading.quoted(chosen) + ".");
        }
        return named.orElseGet(() -> candidates.get(0));
    }

    private List<Integer> variables(int group, Reading reading) {
        List<Integer> variables = new ArrayList<>();
        for (int j : columns().filter(column -> column != group).toArray()) {
            Row first =
                    body.stream().filter(row -> !row.isMissing(j)).findFirst().orElse(body.get(0));
            if (j == sheet.margin() && isIndex(j, reading)) {
                reading.note("The first column was taken for row numbers.");
            } else if (isNumeric(j) || NUMBER_WITH_UNIT.matcher(first.text(j)).matches()) {
                variables.add(j);
            } else {
                reading.note("Left out column " + Reading.quoted(name(j)) + ", which does not hold numbers.");
            }
        }
        return variables;
    }

    private boolean isIndex(int column, Reading reading) {
        boolean unnamed = header != null && (shift == 1 || header.isEmpty(column));
        boolean counts = CellTable.counts(body, column);
        boolean calledIndex = header != null
                && !header.text(column).equals("x")
                && ROW_NUMBERS.matcher(header.text(column)).matches()
                && body.stream().allMatch(row -> row.isWhole(column));
        if (!isNumeric(column)
                || !(unnamed
                        || counts
                        || calledIndex
                        || reading.given(Option.INDEX).isPresent())) {
            return false;
        }
        return reading.confirm(
                Option.INDEX,
                "it holds row numbers",
                "it holds a measurement",
                (unnamed || calledIndex) ? Boolean.TRUE : null,
                "The first column counts upward, so it could be row numbers or a measurement.");
    }

    private Dataset dataset(Reading reading) {
        body.forEach(sheet::requireWidth);
        int group = groupColumn(reading);
        List<Integer> variables = variables(group, reading);
        Map<String, Integer> groups = new LinkedHashMap<>();
        List<Dataset.Observation> rows = new ArrayList<>();
        for (Row row : body) {
            double[] values = variables.stream()
                    .mapToDouble(j -> row.isMissing(j) ? Double.NaN : row.number(j))
                    .toArray();
            if (!row.isEmpty(group) && !row.text(group).matches("NA|NaN|nan|#N/A|<NA>")) {
                groups.putIfAbsent(row.text(group), groups.size());
                rows.add(new Dataset.Observation("", requireNonNull(groups.get(row.text(group))), values));
            }
        }
        Dataset table = new Dataset(
                variables.stream().map(this::name).toList(),
                List.copyOf(groups.keySet()),
                rows,
                IntStream.range(0, variables.size()).boxed().toList(),
                false,
                groups.size());
        if (table.rowsUsed() < body.size()) {
            reading.note("Left out " + Numbers.count(body.size() - table.rowsUsed(), "row") + " with a missing value.");
        }
        reading.noteLookAlikes("groups", groups.keySet());
        reading.note("Read " + Numbers.count(variables.size(), "variable") + " in "
                + Numbers.count(groups.size(), "group") + ": "
                + groups.keySet().stream().limit(8).map(Reading::quoted).collect(joining(", "))
                + (groups.size() > 8 ? " and more." : "."));
        return table;
    }
}
