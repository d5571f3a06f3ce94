package org.stiefelexplorer.relaxation;

import java.util.Optional;
import java.util.function.Supplier;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Objective;

/** Finds how far Λ must rise for a dual point to be feasible, in the way that suits the objective's structure. */
interface DualCheck {
    /** What a test found. */
    interface Finding {
        /** The upper bound to expect from {@link #certify}. It is not itself proved. */
        double expectedBound();

        /** Rows among which the slack's top eigenvectors are to be found. */
        Matrix candidates();

        /** A dual point proved feasible, whose value is at most about the expected bound plus the room, if there is one. */
        Optional<DualPoint> certify(double room);

        /** Whether certifying costs much more than examining did. */
        default boolean isCostly() {
            return false;
        }
    }

    /** A finding that came with its proof. */
    record Proved(DualPoint feasible, Supplier<Matrix> directions) implements Finding {
        @Override
        public Matrix candidates() {
            return directions.get();
        }

        @Override
        public double expectedBound() {
            return feasible.value();
        }

        @Override
        public Optional<DualPoint> certify(double room) {
            return Optional.of(feasible);
        }
    }

    /**
     * Examines a dual point.
     *
     * @param known orthonormal rows that span the current W, where the slack's eigenvalues cluster
     * @param accuracy how closely the slack's largest eigenvalue is wanted
     */
    Finding examine(DualPoint dual, Matrix known, double accuracy);

    /** A point that is feasible but for rounding, raised by as little as proves it so. */
    default DualPoint prove(DualPoint dual) {
        return examine(dual, new Matrix(0, 0), 0).certify(0).orElseThrow();
    }

    /** Whether the point is feasible, or misses by no more than rounding and this much on Λ's diagonal. */
    boolean isFeasible(DualPoint dual, double room);

    static DualCheck of(Objective working) {
        if (working instanceof FactoredObjective factored) {
            return new FactoredCheck(factored);
        }
        return working instanceof BlockObjective blocks ? new BlockCheck(blocks) : new CholeskyCheck(working);
    }
}
