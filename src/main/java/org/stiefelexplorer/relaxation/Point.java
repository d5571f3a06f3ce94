package org.stiefelexplorer.relaxation;

import java.util.function.Supplier;
import org.stiefelexplorer.linalg.Matrix;

/**
 * The function that is minimised, evaluated at some factors.
 *
 * @param factors one row for each vec(Bₖ), satisfying the equality constraint
 * @param gradient the Riemannian gradient of the cost
 * @param value ⟨A, W⟩
 * @param multipliers the estimate of the dual point here, not yet made feasible
 * @param infeasibility ‖X₊ − X‖/σ: how far the inequality and its multiplier are from agreeing
 */
record Point(
        Matrix factors,
        double cost,
        Matrix gradient,
        double value,
        Supplier<DualPoint> multipliers,
        double infeasibility) {}
