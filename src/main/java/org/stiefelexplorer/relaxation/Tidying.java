package org.stiefelexplorer.relaxation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Objective;

/** Takes the solver's noise out of a W, since rounding would mix it into the columns that matter. */
record Tidying(Objective working, Formulation formulation) {
    private static final int MOST_CLIMBS = 200;
    private static final int MOST_REPAIRS = 40;

    /** The W of these factors, brought onto the equality constraint. */
    Primal measure(Matrix factors) {
        return Primal.of(working, DenseFactors.orthogonalised(formulation.retract(factors), 0));
    }

    /**
     * Brought under the inequality too, by shrinking what exceeds it and restoring the equality in turn. This moves W
     * within its own range, which costs far less than the lower bound's dividing all of it by the excess.
     */
    Primal repaired(Matrix factors) {
        Matrix rows = formulation.retract(factors);
        for (int pass = 0; !working.isBinary() && pass < MOST_REPAIRS; pass++) {
            Work.checkpoint();
            Matrix columns = rows.reshape(rows.rows() * working.m(), working.n());
            Eigen sum = Eigen.of(columns.columnGram());
            if (sum.value(0) <= 1 + 4 * working.n() * Math.ulp(1.0)) {
                break;
            }
            Matrix shrunk = columns.times(sum.apply(value -> 1 / Math.sqrt(Math.max(1, value))));
            rows = formulation.retract(shrunk.reshape(rows.rows(), rows.columns()));
        }
        return measure(rows);
    }

    /**
     * About the least share of the value that one of the frame's m directions earns, from the singular values of the
     * mat(A vec Bₖ) together. Weights show among their columns, and the data's units among their rows.
     */
    double leastShare(Primal primal) {
        int m = working.m();
        DenseFactors applied = new DenseFactors(working.apply(primal.factors().toMatrix()));
        return Math.min(
                leastShare(Eigen.valuesOf(applied.columnGram(working.n()))),
                leastShare(Arrays.copyOf(applied.blockSumEigenvalues(working.n()), m)));
    }

    /** The squares cannot tell a share below the root of the machine's precision. */
    private static double leastShare(double[] squares) {
        double[] sizes = Vectors.map(squares, square -> Math.sqrt(Math.max(square, 1e-16 * squares[0])));
        return sizes[0] > 0 ? sizes[sizes.length - 1] / Vectors.sum(sizes) : 1;
    }

    /**
     * The W of a frame that is worth the goal, if climbing from a sample of these factors finds one. For a block
     * diagonal A every choice of the columns' signs is as good, and W is their mixture.
     */
    Optional<Primal> frameWorth(double goal, Matrix factors) {
        int m = working.m();
        double[] frame = Polar.ofVec(factors.combineRows(new Draws(0).gaussians(factors.rows())), m);
        double[] applied = working.apply(frame);
        double value = Vectors.dot(frame, applied);
        for (int step = 0; step < MOST_CLIMBS; step++) {
            Work.checkpoint();
            double[] next = Polar.ofVec(applied, m);
            applied = working.apply(next);
            double gain = Vectors.dot(next, applied) - value;
            if (gain <= 0) {
                break;
            }
            frame = next;
            value += gain;
            if (gain * (MOST_CLIMBS - step) < goal - value) {
                break;
            }
        }
        if (value < goal) {
            return Optional.empty();
        }
        double[] best = Polar.ofVec(frame, m);
        int n = working.n();
        Matrix rows = working instanceof BlockObjective
                ? Matrix.generate(m, n * m, (j, i) -> i / n == j ? best[i] : 0)
                : Matrix.of(best);
        return Optional.of(Primal.of(working, new DenseFactors(rows)));
    }

    /** Drops the shortest factors for as long as the rest is still good enough, so that dying factors are not rank. */
    Primal withoutNoise(Primal primal, Predicate<Primal> isGood) {
        Primal kept = primal;
        Matrix rows = ((DenseFactors) primal.factors()).rows();
        double[] eigenvalues = primal.factors().eigenvalues();
        for (int count = rows.rows() - 1; count >= 1 && eigenvalues[count] < 1e-2; count--) {
            Primal fewer = measure(rows.rowRange(0, count));
            if (!isGood.test(fewer)) {
                break;
            }
            kept = fewer;
        }
        return kept;
    }

    /** A factor's sign is arbitrary, but the samples of a seed depend on it, so it should not hang on a last bit. */
    static Primal withFixedSigns(Primal primal) {
        Matrix rows = primal.factors().toMatrix();
        double[] signs = Vectors.signs(rows.times(new Draws(0).gaussians(rows.columns())));
        return new Primal(
                new DenseFactors(rows.rowsScaled(signs)), primal.value(), primal.equalityError(), primal.excess());
    }
}
