package org.stiefelexplorer.relaxation;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;

/**
 * What the solver found: a W, a feasible dual point, and the bounds that they prove. The relaxation is Shor's, as in
 * the paper's section 2.1.
 *
 * @param history the best bounds after each round, in working values
 */
public record Relaxation(
        Instance instance,
        Status status,
        Primal primal,
        DualPoint dual,
        double tolerance,
        List<Bounds> history,
        double seconds) {
    public Relaxation {
        history = List.copyOf(history);
    }

    public boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    public Factors factors() {
        return primal.factors();
    }

    /** How many times the objective and its gradient were evaluated. */
    public int iterations() {
        return history.isEmpty() ? 0 : history.get(history.size() - 1).iterations();
    }

    /** The final bounds in working values. */
    Bounds workingBounds() {
        double upper = dual.value();
        return new Bounds(
                iterations(),
                Math.min(upper, primal.lowerBound(instance.lifted().objective())),
                upper);
    }

    /** A lower bound on the relaxation's value for the user's own A. */
    public double lowerBound() {
        return instance.lifted().toUser(workingBounds().lower());
    }

    /** An upper bound on the relaxation's value, and so on the optimum, for the user's own A. */
    public double upperBound() {
        double bound = instance.lifted().toUser(dual.value());
        // Without a positive weight no edge can earn anything, and the rest is the allowance for rounding.
        boolean earnsNothing = instance.graph()
                .filter(graph -> graph.edges().stream().noneMatch(edge -> edge.weight() > 0))
                .isPresent();
        return earnsNothing ? Math.min(0, bound) : bound;
    }

    public double gap() {
        return workingBounds().gap();
    }

    /**
     * The size, in the user's units, against which a distance from the upper bound is to be measured. It is the bound's
     * own size, or less where nearly all of that is common to every sensible solution.
     */
    public double scale() {
        return new Accuracy(instance.lifted()).scale(dual.value())
                * instance.lifted().unit();
    }

    /** (value + offset) / (upperBound + offset) from a working value, where 0/0 counts as 1. */
    public double ratio(double workingValue) {
        double upper = dual.value();
        return upper == 0 ? 1 : workingValue / upper;
    }

    /** The user's value that has this ratio. */
    public double valueAt(double ratio) {
        return instance.lifted().toUser(ratio * dual.value());
    }

    /** An eigenvalue of W this small changes the bounds by less than the tolerance, so it cannot be told from 0. */
    public double noiseFloor() {
        return Math.min(tolerance, 1e-3);
    }

    /** The number of W's eigenvalues above the noise floor. */
    public int rank() {
        return (int) Arrays.stream(factors().eigenvalues())
                .filter(value -> value > noiseFloor())
                .count();
    }

    /** X for the user's own A. */
    public Matrix x() {
        return dual.root().columnGram().scaled(instance.lifted().unit());
    }

    /** Λ for the user's own A; for a binary problem, one row that holds its diagonal. */
    public Matrix lambda() {
        Lifted lifted = instance.lifted();
        Matrix lambda = dual.lambda().scaled(lifted.unit());
        if (instance.isBinary()) {
            for (int i = 0; i < instance.m(); i++) {
                lambda.add(
                        0,
                        i,
                        instance.objective().entry(i, i)
                                - lifted.unit() * lifted.objective().entry(i, i));
            }
        } else {
            lambda.addToDiagonal(-lifted.offset() / instance.m());
        }
        return lambda;
    }
}
