package org.stiefelexplorer.theory;

import org.stiefelexplorer.linalg.Matrix;

/** Lower bounds on the mean ratio, and the two ceilings on them. The paper is Cory-Wright and Pauphilet's. */
public final class Guarantees {
    /** Relax-and-project, for every n and m: the paper's Theorem 3. */
    public static final double ONE_THIRD = 1.0 / 3;

    /** Naor, Regev and Vidick's rounding. */
    public static final double GROTHENDIECK = 1 / Math.sqrt(8);

    /** Nesterov's ratio for signs. As m grows, no polynomial algorithm does better unless P = NP. */
    public static final double TWO_OVER_PI = 2 / Math.PI;

    /** The least ratio of θ/π to (1 − cos θ)/2, which is Goemans and Williamson's 0.87856. */
    public static final double MAX_CUT =
            goemansWilliamsonAngle() / Math.PI / ((1 - Math.cos(goemansWilliamsonAngle())) / 2);

    private Guarantees() {}

    /** The angle at which the ratio is least: the root of θ = tan(θ/2), by a contracting iteration. */
    public static double goemansWilliamsonAngle() {
        double theta = 2;
        for (int step = 0; step < 60; step++) {
            theta = 2 * Math.atan(theta);
        }
        return theta;
    }

    public static double twoOverPiM(int m) {
        return TWO_OVER_PI / m;
    }

    /** β(n, m) of the paper's Theorem D.1, where n may be infinite. */
    public static double beta(double n, int m) {
        return betaForRank(n * m, m);
    }

    /** β with the rank of a given W* standing in for nm. */
    public static double betaForRank(double rank, int m) {
        return BetaIntegral.minimum(rank) / m;
    }

    /** The best of the three guarantees for relax-and-project. */
    public static double relaxAndProject(double n, int m) {
        // β ≤ 1/m, so beyond m = 2 it cannot beat 1/3.
        return m > 2 ? ONE_THIRD : Math.max(ONE_THIRD, Math.max(twoOverPiM(m), beta(n, m)));
    }

    public static double deflation(int m) {
        return 1.0 / m / m;
    }

    public static double deflationBlockDiagonal(int m) {
        return 1.0 / m;
    }

    public static double deflationDominant(int m) {
        return Math.max(deflation(m), 0.5 / m);
    }

    public static double uniform(double n, int m) {
        return 1 / (n * m);
    }

    /** The ratio of every sample of the tight instance. No guarantee for relax-and-project can exceed it. */
    public static double tight(double m) {
        return (m + 2) / (3 * m);
    }

    /** The average of (Ru)(Ru)ᵀ over the tight instance's R, for a unit vector u, by the twirling identity. */
    public static Matrix twirl(double[] u) {
        int m = u.length;
        return Matrix.generate(m, m, (i, j) -> ((i == j ? m : 0) + (m - 2) * u[i] * u[j]) / ((m + 2.0) * (m - 1)));
    }
}
