package org.stiefelexplorer.relaxation;

import java.util.List;
import java.util.function.Consumer;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Objective;

/** The method of Burer and Monteiro (2003): descend on W's factors, move the multiplier, and adjust their number. */
final class Descent {
    /** The most steps between two looks at the bounds. */
    private static final int ROUND = 60;

    /** Bounding costs a few evaluations, so short rounds share one look until they add up to this many. */
    private static final int LOOK_AFTER = 12;

    /** A round also ends once the gradient is this many times smaller. */
    private static final int GRADIENT_DROP = 20;

    /**
     * A point, ready to be bounded.
     *
     * @param spectrum of the Gram matrix of the point's factors
     * @param span orthonormal rows along W's eigenvectors, in the spectrum's order
     */
    record Look(Point point, Primal primal, Eigen spectrum, Matrix span) {}

    private final Objective working;
    private final Formulation formulation;
    private final Lbfgs lbfgs;
    private final RankControl rankControl;
    private final Consumer<Matrix> onStep;
    private Matrix factors;
    private double gradientGoal = Double.NaN;
    private int lastUpdate = 1;
    private int lastLook = 1;

    Descent(Objective working, Formulation formulation, Matrix start, Consumer<Matrix> onStep) {
        this.working = working;
        this.formulation = formulation;
        this.onStep = onStep;
        lbfgs = new Lbfgs(formulation);
        rankControl = new RankControl(working, formulation, lbfgs);
        factors = formulation.retract(start);
        onStep.accept(factors);
    }

    int evaluations() {
        return lbfgs.evaluations();
    }

    /** About how many multiply-adds an evaluation takes now. */
    double cost() {
        return formulation.cost(factors.rows());
    }

    /** Descends until a look at the bounds is due. */
    Look advance() {
        while (true) {
            Point point = round();
            if (!formulation.isSettled(point) || evaluations() - lastLook >= LOOK_AFTER) {
                Eigen spectrum = Eigen.of(point.factors().rowGram());
                Matrix orthogonal =
                        spectrum.above(1e-15 * working.m()).vectors().times(point.factors());
                return new Look(
                        point,
                        Primal.of(working, new DenseFactors(orthogonal)),
                        spectrum,
                        RankControl.orthonormalised(orthogonal, List.of()));
            }
            factors = point.factors();
            moveMultiplier(point);
        }
    }

    /** Prepares the next rounds from what the dual test found at a look. */
    void learn(Look look, DualCheck.Finding finding) {
        factors = rankControl.adjust(look.point, look.spectrum, look.span, finding);
        lastLook = evaluations();
        gradientGoal = look.point.gradient().norm() / GRADIENT_DROP;
        if (formulation.isSettled(look.point)) {
            moveMultiplier(look.point);
        }
    }

    private Point round() {
        Point start = lbfgs.evaluate(factors);
        if (Double.isNaN(gradientGoal)) {
            gradientGoal = start.gradient().norm() / GRADIENT_DROP;
        }
        return lbfgs.minimise(start, ROUND, next -> {
            onStep.accept(next.factors());
            return formulation.isSettled(next) || next.gradient().norm() <= gradientGoal;
        });
    }

    private void moveMultiplier(Point point) {
        formulation.updateMultiplier(point, evaluations() - lastUpdate);
        lastUpdate = evaluations();
    }
}
