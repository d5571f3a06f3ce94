package org.stiefelexplorer.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.figures.GuaranteeFigures;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;

class TheoryTest {
    /** The table of Cory-Wright and Pauphilet: m, 2/(πm), and β for n = 5, 10, 15 and ∞. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.636620, 0.735264, 0.706972, 0.697920, 0.680415",
        "2, 0.318310, 0.353486, 0.346734, 0.344533, 0.340208",
        "3, 0.212207, 0.232640, 0.229689, 0.228720, 0.226805",
        "4, 0.159155, 0.173367, 0.171721, 0.171179, 0.170104",
        "5, 0.127324, 0.138164, 0.137116, 0.136770, 0.136083",
        "10, 0.063662, '', 0.068299, 0.068213, 0.068042",
        "15, 0.042441, '', '', 0.045437, 0.045361"
    })
    void thePapersTableReproducesToSixDigits(
            int m, String simple, String five, String ten, String fifteen, String endless) {
        List<?> row = IntStream.range(0, 7)
                .mapToObj(GuaranteeFigures.betaTable().row())
                .filter(cells -> cells.get(0).equals(m))
                .findFirst()
                .orElseThrow();
        assertThat(row.stream()
                        .skip(1)
                        .map(cell -> cell instanceof Double value ? Numbers.fixed(value, 6) : cell.toString()))
                .containsExactly(simple, five, ten, fifteen, endless);
    }

    @Test
    void closedFormsAreMet() {
        assertThat(Guarantees.beta(1, 1)).isEqualTo(1);
        assertThat(Guarantees.beta(2, 1)).isCloseTo(2 * Math.sqrt(2) - 2, within(1e-10));
        assertThat(Guarantees.beta(2, 2)).isCloseTo(0.375, within(1e-10));
        assertThat(Guarantees.betaForRank(3, 4)).isCloseTo(Guarantees.beta(3, 1) / 4, within(1e-15));
        assertThat(Guarantees.MAX_CUT)
                .isCloseTo(
                        IntStream.range(1, 100_000)
                                .mapToDouble(i -> i / 1e5 / ((1 - Math.cos(Math.PI * i / 1e5)) / 2))
                                .min()
                                .orElseThrow(),
                        within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyLinkOfTheProofHolds(Family family) {
        ProofChain chain = ProofChain.measure(
                Solver.solve(
                        Fixtures.generated(family, 7, 6, 2),
                        new SolverSettings(1e-9, Double.POSITIVE_INFINITY),
                        history -> {}),
                1_000,
                1);
        assertThat(chain.moments().columnError()).isLessThan(1e-10);
        assertThat(chain.moments().rowSecond()).isLessThan(1 + 1e-8);
        assertThat(Math.max(chain.moments().columnFourth(), chain.moments().rowFourth()))
                .isBetween(1.0, 3 + 1e-7);
        // The identity's error is first order in the slack, and so can be the square root of the gap.
        assertThat(chain.identityError()).isLessThan(Math.sqrt(1e-9));
        assertThat(chain.crossTerm().mean()).isGreaterThan(1 / Math.sqrt(3));
        assertThat(chain.value().mean())
                .isGreaterThan(Math.pow(
                        chain.crossTerm().mean() - 4 * chain.crossTerm().standardError(), 2));
    }

    @Test
    void theFourthMomentsAreThoseOfSamples() {
        Relaxation relaxation = Solver.solve(Fixtures.generated(Family.LOW_RANK, 6, 5, 1));
        Matrix columns = new Matrix(5, 5);
        Matrix rows = new Matrix(6, 6);
        int samples = 100_000;
        Draws draws = new Draws(1);
        for (int i = 0; i < samples; i++) {
            Matrix g = Matrix.fromVec(
                    relaxation
                            .factors()
                            .combine(draws.gaussians(relaxation.factors().count())),
                    5);
            columns.addScaled(1.0 / samples, g.columnGram().rowGram());
            rows.addScaled(1.0 / samples, g.rowGram().rowGram());
        }
        Moments moments = Moments.of(relaxation);
        assertThat(moments.columnFourth()).isCloseTo(Eigen.valuesOf(columns)[0], withinPercentage(4));
        assertThat(moments.rowFourth()).isCloseTo(Eigen.valuesOf(rows)[0], withinPercentage(4));
    }

    @Test
    void theInequalityFailsOnAFeasibleMatrixToo() {
        Matrix w = Counterexample.feasibleMatrix();
        assertThat(Eigen.of(w).value(7)).isGreaterThan(-1e-15);
        Matrix traces =
                Matrix.generate(2, 2, (j, k) -> Vectors.sum(Vectors.generate(4, i -> w.get(4 * j + i, 4 * k + i))));
        assertThat(traces.distanceFromIdentity()).isLessThan(1e-15);
        Counterexample example = Counterexample.measureFeasible(2_000, 1);
        assertThat(example.largestBlockSum()).isLessThan(1 + 1e-12);
        Estimate smallest = example.smallestEigenvalue();
        assertThat(smallest.mean())
                .isCloseTo(-0.0041, within(0.0001 + 3 * smallest.standardError()))
                .isLessThan(-5 * smallest.standardError());
    }

    @Test
    void theCounterexampleIsThePapersAndIsNotFeasible() {
        Counterexample example = Counterexample.measure(2_000, 1);
        assertThat(example.smallestEigenvalue().mean())
                .isCloseTo(
                        -0.0136,
                        within(0.0003 + 3 * example.smallestEigenvalue().standardError()));
        assertThat(example.smallestEigenvalue().standardError()).isBetween(5e-5, 4e-4);
        assertThat(example.largestBlockSum()).isCloseTo(1.098, within(1e-12));
    }
}
