package org.stiefelexplorer.theory;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Lanczos;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.relaxation.Relaxation;

/**
 * The second and fourth moments of G = Σ zₖBₖ, as largest eigenvalues. They are computed from the factors by
 * Isserlis's theorem, not sampled. The bounds on them are the paper's Lemma 2.
 *
 * @param columnError the largest entry of E[GᵀG] − I in absolute value
 * @param rowSecond λmax E[GGᵀ], at most 1
 * @param columnFourth λmax E[(GᵀG)²], at most 3
 * @param rowFourth λmax E[(GGᵀ)²], at most 3
 */
public record Moments(double columnError, double rowSecond, double columnFourth, double rowFourth) {
    static Moments of(Relaxation relaxation) {
        Factors factors = relaxation.factors();
        double error = relaxation.primal().equalityError();
        if (relaxation.instance().isBinary()) {
            // G is diagonal, and a normal entry's fourth moment is three times its variance squared.
            double second = Vectors.maxAbs(factors.diagonal());
            return new Moments(error, second, 3 * second * second, 3 * second * second);
        }
        int m = relaxation.instance().m();
        List<Matrix> b = IntStream.range(0, factors.count())
                .mapToObj(k -> Matrix.fromVec(factors.factor(k), m))
                .toList();
        List<Matrix> transposed = b.stream().map(Matrix::transpose).toList();
        return new Moments(
                error, factors.blockSumEigenvalues(relaxation.instance().n())[0], fourth(transposed), fourth(b));
    }

    /** λmax of Σ BₖBₖᵀBₗBₗᵀ + BₖBₗᵀBₖBₗᵀ + BₖBₗᵀBₗBₖᵀ over k and l, by Lanczos. */
    private static double fourth(List<Matrix> b) {
        UnaryOperator<double[]> operator = v -> {
            List<double[]> y = b.stream().map(factor -> factor.combineRows(v)).toList();
            double[] second = new double[v.length];
            for (int l = 0; l < b.size(); l++) {
                Vectors.addScaled(second, 1, b.get(l).times(y.get(l)));
            }
            double[] result = new double[v.length];
            for (int k = 0; k < b.size(); k++) {
                Work.checkpoint();
                double[] inner = b.get(k).combineRows(second);
                for (int l = 0; l < b.size(); l++) {
                    double[] paired = b.get(k).times(y.get(l));
                    Vectors.addScaled(paired, 1, b.get(l).times(y.get(k)));
                    Vectors.addScaled(inner, 1, b.get(l).combineRows(paired));
                }
                Vectors.addScaled(result, 1, b.get(k).times(inner));
            }
            return result;
        };
        return Lanczos.largest(operator, new Draws(0).gaussians(b.get(0).rows()), 1, 1e-7, 100)
                .value(0);
    }
}
