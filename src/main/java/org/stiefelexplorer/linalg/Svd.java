package org.stiefelexplorer.linalg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** A thin singular value decomposition M = left · diag(values) · rightᵀ, with the largest value first. */
public final class Svd {
    private final Matrix left;
    private final double[] values;
    private final Matrix right;

    private Svd(Matrix left, double[] values, Matrix right) {
        this.left = left;
        this.values = values;
        this.right = right;
    }

    public static Svd of(Matrix matrix) {
        double scale = matrix.maxAbs() == 0 ? 1 : matrix.maxAbs();
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(matrix.rows(), matrix.columns(), true, true, true);
        if (!Double.isFinite(scale) || !svd.decompose(Ejml.normalised(matrix, scale))) {
            throw new ArithmeticException("The singular values of a " + matrix.rows() + "×" + matrix.columns()
                    + " matrix could not be found.");
        }
        int count = Math.min(matrix.rows(), matrix.columns());
        double[] unsorted = Arrays.copyOf(svd.getSingularValues(), count);
        int[] order = Ejml.descendingOrder(unsorted);
        DMatrixRMaj u = svd.getU(null, false);
        DMatrixRMaj v = svd.getV(null, false);
        return new Svd(
                Matrix.generate(matrix.rows(), count, (i, k) -> u.get(i, order[k])),
                Vectors.generate(count, k -> Math.abs(unsorted[order[k]]) * scale),
                Matrix.generate(matrix.columns(), count, (j, k) -> v.get(j, order[k])));
    }

    public Matrix left() {
        return left;
    }

    public double[] values() {
        return values.clone();
    }

    public Matrix right() {
        return right;
    }

    /** The matrix with the same singular vectors and each singular value σ replaced by f(σ). */
    public Matrix apply(DoubleUnaryOperator function) {
        return left.times(right.transpose().rowsScaled(Vectors.map(values, function)));
    }
}
