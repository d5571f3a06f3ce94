package org.stiefelexplorer.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;

class LinearProblemTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Indefinite, factored, Procrustes and Penrose in turn, with linear terms from negligible to overwhelming. */
    private static LinearProblem random(int seed) {
        Draws draws = new Draws(seed);
        int m = 1 + draws.below(4);
        int n = m + draws.below(4);
        double weight = Math.pow(10, draws.below(9) - 4);
        return switch (seed % 4) {
            case 0 ->
                LinearProblem.of(
                        new DenseObjective(draws.gaussians(n * m, n * m).symmetricPart(), m),
                        draws.gaussians(n, m).scaled(weight));
            case 1 ->
                LinearProblem.of(
                        new FactoredObjective(draws.gaussians(2, n * m), m),
                        draws.gaussians(n, m).scaled(weight));
            case 2 ->
                LinearProblem.of(new LeastSquares(
                        draws.gaussians(3, n), draws.gaussians(3, m).scaled(weight)));
            default ->
                LinearProblem.of(new LeastSquares(
                        draws.gaussians(7, n), draws.gaussians(7, 2), Optional.of(draws.gaussians(m, 2))));
        };
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void decodingNeverLoses(int seed) {
        LinearProblem problem = random(seed);
        Instance instance = new Instance("", "", problem);
        Objective working = instance.lifted().objective();
        Draws draws = new Draws(seed, 1);
        for (int trial = 0; trial < 50; trial++) {
            double[] drawn = Polar.ofVec(draws.gaussians(working.dimension()), working.m());
            double[] decoded = problem.decode(drawn);
            assertThat(working.value(decoded)).isGreaterThanOrEqualTo(working.value(drawn) * (1 - 1e-12));
            assertThat(problem.frame(decoded).columnGram().distanceFromIdentity())
                    .isLessThan(1e-10);
            assertThat(problem.frame(drawn)).isEqualTo(problem.frame(decoded));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFrameKeepsItsValueThroughTheEmbedding(int seed) {
        LinearProblem problem = random(seed);
        Instance instance = new Instance("", "", problem);
        Lifted lifted = instance.lifted();
        Matrix frame = Polar.ofColumns(new Draws(seed, 2).gaussians(problem.n(), problem.m()));
        double[] point = problem.point(frame);
        double slack = 1e-11 * (lifted.offset() + Math.abs(problem.value(frame)));
        assertThat(problem.frame(point)).isEqualTo(frame);
        assertThat(problem.value(Vectors.map(point, entry -> -entry))).isCloseTo(problem.value(frame), within(slack));
        assertThat(instance.objective().value(point)).isCloseTo(problem.value(frame), within(slack));
        assertThat(lifted.toUser(lifted.objective().value(point))).isCloseTo(problem.value(frame), within(slack));
        assertThat(lifted.offset()).isCloseTo(problem.offset(), within(slack));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "3,2", "6,6", "30,15"})
    void theOffsetIsTheLeastThatKeepsTheFormSemidefinite(int n, int m) {
        Draws draws = new Draws(n, m);
        Matrix a = draws.gaussians(n * m, n * m).symmetricPart();
        LinearProblem problem = LinearProblem.of(new DenseObjective(a, m), draws.gaussians(n, m));
        Eigen eigen = Eigen.of(a);
        double[] g = eigen.vectors().times(problem.linear().vec());
        double pole = -eigen.value(n * m - 1);
        double least = IntStream.range(0, 4000)
                .mapToDouble(step -> Math.max(0, pole) + 1e-4 * Math.pow(1.004, step))
                .map(c -> c * m + Vectors.sum(Vectors.generate(g.length, i -> g[i] * g[i] / (eigen.value(i) + c))))
                .min()
                .orElseThrow();
        assertThat(problem.offset()).isCloseTo(least, within(2e-4 * least));
        assertThat(problem.corner())
                .isGreaterThan(
                        Vectors.sum(Vectors.generate(g.length, i -> g[i] * g[i] / (eigen.value(i) + problem.lift()))));
    }

    @Test
    void mismatchedShapesAreBothNamed() {
        assertThatThrownBy(() -> new LeastSquares(new Matrix(5, 3), new Matrix(4, 2)))
                .hasMessageContainingAll("C is 5×3", "D is 4×2");
        assertThatThrownBy(() -> new LeastSquares(new Matrix(5, 2), new Matrix(5, 3)))
                .hasMessageContainingAll("C is 5×2", "D is 5×3");
        assertThatThrownBy(() -> new LeastSquares(new Matrix(5, 3), new Matrix(5, 2), Optional.of(new Matrix(2, 4))))
                .hasMessageContainingAll("E is 2×4", "D is 5×2");
        assertThatThrownBy(() -> LinearProblem.of(new DenseObjective(new Matrix(6, 6), 2), new Matrix(2, 2)))
                .hasMessageContainingAll("L is 2×2", "3×2");
    }
}
