package org.stiefelexplorer.problem;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * The numbers c ≥ 0 and d that make [A + cI, g; gᵀ, d] positive semidefinite with the least offset cm + d.
 *
 * <p>By the Schur complement d = gᵀ(A + cI)⁻¹g, so the offset is least where ‖(A + cI)⁻¹g‖² = m: the secular equation
 * of a trust region of radius √m. It is solved in the Krylov space of g, as by Gould, Lucidi, Roma and Toint.
 */
record LinearLift(double c, double d) {
    /** A + cI keeps this share of its size from being singular, so that so many steps give d to seven digits. */
    private static final double MARGIN = 1e-4;

    private static final int MOST_STEPS = 400;

    /** c and d are rounded up to so many bits, so that a saved result does not hang on their last ones. */
    private static final int BITS = 20;

    static LinearLift of(Matrix a, double[] g, int m) {
        double least = Lift.of(a);
        if (Vectors.maxAbs(g) == 0) {
            return new LinearLift(least, 0);
        }
        Matrix rest = a.copy();
        rest.addToDiagonal(least);
        double unit = Lifted.unitFor(Math.max(rest.maxAbs(), Vectors.maxAbs(g)));
        rest.scale(1 / unit);
        double[] direction = Vectors.map(g, entry -> entry / Vectors.maxAbs(g));
        double length = Vectors.normalise(direction) * (Vectors.maxAbs(g) / unit);
        Eigen ritz = Eigen.of(inKrylovSpace(rest, direction));
        double[] poles = Vectors.map(ritz.values(), value -> Math.max(0, value));
        double[] weights = Vectors.map(ritz.vectors().column(0), entry -> entry * length);

        double low = MARGIN * Math.max(Math.max(poles[0], rest.maxAbs()), length / Math.sqrt(m));
        double high = Math.max(low, length / Math.sqrt(m));
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (moment(poles, weights, middle, 2) > m) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double c = roundedUp(least + high * unit);
        return new LinearLift(c, roundedUp(moment(poles, weights, (c - least) / unit, 1) * (1 + 1e-6) * unit));
    }

    /** The matrix in an orthonormal basis of the start's Krylov space, whose first vector is the start. */
    private static Matrix inKrylovSpace(Matrix symmetric, double[] start) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        double[] next = start;
        do {
            Work.checkpoint();
            basis.add(next);
            images.add(symmetric.times(next));
            next = images.get(images.size() - 1).clone();
            Vectors.orthogonalise(next, basis);
        } while (Vectors.normalise(next) > 1e-10 && basis.size() < Math.min(start.length, MOST_STEPS));
        return Matrix.of(basis, start.length)
                .timesTransposed(Matrix.of(images, start.length))
                .symmetricPart();
    }

    /** gᵀ(S + shift·I)^(−power) g, from S's eigenvalues and g's coordinates along their vectors. */
    private static double moment(double[] poles, double[] weights, double shift, int power) {
        return Vectors.sum(Vectors.generate(
                poles.length, i -> weights[i] * weights[i] / Math.pow(poles[i] + shift, power)));
    }

    /** Strictly above the number, also where that is round already. */
    private static double roundedUp(double number) {
        int shift = BITS - Math.getExponent(number);
        return Math.scalb(Math.floor(Math.scalb(number, shift) + 0.3) + 1, -shift);
    }
}
