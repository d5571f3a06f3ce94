package org.stiefelexplorer.files.internal.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.ColumnLooks;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.files.internal.text.Row;

/**
 * Which columns of a list of edges are the ends, and which is the weight: as the user says, as is clear, or after a question.
 */
record EdgeRoles(CellColumn from, CellColumn to, Optional<CellColumn> weight) {
    private static final Pattern FROM = Pattern.compile(
            "(?i)#?((source|src|from)([ _.]?(node|vertex))?([ _.]?(id|name))?|tail|start|origin|u|i|(node|vertex|v|id)[ _]?(1|a))");
    private static final Pattern TO = Pattern.compile(
            "(?i)(target|dst|to)([ _.]?(node|vertex))?([ _.]?(id|name))?|head|end|dest(ination)?|v|j|(node|vertex|v|id)[ _]?(2|b)");
    private static final List<Pattern> WEIGHTS =
            List.of(Pattern.compile("(?i)(edge[ _]?)?weights?"), Pattern.compile("(?i)w|value|cost|capacity"));
    private static final Pattern NEVER_WEIGHT =
            Pattern.compile("(?i)type|id|label|(networkx_)?key|index|directed|layer");

    static int find(Row header, boolean from) {
        return IntStream.range(0, header.width())
                .filter(j -> (from ? FROM : TO).matcher(header.text(j)).matches())
                .findFirst()
                .orElse(-1);
    }

    static boolean namesEnds(Row header) {
        return find(header, true) >= 0 && find(header, false) >= 0;
    }

    static boolean isCalledWeight(CellColumn column) {
        return WEIGHTS.stream().anyMatch(column::isCalled);
    }

    /** How many values the two columns share. */
    static long overlap(CellColumn a, CellColumn b) {
        return a.hasFractions() || b.hasFractions()
                ? 0
                : a.counts().keySet().stream().filter(b.counts()::containsKey).count();
    }

    /** For a list in cells. One that announces its sizes has its weights in the third column. */
    static EdgeRoles of(NamedColumns columns, boolean isSized, Reading reading) {
        Set<CellColumn> doubtful = new HashSet<>();
        List<CellColumn> ends = ends(columns, doubtful, reading);
        if (ends.size() != 2) {
            Optional<CellColumn> weight = columns.one(Option.WEIGHT, List.of(), reading);
            show(columns, ends, weight, true, doubtful, reading);
            throw new Question("An edge has two ends, not " + ends.size() + ".", "Name two columns with --ends.");
        }
        if (columns.all().stream().anyMatch(column -> !column.heading().isEmpty())
                || columns.all().size() > 3
                || reading.hasAny(Option.ENDS)) {
            reading.note("The ends of the edges are in " + NamedColumns.listed(ends) + ".");
        }
        Optional<CellColumn> weight =
                isSized && columns.all().size() == 3 && !reading.hasAny(Option.WEIGHT, Option.IGNORE, Option.ENDS)
                        ? Optional.of(columns.all().get(2))
                        : weight(columns, ends, true, doubtful, reading);
        show(columns, ends, weight, true, doubtful, reading);
        return new EdgeRoles(ends.get(0), ends.get(1), weight);
    }

    /** For a format that says which are the ends: they are the first two columns, and the others are attributes. */
    static Optional<CellColumn> weightAmongAttributes(NamedColumns columns, Reading reading) {
        Set<CellColumn> doubtful = new HashSet<>();
        List<CellColumn> ends = columns.all().subList(0, 2);
        Optional<CellColumn> weight = weight(columns, ends, false, doubtful, reading);
        show(columns, ends, weight, false, doubtful, reading);
        return weight;
    }

    private static List<CellColumn> ends(NamedColumns columns, Set<CellColumn> doubtful, Reading reading) {
        if (reading.hasAny(Option.ENDS)) {
            return columns.several(Option.ENDS, reading);
        }
        List<CellColumn> ignored = columns.several(Option.IGNORE, reading);
        List<CellColumn> all = new ArrayList<>(columns.all());
        if (all.size() > 2
                && all.get(0).heading().isEmpty()
                && !all.get(1).heading().isEmpty()) {
            all.remove(0);
        }
        all.removeAll(ignored);
        List<CellColumn> named = Stream.of(FROM, TO)
                .flatMap(name ->
                        all.stream().filter(column -> column.isCalled(name)).limit(1))
                .toList();
        if (named.size() == 2 || all.size() <= 2) {
            return named.size() == 2 ? named : all;
        }
        // Three columns are ends and a weight, unless the first is time stamps or the third is not numbers.
        List<CellColumn> best = all.subList(0, 2);
        boolean startsWithMoments = ColumnLooks.holdsMoments(all.get(0)) && !ColumnLooks.holdsMoments(all.get(1));
        if (startsWithMoments) {
            best = all.subList(1, 3);
        } else if (all.size() == 3
                && (all.get(2).isNumeric() || all.get(2).present() == 0)
                && !hasRelationBetween(all)) {
            return best;
        }
        boolean skipsFirst = startsWithMoments
                || ColumnLooks.isIdentifier(all.get(0), true)
                || ColumnLooks.identifier(all.get(0), true).isPresent();
        if (!skipsFirst && overlap(all.get(0), all.get(1)) > 0) {
            return best;
        }
        long most = 0;
        for (int a = skipsFirst ? 1 : 0; a < Math.min(all.size(), 6); a++) {
            for (int b = a + 1; b < Math.min(all.size(), 6); b++) {
                long shared = overlap(all.get(a), all.get(b));
                best = shared > most ? List.of(all.get(a), all.get(b)) : best;
                most = Math.max(most, shared);
            }
        }
        doubtful.addAll(best);
        reading.assume(
                Option.ENDS,
                columns.keys(best),
                new Question(
                        "It is not clear which two columns are the ends of an edge.",
                        "Give " + Question.flag(Option.ENDS, columns.keys(best)) + ", or two others."));
        return best;
    }

    /** Cytoscape's SIF has the kind of an edge between its ends. */
    private static boolean hasRelationBetween(List<CellColumn> three) {
        return three.get(1).isText()
                && three.get(1).counts().size() <= 3
                && three.get(2).counts().size() > 3
                && 2 * overlap(three.get(0), three.get(2))
                        > three.get(2).counts().size();
    }

    /** In a list that was made for its edges, one further column of numbers is their weight. Among attributes it may be anything. */
    private static Optional<CellColumn> weight(
            NamedColumns columns, List<CellColumn> ends, boolean isList, Set<CellColumn> doubtful, Reading reading) {
        List<CellColumn> ignored = columns.several(Option.IGNORE, reading);
        List<CellColumn> others = columns.all().stream()
                .filter(column -> !ends.contains(column)
                        && (column.present() > 0 || !column.counts().isEmpty()))
                .toList();
        List<CellColumn> numeric = others.stream()
                .filter(column -> !ignored.contains(column)
                        && couldWeigh(column, column.equals(columns.all().get(0))))
                .toList();
        List<Offer.Choice> choices = Stream.concat(
                        numeric.stream().limit(11).map(columns::choice),
                        Stream.of(new Offer.Choice("none", "every edge weighs 1")))
                .toList();
        List<CellColumn> likely = WEIGHTS.stream()
                .map(name ->
                        numeric.stream().filter(column -> column.isCalled(name)).toList())
                .filter(named -> !named.isEmpty())
                .findFirst()
                .orElseGet(() -> numeric.stream()
                        .filter(column -> ColumnLooks.time(column).isEmpty())
                        .toList());
        Optional<CellColumn> weight = likely.stream().findFirst();
        if (reading.hasAny(Option.WEIGHT)) {
            weight = columns.one(Option.WEIGHT, choices, reading);
            if (weight.filter(ends::contains).isPresent()) {
                throw reading.ask(Option.WEIGHT, choices, "One column cannot be both an end and the weight.");
            }
        } else {
            Optional<String> doubt = doubt(numeric, likely, isList);
            if (doubt.isPresent()) {
                doubtful.addAll(likely.isEmpty() ? numeric : likely);
                weight = weight.filter(column -> isList || isCalledWeight(column));
                reading.assume(
                        Option.WEIGHT,
                        weight.map(columns::key).orElse("none"),
                        reading.ask(Option.WEIGHT, choices, doubt.get()));
            }
        }
        if (!others.isEmpty()) {
            Offer.Choice chosen = weight.map(columns::choice).orElse(choices.get(choices.size() - 1));
            reading.offer(
                    Option.WEIGHT,
                    Stream.concat(choices.stream(), Stream.of(chosen))
                            .distinct()
                            .toList(),
                    chosen.value());
            note(weight, others, reading);
        }
        return weight;
    }

    /** A column that is called the weight is one even if it is damaged, so that the damage is reported. */
    private static boolean couldWeigh(CellColumn column, boolean isFirst) {
        return isCalledWeight(column)
                || ((column.isNumeric()
                                || column.hasOneUnit()
                                || (column.present() == 0 && column.heading().isEmpty()))
                        && !(isFirst && column.heading().isEmpty())
                        && !column.isCalled(NEVER_WEIGHT)
                        && !ColumnLooks.isIdentifier(column, isFirst)
                        && !ColumnLooks.isTimeStamp(column));
    }

    private static Optional<String> doubt(List<CellColumn> numeric, List<CellColumn> likely, boolean isList) {
        if (likely.size() > 1) {
            return Optional.of("The weights could be in several columns: " + NamedColumns.listed(likely) + ".");
        }
        if (likely.isEmpty()) {
            return numeric.stream()
                    .findFirst()
                    .map(column -> "The weights could be in " + column.phrase() + ", but it seems to hold "
                            + ColumnLooks.time(column).orElseThrow() + ".");
        }
        CellColumn only = likely.get(0);
        return isCalledWeight(only) || (isList && !only.heading().equalsIgnoreCase("time"))
                ? Optional.empty()
                : Optional.of("The weights could be in " + only.phrase() + ".");
    }

    private static void note(Optional<CellColumn> weight, List<CellColumn> others, Reading reading) {
        List<CellColumn> leftOut = others.stream()
                .filter(column -> !weight.equals(Optional.of(column)))
                .toList();
        if (leftOut.isEmpty() && weight.orElseThrow().heading().isEmpty()) {
            return;
        }
        reading.note(weight.map(column -> "The weights are in " + column.phrase() + ".")
                .orElse("Every edge has the weight 1."));
        if (!leftOut.isEmpty()) {
            reading.note("Left out " + NamedColumns.listed(leftOut) + ".");
        }
    }

    private static void show(
            NamedColumns columns,
            List<CellColumn> ends,
            Optional<CellColumn> weight,
            boolean endsAreFree,
            Set<CellColumn> doubtful,
            Reading reading) {
        columns.show(
                column -> ends.contains(column)
                        ? Proposal.Role.END
                        : weight.equals(Optional.of(column)) ? Proposal.Role.WEIGHT : Proposal.Role.IGNORED,
                column -> Stream.of(Proposal.Role.END, Proposal.Role.WEIGHT, Proposal.Role.IGNORED)
                        .filter(role -> endsAreFree || ends.contains(column) == (role == Proposal.Role.END))
                        .filter(role -> role != Proposal.Role.WEIGHT
                                || column.isNumeric()
                                || column.hasOneUnit()
                                || weight.equals(Optional.of(column)))
                        .toList(),
                doubtful,
                reading);
    }
}
