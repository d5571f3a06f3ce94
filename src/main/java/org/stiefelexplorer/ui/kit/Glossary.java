package org.stiefelexplorer.ui.kit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The terms that explain themselves under the pointer. */
public final class Glossary {
    private static final Map<String, String> TERMS = Map.ofEntries(
            Map.entry(
                    "ratio",
                    "A solution's value divided by the upper bound, with any offset added to both. At 1 the solution is proved optimal; below 1 it may still be, since the bound can exceed the optimum."),
            Map.entry(
                    "bound",
                    "A number that no solution can beat. It comes from the relaxation, whose best is at least as good as the optimum."),
            Map.entry(
                    "rank",
                    "How many of a matrix's eigenvalues are not 0; for W*, how many are above the noise floor. With rank 1, W* is a solution itself and rounding loses nothing."),
            Map.entry(
                    "gap",
                    "The distance between the proved lower and upper bounds on the relaxation's value, as a share of the upper one."),
            Map.entry(
                    "relaxation",
                    "An easier problem with looser rules, so that its best is at least as good as the real one's. For a graph, vectors stand in for the two sides. For a frame, a matrix W stands in for the products of its entries."),
            Map.entry(
                    "guarantee",
                    "A number that the mean ratio is proved to reach on every instance. A single sample may fall below it. For relax and project it is 0.87856 on a graph, 2/π on other problems over signs, and on frames 1/3. For m = 1 or 2 it is a higher number, called β, that depends on the sizes."),
            Map.entry(
                    "semidefinite program",
                    "A linear objective over matrices that obey linear constraints and have no negative eigenvalue. It is convex, so its best value can be found and proved."),
            Map.entry("spectrum", "A matrix's eigenvalues, from the largest down."),
            Map.entry(
                    "factor",
                    "An eigenvector of W*, scaled by the root of its eigenvalue and folded into the shape of a solution: an n×m matrix Bₖ, or one number for each sign. Rounding mixes the factors at random."),
            Map.entry(
                    "factor rank",
                    "The number p of columns of the random matrix F in A = FFᵀ. It is a setting of the instance, and not the rank of W*."),
            Map.entry(
                    "polar factor",
                    "The frame nearest to a matrix: the same matrix with every singular value set to 1."),
            Map.entry(
                    "twirling identity",
                    "The mean of (Rᵢx)(Rᵢx)ᵀ over the group has a closed form that is the same in every direction but that of x."),
            Map.entry("frame", "An n×m matrix whose m columns have length 1 and are at right angles to each other."),
            Map.entry(
                    "W*",
                    "The relaxation's optimal matrix. Rounding uses it as the covariance of a random matrix G, which for signs is diagonal."),
            Map.entry(
                    "offset",
                    "What is added to every value to make A positive semidefinite, which the guarantees need. Ratios include it."),
            Map.entry(
                    "residual",
                    "The squared distances between points and their targets, added up. Smaller is better, so the relaxation bounds it from below."),
            Map.entry(
                    "optimum",
                    "The best value of any real solution. It is hard to find, so it is usually known only to lie between the best sample and the upper bound."),
            Map.entry(
                    "standard error",
                    "How far the mean of these samples typically lies from the mean of endlessly many."),
            Map.entry(
                    "hyperplane",
                    "A flat wall through the origin. The nodes whose vectors lie on one side of it form one side of the cut."),
            Map.entry("singular values", "How much a matrix stretches along each of its axes. A frame's are all 1."),
            Map.entry(
                    "noise floor",
                    "An eigenvalue below it changes the bounds by less than the tolerance, so it cannot be told from 0."),
            Map.entry(
                    "convex",
                    "A set is convex if it holds every mixture of two of its points. A linear objective then has no false summit on it."),
            Map.entry(
                    "hull",
                    "The least convex set around some points: all their mixtures. In the plane it is the shape of a rubber band around them."),
            Map.entry(
                    "shadow",
                    "A flat picture of a set of matrices. Each W is drawn at two linear measures of it, of which the height is the objective."),
            Map.entry("Stiefel manifold", "The set of all frames of one size, named after Eduard Stiefel."),
            Map.entry("vec", "vec(U) is the columns of U, stacked into one long column."),
            Map.entry(
                    "dual",
                    "The dual problem puts a price on each of the relaxation's constraints. Any prices give a bound, once an eigenvalue has said how far to raise them. The best prices give the height of W*."),
            Map.entry(
                    "covariance",
                    "For a random vector with mean 0, the matrix whose entry in row i and column j is the mean of coordinate i times coordinate j."),
            Map.entry(
                    "projection",
                    "Moving a matrix to the nearest frame, or a number to its sign. It is the \"project\" of relax and project."),
            Map.entry("instance", "One particular problem: a graph, or a matrix A with the size of its frames."),
            Map.entry(
                    "objective",
                    "The number that a solution is judged by, such as the edges that it cuts or a frame's value."),
            Map.entry("constraint", "A rule that every solution must obey."),
            Map.entry(
                    "block sum",
                    "Σ W⁽ⁱⁱ⁾, the sum of the blocks on W's diagonal. It says how much all columns together use each direction, and its eigenvalues are at most 1."),
            Map.entry("false summit", "A solution that no small change improves, although a better one exists."),
            Map.entry(
                    "samples ÷ peak",
                    "The height of a histogram's bar: its number of samples, divided by that of the tallest bar."),
            Map.entry("certified", "Checked by a test that does not depend on how the solver got there."),
            Map.entry("feasible", "Meeting all the constraints."));

    /** "Factor" in its everyday sense, or as the F of A = FFᵀ, is not a factor of W*. */
    private static final String OTHER_FACTOR = "(?!factors? (?:of (?:\\d|about|two|three|four|ten)|F\\b))";

    /** In reverse order, a term is tried before any that it starts with. */
    static final Pattern TERM = Pattern.compile("(?i)(?<![\\w-])" + OTHER_FACTOR + "("
            + TERMS.keySet().stream()
                    .sorted(Comparator.reverseOrder())
                    .map(Pattern::quote)
                    .collect(joining("|")) + ")s?(?![\\w-])");

    private static final SortedMap<String, String> IN_ANY_CASE = all();

    private Glossary() {}

    static String explain(String term) {
        return requireNonNull(IN_ANY_CASE.get(term));
    }

    /** The explanation of the first term in a text, if it has one. */
    static Optional<String> find(String text) {
        Matcher matcher = TERM.matcher(text);
        return matcher.find() ? Optional.of(explain(matcher.group(1))) : Optional.empty();
    }

    /** Every term with its explanation, in alphabetical order. */
    public static SortedMap<String, String> all() {
        SortedMap<String, String> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sorted.putAll(TERMS);
        return sorted;
    }
}
