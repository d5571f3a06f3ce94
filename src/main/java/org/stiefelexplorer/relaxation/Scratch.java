package org.stiefelexplorer.relaxation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import org.stiefelexplorer.linalg.Matrix;

/**
 * Matrices of the factors' size that one evaluation hands to the next. Made anew each time, they would have the JVM grow
 * its heap to many times what is in use.
 */
final class Scratch {
    /** A matrix is good until the same use is asked for again. */
    enum Use {
        BY_COLUMN,
        COLUMNS,
        TRANSPOSED,
        PUSHED,
        RESIDUAL,
        BY_COLUMN_TRANSPOSED
    }

    private final Map<Use, Matrix> kept = new EnumMap<>(Use.class);

    private final Deque<Matrix> spare = new ArrayDeque<>();

    /** Keeps a matrix that is no longer needed, for {@link #take}. */
    void give(Matrix matrix) {
        spare.push(matrix);
    }

    /** A matrix of zeros that becomes the caller's own. */
    Matrix take(int rows, int columns) {
        spare.removeIf(matrix -> matrix.rows() != rows || matrix.columns() != columns);
        return spare.isEmpty() ? new Matrix(rows, columns) : cleared(spare.pop());
    }

    /** With whatever entries it had. */
    Matrix get(Use use, int rows, int columns) {
        Matrix matrix = kept.get(use);
        if (matrix == null || matrix.rows() != rows || matrix.columns() != columns) {
            matrix = new Matrix(rows, columns);
            kept.put(use, matrix);
        }
        return matrix;
    }

    Matrix zeros(Use use, int rows, int columns) {
        return cleared(get(use, rows, columns));
    }

    private static Matrix cleared(Matrix matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            Arrays.fill(matrix.row(i), 0);
        }
        return matrix;
    }

    /** MᵀM, as a new matrix. */
    Matrix columnGram(Matrix matrix) {
        Matrix transposed = get(Use.TRANSPOSED, /* rows= */ matrix.columns(), /* columns= */ matrix.rows());
        transposed.setToTransposeOf(matrix);
        return transposed.rowGram(matrix);
    }

    /** MMᵀ, as a new matrix. */
    Matrix rowGram(Matrix matrix) {
        return matrix.rows() < 32 ? matrix.rowGram() : matrix.rowGram(transposed(matrix));
    }

    /** The transpose of a matrix with a row for each column of the frame. */
    Matrix transposed(Matrix matrix) {
        Matrix transposed = get(Use.BY_COLUMN_TRANSPOSED, /* rows= */ matrix.columns(), /* columns= */ matrix.rows());
        transposed.setToTransposeOf(matrix);
        return transposed;
    }
}
