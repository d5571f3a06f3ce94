package org.stiefelexplorer.problem;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The kinds of instance that can be generated. */
public enum Family {
    LOW_RANK(
            "Low rank",
            "A = FFᵀ with a standard normal F, as in the paper's experiment.",
            Traits.RANKED,
            FrameFamilies::lowRank),
    HETEROGENEOUS_PCA(
            "Heterogeneous PCA",
            "Each column of the frame has a random covariance matrix of its own.",
            Traits.RANKED,
            FrameFamilies::heterogeneousPca),
    PCA(
            "PCA",
            "Every column has the same covariance matrix, so the optimum is the sum of its top m eigenvalues.",
            Traits.RANKED,
            FrameFamilies::pca),
    INDEFINITE(
            "Indefinite",
            "A symmetric standard normal A. It has negative eigenvalues, so ratios add an offset.",
            Traits.RANDOM,
            FrameFamilies::indefinite),
    UNIFORM_WORST_CASE(
            "Worst case for uniform",
            "A rewards one frame only, so uniform sampling's mean ratio is exactly 1/(nm).",
            Traits.FIXED,
            FrameFamilies::uniformWorstCase),
    TIGHT(
            "Tight instance",
            "Rounding its constructed W gives the ratio (m + 2)/(3m) on every sample.",
            Traits.CONSTRUCTED,
            recipe -> new TightInstance(recipe.form(), recipe.m()).objective()),
    RANDOM_GRAPH(
            "Random graph",
            "Max-Cut on a graph whose edges are drawn independently.",
            Traits.RANDOM_GRAPH,
            GraphFamilies::random),
    PLANTED_CUT(
            "Planted cut",
            "Max-Cut on a graph whose edges mostly run between two hidden halves.",
            Traits.RANDOM_GRAPH,
            GraphFamilies::plantedCut),
    CYCLE(
            "Cycle",
            "Max-Cut on a ring of nodes. An odd ring cannot be cut completely.",
            Traits.FIXED_GRAPH,
            GraphFamilies::cycle),
    COMPLETE(
            "Complete graph", "Max-Cut on the graph that has every edge.", Traits.FIXED_GRAPH, GraphFamilies::complete),
    PROCRUSTES(
            "Procrustes",
            "Least squares: make ‖CU − D‖² small, for 2n standard normal points C and as many targets D.",
            LeastSquaresFamilies::procrustes),
    PENROSE(
            "Penrose regression",
            "Least squares: make ‖CUE − D‖² small, for standard normal C, D and E.",
            LeastSquaresFamilies::penrose);

    private enum Traits {
        RANKED,
        RANDOM,
        LEAST_SQUARES,
        FIXED,
        CONSTRUCTED,
        RANDOM_GRAPH,
        FIXED_GRAPH
    }

    private final String title;
    private final String description;
    private final Traits traits;

    @SuppressWarnings("ImmutableEnumChecker") // The generators hold no state.
    private final Function<Recipe, Instance> generator;

    Family(String title, String description, Traits traits, Function<Recipe, Objective> generator) {
        this.title = title;
        this.description = description;
        this.traits = traits;
        this.generator = recipe -> new Instance("", "", generator.apply(recipe));
    }

    Family(String title, String description, Function<Recipe, LeastSquares> generator) {
        this.title = title;
        this.description = description;
        this.traits = Traits.LEAST_SQUARES;
        this.generator = recipe -> new Instance("", "", LinearProblem.of(generator.apply(recipe)));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Family byId(String id) {
        return Stream.of(values())
                .filter(family -> family.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no family \"" + id + "\". The families are "
                        + Stream.of(values()).map(Family::id).collect(joining(", ")) + "."));
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Whether this is Max-Cut, in which case m is the number of nodes. */
    public boolean isGraph() {
        return traits == Traits.RANDOM_GRAPH || traits == Traits.FIXED_GRAPH;
    }

    /** Whether the values are minus a residual. */
    public boolean isLeastSquares() {
        return traits == Traits.LEAST_SQUARES;
    }

    /** The side of the full matrix that a frame of this size is solved with, or 0 where the family needs none. */
    public long denseSide(int n, int m) {
        return isLeastSquares() ? (n + 1L) * (m + 1) : this == INDEFINITE ? (long) n * m : 0;
    }

    /** Whether n is chosen, rather than given by m. */
    public boolean usesN() {
        return !isGraph() && traits != Traits.CONSTRUCTED;
    }

    public boolean usesRank() {
        return traits == Traits.RANKED;
    }

    public boolean usesSeed() {
        return traits == Traits.RANKED || traits == Traits.RANDOM || traits == Traits.RANDOM_GRAPH || isLeastSquares();
    }

    Instance generate(Recipe recipe) {
        return generator.apply(recipe);
    }
}
