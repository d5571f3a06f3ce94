package org.stiefelexplorer.rounding;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;

/** The built-in schemes, in the order in which they are shown. */
public enum Scheme implements Heuristic {
    RELAX_AND_PROJECT(
            "Relax and project",
            "Draw a Gaussian matrix G with covariance W*, and take the nearest frame. The paper's Algorithm 2.",
            new RelaxAndProject()),
    LEADING_EIGENVECTOR(
            "Leading eigenvector",
            "Take the frame nearest to W*'s leading eigenvector, as Burer and Park do. Nothing is random.",
            new LeadingEigenvector()),
    GROTHENDIECK(
            "Grothendieck",
            "Naor, Regev and Vidick's rounding: to unitary matrices, then by Krivine's step to real ones.",
            new Grothendieck()),
    DEFLATION(
            "Deflation",
            "Choose the columns in random order, each the best for its own diagonal block of A among those orthogonal to the earlier ones. It never sees the rest of A, and loses what lies there. It ignores W*.",
            new Deflation()),
    UNIFORM("Uniform", "Draw a frame uniformly at random. It ignores A and W*.", new Uniform()),
    POLISHED(
            "Polished",
            "Relax and project, then climb to a nearby local maximum. It is not in the paper.",
            new Polished(new RelaxAndProject())),
    GREEDY(
            "Greedy",
            "Deflation that also counts each column's cross terms with the earlier ones. It ignores W*, and is not in the paper.",
            new Greedy()),
    LOCAL_SEARCH(
            "Local search",
            "Start at random, and climb to a nearby local maximum. It ignores W*, and is not in the paper.",
            new Polished(new Uniform()));

    /** The five that the paper compares. */
    public static final List<Scheme> PAPER =
            List.of(RELAX_AND_PROJECT, LEADING_EIGENVECTOR, GROTHENDIECK, DEFLATION, UNIFORM);

    private final String title;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Roundings hold no state.
    private final Rounding rounding;

    Scheme(String title, String description, Rounding rounding) {
        this.title = title;
        this.description = description;
        this.rounding = rounding;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Scheme byId(String id) {
        return Stream.of(values())
                .filter(scheme -> scheme.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no scheme \"" + id + "\". The schemes are "
                        + Stream.of(values()).map(Scheme::id).collect(joining(", ")) + "."));
    }

    /** Reads ids separated by commas, or "all", or "none". */
    public static List<Scheme> parseList(String text) {
        return switch (text.strip()) {
            case "all" -> List.of(values());
            case "none" -> List.of();
            default ->
                Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .map(Scheme::byId)
                        .distinct()
                        .sorted()
                        .toList();
        };
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public boolean takesSigns() {
        return rounding.takesSigns();
    }

    @Override
    public boolean supports(Instance instance) {
        return takesSigns() || !instance.isBinary();
    }

    @Override
    public boolean isRandom() {
        return rounding.isRandom();
    }

    @Override
    public boolean usesRelaxation() {
        return rounding.usesRelaxation();
    }

    @Override
    public OptionalDouble guarantee(Instance instance) {
        return rounding.guarantee(instance);
    }

    @Override
    public double cost(Shape shape) {
        return rounding.cost(shape) + shape.productCost();
    }

    @Override
    public Sampler prepare(Instance instance, Factors factors) {
        if (!supports(instance)) {
            throw new InputException("The scheme " + id() + " is not offered for binary problems and graphs.");
        }
        return rounding.prepare(instance.lifted().objective(), factors);
    }

    /** Polishing starts from the very samples of relax-and-project, and local search from those of uniform. */
    @Override
    public Draws draws(long seed, int index) {
        Scheme source = this == POLISHED ? RELAX_AND_PROJECT : this == LOCAL_SEARCH ? UNIFORM : this;
        return new Draws(seed, source.id().hashCode(), index);
    }
}
