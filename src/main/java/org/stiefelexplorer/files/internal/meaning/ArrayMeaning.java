package org.stiefelexplorer.files.internal.meaning;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Question;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.graphs.Adjacency;
import org.stiefelexplorer.files.internal.tables.DataTable;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Objective;

/** What an array of numbers means: A, a factor, Q or an adjacency matrix. */
final class ArrayMeaning {
    private static final List<Kind> KINDS = List.of(Kind.MATRIX, Kind.FACTOR, Kind.BINARY, Kind.GRAPH, Kind.DATA);

    private ArrayMeaning() {}

    /** For a format that may hint at the kind and give n or m. */
    static Opened open(NumberArray array, @Nullable Kind hint, OptionalInt n, OptionalInt m, Reading reading) {
        int rows = array.rows();
        int columns = array.columns();
        if (reading.given(Option.AS)
                .map(Kind.DATA.id()::equals)
                .orElse(hint == null
                        && rows != columns
                        && n.isEmpty()
                        && m.isEmpty()
                        && reading.hasAny(Option.GROUP))) {
            // A table may have gaps, which the check below would refuse.
            return as(array, Kind.choose(reading, KINDS, Kind.DATA, ""), n, m, reading);
        }
        double[][] corner = new double[Reading.PREVIEW_ROWS][Reading.PREVIEW_COLUMNS];
        array.forEach((i, j, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException(
                        "Row " + (i + 1) + ", column " + (j + 1) + " is " + value + ", not a finite number.");
            }
            if (i < Reading.PREVIEW_ROWS && j < Reading.PREVIEW_COLUMNS) {
                corner[i][j] = value;
            }
        });
        reading.preview(rows, i -> columns, (i, j) -> Numbers.significant(corner[i][j], 5));
        boolean sized = n.isPresent() || m.isPresent();
        Kind shown = hint != null
                ? hint
                : rows == columns ? Kind.MATRIX : n.isPresent() && m.isPresent() ? Kind.FACTOR : null;
        Kind kind = hint == null && rows == columns && !sized
                ? kindOfSquare(array, KINDS, reading)
                : Kind.choose(
                        reading,
                        rows == columns || reading.hasAny(Option.AS) ? KINDS : List.of(Kind.FACTOR, Kind.DATA),
                        shown,
                        "The array has " + Numbers.count(rows, "row") + " and " + Numbers.count(columns, "column")
                                + ", so it is not a square matrix, and it does not say what it holds.");
        return as(array, kind, n, m, reading);
    }

    /** A bare square is A once m is given. Until then, a zero diagonal makes it a graph more likely. */
    static Kind kindOfSquare(NumberArray array, List<Kind> possible, Reading reading) {
        if (reading.hasAny(Option.WEIGHT, Option.PARALLEL)) {
            return Kind.choose(reading, possible, Kind.GRAPH, "");
        }
        boolean[] onDiagonal = {array.rows() == 1};
        if (!reading.hasAny(Option.AS, Option.M)) {
            array.forEach((i, j, value) -> onDiagonal[0] |= i == j && value != 0);
            if (!onDiagonal[0]) {
                reading.offer(Option.AS, Kind.choices(possible), Kind.GRAPH.id());
                reading.assume(
                        Option.AS,
                        Kind.GRAPH.id(),
                        new Question(
                                "The matrix is square with a zero diagonal, as a graph's adjacency matrix is, but the file does not say what it holds.",
                                "Give --as graph for Max-Cut, or --as binary for the Q of a problem over signs, or for A "
                                        + Question.flags(Option.M, splits(array.rows())) + "."));
                return Kind.GRAPH;
            }
        }
        return Kind.choose(reading, possible, Kind.MATRIX, "");
    }

    static Opened as(NumberArray array, Kind kind, Reading reading) {
        return as(array, kind, OptionalInt.empty(), OptionalInt.empty(), reading);
    }

    private static Opened as(NumberArray array, Kind kind, OptionalInt n, OptionalInt m, Reading reading) {
        NumberArray.requireShape(array.rows(), array.columns());
        if (kind == Kind.DATA) {
            return Reading.opened(DataTable.read(ArrayCells.of(array.dense(), reading), reading));
        }
        return reading.instance(
                switch (kind) {
                    case MATRIX -> {
                        array.requireSquare("The matrix A");
                        int split = split(array.rows(), kind, n, m, reading);
                        yield Objective.ofMatrix(array.symmetrised(reading), split);
                    }
                    case FACTOR -> {
                        int split = split(array.rows(), kind, n, m, reading);
                        yield new FactoredObjective(array.dense().transpose(), split);
                    }
                    case BINARY -> {
                        array.requireSquare("The matrix Q");
                        yield BinaryObjective.of(array.symmetrised(reading));
                    }
                    case GRAPH -> BinaryObjective.of(Adjacency.read(array, reading));
                    case DATA -> throw new IllegalArgumentException("A table is more than an objective.");
                });
    }

    /** The m of the file or of the user. A bare matrix does not say where its blocks end, so it is never guessed. */
    private static int split(int rows, Kind kind, OptionalInt n, OptionalInt m, Reading reading) {
        if (n.isPresent() || m.isPresent()) {
            int columnsOfFrame = m.orElseGet(() -> rows / n.getAsInt());
            if ((long) columnsOfFrame * n.orElseGet(() -> rows / columnsOfFrame) != rows) {
                throw new InputException(
                        "The file's own n and m do not multiply to the array's " + Numbers.count(rows, "row") + ".");
            }
            return columnsOfFrame;
        }
        List<Offer.Choice> splits = splits(rows);
        reading.given(Option.M)
                .filter(text -> text.matches("-?\\d{1,9}"))
                .map(Integer::parseInt)
                .ifPresent(given -> {
                    if (splits.stream().noneMatch(split -> split.value().equals(given.toString()))) {
                        String cause = given < 1
                                ? "m must be at least 1."
                                : rows % given != 0
                                        ? "The " + rows + " rows do not split into " + given + " blocks."
                                        : "m must be at most n, but with m = " + given + " the " + rows
                                                + " rows give n = " + rows / given + ".";
                        throw reading.ask(Option.M, splits, cause);
                    }
                });
        String doubt = "The " + rows + " rows are n·m, but the file does not say n and m.";
        if (rows > 1 && kind == Kind.MATRIX && !reading.hasAny(Option.M, Option.AS)) {
            reading.offer(Option.M, splits, null);
            throw new Question(
                    doubt,
                    "Give " + Question.flags(Option.M, splits)
                            + ". If it is not A, give --as graph for an adjacency matrix, or --as binary for the Q of a problem over signs.");
        }
        return Integer.parseInt(reading.choose(Option.M, splits, rows == 1 ? "1" : null, doubt));
    }

    private static List<Offer.Choice> splits(int rows) {
        return IntStream.rangeClosed(1, (int) Math.sqrt(rows))
                .filter(candidate -> rows % candidate == 0)
                .mapToObj(candidate ->
                        new Offer.Choice(Integer.toString(candidate), "n = " + rows / candidate + ", m = " + candidate))
                .toList();
    }
}
