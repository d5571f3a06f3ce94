package org.stiefelexplorer.linalg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues of a symmetric matrix, largest first, with orthonormal eigenvectors as the rows of a matrix. */
public final class Eigen {
    private final double[] values;
    private final Matrix vectors;

    Eigen(double[] values, Matrix vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    public static Eigen of(Matrix symmetric) {
        return decompose(symmetric, DecompositionFactory_DDRM.eig(symmetric.rows(), true, true), true);
    }

    /**
     * As {@link #of}, in one pass rather than two, but with other signs on the vectors. Saved samples depend on the signs
     * that {@link #of} gives, so this is for results that do not.
     */
    public static Eigen upToSigns(Matrix symmetric) {
        SymmetricQRAlgorithmDecomposition_DDRM decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(
                DecompositionFactory_DDRM.tridiagonal(symmetric.rows()), true);
        decomposition.setComputeVectorsWithValues(true);
        return decompose(symmetric, decomposition, true);
    }

    /** The eigenvalues alone, largest first, at about a third of the cost. */
    public static double[] valuesOf(Matrix symmetric) {
        return decompose(symmetric, DecompositionFactory_DDRM.eig(symmetric.rows(), false, true), false).values;
    }

    /** The eigenvalues of a sparse symmetric matrix, largest first, found for each connected block by itself. */
    public static double[] valuesOf(SparseMatrix symmetric) {
        boolean[] seen = new boolean[symmetric.rows()];
        DoubleStream.Builder all = DoubleStream.builder();
        for (int start = 0; start < seen.length; start++) {
            List<Integer> block = new ArrayList<>();
            SparseMatrix.Visitor reach = (row, column, value) -> {
                if (!seen[column] && value != 0) {
                    seen[column] = true;
                    block.add(column);
                }
            };
            reach.visit(start, start, 1);
            for (int next = 0; next < block.size(); next++) {
                symmetric.forEachInRow(block.get(next), reach);
            }
            Matrix part =
                    Matrix.generate(block.size(), block.size(), (i, j) -> symmetric.get(block.get(i), block.get(j)));
            Arrays.stream(valuesOf(part)).forEach(all);
        }
        return all.build().map(value -> -value).sorted().map(value -> -value).toArray();
    }

    /** The eigenpairs of MᵀM whose eigenvalues exceed a positive threshold, through the smaller Gram matrix. */
    public static Eigen ofColumnGramAbove(Matrix matrix, double threshold) {
        Eigen small = upToSigns(matrix.smallerGram()).above(threshold);
        if (matrix.rows() > matrix.columns()) {
            return small;
        }
        double[] inverseRoots = Vectors.map(small.values, value -> 1 / Math.sqrt(value));
        return new Eigen(small.values, small.vectors.rowsScaled(inverseRoots).times(matrix));
    }

    private static Eigen decompose(
            Matrix symmetric, EigenDecomposition_F64<DMatrixRMaj> decomposition, boolean withVectors) {
        int size = symmetric.rows();
        double scale = symmetric.maxAbs();
        if (!Double.isFinite(scale)) {
            throw new ArithmeticException("The matrix has an entry that is not a finite number.");
        }
        if (size <= 1 || scale == 0) {
            return new Eigen(symmetric.diagonalEntries(), Matrix.identity(size));
        }
        double shift = decomposition.decompose(Ejml.normalised(symmetric, scale))
                ? 0
                : decomposeShifted(decomposition, Ejml.normalised(symmetric, scale));
        double[] unsorted = Vectors.generate(size, i -> (decomposition.getEigenvalue(i).real - shift) * scale);
        int[] order = Ejml.descendingOrder(unsorted);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; withVectors && i < size; i++) {
            rows.add(requireNonNull(decomposition.getEigenVector(order[i])).data);
        }
        return new Eigen(Vectors.generate(size, i -> unsorted[order[i]]), Matrix.of(rows, size));
    }

    /**
     * EJML splits the tridiagonal form where an entry is small beside its neighbours. Many zero eigenvalues leave a tail
     * of pure rounding in which none is, and it gives up. Away from 0 the same test is one against the matrix's size.
     *
     * @return the constant that was added to every eigenvalue
     */
    private static double decomposeShifted(EigenDecomposition_F64<DMatrixRMaj> decomposition, DMatrixRMaj input) {
        double shift = 2 * Vectors.norm(input.data);
        for (int i = 0; i < input.numRows; i++) {
            input.add(i, i, shift);
        }
        if (!decomposition.decompose(input)) {
            throw new ArithmeticException(
                    "The eigenvalues of a matrix of size " + input.numRows + " did not converge.");
        }
        return shift;
    }

    public int count() {
        return values.length;
    }

    public double[] values() {
        return values.clone();
    }

    public double value(int index) {
        return values[index];
    }

    public Matrix vectors() {
        return vectors;
    }

    /** The first pairs, as many as asked for or as there are. */
    public Eigen leading(int count) {
        int kept = Math.min(count, values.length);
        return new Eigen(Arrays.copyOf(values, kept), vectors.rowRange(0, kept));
    }

    /** The pairs whose eigenvalue exceeds the threshold. */
    public Eigen above(double threshold) {
        int kept = 0;
        while (kept < values.length && values[kept] > threshold) {
            kept++;
        }
        return leading(kept);
    }

    /** The same eigenvectors with a constant added to each eigenvalue. */
    public Eigen shifted(double constant) {
        return new Eigen(Vectors.map(values, value -> value + constant), vectors);
    }

    /** Σ f(λ) vvᵀ. */
    public Matrix apply(DoubleUnaryOperator function) {
        return vectors.transpose().times(vectors.rowsScaled(Vectors.map(values, function)));
    }

    /** The matrix C with the rows √λ·v, so that CᵀC is the positive part of the decomposed matrix. */
    public Matrix root() {
        return vectors.rowsScaled(Vectors.map(values, value -> Math.sqrt(Math.max(0, value))));
    }
}
