package org.stiefelexplorer.files.internal.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.ColumnLooks;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.plot.Numbers;

/**
 * Which column names a table's groups. Without one the table is plain PCA.
 *
 * @param choices the columns that could, and none
 */
record GroupChoice(Optional<CellColumn> column, boolean isDoubtful, List<Offer.Choice> choices) {
    private static final Pattern CALLED_GROUP = Pattern.compile(
            "(?i)(.*[ _.-])?(class|group|species|label|target|type|category|variety|cultivar|quality|treatment|condition|cluster|outcome|diagnosis)");
    private static final Pattern NOT_AVAILABLE = Pattern.compile("NA|NaN|nan|#N/A|<NA>");

    static GroupChoice of(TableLayout table, Reading reading) {
        NamedColumns columns = table.columns();
        Set<CellColumn> spokenFor = Stream.of(Option.COLUMNS, Option.IGNORE)
                .flatMap(option -> columns.several(option, reading).stream())
                .collect(Collectors.toSet());
        List<CellColumn> text = table.repeatingText().stream()
                .filter(column -> !spokenFor.contains(column)
                        && 2 * rowsWith(column.counts().keySet(), column)
                                > table.body().size())
                .toList();
        // A column that is mostly NA, or the same throughout, counts only if there is no better.
        text = preferring(
                preferring(text, GroupChoice::isMostlyNamed),
                column -> names(column).size() > 1);
        List<CellColumn> possible = possible(table).stream()
                .filter(column -> !spokenFor.contains(column))
                .toList();
        List<Offer.Choice> choices = Stream.concat(
                        possible.stream().limit(11).map(columns::choice),
                        Stream.of(new Offer.Choice("none", "plain PCA, with --m")))
                .toList();
        if (reading.hasAny(Option.GROUP)) {
            return offered(columns.one(Option.GROUP, choices, reading), false, choices, table, reading);
        }
        Optional<String> obstacle = text.size() == 1 ? obstacle(text.get(0), table) : Optional.empty();
        if (text.size() == 1 && obstacle.isEmpty()) {
            return offered(Optional.of(text.get(0)), false, choices, table, reading);
        }
        Optional<CellColumn> likely = possible.stream()
                .filter(column -> isLikely(column, table) && !reading.hasAny(Option.M))
                .findFirst();
        String doubt = obstacle.orElse(
                possible.isEmpty()
                        ? "No column names groups."
                        : possible.size() == 1
                                ? "The groups could be in " + possible.get(0).phrase() + "."
                                : "It is not clear which column names the groups.");
        reading.assume(
                Option.GROUP, likely.map(columns::key).orElse("none"), reading.ask(Option.GROUP, choices, doubt));
        return offered(likely, true, choices, table, reading);
    }

    private static List<CellColumn> preferring(List<CellColumn> columns, Predicate<CellColumn> better) {
        return columns.stream().anyMatch(better)
                ? columns.stream().filter(better).toList()
                : columns;
    }

    private static int rowsWith(Collection<String> texts, CellColumn column) {
        return texts.stream()
                .mapToInt(text -> column.counts().getOrDefault(text, 0))
                .sum();
    }

    private static boolean isMostlyNamed(CellColumn column) {
        return 2 * rowsWith(names(column), column) > column.rows().size();
    }

    private static GroupChoice offered(
            Optional<CellColumn> column,
            boolean isDoubtful,
            List<Offer.Choice> choices,
            TableLayout table,
            Reading reading) {
        Offer.Choice chosen = column.map(table.columns()::choice).orElse(choices.get(choices.size() - 1));
        reading.offer(
                Option.GROUP,
                Stream.concat(choices.stream(), Stream.of(chosen)).distinct().toList(),
                chosen.value());
        return new GroupChoice(column, isDoubtful, choices);
    }

    /** The columns whose values would make a problem, the likeliest first. */
    static List<CellColumn> possible(TableLayout table) {
        int variables = table.numericColumns().size();
        int most = Math.min(variables, table.body().size() / 2);
        List<CellColumn> all = table.columns().all();
        return all.stream()
                .filter(column -> (isMerged(column) && names(column).size() <= variables)
                        || (!column.hasFractions()
                                && column.hasAtMostNumbers(Math.min(most, 50))
                                && isMostlyNamed(column)
                                && names(column).size() > 1
                                && names(column).size() <= variables - (column.isNumeric() ? 1 : 0)
                                && names(column).stream()
                                        .allMatch(name -> column.counts().getOrDefault(name, 0) > 1)))
                .sorted(Comparator.comparing((CellColumn column) -> !column.isCalled(CALLED_GROUP))
                        .thenComparing(CellColumn::isNumeric)
                        .thenComparing(column -> column.isNumeric() && !column.equals(all.get(all.size() - 1))))
                .toList();
    }

    /** Whether each name stands once, from the first row on and with a gap under it, as merged cells leave it. */
    private static boolean isMerged(CellColumn column) {
        List<Row> rows = column.rows();
        int place = column.place();
        return column.isText()
                && !rows.get(0).isEmpty(place)
                && column.counts().size() > 1
                && Collections.max(column.counts().values()) == 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).isEmpty(place)
                                || (i + 1 < rows.size() && rows.get(i + 1).isEmpty(place)));
    }

    /** Whole numbers in the middle of a table, under any other name, are more often counts than groups. */
    static boolean isLikely(CellColumn column, TableLayout table) {
        List<CellColumn> all = table.columns().all();
        return !column.isNumeric()
                || column.isCalled(CALLED_GROUP)
                || ((column.equals(all.get(0)) || column.equals(all.get(all.size() - 1)))
                        && ColumnLooks.time(column).isEmpty());
    }

    private static Optional<String> obstacle(CellColumn column, TableLayout table) {
        List<String> names = names(column);
        int variables = table.numericColumns().size();
        if (names.size() > variables) {
            return Optional.of("By " + column.phrase() + ", the table has " + Numbers.count(names.size(), "group")
                    + " and " + Numbers.count(variables, "numeric column")
                    + ", but each group needs a direction of its own.");
        }
        return names.stream()
                .filter(name -> column.counts().getOrDefault(name, 0) < 2)
                .findFirst()
                .map(name -> "In " + column.phrase() + ", the group " + Reading.quoted(name)
                        + " has 1 row, and a covariance needs at least 2.");
    }

    private static List<String> names(CellColumn column) {
        return column.counts().keySet().stream()
                .filter(name -> !NOT_AVAILABLE.matcher(name).matches())
                .toList();
    }

    /** Each row's group, or nothing for a row that has none. Says which rows those are. */
    static List<String> ofRows(CellColumn column, Reading reading) {
        List<String> groups = new ArrayList<>();
        column.rows().forEach(row -> groups.add(row.text(column.place())));
        // Merged cells, and pandas' nested index, name a group only in its first row.
        if (!groups.get(0).isEmpty()
                && groups.contains("")
                && Collections.max(column.counts().values()) == 1) {
            for (int i = 1; i < groups.size(); i++) {
                groups.set(i, groups.get(i).isEmpty() ? groups.get(i - 1) : groups.get(i));
            }
            reading.note("Each group is named once, so the rows under its name were taken to belong to it.");
        }
        boolean naIsName = naIsName(column, reading);
        groups.replaceAll(
                name -> NOT_AVAILABLE.matcher(name).matches() && !(naIsName && name.equals("NA")) ? "" : name);
        int unnamed = Collections.frequency(groups, "")
                - (naIsName ? 0 : column.counts().getOrDefault("NA", 0));
        if (unnamed > 0) {
            reading.note("Left out " + Numbers.count(unnamed, "row") + " without a group.");
        }
        return groups;
    }

    /** NA is R's missing value, but among EU and AS it is North America. */
    private static boolean naIsName(CellColumn column, Reading reading) {
        int count = column.counts().getOrDefault("NA", 0);
        if (count == 0) {
            return false;
        }
        boolean amongCodes = count > 1
                && !names(column).isEmpty()
                && names(column).stream().allMatch(name -> name.matches("[A-Z]{2}|EMEA|APAC|LATAM"));
        List<Offer.Choice> choices = List.of(
                new Offer.Choice("missing", "it marks a missing group"), new Offer.Choice("name", "it is a name"));
        boolean isName = reading.choose(Option.NA, choices, amongCodes ? "name" : "missing", "")
                .equals("name");
        if (isName) {
            reading.note("\"NA\" was read as a group's name.", "Give --na missing to leave its rows out.");
        } else {
            reading.note(
                    "Left out " + Numbers.count(count, "row") + " whose group is \"NA\", which was read as missing.",
                    "Give --na name if it is a name.");
        }
        return isName;
    }
}
