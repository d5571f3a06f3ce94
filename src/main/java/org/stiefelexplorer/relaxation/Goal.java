package org.stiefelexplorer.relaxation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.problem.Objective;

/**
 * When a W is good enough. It must meet the tolerance on the lifted value, which makes it optimal. Beyond that it should
 * meet it in the user's units, and resolve the column that is worth least, so that rounding it shows no noise.
 */
final class Goal {
    /** Columns are uneven when one earns less than this share of the value. */
    private static final double UNEVEN = 1e-4;

    /** The gap should then be this small beside that column's worth. */
    private static final double RESOLUTION = 1e-3;

    private final Objective working;
    private final double tolerance;
    private final boolean mayBeFrame;
    private final Accuracy accuracy;
    private final Tidying tidying;
    private final Incumbent incumbent;
    private @Nullable Primal optimal;
    private double leastShare = 1;
    private double target;

    /** @param mayBeFrame whether W may be replaced by a frame that is as good, and be refined for the sake of rounding */
    Goal(Lifted lifted, double tolerance, boolean mayBeFrame, Tidying tidying, Incumbent incumbent) {
        this.working = lifted.objective();
        this.tolerance = tolerance;
        this.mayBeFrame = mayBeFrame;
        this.tidying = tidying;
        this.incumbent = incumbent;
        accuracy = new Accuracy(lifted);
        target = tolerance;
    }

    /** The relative gap to aim for, by what is known so far. */
    double target() {
        return target;
    }

    /** Whether some W has met the tolerance, so that further work only refines it. */
    boolean isOptimal() {
        return optimal != null;
    }

    /** Whether some W has met the tolerance in the user's units too. */
    boolean isResolved() {
        return optimal != null && meets(optimal, required());
    }

    private double required() {
        return accuracy.required(tolerance, incumbent.dual().value());
    }

    private boolean meets(Primal primal, double gap) {
        return Certificate.proves(working, primal, incumbent.dual(), gap);
    }

    private void keep(Primal primal) {
        if (optimal == null || primal.lowerBound(working) > optimal.lowerBound(working)) {
            optimal = primal;
        }
    }

    /** Judges a W against the best upper bound, and keeps it if it is the best that meets the tolerance. */
    boolean isReachedBy(Primal primal) {
        incumbent.offer(primal);
        if (!meets(primal, tolerance)) {
            return false;
        }
        if (mayBeFrame && leastShare == 1) {
            leastShare = tidying.leastShare(primal);
        }
        keep(primal);
        double resolving = Math.max(accuracy.floor(), tolerance / 1e-6 * RESOLUTION * leastShare);
        target = Math.min(required(), leastShare < UNEVEN ? resolving : tolerance);
        if (target < tolerance / 10 && isReachedByFrameNear(primal.factors().toMatrix())) {
            return true;
        }
        if (meets(primal, target)) {
            optimal = primal;
            return true;
        }
        return false;
    }

    /** A frame that meets the bound is itself an optimal W, and one with no noise at all. */
    boolean isReachedByFrameNear(Matrix factors) {
        Optional<Primal> frame = mayBeFrame
                ? tidying.frameWorth((1 - tolerance) * incumbent.dual().value(), factors)
                        .filter(found -> meets(found, tolerance))
                : Optional.empty();
        frame.ifPresent(incumbent::offer);
        frame.ifPresent(this::keep);
        if (frame.isPresent() && meets(frame.get(), required())) {
            optimal = frame.get();
            return true;
        }
        return false;
    }

    /** The best W that met the tolerance, without the factors that it can spare at the accuracy that it reached. */
    Optional<Primal> result() {
        return Optional.ofNullable(optimal).map(best -> {
            double gap =
                    new Bounds(0, best.lowerBound(working), incumbent.dual().value()).gap();
            double spare = Math.min(tolerance, Math.max(target, gap));
            return Tidying.withFixedSigns(tidying.withoutNoise(best, fewer -> meets(fewer, spare)));
        });
    }
}
