package org.stiefelexplorer.relaxation;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Objective;

/** The solver's main loop: descend while that is the quicker way, otherwise take Newton steps, and certify either. */
final class Search {
    /** Descent is given up once this many evaluations have not halved the error. */
    private static final int PATIENCE = 4_000;

    /** The same for refining a W that is already optimal: until it is so in the user's units, and then further. */
    private static final int PATIENCE_TO_RESOLVE = 1_000;

    private static final int PATIENCE_TO_SHARPEN = 200;

    /** Descent's rate is trusted after this many evaluations, and this many multiply-adds. */
    private static final int TRIAL_EVALUATIONS = 40;

    private static final double TRIAL_COST = 4e7;

    /** Until it has taken this many multiply-adds, a solve makes no costly proof but the last. */
    private static final double BLINK = 1e9;

    /** Hears of progress, in working values. */
    @FunctionalInterface
    interface Watcher {
        void bounded(List<Bounds> history);

        default void moved(Matrix factors, double upper) {}
    }

    private final Objective working;
    private final Watcher watcher;
    private final Formulation formulation;
    private final DualCheck dualCheck;
    private final Tidying tidying;
    private final Incumbent incumbent;
    private final Goal goal;
    private final Matrix start;
    private final StandardForm form;
    private final Pace pace = new Pace();
    private int newtonSteps;

    Search(Instance instance, Lifted lifted, double tolerance, Optional<Relaxation> nearby, Watcher watcher) {
        this.working = lifted.objective();
        this.watcher = watcher;
        formulation =
                working instanceof BinaryObjective binary ? new SignFormulation(binary) : new FrameFormulation(working);
        dualCheck = DualCheck.of(working);
        form = StandardForm.of(working);
        tidying = new Tidying(working, formulation);
        Limits.requireMemory(
                "the solver",
                32.0 * formulation.initialRank() * working.dimension()
                        + (working.isBinary() ? 0.5 * working.m() * working.m() : 0));
        // Random, because a start from A's top eigenvectors can be a saddle point. The seed is fixed, so that W
        // depends on the instance alone.
        start = nearby.map(known -> known.factors().toMatrix())
                .orElseGet(() ->
                        new Draws(working.n(), working.m()).gaussians(formulation.initialRank(), working.dimension()));
        nearby.ifPresent(known -> formulation.startFrom(
                known.dual().root().scaled(Math.sqrt(known.instance().lifted().unit() / lifted.unit()))));
        incumbent = new Incumbent(working, tidying.measure(start.rowRange(0, 1)), formulation.crudeDual());
        // The tight instance is solved to see which of its many optimal W an ordinary solver happens on.
        boolean mayBeFrame = !working.isBinary() && instance.construction().isEmpty();
        goal = new Goal(lifted, tolerance, mayBeFrame, tidying, incumbent);
    }

    Incumbent incumbent() {
        return incumbent;
    }

    Status run() {
        if (!goal.isReachedBy(incumbent.primal())) {
            Descent descent = new Descent(
                    working,
                    formulation,
                    start,
                    factors -> watcher.moved(factors, incumbent.dual().value()));
            double newtonCost = InteriorPoint.cost(form);
            if (!descend(descent, newtonCost)) {
                takeNewtonSteps(descent.evaluations());
                if (!goal.isOptimal()) {
                    descend(descent, Double.POSITIVE_INFINITY);
                }
            }
        }
        return conclude(Status.STALLED);
    }

    /** Ends on the best W that met the tolerance. If none did, the status is the one given. */
    Status conclude(Status otherwise) {
        Optional<Primal> result = goal.result();
        result.ifPresent(incumbent::finishWith);
        return result.isPresent() ? Status.OPTIMAL : otherwise;
    }

    /** Descends to the goal or until it stalls, and is then true. It is false if Newton steps of this cost promise more. */
    private boolean descend(Descent descent, double newtonCost) {
        while (true) {
            Descent.Look look = descent.advance();
            DualCheck.Finding finding = bound(look, descent.evaluations() * descent.cost());
            boolean reached = goal.isReachedBy(look.primal());
            report(descent.evaluations());
            double expected = Math.min(finding.expectedBound(), incumbent.dual().value());
            pace.note(
                    descent.evaluations(),
                    Math.max(
                            new Bounds(0, incumbent.lower(), expected).gap(),
                            look.primal().excess()));
            if (reached || (goal.isResolved() && pace.isStuckFor(PATIENCE_TO_SHARPEN) && newtonCost > 1e10)) {
                return true;
            }
            descent.learn(look, finding);
            if (pace.isStuckFor(goal.isOptimal() ? PATIENCE_TO_RESOLVE : PATIENCE)) {
                return Double.isInfinite(newtonCost);
            }
            if (isSlowerThan(newtonCost, descent)) {
                return false;
            }
        }
    }

    /** The trial is in proportion to what a wrong forecast would cost. */
    private boolean isSlowerThan(double newtonCost, Descent descent) {
        double spent = descent.evaluations() * descent.cost();
        return descent.evaluations() >= TRIAL_EVALUATIONS
                && spent >= Math.max(TRIAL_COST, newtonCost / 12)
                && pace.remaining(goal.target()) * descent.cost() > 1.5 * newtonCost - spent;
    }

    /** Improves the upper bound from a look, where a proof is cheap or promises enough. */
    private DualCheck.Finding bound(Descent.Look look, double spent) {
        incumbent.offer(look.primal());
        double target = goal.target();
        double lower = look.primal().lowerBound(working);
        double scale = look.point().value() / working.m();
        DualCheck.Finding finding = dualCheck.examine(
                look.multipliers(), look.span(), scale * Math.max(target / 10, Math.min(1e-3, incumbent.gap() / 100)));
        double expected = finding.expectedBound();
        double roomToFinish = lower / (1 - target) - expected;
        if (roomToFinish > 0.2 * target * expected && look.primal().excess() <= target) {
            finding.certify(0.7 * roomToFinish).ifPresent(incumbent::offer);
        } else if (!finding.isCostly()
                || (spent > BLINK && 10 * (expected - lower) < incumbent.dual().value() - lower)) {
            finding.certify(Math.max(0, expected - lower) / (finding.isCostly() ? 1 : 10))
                    .ifPresent(incumbent::offer);
        }
        return finding;
    }

    /** Follows the central path well past the target, since W's dying eigenvalues fall only as the gap does. */
    private void takeNewtonSteps(int evaluations) {
        InteriorPoint path = new InteriorPoint(form);
        boolean reached = false;
        for (boolean moving = true; moving && !reached; ) {
            moving = path.step() && path.gap() > 1e-15;
            newtonSteps = path.steps();
            boolean near = !moving || path.gap() < goal.target() / 100;
            if (near || path.steps() % 4 == 0) {
                incumbent.offer(dualCheck.prove(path.dual()));
                Matrix leading = formulation.retract(path.factors(1e-6, formulation.largestRank()));
                watcher.moved(leading, incumbent.dual().value());
                if (near) {
                    // Judging a W can lower the target, and the path must then pass that one as well.
                    reached = goal.isReachedByFrameNear(leading)
                            || (isReachedAlong(path) && path.gap() < goal.target() / 100);
                } else {
                    incumbent.offer(tidying.measure(leading));
                }
                report(evaluations);
            }
        }
    }

    /** Tries W with ever more of its small eigenvalues. */
    private boolean isReachedAlong(InteriorPoint path) {
        int tried = 0;
        for (double floor = 1e-4; floor > 1e-11; floor /= 100) {
            Matrix factors = path.factors(floor, Integer.MAX_VALUE);
            if (factors.rows() > tried && goal.isReachedBy(tidying.repaired(factors))) {
                return true;
            }
            tried = factors.rows();
        }
        return false;
    }

    private void report(int evaluations) {
        incumbent.record(evaluations + newtonSteps);
        watcher.bounded(incumbent.history());
    }
}
