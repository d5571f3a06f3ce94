package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stiefelexplorer.Fixtures.assertClose;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.Estimate;

class GrothendieckStagesTest {
    private static void assertUnitary(ComplexMatrix c) {
        ComplexMatrix gram = c.transpose().conjugate().times(c);
        assertThat(gram.re().distanceFromIdentity() + gram.im().maxAbs()).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"LOW_RANK, 6, 6", "LOW_RANK, 7, 5", "HETEROGENEOUS_PCA, 12, 4", "TIGHT, 6, 3", "LOW_RANK, 5, 1"})
    void theComplexStageIsUnitaryAndKeepsHalfTheBound(Family family, int n, int m) {
        Relaxation relaxation = Experiment.run(Fixtures.generated(family, n, m, 1), new RunSettings(List.of(), 1, 1))
                .relaxation();
        Objective working = relaxation.instance().lifted().objective();
        Estimate ratio = Estimate.of(Vectors.generate(500, index -> {
            UnitaryPair pair = UnitaryPair.draw(working, relaxation.factors(), new Draws(index));
            assertUnitary(pair.c());
            assertUnitary(pair.d());
            BiFunction<Matrix, Matrix, Double> form = (u, v) -> Vectors.dot(
                    UnitaryPair.point(pair.frame(), u, m), working.apply(UnitaryPair.point(pair.frame(), v, m)));
            assertThat(relaxation.ratio(form.apply(pair.c().re(), pair.d().re())
                            + form.apply(pair.c().im(), pair.d().im())))
                    .isCloseTo(relaxation.ratio(pair.value()), within(1e-9));
            return relaxation.ratio(pair.value());
        }));
        assertThat(ratio.mean()).isGreaterThan(0.5 - 4 * ratio.standardError());
    }

    @Test
    void aUnitaryMatrixComesApartIntoRealFactorsAlsoWithRepeatedAngles() {
        for (int seed = 0; seed < 60; seed++) {
            Draws draws = new Draws(seed);
            int size = 1 + draws.below(7);
            // The angles 0.2 and 0.8 give the first combination that is tried a double eigenvalue.
            double[] angles = Vectors.generate(size, j -> switch (draws.below(4)) {
                case 0 -> 0.2;
                case 1 -> 0.8;
                default -> 7 * draws.uniform();
            });
            Matrix zero = new Matrix(size, size);
            ComplexMatrix c = new ComplexMatrix(Awkward.orthogonal(size, draws), zero)
                    .times(new ComplexMatrix(Awkward.orthogonal(size, draws), zero).rowsTurned(angles));
            RealForm form = RealForm.of(c);
            assertClose(form.with(Vectors.map(form.angles(), Math::cos)), c.re(), 1e-7);
            assertClose(form.with(Vectors.map(form.angles(), Math::sin)), c.im(), 1e-7);
        }
    }

    @Test
    void krivinesCoefficientsAreTheKnownOnesAndAddUpToOne() {
        assertThat(IntStream.of(1, 3, 5, 7).mapToDouble(Krivine::coefficient).toArray())
                .containsExactly(new double[] {0.928378, -0.059749, -0.004052, 0.001673}, within(1e-6));
        assertThat(IntStream.rangeClosed(1, 2_001)
                        .mapToDouble(q -> Math.abs(Krivine.coefficient(q)))
                        .sum())
                .isBetween(1 - 1e-7, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.3, 1.1", "2, -0.5", "1, 2.5708"})
    void krivinesStepKeepsExactlyOneOverRootTwo(double theta, double phi) {
        Draws draws = new Draws(1);
        Estimate product = Estimate.of(Vectors.generate(400_000, i -> {
            Krivine krivine = new Krivine(draws);
            return krivine.lambda(theta) * krivine.mu(phi);
        }));
        assertThat(product.mean()).isCloseTo(Math.cos(theta - phi) / Math.sqrt(2), within(4 * product.standardError()));
    }

    @Test
    void theWholeRoundingMatchesAnIndependentPrototype() {
        Instance instance = new Instance(
                "",
                "",
                new FactoredObjective(
                        Fixtures.matrix("instances/low-rank-8x8-p10.csv").transpose(), 8));
        assertThat(Experiment.run(instance, new RunSettings(List.of(Scheme.GROTHENDIECK), 2_000, 1))
                        .results()
                        .get(0)
                        .meanRatio())
                .isCloseTo(0.733, within(0.02));
    }

    @Test
    void hermitianEigenpairsSatisfyTheirEquation() {
        for (int size = 1; size <= 40; size += 3) {
            Matrix random = new Draws(size).gaussians(size, size);
            Matrix zero = new Matrix(size, size);
            for (ComplexMatrix h : List.of(
                    new ComplexMatrix(random.symmetricPart(), random.plus(-1, random.transpose())),
                    new ComplexMatrix(Matrix.generate(size, size, (i, j) -> 1), zero),
                    new ComplexMatrix(Matrix.identity(size), zero),
                    new ComplexMatrix(zero, Matrix.generate(size, size, Integer::compare)))) {
                HermitianEigen eigen = new HermitianEigen(h);
                Matrix x = eigen.vectors().re();
                Matrix y = eigen.vectors().im();
                Matrix values = Matrix.diagonal(Vectors.generate(size, eigen::value));
                Fixtures.assertClose(h.re().times(x).plus(-1, h.im().times(y)), x.times(values), 1e-11);
                Fixtures.assertClose(h.re().times(y).plus(1, h.im().times(x)), y.times(values), 1e-11);
                assertThat(x.columnGram().plus(1, y.columnGram()).distanceFromIdentity())
                        .isLessThan(1e-12);
            }
        }
    }
}
