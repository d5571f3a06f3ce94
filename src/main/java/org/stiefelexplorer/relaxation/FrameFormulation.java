package org.stiefelexplorer.relaxation;

import java.util.function.UnaryOperator;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Objective;

/**
 * The relaxation over frames. The stacked factors lie on the Stiefel manifold Σ BₖᵀBₖ = I, and the inequality
 * Σ BₖBₖᵀ ⪯ I enters through the augmented Lagrangian −⟨A, W⟩ + ‖X₊‖²/(2σ), X₊ = [X + σ(Σ BₖBₖᵀ − I)]₊.
 */
final class FrameFormulation implements Formulation {
    /** A round this short shows that a larger penalty is affordable. */
    private static final int SHORT_ROUND = 11;

    /** A round this long shows that the penalty has made the cost ill-conditioned. */
    private static final int LONG_ROUND = 40;

    private final Objective objective;
    private final int n;
    private final int m;

    /** X = rootᵀ·root. */
    private Matrix root;

    private double sigma;
    private double lastInfeasibility = Double.POSITIVE_INFINITY;

    FrameFormulation(Objective working) {
        objective = working;
        n = working.n();
        m = working.m();
        // A few power steps give the size of A's largest eigenvalue, which is about the value of one column.
        double[] probe = new Draws(0).gaussians(n * m);
        double size = 0;
        for (int step = 0; step < 4; step++) {
            Vectors.normalise(probe);
            probe = working.apply(probe);
            size = Vectors.norm(probe);
        }
        sigma = 0.7 * Math.max(size, working.trace() / (n * m));
        // For n = m the inequality is an equality, and multiples of I pass freely between X and Λ. Starting X far
        // inside the cone keeps the cost smooth, which halves the evaluations.
        root = n == m ? Matrix.identity(n).scaled(Math.sqrt(7 * sigma)) : new Matrix(0, n);
    }

    @Override
    public int initialRank() {
        // For A = FFᵀ the optimal rank is about p·m/n. Other objectives tend to need more.
        double guess = objective instanceof FactoredObjective factored
                ? 1 + Math.min(factored.columns().rows(), 12) * (double) m / n
                : 2 + 10 * Math.min(0.85, 1.1 * m / n);
        return Math.min(largestRank(), (int) Math.ceil(guess));
    }

    @Override
    public int largestRank() {
        return Math.min(n * m, n + m + 1);
    }

    @Override
    public Matrix retract(Matrix factors) {
        return byFactor(Polar.ofRows(byColumn(factors)));
    }

    @Override
    public Point evaluate(Matrix factors) {
        Matrix b = byColumn(factors);
        Matrix columns = b.reshape(m * factors.rows(), n);
        // X + σΣBBᵀ is the Gram matrix of these rows, which are often far fewer than n.
        Eigen next = Eigen.ofColumnGramAbove(root.above(columns.scaled(Math.sqrt(sigma))), sigma)
                .shifted(-sigma);
        Matrix nextRoot = next.root();
        Matrix pushed = 2 * next.count() < n || columns.rows() < n
                ? columns.timesTransposed(nextRoot).times(nextRoot)
                : columns.times(nextRoot.columnGram());

        Matrix applied = objective.apply(factors);
        double value = applied.dot(factors);
        Matrix residual = byColumn(applied);
        residual.addScaled(-1, pushed.reshape(m, b.columns()));
        Matrix lambda = b.timesTransposed(residual).symmetricPart();
        residual.addScaled(-1, lambda.times(b));
        residual.scale(-2);

        double[] x = next.values();
        double cost = -value + Vectors.dot(x, x) / (2 * sigma);
        return new Point(
                factors,
                cost,
                byFactor(residual),
                value,
                new DualPoint(nextRoot, lambda),
                distanceFromMultiplier(next) / sigma);
    }

    /** ‖X₊ − X‖, split along X₊'s range so that neither n×n matrices nor differences of large squares are needed. */
    private double distanceFromMultiplier(Eigen next) {
        Matrix inside = root.timesTransposed(next.vectors());
        Matrix outside = root.plus(-1, inside.times(next.vectors()));
        Matrix outsideGram = outside.rowGram();
        Matrix change = inside.columnGram().plus(-1, Matrix.diagonal(next.values()));
        return Math.sqrt(
                Math.max(0, change.dot(change) + 2 * inside.rowGram().dot(outsideGram) + outsideGram.dot(outsideGram)));
    }

    @Override
    public UnaryOperator<Matrix> preconditioner(Point point) {
        return UnaryOperator.identity();
    }

    @Override
    public boolean isSettled(Point point) {
        return point.gradient().norm() <= 0.8 * point.infeasibility() * Math.sqrt(sigma * point.value() / m);
    }

    @Override
    public void updateMultiplier(Point point, int evaluations) {
        root = point.multipliers().root();
        if (evaluations <= SHORT_ROUND
                && point.infeasibility() > 0.8 * lastInfeasibility
                && sigma < 1e6 * point.value() / m) {
            sigma *= 2;
        } else if (evaluations > LONG_ROUND) {
            sigma /= 2;
        }
        lastInfeasibility = point.infeasibility();
    }

    @Override
    public double stiffness(Point point) {
        return Math.max(sigma, point.value() / m);
    }

    @Override
    public double cost(int rank) {
        double side = Math.min(n, 2.0 * rank * m);
        return rank * (objective.productCost() + 8.0 * n * m * (side + m + 30)) + 20 * side * side * side + 100_000;
    }

    @Override
    public void startFrom(Matrix nearby) {
        root = nearby;
    }

    /** A's trace bounds its largest eigenvalue. The extra millionth covers an A that is semidefinite only to rounding. */
    @Override
    public DualPoint crudeDual() {
        return new DualPoint(new Matrix(0, n), Matrix.identity(m).scaled(objective.trace() * (1 + 1e-6)));
    }

    /** From a row for each factor to a row for each column of the frame: [B₁ᵀ … Bᵣᵀ]. */
    private Matrix byColumn(Matrix factors) {
        return regrouped(factors, m);
    }

    private Matrix byFactor(Matrix columns) {
        return regrouped(columns, columns.columns() / n);
    }

    /** Transposes a matrix whose entries are runs of n numbers. */
    private Matrix regrouped(Matrix source, int rows) {
        Matrix result = new Matrix(rows, source.rows() * n);
        for (int i = 0; i < source.rows(); i++) {
            for (int j = 0; j < rows; j++) {
                System.arraycopy(source.row(i), j * n, result.row(j), i * n, n);
            }
        }
        return result;
    }
}
