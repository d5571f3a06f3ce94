package org.stiefelexplorer.rounding;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;

/**
 * A scheme of any origin: something that has a name and draws frames. {@link Scheme} lists the built-in ones, a
 * {@link BuiltScheme} follows a recipe, and {@link OutsideFrames} were drawn by another program.
 *
 * <p>To add your own, write {@link #id} and {@link #prepare}. A run takes over the samples of an earlier one where the
 * schemes are equal, so equal schemes must draw the same points.
 */
public interface Heuristic {
    /** The name in tables, files and JSON, by the rules of {@link SchemeNames}. No two schemes of a run share one. */
    String id();

    /** A sampler of points that are feasible for {@code instance.lifted().objective()}. */
    Sampler prepare(Instance instance, Factors factors);

    /** The name on screen. */
    default String title() {
        return id();
    }

    /** What the scheme does, in a sentence or two. */
    default String description() {
        return "";
    }

    /** Whether the scheme is offered for binary problems. */
    default boolean takesSigns() {
        return false;
    }

    default boolean supports(Instance instance) {
        return takesSigns() || !instance.isBinary();
    }

    /** Whether two samples can differ. */
    default boolean isRandom() {
        return true;
    }

    default boolean usesRelaxation() {
        return true;
    }

    /** A lower bound on the mean ratio when W is optimal, if one has been proved. */
    default OptionalDouble guarantee(Instance instance) {
        return OptionalDouble.empty();
    }

    /** About how many multiply-adds it takes to draw and evaluate one sample. */
    default double cost(Shape shape) {
        return Projection.cost(shape) + shape.productCost();
    }

    /** The random numbers of one sample. */
    default Draws draws(long seed, int index) {
        return new Draws(seed, id().hashCode(), index);
    }

    /** How many samples the scheme gives when so many are asked for. */
    default int sampleCount(int asked) {
        return isRandom() ? asked : 1;
    }

    /** The decoded point of each sample, by its index from 0. It may be asked from several threads at once. */
    default IntFunction<double[]> points(Instance instance, Factors factors, long seed) {
        Sampler sampler = prepare(instance, factors);
        return index -> instance.stated().decode(sampler.draw(draws(seed, index)));
    }

    /**
     * Which look the scheme would like, from 0, among those that no built-in scheme has. In a figure where an earlier
     * scheme has taken it, it gets the next one that is free.
     */
    default int look() {
        return 0;
    }
}
