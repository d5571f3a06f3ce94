package org.stiefelexplorer.files.internal.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;

/** The columns of a table or of a list of edges, and how options name them: by heading, or by number from 1. */
public final class NamedColumns {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    private final List<CellColumn> all = new ArrayList<>();
    private final Map<String, CellColumn> byName = new HashMap<>();
    private final Map<String, CellColumn> byFoldedName = new HashMap<>();
    private final Map<String, CellColumn> byNumber = new HashMap<>();

    /** The columns in a range of places. A heading is empty where there is none. */
    public NamedColumns(int from, int to, IntFunction<String> heading, List<Row> rows) {
        for (int j = from; j < to; j++) {
            String written = heading.apply(j).replaceAll("\\s+", " ");
            String name = written.isEmpty() ? "column " + (j + 1) : written;
            while (byName.containsKey(name)) {
                name += " (" + (j + 1) + ")";
            }
            CellColumn column = new CellColumn(j, written, name, rows);
            all.add(column);
            byName.put(name, column);
            byFoldedName.putIfAbsent(name.toLowerCase(Locale.ROOT), column);
            byNumber.put(Integer.toString(j + 1), column);
        }
    }

    public List<CellColumn> all() {
        return Collections.unmodifiableList(all);
    }

    /** A heading goes before a number, and "column 3" is always the number. */
    private Optional<CellColumn> find(String typed) {
        String text = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC).replaceAll("\\s+", " ");
        return Stream.of(
                        byName.get(text),
                        byFoldedName.get(text.toLowerCase(Locale.ROOT)),
                        byNumber.get(text.replaceFirst("^column ", "")))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** What names a column in an option. The word none is kept for no column. */
    public String key(CellColumn column) {
        String number = Integer.toString(column.place() + 1);
        if (!column.heading().isEmpty()
                && !column.name().contains(",")
                && !column.name().equals("none")) {
            return column.name();
        }
        return find(number).equals(Optional.of(column)) ? number : "column " + number;
    }

    /** What names several columns, briefly. */
    public String keys(List<CellColumn> columns) {
        boolean numbersAreFree = byNumber.keySet().stream().noneMatch(byName::containsKey);
        if (columns.size() <= 6 || !numbersAreFree) {
            return columns.stream().map(this::key).collect(joining(","));
        }
        List<String> ranges = new ArrayList<>();
        for (int start = 0, end = 0; start < columns.size(); start = ++end) {
            while (end + 1 < columns.size()
                    && columns.get(end + 1).place() == columns.get(end).place() + 1) {
                end++;
            }
            ranges.add((columns.get(start).place() + 1)
                    + (end > start ? "-" + (columns.get(end).place() + 1) : ""));
        }
        return String.join(",", ranges);
    }

    public Offer.Choice choice(CellColumn column) {
        return new Offer.Choice(key(column), key(column));
    }

    /** The column of an option that has been given, or nothing for "none". Any other text is asked about. */
    public Optional<CellColumn> one(Option option, List<Offer.Choice> choices, Reading reading) {
        String text = reading.given(option).orElse("none");
        return text.equals("none")
                ? Optional.empty()
                : Optional.of(find(text).orElseThrow(() -> reading.ask(option, choices, unknown(text))));
    }

    /** The columns that an option lists, with commas and with ranges such as 3-6, in the file's order. */
    public List<CellColumn> several(Option option, Reading reading) {
        List<String> parts = List.of(reading.given(option).orElse("").split(","));
        Set<CellColumn> chosen = new HashSet<>();
        for (int start = 0, end; start < parts.size(); start = end) {
            // A heading may have commas of its own, so the longest name wins.
            end = Math.min(parts.size(), start + 8);
            while (end > start + 1
                    && find(String.join(",", parts.subList(start, end))).isEmpty()) {
                end--;
            }
            chosen.addAll(resolve(String.join(",", parts.subList(start, end))));
        }
        return all.stream().filter(chosen::contains).toList();
    }

    private List<CellColumn> resolve(String text) {
        Optional<CellColumn> named = find(text);
        if (named.isPresent() || text.isBlank()) {
            return named.stream().toList();
        }
        Matcher range = RANGE.matcher(text.strip());
        CellColumn first = range.matches() ? byNumber.get(range.group(1)) : null;
        CellColumn last = range.matches() ? byNumber.get(range.group(2)) : null;
        if (first == null || last == null || first.place() > last.place()) {
            throw new InputException(unknown(text) + " The columns are " + listed(all) + ".");
        }
        return all.subList(all.indexOf(first), all.indexOf(last) + 1);
    }

    private static String unknown(String text) {
        return "There is no column " + Reading.quoted(text) + ".";
    }

    /** Several columns, as a sentence lists them. */
    public static String listed(List<CellColumn> columns) {
        return listed(columns, Reading.MANY_NAMES);
    }

    public static String listed(List<CellColumn> columns, int most) {
        String names = Reading.listed(columns.stream().map(CellColumn::name).toList(), most);
        return columns.stream().allMatch(column -> column.heading().isEmpty())
                ? (columns.size() == 1 ? "column " : "columns ") + names.replaceAll("\"column (\\d+)\"", "$1")
                : names;
    }

    /** Gives the import dialog each column with its role. */
    public void show(
            Function<CellColumn, Proposal.Role> role,
            Function<CellColumn, List<Proposal.Role>> roles,
            Collection<CellColumn> doubtful,
            Reading reading) {
        reading.columns(all.stream()
                .map(column -> new Proposal.Column(
                        column.name(),
                        key(column),
                        role.apply(column),
                        roles.apply(column),
                        doubtful.contains(column),
                        column.rows().stream()
                                .limit(Reading.PREVIEW_ROWS)
                                .map(row -> row.text(column.place()))
                                .toList()))
                .toList());
    }
}
