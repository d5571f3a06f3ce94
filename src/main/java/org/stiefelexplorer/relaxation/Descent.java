package org.stiefelexplorer.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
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

    /** Fewer signs are solved in a few milliseconds either way. */
    private static final int FEWEST_SWEPT = 100;

    /**
     * A point, ready to be bounded.
     *
     * @param spectrum of the Gram matrix of the point's factors
     * @param span orthonormal rows along W's eigenvectors, in the spectrum's order
     */
    record Look(Point point, DualPoint multipliers, Primal primal, Eigen spectrum, Matrix span) {}

    private final Objective working;
    private final Formulation formulation;
    private final Lbfgs lbfgs;
    private final RankControl rankControl;
    private final Consumer<Matrix> onStep;
    private final Optional<Sweeps> sweeps;
    private boolean sweepsPay = true;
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
        sweeps = working instanceof BinaryObjective binary && working.m() >= FEWEST_SWEPT
                ? Optional.of(new Sweeps(binary.q()))
                : Optional.empty();
        factors = formulation.retract(start);
        onStep.accept(factors);
    }

    int evaluations() {
        return lbfgs.evaluations() + sweeps.map(Sweeps::count).orElse(0);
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
                        point.multipliers().get(),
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
        factors = rankControl.adjust(look, finding);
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
        if (sweeps.isPresent() && sweepsPay) {
            Point swept = lbfgs.evaluate(formulation.retract(sweeps.get().improve(factors, gradientGoal, ROUND)));
            onStep.accept(swept.factors());
            // On long thin graphs news travels slowly from node to node, and L-BFGS does better.
            sweepsPay = swept.gradient().norm() < 3 * gradientGoal;
            return swept;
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
