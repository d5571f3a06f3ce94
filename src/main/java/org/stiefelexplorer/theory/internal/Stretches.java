package org.stiefelexplorer.theory.internal;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.DualPoint;
import org.stiefelexplorer.relaxation.Relaxation;

/**
 * The squared singular values s of a sample G, each with the weight uᵀXu + vᵀΛv that the dual pair gives its singular
 * vectors. By link 2 of the proof of 1/3, the weighted sum of √s is vec(Q)ᵀA vec(G).
 */
public final class Stretches {
    private final double[] roots;
    private final double[] weights;

    private Stretches(double[] roots, double[] weights) {
        this.roots = roots;
        this.weights = weights;
    }

    /** Moving a multiple of I between X and Λ leaves the weights as they are. */
    public static Stretches of(DualPoint dual, Objective working, double[] g) {
        if (working.isBinary()) {
            return new Stretches(Vectors.map(g, Math::abs), dual.lambda().row(0));
        }
        Svd svd = Svd.of(Matrix.fromVec(g, working.m()));
        Matrix left = svd.left().transpose().timesTransposed(dual.root());
        Matrix right = svd.right().transpose();
        Matrix turned = right.times(dual.lambda());
        return new Stretches(
                svd.values(),
                Vectors.generate(
                        svd.values().length,
                        j -> Vectors.dot(left.row(j), left.row(j)) + Vectors.dot(turned.row(j), right.row(j))));
    }

    /** tr X(GGᵀ)^½ + tr Λ(GᵀG)^½. */
    public double overlap() {
        return Vectors.dot(roots, weights);
    }

    /**
     * How s is distributed over samples of G, by those weights, on the bars of a {@link ShapedDistribution}. A value
     * is shared between the two bars beside it, which keeps the mean, and the last bar takes all that lie beyond it.
     * The first has the rest of the weight, which X gives to directions that G does not reach.
     */
    public static List<Double> distribution(Relaxation relaxation, int samples, long seed) {
        Objective working = relaxation.instance().lifted().objective();
        Factors factors = relaxation.factors();
        double total = samples * relaxation.primal().value();
        int last = ShapedDistribution.BARS - 1;
        double[] chances = new double[last + 1];
        for (int index = 0; index < samples && total > 0; index++) {
            Work.checkpoint();
            Stretches sample =
                    of(relaxation.dual(), working, factors.combine(new Draws(seed, index).gaussians(factors.count())));
            for (int j = 0; j < sample.roots.length; j++) {
                double place = Math.min(last, sample.roots[j] * sample.roots[j] / ShapedDistribution.SPACING);
                int below = Math.min(last - 1, (int) place);
                chances[below] += (below + 1 - place) * sample.weights[j] / total;
                chances[below + 1] += (place - below) * sample.weights[j] / total;
            }
        }
        chances[0] = Math.max(0, chances[0] + 1 - Vectors.sum(chances));
        return Arrays.stream(chances).boxed().toList();
    }
}
