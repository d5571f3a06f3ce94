package org.stiefelexplorer.experiment;

import java.util.Optional;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;

/**
 * What the {@link Adversary} searches: the factors F of size nm×p.
 *
 * @param against the scheme whose mean ratio is to fall, or none for the relaxation itself
 * @param rank p
 */
public record AdversarySettings(Optional<Heuristic> against, int n, int m, int rank, int steps, long seed) {
    /** The name of the relaxation as a target. */
    public static final String RELAXATION = "relaxation";

    /** Each step solves a relaxation, and a blind step gains less the more entries F has. */
    public static final int LARGEST_N = 30;

    public static final int LARGEST_RANK = 100;
    public static final int MOST_STEPS = 1_000_000;

    public static final AdversarySettings DEFAULT =
            new AdversarySettings(Optional.of(Scheme.LEADING_EIGENVECTOR), 4, 4, 6, 3_000, 1);

    public AdversarySettings {
        if (against.filter(OutsideFrames.class::isInstance).isPresent()) {
            throw new InputException("Frames from outside belong to one instance, so the adversary cannot try others.");
        }
        Limits.requireShape(n, m);
        Limits.requireAtMost("the adversary's n", n, LARGEST_N);
        Limits.requireBetween("the rank", rank, 1, LARGEST_RANK);
        Limits.requireBetween("the number of steps", steps, 0, MOST_STEPS);
    }

    public AdversarySettings withTarget(Optional<Heuristic> target) {
        return new AdversarySettings(target, n, m, rank, steps, seed);
    }

    public AdversarySettings withSize(int rows, int columns, int p) {
        return new AdversarySettings(against, rows, columns, p, steps, seed);
    }

    public AdversarySettings withSteps(int count) {
        return new AdversarySettings(against, n, m, rank, count, seed);
    }

    public AdversarySettings withSeed(long newSeed) {
        return new AdversarySettings(against, n, m, rank, steps, newSeed);
    }

    /** As --against takes it. */
    public String targetId() {
        return against.map(Heuristic::id).orElse(RELAXATION);
    }

    public String targetTitle() {
        return against.map(Heuristic::title).orElse("The relaxation");
    }

    /** What the search lowers, in words. */
    public String measure() {
        return against.map(scheme -> (scheme.isRandom() ? "the mean ratio of " : "the ratio of ") + scheme.title())
                .orElse("the best known value over the bound");
    }

    /** Of the instances that it tries. */
    String name() {
        return "Adversary against " + targetId() + ", n = " + n + ", m = " + m + ", rank " + rank + ", seed " + seed;
    }

    Shape shape() {
        return Shape.of(new Recipe(Family.LOW_RANK, n, m, rank, 1));
    }
}
