package org.stiefelexplorer.relaxation;

import java.util.function.UnaryOperator;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BinaryObjective;

/** The relaxation of a binary problem: a unit vector for each sign, which is a column of the factors. */
final class SignFormulation implements Formulation {
    private final BinaryObjective objective;

    /** For each sign, the sum of its couplings to the others in absolute value. */
    private final double[] couplings;

    SignFormulation(BinaryObjective working) {
        objective = working;
        couplings = new double[working.m()];
        working.q().forEach((i, j, value) -> couplings[i] += i == j ? 0 : Math.abs(value));
    }

    @Override
    public int initialRank() {
        return Math.min(largestRank(), 3 + (int) Math.sqrt(objective.m() / 4.0));
    }

    @Override
    public int largestRank() {
        return Math.min(objective.m(), 4 + (int) Math.sqrt(2.0 * objective.m()));
    }

    @Override
    public Matrix retract(Matrix factors) {
        double[] lengths = Vectors.map(columnDots(factors, factors), Math::sqrt);
        Matrix result = factors.copy();
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] == 0) {
                result.set(0, i, 1);
                lengths[i] = 1;
            }
        }
        return dividedBy(result, lengths);
    }

    @Override
    public Point evaluate(Matrix factors) {
        Matrix gradient = objective.apply(factors);
        double[] lambda = columnDots(factors, gradient);
        for (int k = 0; k < factors.rows(); k++) {
            double[] row = gradient.row(k);
            double[] factor = factors.row(k);
            for (int i = 0; i < row.length; i++) {
                row[i] = 2 * (lambda[i] * factor[i] - row[i]);
            }
        }
        double value = Vectors.sum(lambda);
        return new Point(factors, -value, gradient, value, () -> DualPoint.diagonal(lambda), 0);
    }

    /** A node with light edges is held loosely, and would otherwise move as slowly as its edges are light. */
    @Override
    public UnaryOperator<Matrix> preconditioner(Point point) {
        double floor = 1e-9 * Vectors.maxAbs(couplings) + 1e-100;
        double[] weights = Vectors.map(couplings, coupling -> coupling + floor);
        return direction -> dividedBy(direction.copy(), weights);
    }

    @Override
    public boolean isSettled(Point point) {
        return false;
    }

    @Override
    public void updateMultiplier(Point point, int evaluations) {
        throw new IllegalStateException("A binary problem has no inequality.");
    }

    @Override
    public double stiffness(Point point) {
        return point.value() / objective.m() / objective.m();
    }

    @Override
    public double cost(int rank) {
        return rank * (objective.productCost() + 200.0 * objective.m()) + 50_000;
    }

    @Override
    public void startFrom(Matrix root) {
        // A binary problem has no inequality, and so no X.
    }

    /** Gershgorin's circles. */
    @Override
    public DualPoint crudeDual() {
        double rounding = 1 + (objective.m() + 2) * Math.ulp(1.0);
        return DualPoint.diagonal(
                Vectors.generate(objective.m(), i -> (objective.entry(i, i) + couplings[i]) * rounding));
    }

    private static double[] columnDots(Matrix a, Matrix b) {
        double[] sums = new double[a.columns()];
        for (int k = 0; k < a.rows(); k++) {
            double[] left = a.row(k);
            double[] right = b.row(k);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += left[i] * right[i];
            }
        }
        return sums;
    }

    /** Divides each column by its weight, in place. */
    private static Matrix dividedBy(Matrix matrix, double[] weights) {
        for (double[] row : matrix.rowList()) {
            for (int i = 0; i < row.length; i++) {
                row[i] /= weights[i];
            }
        }
        return matrix;
    }
}
