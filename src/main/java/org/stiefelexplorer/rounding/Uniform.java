package org.stiefelexplorer.rounding;

import java.util.OptionalDouble;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.theory.Guarantees;

/**
 * The polar factor of a Gaussian matrix, which is uniform on the frames. On signs it is coin flips. Its guarantee is
 * the paper's Proposition 9.
 */
final class Uniform implements Rounding {
    @Override
    public Sampler prepare(Objective working, Factors factors) {
        return draws -> Projection.of(working, draws.gaussians(working.dimension()));
    }

    @Override
    public OptionalDouble guarantee(Instance instance) {
        if (instance.isBinary()) {
            return OptionalDouble.of(instance.graph().isPresent() ? 0.5 : 1.0 / instance.m());
        }
        return OptionalDouble.of(Guarantees.uniform(instance.n(), instance.m()));
    }

    @Override
    public double cost(Shape shape) {
        return Projection.cost(shape);
    }

    @Override
    public boolean usesRelaxation() {
        return false;
    }
}
