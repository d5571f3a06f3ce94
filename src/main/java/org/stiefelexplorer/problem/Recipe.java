package org.stiefelexplorer.problem;

import org.stiefelexplorer.linalg.Draws;

/**
 * Everything that determines a generated instance. A value that the family does not use is replaced by a standard
 * one, so that recipes for the same instance are equal.
 *
 * @param m the number of columns, or of a graph's nodes
 * @param rank the number of columns of each random factor
 */
public record Recipe(Family family, int n, int m, int rank, long seed, TightForm form) {
    /** The paper's p. */
    public static final int DEFAULT_RANK = 10;

    public Recipe {
        rank = family.usesRank() ? rank : DEFAULT_RANK;
        seed = family.usesSeed() ? seed : 1;
        form = family == Family.TIGHT ? form : TightForm.BASIS;
        if (family == Family.TIGHT) {
            form.require(m);
            n = form == TightForm.GROUP ? CliffordGroup.order(m).intValueExact() + 1 : m * (m + 1) / 2;
        } else if (family.isGraph()) {
            Limits.requireBetween("the number of nodes", m, 1, Limits.NODES);
            Limits.requireAtMost("the number of edges", family == Family.COMPLETE ? m * (m - 1L) / 2 : 0, Limits.EDGES);
            n = m;
        } else {
            Limits.requireShape(n, m);
        }
        if (family.usesRank()) {
            Limits.requireBetween("the rank", rank, 1, Limits.FACTOR_ENTRIES);
            Limits.requireAtMost("n·m·rank", (long) n * m * rank, Limits.FACTOR_ENTRIES);
        }
        if (family == Family.INDEFINITE) {
            Limits.requireAtMost("n·m for a dense A", (long) n * m, Limits.DENSE_SIDE);
        }
        if (family.isLeastSquares()) {
            LinearProblem.requireSize(n, m);
        }
    }

    /** With the tight instance, if that is the family, in its default form. */
    public Recipe(Family family, int n, int m, int rank, long seed) {
        this(family, n, m, rank, seed, TightForm.defaultFor(m));
    }

    public Instance generate() {
        Instance instance = family == Family.TIGHT
                ? Instance.of(new TightInstance(form, m))
                : family.generate(this).named(name(), "");
        return instance.named(instance.name(), family.description()).from(this);
    }

    private String name() {
        return family.title()
                + (family.isGraph() ? ", " + m + (m == 1 ? " node" : " nodes") : ", n = " + n + ", m = " + m)
                + (family.usesRank() ? ", rank " + rank : "")
                + (family.usesSeed() ? ", seed " + seed : "");
    }

    /** The random numbers for this instance, apart from those of any sample with the same seed. */
    Draws draws() {
        return new Draws(seed, family.id().hashCode(), n, m);
    }
}
