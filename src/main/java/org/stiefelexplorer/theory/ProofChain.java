package org.stiefelexplorer.theory;

import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.internal.Stretches;

/**
 * The four links of the proof of 1/3, measured on a solved instance. Values are divided by S = ⟨A, W*⟩. The links are
 * the paper's Lemmas 2, 7 and 8, and its Theorem 3.
 *
 * @param moments link 1
 * @param identityError link 2: the largest gap, over the samples, between vec(Q)ᵀA vec(G) and tr X(GGᵀ)^½ + tr Λ(GᵀG)^½
 * @param crossTerm link 3: the mean of vec(Q)ᵀA vec(G), at least 1/√3
 * @param value link 4: the mean of f(Q), at least the square of the cross term
 */
public record ProofChain(Moments moments, double identityError, Estimate crossTerm, Estimate value, int samples) {
    public static ProofChain measure(Relaxation relaxation, int samples, long seed) {
        Objective working = relaxation.instance().lifted().objective();
        Factors factors = relaxation.factors();
        double s = relaxation.primal().value();
        double[] errors = new double[samples];
        double[] cross = new double[samples];
        double[] values = new double[samples];
        Work.forEach(samples, index -> {
            double[] g = factors.combine(new Draws(seed, index).gaussians(factors.count()));
            double[] q = working.isBinary() ? Vectors.signs(g) : Polar.ofVec(g, working.m());
            double[] applied = working.apply(q);
            cross[index] = s == 0 ? 1 : Vectors.dot(applied, g) / s;
            values[index] = s == 0 ? 1 : Vectors.dot(applied, q) / s;
            errors[index] = s == 0
                    ? 0
                    : cross[index] - Stretches.of(relaxation.dual(), working, g).overlap() / s;
        });
        return new ProofChain(
                Moments.of(relaxation), Vectors.maxAbs(errors), Estimate.of(cross), Estimate.of(values), samples);
    }

    /** About how many multiply-adds the moments take. */
    public static double cost(Relaxation relaxation) {
        Factors factors = relaxation.factors();
        return (relaxation.instance().isBinary() ? 1 : 200.0 * factors.count()) * factors.count() * factors.dimension();
    }
}
