package org.stiefelexplorer.rounding;

import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * A unitary matrix as L·diag(e^(iθ))·Rᵀ with L and R real and orthogonal. Their columns are the rows here. This is
 * step 3 of the Naor–Regev–Vidick rounding in docs/mathematics.md.
 */
final class RealForm {
    private static final int ATTEMPTS = 8;

    private final Matrix left;
    private final double[] angles;
    private final Matrix right;

    private RealForm(Matrix left, double[] angles, Matrix right) {
        this.left = left;
        this.angles = angles;
        this.right = right;
    }

    /**
     * The real and imaginary parts of CᵀC commute, so a combination of them has their common eigenvectors, unless it
     * happens to merge two eigenvalues. That shows as an L that is not real, and another combination is tried.
     */
    static RealForm of(ComplexMatrix unitary) {
        ComplexMatrix transposed = unitary.transpose();
        Matrix real = transposed.re().rowGram().plus(-1, transposed.im().rowGram());
        Matrix halfImaginary = transposed.re().times(unitary.im()).symmetricPart();
        for (int attempt = 1; ; attempt++) {
            Work.checkpoint();
            Matrix right = Eigen.upToSigns(real.scaled(Math.cos(attempt)).plus(2 * Math.sin(attempt), halfImaginary))
                    .vectors();
            ComplexMatrix images = new ComplexMatrix(right.times(transposed.re()), right.times(transposed.im()));
            double[] angles = Vectors.generate(right.rows(), j -> {
                double[] x = images.re().row(j);
                double[] y = images.im().row(j);
                return Math.atan2(2 * Vectors.dot(x, y), Vectors.dot(x, x) - Vectors.dot(y, y)) / 2;
            });
            ComplexMatrix left = images.rowsTurned(Vectors.map(angles, angle -> -angle));
            if (left.im().maxAbs() < 1e-7 || attempt == ATTEMPTS) {
                return new RealForm(Polar.ofRows(left.re()), angles, right);
            }
        }
    }

    double[] angles() {
        return angles.clone();
    }

    /** L·diag(values)·Rᵀ. */
    Matrix with(double[] values) {
        return left.transpose().times(right.rowsScaled(values));
    }

    /** For each j, ⟨M, lⱼrⱼᵀ⟩ over the columns that M has. */
    double[] slopes(Matrix matrix) {
        Matrix product = left.times(matrix);
        return Vectors.generate(left.rows(), j -> Vectors.dot(product.row(j), right.row(j)));
    }
}
