package org.stiefelexplorer.problem;

import org.stiefelexplorer.linalg.Matrix;

/**
 * A binary problem as a problem over frames, with n = m and A^(i,j) = Qᵢⱼ eᵢeⱼᵀ, so that f(U) depends on U's diagonal
 * alone. The two have the same optimum when Q ⪰ 0, so it is the lifted Q that is embedded, and values here are working
 * values of {@link #lifted}. This is the paper's Proposition A.1.
 */
public final class Embedding {
    private final Lifted lifted;

    public Embedding(BinaryObjective binary) {
        this.lifted = binary.lift();
    }

    public Lifted lifted() {
        return lifted;
    }

    /** The m²×m² matrix A. */
    public DenseObjective objective() {
        Objective q = lifted.objective();
        int m = q.m();
        Limits.requireAtMost("the side of the embedded A", (long) m * m, Limits.DENSE_SIDE);
        Matrix a = new Matrix(m * m, m * m);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                a.set(i * m + i, j * m + j, q.entry(i, j));
            }
        }
        return new DenseObjective(a, m);
    }

    /** Signs that are worth at least as much as the frame: f is convex in each coordinate, so one end is no worse. */
    public double[] decode(Matrix frame) {
        Objective q = lifted.objective();
        double[] z = frame.diagonalEntries();
        for (int i = 0; i < z.length; i++) {
            double slope = 0;
            for (int j = 0; j < z.length; j++) {
                slope += j == i ? 0 : q.entry(i, j) * z[j];
            }
            z[i] = (slope == 0 ? z[i] : slope) < 0 ? -1 : 1;
        }
        return z;
    }
}
