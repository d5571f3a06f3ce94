package org.stiefelexplorer.linalg;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The factorisation M = LᵀL of a positive definite matrix, with L lower triangular. That it exists for t·I − S proves an
 * upper bound on the largest eigenvalue of S.
 *
 * <p>Unlike EJML's factorisation, this one stores only a triangle, skips zeros, uses every thread and can be
 * cancelled.
 */
public final class Cholesky {
    private static final int PANEL = 64;

    /** Writes row i of a symmetric matrix, up to and including the diagonal, into zeros. */
    @FunctionalInterface
    public interface LowerRows {
        void fill(int row, double[] entries);
    }

    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** The factorisation, if the matrix is positive definite to rounding. Only its lower triangle is read. */
    public static Optional<Cholesky> of(Matrix symmetric) {
        return of(symmetric.rows(), (i, entries) -> System.arraycopy(symmetric.row(i), 0, entries, 0, i + 1));
    }

    public static Optional<Cholesky> of(int size, LowerRows rows) {
        double[][] lower = triangle(size, rows);
        return factorise(lower) ? Optional.of(new Cholesky(lower)) : Optional.empty();
    }

    /**
     * A number no smaller than λmax(S), or nothing if t is too small to be shown to be one. It is t plus the backward
     * error of the factorisation, (size + 1)·u·trace to first order (Higham, Accuracy and Stability of Numerical
     * Algorithms, chapter 10), doubled to cover the higher orders and the subtraction.
     */
    public static OptionalDouble boundLargestEigenvalue(int size, LowerRows rows, double t) {
        double[][] lower = triangle(size, (i, entries) -> {
            rows.fill(i, entries);
            Vectors.scale(entries, -1);
            entries[i] += t;
        });
        double trace = Vectors.sum(Vectors.generate(size, i -> lower[i][i]));
        return factorise(lower) ? OptionalDouble.of(t + (size + 1) * Math.ulp(1.0) * trace) : OptionalDouble.empty();
    }

    /** M⁻¹ times the vector. */
    public double[] solve(double[] right) {
        double[] x = right.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            Products.addOne(x, i, -x[i], lower[i]);
        }
        double[] solved = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            solved[i] = (x[i] - Vectors.dot(lower[i], solved)) / lower[i][i];
        }
        return solved;
    }

    /** M⁻¹ = L⁻¹L⁻ᵀ, exactly symmetric. */
    public Matrix inverse() {
        int size = lower.length;
        Matrix inverseFactor = new Matrix(size, size);
        for (int i = 0; i < size; i++) {
            if (i % PANEL == PANEL - 1) {
                Work.checkpoint();
            }
            double[] row = inverseFactor.row(i);
            double[] weights = lower[i];
            int k = 0;
            for (; k + 3 < i; k += 4) {
                Products.addFour(
                        row,
                        k + 4,
                        -weights[k],
                        inverseFactor.row(k),
                        -weights[k + 1],
                        inverseFactor.row(k + 1),
                        -weights[k + 2],
                        inverseFactor.row(k + 2),
                        -weights[k + 3],
                        inverseFactor.row(k + 3));
            }
            for (; k < i; k++) {
                Products.addOne(row, k + 1, -weights[k], inverseFactor.row(k));
            }
            row[i] = 1;
            Vectors.scale(row, 1 / weights[i]);
        }
        return inverseFactor.transpose().columnGram();
    }

    private static double[][] triangle(int size, LowerRows rows) {
        double[][] lower = new double[size][];
        Work.forEach((size + PANEL - 1) / PANEL, panel -> {
            for (int i = panel * PANEL; i < Math.min(size, (panel + 1) * PANEL); i++) {
                lower[i] = new double[i + 1];
                rows.fill(i, lower[i]);
            }
        });
        return lower;
    }

    /** Eliminates from the last row up, so that every update is a sum of rows from index 0, which vectorises. */
    private static boolean factorise(double[][] lower) {
        for (int end = lower.length; end > 0; end -= PANEL) {
            Work.checkpoint();
            int start = Math.max(0, end - PANEL);
            for (int i = end - 1; i >= start; i--) {
                eliminate(lower, i, i + 1, end);
                double pivot = lower[i][i];
                if (!(pivot > 0)) {
                    return false;
                }
                Vectors.scale(lower[i], 1 / Math.sqrt(pivot));
            }
            int panelEnd = end;
            Products.inShares(start, (long) PANEL * start / 2, (from, to) -> {
                for (int i = from; i < to; i++) {
                    eliminate(lower, i, start, panelEnd);
                }
            });
        }
        return true;
    }

    private static void eliminate(double[][] lower, int i, int from, int to) {
        int k = from;
        for (; k + 3 < to; k += 4) {
            double[] b0 = lower[k];
            double[] b1 = lower[k + 1];
            double[] b2 = lower[k + 2];
            double[] b3 = lower[k + 3];
            if (b0[i] != 0 || b1[i] != 0 || b2[i] != 0 || b3[i] != 0) {
                Products.addFour(lower[i], i + 1, -b0[i], b0, -b1[i], b1, -b2[i], b2, -b3[i], b3);
            }
        }
        for (; k < to; k++) {
            Products.addOne(lower[i], i + 1, -lower[k][i], lower[k]);
        }
    }
}
