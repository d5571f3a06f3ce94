package org.stiefelexplorer.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.Awkward;

/** Every decomposition on the matrices that random ones never resemble: those with many equal or zero eigenvalues. */
class StructuredMatricesTest {
    private static final double ROUNDING = 1e-11;

    /** Every size up to 24, and a spread of those up to 200. */
    private static final List<Integer> SIZES = IntStream.concat(
                    IntStream.rangeClosed(1, 24), IntStream.of(31, 42, 49, 64, 65, 81, 100, 130, 200))
            .boxed()
            .toList();

    record Structure(String name, IntFunction<Matrix> ofSize) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Structure entries(String name, IntFunction<Matrix.Entries> entries) {
        return new Structure(name, size -> Matrix.generate(size, size, entries.apply(size)));
    }

    private static int apart(int i, int j, int size) {
        return Math.min(Math.abs(i - j), size - Math.abs(i - j));
    }

    static Stream<Structure> structures() {
        return Stream.of(
                entries("ones", size -> (i, j) -> 1),
                entries("bipartite", size -> (i, j) -> (i < size / 2) != (j < size / 2) ? 1 : 0),
                entries("star", size -> (i, j) -> (i == 0) != (j == 0) ? 1 : 0),
                entries("cycle", size -> (i, j) -> apart(i, j, size) == 1 ? 1 : 0),
                entries("circulant", size -> (i, j) -> apart(i, j, size) % 3),
                entries("centring projector", size -> (i, j) -> (i == j ? 1 : 0) - 1.0 / size),
                entries("ones times identity", size -> (i, j) -> i % 3 == j % 3 ? 1 : 0),
                entries("identity times ones", size -> (i, j) -> i / 7 == j / 7 ? 1 : 0),
                entries(
                        "Kronecker product",
                        size -> (i, j) -> (1.0 + (i >> 2)) * (1 + (j >> 2)) * (i % 4 == j % 4 ? 2 : -1)),
                entries("Hadamard", size -> (i, j) -> Integer.bitCount(i & j) % 2 == 0 ? 1 : -1),
                entries("graded", size -> (i, j) -> Math.pow(0.1, i + j)),
                new Structure("projector", size -> Awkward.withSpectrum(size, i -> i % 2, new Draws(size))),
                new Structure(
                        "three eigenvalues", size -> Awkward.withSpectrum(size, i -> i % 3 - 1, new Draws(size))));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void eigenpairsRebuildTheMatrix(Structure structure) {
        for (int size : SIZES) {
            Matrix a = structure.ofSize().apply(size);
            double slack = ROUNDING * a.norm();
            Eigen eigen = Eigen.of(a);
            for (Eigen each : List.of(eigen, Eigen.upToSigns(a))) {
                assertThat(each.vectors().rowGram().distanceFromIdentity())
                        .as("size " + size)
                        .isLessThan(ROUNDING);
                assertThat(each.apply(value -> value).plus(-1, a).maxAbs())
                        .as("size " + size)
                        .isLessThanOrEqualTo(slack);
                assertThat(IntStream.range(0, size).mapToObj(each::value).toList())
                        .isSortedAccordingTo(Comparator.comparingDouble(value -> 0 - value));
                assertThat(Eigen.valuesOf(a)).as("size " + size).containsExactly(each.values(), within(slack));
            }

            SymmetricOperator operator = SymmetricOperator.of(a, 1);
            double estimate = operator.estimateLargest(1, slack, 300).value(0);
            assertThat(estimate).as("size " + size).isCloseTo(eigen.value(0), within(10 * slack));
            assertThat(operator.boundLargest(estimate, slack))
                    .isBetween(eigen.value(0), eigen.value(0) + 100 * slack + Double.MIN_NORMAL * 2);
        }
    }

    @ParameterizedTest
    @MethodSource("structures")
    void singularVectorsRebuildTheMatrixAndGiveItsPolarFactor(Structure structure) {
        for (int size : SIZES) {
            Matrix square = structure.ofSize().apply(size);
            for (Matrix a : List.of(square, square.columnRange(0, (size + 2) / 3))) {
                double slack = ROUNDING * a.norm();
                Svd svd = Svd.of(a);
                for (Matrix vectors : List.of(svd.left(), svd.right())) {
                    assertThat(vectors.columnGram().distanceFromIdentity())
                            .as("size " + size)
                            .isLessThan(ROUNDING);
                }
                assertThat(svd.apply(value -> value).plus(-1, a).maxAbs())
                        .as("size " + size)
                        .isLessThanOrEqualTo(slack);
                assertThat(svd.values()[a.columns() - 1]).isNotNegative();
                if (size <= 100) {
                    Matrix polar = Polar.ofColumns(a);
                    assertThat(polar.columnGram().distanceFromIdentity()).isLessThan(ROUNDING);
                    assertThat(polar.dot(a)).isCloseTo(Vectors.sum(svd.values()), within(10 * slack));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("structures")
    void aCholeskyFactorSolvesAndInvertsExactlyWhatIsPositiveDefinite(Structure structure) {
        for (int size : SIZES) {
            Matrix a = structure.ofSize().apply(size);
            double margin = 0.01 * (1 + a.norm());
            a.addToDiagonal(-Eigen.valuesOf(a)[size - 1] - margin);
            assertThat(Cholesky.of(a)).isEmpty();
            a.addToDiagonal(2 * margin);
            Cholesky factor = Cholesky.of(a).orElseThrow();
            double[] x = new Draws(size).gaussians(size);
            assertThat(factor.solve(a.times(x))).containsExactly(x, within(ROUNDING));
            assertThat(factor.inverse().times(a).distanceFromIdentity()).isLessThan(ROUNDING);
        }
    }
}
