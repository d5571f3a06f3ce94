package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Recipe;

class GreedyTest {
    /** A unit u maximises uᵀBu + 2bᵀu exactly when Bu + b = μu for some μ ≥ λmax(B), all within the complement. */
    @ParameterizedTest
    @CsvSource({
        "LOW_RANK, 9, 6, 3",
        "LOW_RANK, 5, 5, 10",
        "LOW_RANK, 80, 3, 70",
        "INDEFINITE, 7, 7, 1",
        "INDEFINITE, 90, 3, 1",
        "PCA, 8, 7, 3",
        "UNIFORM_WORST_CASE, 5, 4, 1"
    })
    void eachColumnIsTheGlobalMaximumGivenTheEarlierOnes(Family family, int n, int m, int rank) {
        Instance instance = new Recipe(family, n, m, rank, 1).generate();
        Objective working = instance.lifted().objective();
        double[] frame = Scheme.GREEDY
                .prepare(instance, new DenseFactors(new Matrix(1, n * m)))
                .draw(new Draws(4));
        double[] partial = new double[n * m];
        List<double[]> earlier = new ArrayList<>();
        double slack = 1e-6 * working.trace();
        for (int j : new Draws(4).permutation(m)) {
            double[] u = Arrays.copyOfRange(frame, j * n, (j + 1) * n);
            Matrix within = Matrix.identity(n).plus(-1, Matrix.of(earlier, n).columnGram());
            Matrix block = within.times(working.diagonalBlock(j).toMatrix()).times(within);
            System.arraycopy(u, 0, partial, j * n, n);
            double[] slope = within.times(Arrays.copyOfRange(working.apply(partial), j * n, (j + 1) * n));
            double multiplier = Vectors.dot(slope, u);
            Vectors.addScaled(slope, -multiplier, u);
            assertThat(Vectors.norm(slope)).isLessThan(slack);
            assertThat(multiplier).isGreaterThan(Eigen.valuesOf(block.symmetricPart())[0] - slack);
            earlier.add(u);
        }
    }
}
