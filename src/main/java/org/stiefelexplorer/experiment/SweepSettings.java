package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.function.IntPredicate;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.Scheme;

/**
 * Runs over several m and several instances for each. Instance number i, from 0, is generated and sampled with the
 * seed {@code run.seed() + i}.
 */
public record SweepSettings(Family family, int n, List<Integer> columns, int instances, int rank, RunSettings run) {
    /** The values of m in the paper's experiment. */
    public static final List<Integer> PAPER_COLUMNS = List.of(1, 2, 5, 10, 15, 20, 25, 30, 40, 60, 80, 100);

    public static final SweepSettings PAPER = new SweepSettings(
            Family.LOW_RANK, 100, PAPER_COLUMNS, 5, Recipe.DEFAULT_RANK, new RunSettings(Scheme.PAPER, 100, 1));
    public static final SweepSettings QUICK = new SweepSettings(
            Family.LOW_RANK,
            20,
            List.of(1, 2, 4, 8, 12, 16, 20),
            3,
            Recipe.DEFAULT_RANK,
            new RunSettings(Scheme.PAPER, 100, 1));

    public SweepSettings {
        columns = columns.stream().distinct().sorted().toList();
        if (columns.isEmpty()) {
            throw new InputException("Give at least one value of m.");
        }
        Limits.requireBetween("the number of instances", instances, 1, 1_000);
        for (int m : columns) {
            // A size that cannot be generated is refused now, not after hours of work on the others.
            Recipe unused = new Recipe(family, n, m, rank, 1);
        }
    }

    /** Those of the values that the family can take with this n, or 1 if there are none. */
    public static List<Integer> fitting(Family family, int n, List<Integer> columns) {
        IntPredicate fits = m -> family == Family.TIGHT
                ? TightForm.BASIS.allows(m)
                : family.isGraph() || (m <= n && (family != Family.INDEFINITE || (long) n * m <= Limits.DENSE_SIDE));
        List<Integer> fitting = columns.stream().filter(fits::test).toList();
        return fitting.isEmpty() ? List.of(family == Family.TIGHT ? 2 : 1) : fitting;
    }

    /** Keeps the values of m that the family can take. */
    public SweepSettings withFamily(Family chosen) {
        return new SweepSettings(chosen, n, fitting(chosen, n, columns), instances, rank, run);
    }

    /** Keeps the values of m that fit this n. */
    public SweepSettings withN(int rows) {
        return new SweepSettings(family, rows, fitting(family, rows, columns), instances, rank, run);
    }

    public SweepSettings withColumns(List<Integer> values) {
        return new SweepSettings(family, n, values, instances, rank, run);
    }

    public SweepSettings withInstances(int count) {
        return new SweepSettings(family, n, columns, count, rank, run);
    }

    public SweepSettings withRank(int p) {
        return new SweepSettings(family, n, columns, instances, p, run);
    }

    public SweepSettings withRun(RunSettings each) {
        return new SweepSettings(family, n, columns, instances, rank, each);
    }

    public Recipe recipe(int m, long seed) {
        return new Recipe(family, n, m, rank, seed);
    }

    public int size() {
        return columns.size() * instances;
    }
}
