package org.stiefelexplorer.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Projection;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeRecipe;

/**
 * One sample, taken apart. For a binary problem G and Q are diagonal, and each is one row that holds its diagonal.
 * With a linear term they are the user's parts of the embedded matrices, and Q is the decoded frame.
 *
 * @param z the weights of W's factors; empty where the scheme uses none
 * @param g the matrix that is projected; absent where the scheme does not project one
 * @param q the scheme's frame, which is not G's polar factor where the scheme climbs on from there, or projects otherwise
 */
public record RoundingSteps(
        Heuristic heuristic,
        List<Double> z,
        Optional<Matrix> g,
        List<Double> singularValues,
        Matrix q,
        double value,
        double ratio) {
    public RoundingSteps(
            Scheme scheme,
            List<Double> z,
            Optional<Matrix> g,
            List<Double> singularValues,
            Matrix q,
            double value,
            double ratio) {
        this((Heuristic) scheme, z, g, singularValues, q, value, ratio);
    }

    /** The same as {@link #heuristic}, for a scheme that is known to be built in. It throws for any other. */
    public Scheme scheme() {
        return BuiltIns.require(heuristic);
    }

    /** Relax-and-project with these weights. */
    public static RoundingSteps of(Run run, double[] z) {
        double[] g = run.factors().combine(z);
        return of(
                run,
                Scheme.RELAX_AND_PROJECT,
                z,
                g,
                run.instance().stated().decode(Projection.of(run.instance().objective(), g)));
    }

    /** A sample of the run, redrawn from its seed. */
    public static RoundingSteps of(Run run, Heuristic scheme, int index) {
        Factors factors = run.factors();
        Draws draws = scheme.draws(run.settings().seed(), index);
        Optional<SchemeRecipe> start = start(scheme);
        double[] z = scheme == Scheme.LEADING_EIGENVECTOR
                ? Vectors.unit(factors.count(), 0)
                : start.filter(SchemeRecipe::usesRelaxation)
                        .map(recipe -> recipe.weights(factors.eigenvalues(), draws))
                        .orElse(new double[0]);
        double[] g =
                z.length > 0 ? factors.combine(z) : start.isPresent() ? draws.gaussians(factors.dimension()) : null;
        return of(run, scheme, z, g, run.redraw(scheme, index));
    }

    public static RoundingSteps of(Run run, Scheme scheme, int index) {
        return of(run, (Heuristic) scheme, index);
    }

    /** A recipe that draws the scheme's G, if there is one. */
    private static Optional<SchemeRecipe> start(Heuristic scheme) {
        if (scheme == Scheme.RELAX_AND_PROJECT || scheme == Scheme.POLISHED) {
            return Optional.of(SchemeRecipe.DEFAULT);
        }
        if (scheme == Scheme.UNIFORM || scheme == Scheme.LOCAL_SEARCH) {
            return Optional.of(SchemeRecipe.DEFAULT.withStart(SchemeRecipe.Start.UNIFORM));
        }
        return scheme instanceof BuiltScheme built ? Optional.of(built.recipe()) : Optional.empty();
    }

    private static RoundingSteps of(Run run, Heuristic scheme, double[] z, double @Nullable [] g, double[] q) {
        Instance instance = run.instance();
        Function<double[], Matrix> shaped = point ->
                instance.isBinary() ? Matrix.of(point) : instance.stated().part(point);
        double[] singular = g == null
                ? new double[0]
                : instance.isBinary()
                        ? Vectors.map(g, Math::abs)
                        : Svd.of(shaped.apply(g)).values();
        return new RoundingSteps(
                scheme,
                Arrays.stream(z).boxed().toList(),
                Optional.ofNullable(g).map(shaped),
                Arrays.stream(singular)
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                shaped.apply(q),
                instance.stated().value(q),
                run.relaxation().ratio(instance.lifted().objective().value(q)));
    }

    /** G with its singular values moved this share of the way to 1. */
    public Matrix partWay(double share) {
        return g.map(matrix -> Svd.of(matrix).apply(value -> value + share * (1 - value)))
                .orElse(q);
    }
}
