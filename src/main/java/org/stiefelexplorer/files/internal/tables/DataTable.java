package org.stiefelexplorer.files.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;

/** A table of observations, from cells whose columns have been given their roles. */
public final class DataTable {
    private DataTable() {}

    /** Whether some column is likely to name groups. */
    public static boolean hasLikelyGroups(TableLayout table) {
        return GroupChoice.possible(table).stream().anyMatch(column -> GroupChoice.isLikely(column, table));
    }

    public static Instance read(CellTable cells, Reading reading) {
        TableLayout table = TableLayout.of(cells, reading);
        int width = cells.margin() + table.columns().all().size();
        table.body().forEach(row -> cells.requireWidth(row, width));
        if (table.numericColumns().isEmpty() && table.columns().all().stream().noneMatch(CellColumn::hasOneUnit)) {
            throw new InputException("The table has no column of numbers.");
        }
        TableRoles roles = new TableRoles(table, reading);
        roles.note();
        noteRowsAround(cells, table, reading);
        Dataset dataset = dataset(table, roles, cells.mark(), reading);
        if (dataset.rowsUsed() < dataset.rows().size()) {
            reading.note("Left out " + Numbers.count(dataset.rows().size() - dataset.rowsUsed(), "row")
                    + " with a missing value.");
        }
        roles.variables().forEach(column -> noteCodeForMissing(column, reading));
        try {
            return Instance.of(reading.source().name(), "", dataset);
        } catch (InputException unfit) {
            String cause = String.valueOf(unfit.getMessage());
            throw cause.startsWith("Too large")
                    ? unfit
                    : new Question(
                            cause,
                            "Choose other variables with --columns, or give "
                                    + Question.flags(Option.GROUP, roles.group().choices()) + ".");
        }
    }

    private static void noteRowsAround(CellTable cells, TableLayout table, Reading reading) {
        int above =
                cells.rows().size() - table.summaries().size() - table.body().size();
        if (above > (table.hasHeader() ? 1 : 0)) {
            reading.note("The observations start at line " + table.body().get(0).line()
                    + "; what stands above was taken for headings.");
        }
        if (!table.summaries().isEmpty()) {
            reading.note("The rows from line " + table.summaries().get(0).line()
                    + " on were taken for totals or footnotes, and left out.");
        }
    }

    private static void noteCodeForMissing(CellColumn column, Reading reading) {
        Arrays.stream(column.numbers())
                .filter(value -> value == -999 || value == -9999)
                .findFirst()
                .ifPresent(code -> reading.note("In " + column.phrase() + ", " + (long) code
                        + " was read as a number. If it marks a missing value, replace it by NA."));
    }

    private static Dataset dataset(TableLayout table, TableRoles roles, DecimalMark mark, Reading reading) {
        List<CellColumn> kept = roles.kept();
        if (roles.variables().size() > Limits.ROWS) {
            throw new InputException("Too large: the table has "
                    + Numbers.count(roles.variables().size(), "variable") + ", and the limit is "
                    + Numbers.count(Limits.ROWS)
                    + ". Keep fewer in the file, or name some with the commands' --columns.");
        }
        Limits.requireMemory("this table", 3.0 * table.body().size() * (kept.size() + 8));
        Set<CellColumn> withUnit = kept.stream().filter(CellColumn::hasOneUnit).collect(Collectors.toSet());
        Optional<CellColumn> groupColumn = roles.group().column();
        List<String> groupOfRow = groupColumn
                .map(column -> GroupChoice.ofRows(column, reading))
                .orElseGet(() -> Collections.nCopies(table.body().size(), "all"));
        Map<String, Integer> groups = new LinkedHashMap<>();
        List<Dataset.Observation> rows = new ArrayList<>();
        for (int i = 0; i < groupOfRow.size(); i++) {
            Work.checkpoint();
            Row row = table.body().get(i);
            double[] values = kept.stream()
                    .mapToDouble(column -> row.isMissing(column.place())
                            ? Double.NaN
                            : withUnit.contains(column) ? column.withoutUnit(row, mark) : row.number(column.place()))
                    .toArray();
            if (!groupOfRow.get(i).isEmpty()) {
                rows.add(new Dataset.Observation(
                        roles.label().map(column -> row.text(column.place())).orElse(""),
                        groups.computeIfAbsent(groupOfRow.get(i), name -> groups.size()),
                        values));
            }
        }
        List<String> names = groupColumn.isPresent() ? List.copyOf(groups.keySet()) : List.of();
        groupColumn.ifPresent(column -> {
            if (names.isEmpty()) {
                throw reading.ask(
                        Option.GROUP, roles.group().choices(), "No row has a group in " + column.phrase() + ".");
            }
            reading.noteListing(
                    most -> "The groups are in " + column.phrase() + ": " + Reading.listed(names, most) + ".");
            reading.noteLookAlikes("groups", names);
        });
        Set<CellColumn> variables = Set.copyOf(roles.variables());
        return new Dataset(
                kept.stream().map(CellColumn::name).toList(),
                names,
                rows,
                IntStream.range(0, kept.size())
                        .filter(j -> variables.contains(kept.get(j)))
                        .boxed()
                        .toList(),
                standardises(false, reading),
                names.isEmpty() ? directions(variables.size(), reading) : names.size());
    }

    private static boolean standardises(boolean otherwise, Reading reading) {
        boolean yes = reading.confirm(Option.STANDARDISE, "standardised", "as measured", otherwise, "");
        if (yes) {
            reading.note("Each variable was divided by its standard deviation.");
        }
        return yes;
    }

    private static int directions(int variables, Reading reading) {
        if (variables == 0) {
            throw new Question("No column is a variable.", "Name some with --columns.");
        }
        List<Offer.Choice> choices = IntStream.rangeClosed(1, variables)
                .mapToObj(m -> new Offer.Choice(Integer.toString(m), "n = " + variables + ", m = " + m))
                .toList();
        if (reading.given(Option.M)
                .filter(m -> choices.stream().noneMatch(choice -> choice.value().equals(m)))
                .isPresent()) {
            throw reading.ask(
                    Option.M,
                    choices,
                    "m must be at least 1, and at most the " + Numbers.count(variables, "variable") + ".");
        }
        String likely = Integer.toString(Math.min(2, variables));
        if (!reading.hasAny(Option.M)) {
            reading.assume(
                    Option.M,
                    likely,
                    new Question(
                            "Without groups, the number m of directions is yours to choose.",
                            "Give --m, from 1 to " + variables + "."));
        }
        return Integer.parseInt(reading.choose(Option.M, choices, likely, ""));
    }

    /** A saved table, with the variables, the scale and the number of directions that the options ask for. */
    public static Dataset adjusted(Dataset saved, Reading reading) {
        NamedColumns columns = new NamedColumns(0, saved.columns().size(), saved.columns()::get, List.of());
        List<Integer> ticked = new ArrayList<>(
                reading.hasAny(Option.COLUMNS)
                        ? columns.several(Option.COLUMNS, reading).stream()
                                .map(CellColumn::place)
                                .toList()
                        : saved.ticked());
        ticked.removeAll(columns.several(Option.IGNORE, reading).stream()
                .map(CellColumn::place)
                .toList());
        Dataset table = saved.withTicked(ticked);
        if (reading.hasAny(Option.STANDARDISE)) {
            table = table.withStandardised(standardises(saved.isStandardised(), reading));
        }
        return saved.isGrouped() || !reading.hasAny(Option.M)
                ? table
                : table.withDirections(directions(ticked.size(), reading));
    }
}
