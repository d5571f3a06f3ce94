package org.stiefelexplorer.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.DenseFactors;

/**
 * An 8×8 matrix W, for n = 4 and m = 2, on which E[vec(Q)vec(Q)ᵀ] ⪰ E[vec(G)vec(G)ᵀ/‖G‖²] fails. It makes the point of
 * the paper's Remark 2 with a W that is feasible.
 *
 * @param smallestEigenvalue of the difference of the two sides
 * @param largestBlockSum λmax Σ W^(i,i), which is at most 1 if W is feasible
 * @param batches the same eigenvalue from each batch of samples, along the eigenvector of them all
 */
public record Counterexample(Estimate smallestEigenvalue, double largestBlockSum, int samples, List<Double> batches) {
    private static final int BATCHES = 40;

    /** The matrix as Cory-Wright and Pauphilet print it in the remark on their 2/(πm). It is not feasible. */
    public static Matrix matrix() {
        return ofDiagonals(new double[][] {
            {0.019, 0.132, 0.268, 0.581}, {0.016, 0.193, 0.192, -0.401}, {0.035, 0.294, 0.154, 0.517}
        });
    }

    /** A matrix of the same form that is feasible for the relaxation. It is not in the paper. */
    public static Matrix feasibleMatrix() {
        return ofDiagonals(new double[][] {{0.02, 0.2, 0.28, 0.5}, {0, 0.2, 0.28, -0.48}, {0.02, 0.2, 0.28, 0.5}});
    }

    /** From the diagonals of W^(1,1), W^(1,2) and W^(2,2). */
    private static Matrix ofDiagonals(double[][] blocks) {
        return Matrix.generate(8, 8, (i, j) -> i % 4 == j % 4 ? blocks[i / 4 + j / 4][i % 4] : 0);
    }

    /** On the paper's matrix. */
    public static Counterexample measure(int samplesPerBatch, long seed) {
        return measure(matrix(), samplesPerBatch, seed);
    }

    /** On the feasible matrix. */
    public static Counterexample measureFeasible(int samplesPerBatch, long seed) {
        return measure(feasibleMatrix(), samplesPerBatch, seed);
    }

    private static Counterexample measure(Matrix w, int samplesPerBatch, long seed) {
        DenseFactors factors = new DenseFactors(Eigen.of(w).root());
        Matrix[] differences = new Matrix[BATCHES];
        Work.forEach(BATCHES, batch -> {
            Draws draws = new Draws(seed, batch);
            List<double[]> projected = new ArrayList<>();
            List<double[]> normalised = new ArrayList<>();
            for (int sample = 0; sample < samplesPerBatch; sample++) {
                double[] g = factors.combine(draws.gaussians(factors.count()));
                projected.add(Polar.ofVec(g, 2));
                Vectors.normalise(g);
                normalised.add(g);
            }
            differences[batch] = Matrix.of(projected, 8)
                    .columnGram()
                    .plus(-1, Matrix.of(normalised, 8).columnGram())
                    .scaled(1.0 / samplesPerBatch);
        });
        double[] direction = Eigen.of(
                        Stream.of(differences).reduce((a, b) -> a.plus(1, b)).orElseThrow())
                .vectors()
                .row(7);
        double[] along =
                Vectors.generate(BATCHES, batch -> Vectors.dot(direction, differences[batch].times(direction)));
        return new Counterexample(
                Estimate.of(along),
                factors.blockSumEigenvalues(4)[0],
                BATCHES * samplesPerBatch,
                Arrays.stream(along).boxed().toList());
    }
}
