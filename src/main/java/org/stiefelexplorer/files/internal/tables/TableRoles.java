package org.stiefelexplorer.files.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.ColumnLooks;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;

/** The role of each column of a table: as the user says, as is clear, or after a question. */
final class TableRoles {
    private static final String IDENTIFIERS = "identifiers";

    private final TableLayout table;
    private final NamedColumns columns;
    private final Reading reading;
    private final GroupChoice group;
    private final List<CellColumn> variables = new ArrayList<>();

    /** The columns that are not variables, with a word or two on why. */
    private final Map<CellColumn, String> others = new LinkedHashMap<>();

    private final Map<CellColumn, String> doubts = new LinkedHashMap<>();
    private final Optional<CellColumn> label;

    TableRoles(TableLayout table, Reading reading) {
        this.table = table;
        this.columns = table.columns();
        this.reading = reading;
        group = GroupChoice.of(table, reading);
        Optional<CellColumn> givenLabel = columns.one(
                Option.LABEL, columns.all().stream().map(columns::choice).toList(), reading);
        Set<CellColumn> listed = Set.copyOf(columns.several(Option.COLUMNS, reading));
        Set<CellColumn> ignored = Set.copyOf(columns.several(Option.IGNORE, reading));
        for (CellColumn column : columns.all()) {
            if (isGroup(column)) {
                if (listed.contains(column)) {
                    throw new InputException(
                            "The groups are in " + column.phrase() + ", so it cannot be a variable too.");
                }
            } else if (ignored.contains(column) || givenLabel.equals(Optional.of(column))) {
                others.put(column, "as asked");
            } else if (listed.contains(column)) {
                variables.add(column);
            } else if (reading.hasAny(Option.COLUMNS)) {
                others.put(column, "as asked");
            } else {
                judge(column);
            }
        }
        label = reading.hasAny(Option.LABEL)
                ? givenLabel
                : Stream.<Predicate<CellColumn>>of(this::namesRows, this::isIdentifier)
                        .flatMap(test -> others.keySet().stream().filter(test))
                        .filter(column -> !ignored.contains(column) && !doubts.containsKey(column))
                        .findFirst();
        show();
        if (!doubts.isEmpty()) {
            ask(ignored);
        }
    }

    private boolean isGroup(CellColumn column) {
        return group.column().equals(Optional.of(column));
    }

    private boolean isFirst(CellColumn column) {
        return column.equals(columns.all().get(0));
    }

    private boolean namesRows(CellColumn column) {
        return !column.isNumeric() && 2 * column.counts().size() > table.body().size() + 1;
    }

    private boolean isIdentifier(CellColumn column) {
        return column.isNumeric()
                && ((isFirst(column) && table.hasBlankCorner()) || ColumnLooks.isIdentifier(column, isFirst(column)));
    }

    private void judge(CellColumn column) {
        if (column.isNumeric() && isFirst(column) && reading.hasAny(Option.INDEX)) {
            if (reading.confirm(Option.INDEX, "it holds row numbers", "it holds a measurement", null, "")) {
                others.put(column, IDENTIFIERS);
            } else {
                variables.add(column);
            }
        } else if (isIdentifier(column)) {
            others.put(column, IDENTIFIERS);
        } else if (column.isNumeric() || (column.startsWithUnit() && !namesIdentifiers(column))) {
            oddCell(column)
                    .or(() -> ColumnLooks.time(column)
                            .or(() -> ColumnLooks.identifier(column, isFirst(column)))
                            .map(content -> "seems to hold " + content + " rather than measurements")
                            .or(() -> sparse(column))
                            .map(look -> "C" + column.phrase().substring(1) + " " + look + "."))
                    .ifPresentOrElse(doubt -> doubts.put(column, doubt), () -> variables.add(column));
            if (doubts.containsKey(column)) {
                others.put(column, "in doubt");
            }
        } else {
            others.put(column, column.present() == 0 ? "empty" : "not numbers");
        }
    }

    private static boolean namesIdentifiers(CellColumn column) {
        return column.heading().matches("(?i)(.*[ _.-])?(id|name|label|code)");
    }

    private static Optional<String> oddCell(CellColumn column) {
        return column.firstOddRow()
                .map(row -> "Line " + row.line() + ": column " + (column.place() + 1) + " holds "
                        + Reading.quoted(row.text(column.place()))
                        + (column.hasOneUnit() ? ", a number with a unit." : ", which is not a finite number."));
    }

    /** As a variable, it would take most rows with it. */
    private Optional<String> sparse(CellColumn column) {
        return 2 * column.present() < table.body().size()
                ? Optional.of("has a value in only " + column.present() + " of the "
                        + Numbers.count(table.body().size(), "row"))
                : Optional.empty();
    }

    private void ask(Set<CellColumn> ignored) {
        String without = columns.keys(columns.all().stream()
                .filter(column -> ignored.contains(column) || doubts.containsKey(column))
                .toList());
        List<CellColumn> with = columns.all().stream()
                .filter(column -> (!isGroup(column) && !others.containsKey(column)) || doubts.containsKey(column))
                .toList();
        String them = doubts.size() == 1 ? "it" : "them";
        String advice = "Give " + Question.flag(Option.IGNORE, without) + " to leave " + them + " out, or "
                + (with.stream().allMatch(TableRoles::canBeVariable)
                        ? Question.flag(Option.COLUMNS, columns.keys(with)) + " to keep " + them + "."
                        : "correct the file.");
        String doubt = doubts.values().stream().limit(4).collect(joining(" "))
                + (doubts.size() > 4
                        ? " There are such doubts about " + Numbers.count(doubts.size() - 4, "more column") + "."
                        : "");
        reading.assume(Option.IGNORE, without, new Question(doubt, advice));
    }

    static boolean canBeVariable(CellColumn column) {
        return column.hasOnlyNumbers() || column.hasOneUnit();
    }

    private void show() {
        Set<CellColumn> doubtful = new HashSet<>(doubts.keySet());
        group.column().filter(column -> group.isDoubtful()).ifPresent(doubtful::add);
        columns.show(
                column -> isGroup(column)
                        ? Proposal.Role.GROUP
                        : label.equals(Optional.of(column))
                                ? Proposal.Role.LABEL
                                : others.containsKey(column) ? Proposal.Role.IGNORED : Proposal.Role.VARIABLE,
                column -> Stream.of(
                                Proposal.Role.VARIABLE, Proposal.Role.GROUP, Proposal.Role.LABEL, Proposal.Role.IGNORED)
                        .skip(column.isNumeric() || column.hasOneUnit() ? 0 : 1)
                        .toList(),
                doubtful,
                reading);
    }

    /** Names what is used, and what is left out. */
    void note() {
        if (!variables.isEmpty()) {
            reading.noteListing(
                    most -> (variables.size() == 1 ? "The variable is " : "The " + variables.size() + " variables are ")
                            + NamedColumns.listed(variables, most) + ".");
        }
        label.ifPresent(
                column -> reading.note("The rows are labelled by " + column.phrase() + ", which is not a variable."));
        Map<String, List<CellColumn>> byReason = new LinkedHashMap<>();
        others.forEach((column, reason) -> {
            if (!label.equals(Optional.of(column))
                    && !(column.present() == 0 && column.heading().isEmpty())) {
                byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(column);
            }
        });
        if (!byReason.isEmpty()) {
            reading.noteListing(most -> "Left out "
                    + byReason.entrySet().stream()
                            .map(entry -> NamedColumns.listed(entry.getValue(), most) + " (" + entry.getKey() + ")")
                            .collect(joining("; "))
                    + ".");
        }
    }

    GroupChoice group() {
        return group;
    }

    Optional<CellColumn> label() {
        return label;
    }

    List<CellColumn> variables() {
        return variables;
    }

    /** The variables, and the other columns that could be ticked later. */
    List<CellColumn> kept() {
        return columns.all().stream()
                .filter(column -> !isGroup(column)
                        && (!others.containsKey(column)
                                || (column.hasOnlyNumbers()
                                        && !isIdentifier(column)
                                        && !label.equals(Optional.of(column)))))
                .toList();
    }
}
