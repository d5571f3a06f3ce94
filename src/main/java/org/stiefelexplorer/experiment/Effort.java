package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Locale;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** Rough forecasts of running time, good to a small factor, for deciding what may start unasked and what needs a warning. */
public final class Effort {
    private static final double MULTIPLY_ADDS_PER_SECOND = 6e9;

    private Effort() {}

    public static double solveSeconds(Shape shape) {
        double n = shape.n();
        double m = shape.m();
        double rank = shape.binary() ? 3 + Math.sqrt(m) / 2 : 3 + 8 * m / n;
        double side = Math.min(n, 2 * rank * m);
        double evaluation = rank * shape.productCost()
                + (shape.binary() ? 100 * rank * m : 8 * rank * n * m * (side + m + 10) + 20 * side * side * side);
        double proof = shape.binary() ? m * m * m : shape.dense() ? Math.pow(n * m, 3) : 0;
        return (90 * evaluation + proof) / MULTIPLY_ADDS_PER_SECOND;
    }

    public static double samplingSeconds(Shape shape, RunSettings settings) {
        return settings.heuristics().stream()
                .mapToDouble(scheme -> seconds(shape, scheme, settings))
                .sum();
    }

    /** Of all the instances of a sweep. */
    public static double seconds(SweepSettings sweep) {
        return new SweepRunner().secondsLeft(new Sweep(sweep, List.of()));
    }

    /** Of a search for an adversary that has taken so many steps. */
    public static double seconds(AdversarySettings adversary, int done) {
        Shape shape = adversary.shape();
        double scoring = adversary
                .against()
                .map(scheme -> scheme.sampleCount(Referee.SEARCH_DRAWS) * scheme.cost(shape))
                .orElseGet(() -> 4 * Scheme.POLISHED.cost(shape));
        // At these sizes the work around the arithmetic takes longer than the arithmetic.
        return (adversary.steps() - done + (done == 0 ? Adversary.STARTS : 0))
                * (5e-4 + solveSeconds(shape) + 6 * scoring / MULTIPLY_ADDS_PER_SECOND);
    }

    private static double seconds(Shape shape, Heuristic scheme, RunSettings settings) {
        return shape.binary() && !scheme.takesSigns()
                ? 0
                : settings.samplesOf(scheme) * (scheme.cost(shape) + 20_000) / MULTIPLY_ADDS_PER_SECOND;
    }

    /** A sentence for each scheme that would take more than about a minute. */
    public static List<String> warnings(Shape shape, RunSettings settings) {
        return settings.heuristics().stream()
                .filter(scheme -> seconds(shape, scheme, settings) > 60)
                .map(scheme -> String.format(
                        Locale.ROOT,
                        "The scheme %s will take roughly %,.0f minutes at this size; fewer samples take less.",
                        scheme.id(),
                        Math.max(2, seconds(shape, scheme, settings) / 60)))
                .toList();
    }
}
