package org.stiefelexplorer.relaxation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;

/**
 * Limited-memory BFGS on a formulation's manifold. Steps and gradient changes are kept as they are, without transport:
 * the retraction ignores their normal part to first order. The memory outlives a change of multiplier, which changes
 * the Hessian little. The direction is from Nocedal's two-loop recursion, and the step from Armijo's rule.
 */
final class Lbfgs {
    /** Pairs are kept up to about this many numbers: more pairs save evaluations, but only while they stay in the cache. */
    private static final int MEMORY = 100_000;

    private static final int FEWEST_PAIRS = 6;
    private static final int MOST_PAIRS = 24;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MOST_BACKTRACKS = 20;

    private record Pair(Matrix step, Matrix change, double curvature) {}

    private final Formulation formulation;
    private final Deque<Pair> newestFirst = new ArrayDeque<>();

    /** Matrices that are no longer needed, to be filled again: see {@link Scratch}. */
    private final Deque<Matrix> spare = new ArrayDeque<>();

    private int evaluations;

    Lbfgs(Formulation formulation) {
        this.formulation = formulation;
    }

    int evaluations() {
        return evaluations;
    }

    Point evaluate(Matrix factors) {
        Work.checkpoint();
        evaluations++;
        return formulation.evaluate(factors);
    }

    /** Descends until the test passes, the steps run out, or no step lowers the cost. */
    Point minimise(Point start, int steps, Predicate<Point> done) {
        UnaryOperator<Matrix> preconditioner = formulation.preconditioner(start);
        Point point = start;
        boolean atStart = true;
        for (int step = 0; step < steps; step++) {
            Matrix direction = direction(point, preconditioner);
            Point next = lineSearch(point, direction);
            spare.add(direction);
            if (next != null) {
                remember(sum(next.factors(), -1, point.factors()), sum(next.gradient(), -1, point.gradient()));
                if (!atStart) {
                    formulation.recycle(point);
                }
                atStart = false;
                point = next;
            }
            if (done.test(point) || (next == null && newestFirst.isEmpty())) {
                break;
            }
            if (next == null) {
                newestFirst.clear();
            }
        }
        return point;
    }

    /** Carries the memory over to factors that are these combinations of the present ones. */
    void recombine(Matrix weights) {
        List<Pair> old = new ArrayList<>(newestFirst);
        Collections.reverse(old);
        newestFirst.clear();
        for (Pair pair : old) {
            remember(weights.times(pair.step), weights.times(pair.change));
        }
    }

    /** a + weight·b. */
    private Matrix sum(Matrix a, double weight, Matrix b) {
        spare.removeIf(matrix -> matrix.rows() != a.rows());
        if (spare.isEmpty()) {
            return a.plus(weight, b);
        }
        Matrix sum = spare.pop();
        for (int k = 0; k < a.rows(); k++) {
            double[] row = sum.row(k);
            double[] first = a.row(k);
            double[] second = b.row(k);
            for (int i = 0; i < row.length; i++) {
                row[i] = first[i] + weight * second[i];
            }
        }
        return sum;
    }

    private void remember(Matrix step, Matrix change) {
        double curvature = step.dot(change);
        if (curvature > 1e-200) {
            newestFirst.addFirst(new Pair(step, change, curvature));
            long fitting = MEMORY / (2L * step.rows() * step.columns());
            while (newestFirst.size() > Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, fitting))) {
                Pair oldest = newestFirst.removeLast();
                spare.add(oldest.step);
                spare.add(oldest.change);
            }
        }
    }

    private Matrix direction(Point point, UnaryOperator<Matrix> preconditioner) {
        Matrix direction = sum(point.gradient(), -2, point.gradient());
        List<Pair> pairs = List.copyOf(newestFirst);
        double[] weights = new double[pairs.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = pairs.get(i).step.dot(direction) / pairs.get(i).curvature;
            direction.addScaled(-weights[i], pairs.get(i).change);
        }
        direction = preconditioner.apply(direction);
        if (pairs.isEmpty()) {
            double length = point.gradient().norm()
                    / Math.max(point.value() / point.factors().dot(point.factors()), 1e-100)
                    / 4;
            direction.scale(length / Math.max(direction.norm(), 1e-200));
        } else {
            Pair newest = pairs.get(0);
            direction.scale(newest.curvature / newest.change.dot(preconditioner.apply(newest.change)));
        }
        for (int i = weights.length - 1; i >= 0; i--) {
            direction.addScaled(
                    weights[i] - pairs.get(i).change.dot(direction) / pairs.get(i).curvature, pairs.get(i).step);
        }
        return direction;
    }

    private @Nullable Point lineSearch(Point from, Matrix direction) {
        double slope = from.gradient().dot(direction);
        if (!(slope < 0)) {
            return null;
        }
        double noise = 1e-13 * (Math.abs(from.value()) + Math.abs(from.cost() + from.value()));
        double length = Math.min(1, from.factors().norm() / direction.norm());
        for (int attempt = 0; attempt < MOST_BACKTRACKS; attempt++) {
            Matrix moved = sum(from.factors(), length, direction);
            Point to = evaluate(formulation.retract(moved));
            spare.add(moved);
            double rise = to.cost() - from.cost();
            // Where rounding drowns the change in cost, the slopes at the two ends still measure it.
            if (Math.abs(rise) < noise) {
                rise = length * (slope + to.gradient().dot(direction)) / 2;
            }
            if (rise <= SUFFICIENT_DECREASE * length * slope) {
                return to;
            }
            formulation.recycle(to);
            double parabolaMinimum = -slope * length / (2 * (rise - length * slope));
            length *= Math.max(0.1, Math.min(0.5, parabolaMinimum));
        }
        return null;
    }
}
