package org.stiefelexplorer.relaxation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stiefelexplorer.linalg.Cholesky;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Lanczos;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Objective;

/** The dual test for any objective: Lanczos estimates the slack's largest eigenvalue, and Cholesky proves a bound. */
final class CholeskyCheck implements DualCheck {
    private static final int CANDIDATES = 8;
    private static final int MOST_STEPS = 480;

    private final Objective objective;

    /** Grows whenever a factorisation shows that the estimate missed an eigenvalue. */
    private int steps = 30;

    private int examined;

    CholeskyCheck(Objective objective) {
        this.objective = objective;
    }

    @Override
    public boolean isFeasible(DualPoint dual, double room) {
        return Cholesky.boundLargestEigenvalue(objective.dimension(), new Slack(objective, dual), room)
                .isPresent();
    }

    @Override
    public DualPoint prove(DualPoint dual) {
        Slack slack = new Slack(objective, dual);
        return dual.raised(slack.boundLargest(0, slack.rounding() / 8) + slack.rounding());
    }

    @Override
    public Finding examine(DualPoint dual, Matrix known, double accuracy) {
        Slack slack = new Slack(objective, dual);
        if (slack.size() <= 64) {
            Eigen top = slack.estimateLargest(known.rows() + CANDIDATES, accuracy, steps);
            return new Estimate(dual, slack, top.value(0), top.vectors());
        }
        // The known directions are moved far down, or their cluster at 0 would hide a small eigenvalue above it.
        double depth = Math.abs(dual.value()) / objective.m();
        Eigen outside = Lanczos.largest(
                vector -> {
                    double[] product = slack.times(vector);
                    Vectors.addScaled(product, -depth, known.combineRows(known.times(vector)));
                    return product;
                },
                new Draws(examined++).gaussians(slack.size()),
                CANDIDATES,
                accuracy,
                steps);
        double inside =
                known.rows() == 0 ? outside.value(0) : slack.restrictedTo(known).value(0);
        return new Estimate(dual, slack, Math.max(inside, outside.value(0)), outside.vectors());
    }

    private final class Estimate implements Finding {
        private final DualPoint dual;
        private final Slack slack;
        private final double largest;
        private final Matrix candidates;

        Estimate(DualPoint dual, Slack slack, double largest, Matrix candidates) {
            this.dual = dual;
            this.slack = slack;
            this.largest = largest;
            this.candidates = candidates;
        }

        @Override
        public double expectedBound() {
            return dual.value() + objective.m() * largest;
        }

        @Override
        public Matrix candidates() {
            return candidates;
        }

        @Override
        public boolean isCostly() {
            return slack.size() > 200;
        }

        @Override
        public Optional<DualPoint> certify(double room) {
            double t = largest + Math.max(room / objective.m(), slack.rounding());
            OptionalDouble bound = Cholesky.boundLargestEigenvalue(slack.size(), slack, t);
            if (bound.isEmpty()) {
                steps = Math.min(MOST_STEPS, steps * 3 / 2);
                return Optional.empty();
            }
            return Optional.of(dual.raised(bound.getAsDouble() + slack.rounding()));
        }
    }
}
