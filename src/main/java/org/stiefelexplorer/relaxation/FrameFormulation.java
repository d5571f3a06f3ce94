package org.stiefelexplorer.relaxation;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Objective;

/**
 * The relaxation over frames. The stacked factors lie on the Stiefel manifold Σ BₖᵀBₖ = I, and the inequality
 * Σ BₖBₖᵀ ⪯ I enters through an augmented Lagrangian, −⟨A, W⟩ plus a {@link Penalty}.
 */
final class FrameFormulation implements Formulation {
    /** A round this short shows that a larger penalty is affordable. */
    private static final int SHORT_ROUND = 11;

    /** A round this long shows that the penalty has made the cost ill-conditioned. */
    private static final int LONG_ROUND = 40;

    private final Objective objective;
    private final int n;
    private final int m;

    private final Scratch scratch = new Scratch();
    private Penalty penalty;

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
        penalty = Penalty.of(m, new Matrix(0, n));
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
        Matrix b = byColumn(factors);
        return byFactor(Polar.inverseRootNearIdentity(scratch.rowGram(b))
                .map(inverseRoot -> {
                    Matrix polar = scratch.zeros(Scratch.Use.RESIDUAL, m, b.columns());
                    polar.addProduct(1, inverseRoot, b);
                    return polar;
                })
                .orElseGet(() -> Polar.ofRows(b)));
    }

    @Override
    public Point evaluate(Matrix factors) {
        int rank = factors.rows();
        Matrix b = byColumn(factors);
        Matrix columns = scratch.get(Scratch.Use.COLUMNS, m * rank, n);
        for (int i = 0; i < columns.rows(); i++) {
            System.arraycopy(b.row(i / rank), i % rank * n, columns.row(i), 0, n);
        }
        Penalty.Term term = penalty.at(columns, sigma, scratch);

        Matrix applied = applied(factors);
        double value = applied.dot(factors);
        Matrix residual = scratch.get(Scratch.Use.RESIDUAL, m, rank * n);
        for (int i = 0; i < columns.rows(); i++) {
            double[] pushed = term.pushed().row(i);
            double[] pulled = applied.row(i % rank);
            double[] row = residual.row(i / rank);
            for (int a = 0, from = i / rank * n, to = i % rank * n; a < n; a++) {
                row[to + a] = 2 * (pushed[a] - pulled[from + a]);
            }
        }
        // Λ takes up the part of the gradient that would leave the manifold.
        Matrix normal = lambdaPart(b, residual);
        residual.addProduct(-1, normal, b);
        Penalty next = term.next();
        return new Point(
                factors,
                term.cost() - value,
                regrouped(residual, applied),
                value,
                new Estimate(next, normal.scaled(-0.5)),
                term.distance() / sigma);
    }

    private Matrix applied(Matrix factors) {
        if (!(objective instanceof FactoredObjective factored)) {
            return objective.apply(factors);
        }
        Matrix applied = scratch.take(factors.rows(), n * m);
        applied.addProduct(1, factors.timesTransposed(factored.columns()), factored.columns());
        return applied;
    }

    @Override
    public void recycle(Point point) {
        scratch.give(point.factors());
        if (objective instanceof FactoredObjective) {
            scratch.give(point.gradient());
        }
    }

    private Matrix lambdaPart(Matrix b, Matrix residual) {
        return (m < 32 ? b.timesTransposed(residual) : b.times(scratch.transposed(residual))).symmetricPart();
    }

    /** The multipliers at a point. They become a dual point only when asked, since that can take a decomposition. */
    private record Estimate(Penalty penalty, Matrix lambda) implements Supplier<DualPoint> {
        @Override
        public DualPoint get() {
            return penalty.dual(lambda);
        }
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
        penalty = ((Estimate) point.multipliers()).penalty;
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
        penalty = Penalty.of(m, nearby);
    }

    /** A's trace bounds its largest eigenvalue. The extra millionth covers an A that is semidefinite only to rounding. */
    @Override
    public DualPoint crudeDual() {
        return new DualPoint(new Matrix(0, n), Matrix.identity(m).scaled(objective.trace() * (1 + 1e-6)));
    }

    /** From a row for each factor to a row for each column of the frame: [B₁ᵀ … Bᵣᵀ]. */
    private Matrix byColumn(Matrix factors) {
        return regrouped(factors, scratch.get(Scratch.Use.BY_COLUMN, m, factors.rows() * n));
    }

    private Matrix byFactor(Matrix columns) {
        return regrouped(columns, scratch.take(columns.columns() / n, m * n));
    }

    /** Transposes a matrix whose entries are runs of n numbers, into the target. */
    private Matrix regrouped(Matrix source, Matrix target) {
        for (int i = 0; i < source.rows(); i++) {
            for (int j = 0; j < target.rows(); j++) {
                System.arraycopy(source.row(i), j * n, target.row(j), i * n, n);
            }
        }
        return target;
    }
}
