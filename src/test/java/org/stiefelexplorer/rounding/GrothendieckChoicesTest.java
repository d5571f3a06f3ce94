package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.Estimate;

/** The figures that docs/mathematics.md gives for the rounding's free choices. */
class GrothendieckChoicesTest {
    private static final int N = 40;
    private static final int M = 16;

    /** The manual's figures are from 1,000. */
    private static final int SAMPLES = 100;

    private final Relaxation relaxation = Experiment.run(
                    Fixtures.generated(Family.LOW_RANK, N, M, 1), new RunSettings(List.of(), 1, 1))
            .relaxation();
    private final FactoredObjective working =
            (FactoredObjective) relaxation.instance().lifted().objective();

    @Test
    void theWayToReachASquareMatrixMovesTheMean() {
        Objective square = new FactoredObjective(Matrix.of(padded(working.columns()), N * N), N);
        List<double[]> factors = padded(relaxation.factors().toMatrix());
        Estimate ours = meanRatio(working, relaxation.factors());
        Estimate zeros = meanRatio(square, new DenseFactors(Matrix.of(factors, N * N)));
        factors.addAll(slack());
        Estimate filled = meanRatio(square, new DenseFactors(Matrix.of(factors, N * N)));
        assertThat(ours.mean()).as("ours").isCloseTo(0.843, within(3 * ours.standardError()));
        assertThat(zeros.mean()).as("zeros").isCloseTo(0.797, within(3 * zeros.standardError()));
        assertThat(filled.mean()).as("filled").isCloseTo(0.703, within(3 * filled.standardError()));
    }

    private static List<double[]> padded(Matrix vecs) {
        return new ArrayList<>(
                vecs.rowList().stream().map(vec -> Arrays.copyOf(vec, N * N)).toList());
    }

    /** Factors in the added columns, with which Σ BₖBₖᵀ and Σ BₖᵀBₖ are both the identity. */
    private List<double[]> slack() {
        Matrix slack = Matrix.identity(N);
        for (double[] factor : relaxation.factors().toMatrix().rowList()) {
            slack.addScaled(-1, Matrix.fromVec(factor, M).rowGram());
        }
        List<double[]> factors = new ArrayList<>();
        for (double[] root : Eigen.of(slack.scaled(1.0 / (N - M))).root().rowList()) {
            for (int column = M; column < N; column++) {
                double[] factor = new double[N * N];
                System.arraycopy(root, 0, factor, column * N, N);
                factors.add(factor);
            }
        }
        return factors;
    }

    private Estimate meanRatio(Objective objective, Factors factors) {
        Sampler sampler = new Grothendieck().prepare(objective, factors);
        return Estimate.of(
                Vectors.generate(SAMPLES, index -> relaxation.ratio(objective.value(sampler.draw(new Draws(index))))));
    }
}
