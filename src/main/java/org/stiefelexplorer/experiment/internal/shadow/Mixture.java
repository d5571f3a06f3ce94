package org.stiefelexplorer.experiment.internal.shadow;

import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Objective;

/** W = (1 − share)·vec(U)vec(U)ᵀ + share·vec(V)vec(V)ᵀ, for two frames small enough to write it out. */
public record Mixture(Matrix u, Matrix v, double share) {
    /** An eigenvalue this small is rounding. */
    private static final double NOISE = 1e-9;

    private Matrix factors() {
        return Matrix.of(u.vec(), v.vec()).rowsScaled(new double[] {Math.sqrt(1 - share), Math.sqrt(share)});
    }

    public Matrix w() {
        return factors().columnGram();
    }

    /** The m×m matrix of tr W^(j,k), which is I. */
    public Matrix blockTraces() {
        Matrix w = w();
        return Matrix.generate(
                u.columns(), u.columns(), (j, k) -> block(w, j, k).trace());
    }

    /** The n×n matrix Σ W^(i,i), which is at most I. */
    public Matrix blockSum() {
        Matrix w = w();
        Matrix sum = new Matrix(u.rows(), u.rows());
        for (int i = 0; i < u.columns(); i++) {
            sum.addScaled(1, block(w, i, i));
        }
        return sum;
    }

    private Matrix block(Matrix w, int j, int k) {
        int n = u.rows();
        return w.rowRange(j * n, (j + 1) * n).columnRange(k * n, (k + 1) * n);
    }

    public int rank() {
        return Eigen.of(factors().rowGram()).above(NOISE).count();
    }

    /** ⟨A, W⟩. */
    public double value(Objective objective) {
        return objective.toMatrix().dot(w());
    }

    public Place place(Plane plane) {
        return plane.place(factors());
    }
}
