package org.stiefelexplorer.files.internal.arrays;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.SparseMatrix;

/** A square matrix as rows "i j value", perhaps under its sizes, as in the Biq Mac library's .sparse files. */
public final class Triplets {
    private Triplets() {}

    /** The rows under a header or the sizes. */
    private static List<Row> body(CellTable cells) {
        List<Row> rows = cells.rows().stream().dropWhile(Row::isHeading).toList();
        return sizes(cells).isPresent() ? rows.subList(1, rows.size()) : rows;
    }

    /** The side, perhaps twice, and perhaps the number of entries. */
    private static Optional<Row> sizes(CellTable cells) {
        List<Row> rows = cells.rows().stream().dropWhile(Row::isHeading).toList();
        return rows.stream()
                .findFirst()
                .filter(row -> row.count(row::isWhole) == row.width()
                        && (row.width() < 3
                                || (row.number(0) == row.number(1)
                                        && row.number(2) == rows.size() - 1
                                        && row.number(0) > 1
                                        && rows.stream()
                                                .allMatch(entry -> isEntry(entry)
                                                        && Math.max(entry.number(0), entry.number(1))
                                                                <= row.number(0)))));
    }

    private static boolean isEntry(Row row) {
        return row.width() == 3 && row.isWhole(0) && row.isWhole(1);
    }

    /** Whether most rows are two indices and a value. */
    public static boolean couldBe(CellTable cells) {
        return cells.width() == 3
                && 2
                                * cells.rows().stream()
                                        .filter(row -> isEntry(row) && row.isNumber(2))
                                        .count()
                        > cells.rows().size();
    }

    /** Whether so many entries lie on the diagonal that they are hardly a graph's loops. */
    public static boolean useDiagonal(CellTable cells) {
        List<Row> entries = body(cells).stream().filter(Triplets::isEntry).toList();
        long diagonal =
                entries.stream().filter(row -> row.number(0) == row.number(1)).count();
        double side = entries.stream().mapToDouble(row -> row.number(1)).max().orElse(0);
        boolean signed = entries.stream().anyMatch(row -> row.isNumber(2) && row.number(2) < -1);
        return diagonal >= 2 && (signed || 3 * diagonal >= side);
    }

    /** One triangle is mirrored. */
    public static NumberArray read(CellTable cells, Reading reading) {
        List<Row> body = body(cells);
        Optional<Row> sizes = sizes(cells);
        boolean[] sides = new boolean[2];
        double least = 1;
        double most = 0;
        for (Row row : body) {
            if (!isEntry(row)) {
                throw Reading.error(
                        row.line(), "an entry should read \"row column value\", with whole numbers for its place.");
            }
            sides[row.number(0) < row.number(1) ? 0 : 1] |= row.number(0) != row.number(1);
            least = Math.min(least, Math.min(row.number(0), row.number(1)));
            most = Math.max(most, Math.max(row.number(0), row.number(1)));
        }
        int first = (int) least;
        long side = (long) (sizes.isPresent() ? sizes.get().number(0) : most + 1 - first);
        NumberArray.requireShape(side, side);
        sizes.filter(row -> row.width() > 1
                        && row.number(row.width() - 1) != body.size()
                        && !(row.width() == 2 && row.number(1) == side))
                .ifPresent(row -> {
                    throw Reading.error(
                            row.line(),
                            "the file announces " + row.text(row.width() - 1) + " entries, but lists " + body.size()
                                    + ".");
                });
        boolean mirrors = sides[0] != sides[1];
        SparseMatrix.Builder builder = new SparseMatrix.Builder((int) side, (int) side);
        BitSet seen = new BitSet();
        for (Row row : body) {
            if (Math.max(row.number(0), row.number(1)) - first >= side) {
                throw Reading.error(
                        row.line(),
                        "this entry lies outside the " + side + "×" + side + " matrix that the file announces.");
            }
            int i = (int) row.number(0) - first;
            int j = (int) row.number(1) - first;
            if (seen.get(i * (int) side + j)) {
                throw Reading.error(row.line(), "this entry was listed before. Add the two up, or keep one.");
            }
            seen.set(i * (int) side + j);
            builder.add(i, j, row.number(2));
            builder.add(j, i, mirrors && i != j ? row.number(2) : 0);
        }
        reading.note("Each row was read as an entry's row, column and value, counted from " + first + "."
                + (mirrors ? " They fill one triangle, which was mirrored." : ""));
        return NumberArray.of(builder.build());
    }
}
