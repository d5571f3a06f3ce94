package org.stiefelexplorer.rounding;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;

/** A scheme that a user has built from a recipe, and named. */
public record BuiltScheme(String id, SchemeRecipe recipe, int look) implements Heuristic {
    public BuiltScheme {
        id = SchemeNames.checked(id);
    }

    public BuiltScheme(String id, SchemeRecipe recipe) {
        this(id, recipe, 0);
    }

    /** Reads "NAME: power=4 steps=3". */
    public static BuiltScheme parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw new InputException("The scheme \"" + text
                    + "\" needs a name and a colon before its recipe, as in \"mine: power=4 steps=3\".");
        }
        String name = SchemeNames.checked(text.substring(0, colon));
        try {
            return new BuiltScheme(name, SchemeRecipe.parse(text.substring(colon + 1)));
        } catch (InputException bad) {
            throw new InputException("In the recipe of the scheme \"" + name + "\", " + bad.getMessage());
        }
    }

    /** What {@link #parse} reads. */
    public String text() {
        return (id + ": " + recipe.text()).strip();
    }

    public BuiltScheme withRecipe(SchemeRecipe changed) {
        return new BuiltScheme(id, changed, look);
    }

    @Override
    public Sampler prepare(Instance instance, Factors factors) {
        Objective working = instance.lifted().objective();
        double[] eigenvalues = factors.eigenvalues();
        Function<Draws, double[]> start = recipe.usesRelaxation()
                ? draws -> factors.combine(recipe.weights(eigenvalues, draws))
                : draws -> draws.gaussians(working.dimension());
        return draws -> {
            double[] g = start.apply(draws);
            double[] q = recipe.project() == SchemeRecipe.Project.POLAR
                    ? Projection.of(working, g)
                    : Projection.inOrder(working, g, draws);
            return Ascent.steps(working, q, recipe.steps());
        };
    }

    @Override
    public String description() {
        return recipe.description();
    }

    @Override
    public boolean takesSigns() {
        return true;
    }

    @Override
    public boolean usesRelaxation() {
        return recipe.usesRelaxation();
    }

    @Override
    public OptionalDouble guarantee(Instance instance) {
        return recipe.startsAsAlgorithmTwo() ? Scheme.RELAX_AND_PROJECT.guarantee(instance) : OptionalDouble.empty();
    }

    @Override
    public double cost(Shape shape) {
        return (1.0 + recipe.steps()) * (Projection.cost(shape) + shape.productCost());
    }

    /** Those of the built-in scheme that starts alike, so that what differs between two recipes is not chance. */
    @Override
    public Draws draws(long seed, int index) {
        return (recipe.usesRelaxation() ? Scheme.RELAX_AND_PROJECT : Scheme.UNIFORM).draws(seed, index);
    }
}
