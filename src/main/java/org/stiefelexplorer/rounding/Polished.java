package org.stiefelexplorer.rounding;

import java.util.OptionalDouble;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;

/** Another rounding followed by {@link Ascent}, which never loses and so keeps that rounding's guarantee. */
record Polished(Rounding start) implements Rounding {
    @Override
    public Sampler prepare(Objective working, Factors factors) {
        Sampler first = start.prepare(working, factors);
        return draws -> Ascent.toSummit(working, first.draw(draws));
    }

    @Override
    public OptionalDouble guarantee(Instance instance) {
        return start.guarantee(instance);
    }

    @Override
    public double cost(Shape shape) {
        return (shape.binary() ? 4 : 40) * (Projection.cost(shape) + shape.productCost());
    }

    @Override
    public boolean usesRelaxation() {
        return start.usesRelaxation();
    }
}
