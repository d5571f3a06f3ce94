package org.stiefelexplorer.files.internal.arrays;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** A two-dimensional array from any format, dense or sparse. */
public final class NumberArray {
    private final int rows;
    private final int columns;
    private final Supplier<Matrix> dense;
    private final Consumer<SparseMatrix.Visitor> entries;
    private List<String> names = List.of();

    private NumberArray(int rows, int columns, Supplier<Matrix> dense, Consumer<SparseMatrix.Visitor> entries) {
        this.rows = rows;
        this.columns = columns;
        this.dense = dense;
        this.entries = entries;
        if (rows == 0 || columns == 0) {
            throw new InputException("The array is empty.");
        }
    }

    /** Takes the matrix over, and may change it. */
    public static NumberArray of(Matrix matrix) {
        return new NumberArray(matrix.rows(), matrix.columns(), () -> matrix, visitor -> {
            for (int i = 0; i < matrix.rows(); i++) {
                for (int j = 0; j < matrix.columns(); j++) {
                    visitor.visit(i, j, matrix.get(i, j));
                }
            }
        });
    }

    public static NumberArray of(SparseMatrix matrix) {
        return new NumberArray(
                matrix.rows(),
                matrix.columns(),
                () -> allocate(matrix.rows(), matrix.columns(), matrix::forEach),
                matrix::forEach);
    }

    /** Refuses a shape that no kind could take. */
    public static void requireShape(long rows, long columns) {
        Limits.requireAtMost("the number of rows", rows, Limits.FRAME_ENTRIES);
        Limits.requireAtMost("the number of columns", columns, Limits.FRAME_ENTRIES);
        if (rows == columns) {
            Limits.requireAtMost("the side of the matrix", rows, Limits.DENSE_SIDE);
        } else {
            Limits.requireAtMost("the number of entries of a factor", rows * columns, Limits.FACTOR_ENTRIES);
        }
    }

    /** Zeros of a shape that a file announces, if it is within the limits. */
    public static Matrix allocate(long rows, long columns) {
        requireShape(rows, columns);
        Limits.requireMemory("an array of " + rows + " by " + columns, 2.0 * rows * (columns + 3));
        return new Matrix((int) rows, (int) columns);
    }

    private static Matrix allocate(int rows, int columns, Consumer<SparseMatrix.Visitor> entries) {
        Matrix matrix = allocate(rows, columns);
        entries.accept(matrix::set);
        return matrix;
    }

    /** Gives the rows names, which a graph takes for its nodes. */
    public NumberArray named(List<String> rowNames) {
        names = rowNames;
        return this;
    }

    /** One for each row, or none. */
    public List<String> names() {
        return names;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The array's own matrix if it has one, and else a new one. */
    public Matrix dense() {
        return dense.get();
    }

    public void forEach(SparseMatrix.Visitor visitor) {
        entries.accept(visitor);
    }

    public void requireSquare(String what) {
        if (rows != columns) {
            throw new InputException(what + " must be square, but this has " + Numbers.count(rows, "row") + " and "
                    + Numbers.count(columns, "column") + ".");
        }
    }

    public Matrix symmetrised(Reading reading) {
        Matrix matrix = dense.get();
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < i; j++) {
                if (matrix.get(i, j) != matrix.get(j, i)) {
                    largest = Math.max(largest, Math.abs(matrix.get(i, j) - matrix.get(j, i)));
                    matrix.set(i, j, matrix.get(i, j) / 2 + matrix.get(j, i) / 2);
                    matrix.set(j, i, matrix.get(i, j));
                }
            }
        }
        if (largest > 1e-13 * matrix.maxAbs()) {
            reading.note("The matrix is not symmetric: mirrored entries differ by up to "
                    + Numbers.significant(largest, 3) + ". Its symmetric part, which gives the same values, was used.");
        }
        return matrix;
    }
}
