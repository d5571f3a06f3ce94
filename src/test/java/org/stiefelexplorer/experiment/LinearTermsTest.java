package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.rounding.Scheme;

/** Problems with a linear term, solved and rounded, against closed forms. */
class LinearTermsTest {
    private static Run run(LinearProblem problem) {
        return Experiment.run(new Instance("", "", problem), new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 10, 1));
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "4,1,1", "3,3,1", "7,4,1", "5,2,1e-120", "5,2,1e120"})
    void withoutATheOptimumIsTwiceTheSumOfLsSingularValues(int n, int m, double scale) {
        Matrix linear = new Draws(n, m).gaussians(n, m).scaled(scale);
        double optimum = 2 * Vectors.sum(Svd.of(linear).values());
        Verdict verdict = run(LinearProblem.of(new DenseObjective(new Matrix(n * m, n * m), m), linear))
                .verdict();
        assertThat(verdict.upper()).isBetween(optimum * (1 - 1e-13), optimum * (1 + 2e-6));
        assertThat(verdict.lower().orElseThrow()).isCloseTo(optimum, within(2e-6 * optimum));
        assertThat(verdict.isProved()).isTrue();
    }

    @Test
    void withoutLTheBoundIsThatOfAAlone() {
        Instance plain = Fixtures.generated(Family.INDEFINITE, 4, 3, 2);
        double bound = Solver.solve(plain).upperBound();
        assertThat(run(LinearProblem.of(plain.objective(), new Matrix(4, 3)))
                        .relaxation()
                        .upperBound())
                .isCloseTo(bound, within(4e-6 * Math.abs(bound)));
        assertThat(run(LinearProblem.of(new DenseObjective(new Matrix(4, 4), 2), new Matrix(2, 2)))
                        .relaxation()
                        .upperBound())
                .isZero();
    }

    /** Schönemann's solution, for noise from as large as the points to so small that the offset swamps the residual. */
    @ParameterizedTest
    @CsvSource({"2,1", "3,1e-2", "5,1e-3"})
    void squareProcrustesGivesThePolarFactorWithATightBracket(int n, double noise) {
        Draws draws = new Draws(n);
        Matrix c = draws.gaussians(4 * n, n);
        LeastSquares fit = new LeastSquares(
                c, c.times(Polar.ofColumns(draws.gaussians(n, n))).plus(noise, draws.gaussians(4 * n, n)));
        double least = fit.residual(Polar.ofColumns(c.transpose().times(fit.d())));
        Verdict verdict = run(LinearProblem.of(fit)).verdict();
        assertThat(-verdict.lower().orElseThrow()).isCloseTo(least, within(1e-5 * least));
        assertThat(-verdict.upper()).isBetween(least * (1 - 1e-3), least * (1 + 1e-9));
    }

    @Test
    void aPerfectFitIsFoundAndNoBoundExcludesIt() {
        Draws draws = new Draws(5);
        Matrix c = draws.gaussians(9, 4);
        Run run = run(LinearProblem.of(new LeastSquares(c, c.times(Polar.ofColumns(draws.gaussians(4, 2))))));
        assertThat(run.relaxation().isOptimal()).isTrue();
        assertThat(run.verdict().upper()).isBetween(0.0, 1e-6);
        assertThat(run.verdict().lower().orElseThrow()).isBetween(-1e-6, 0.0);
    }

    @ParameterizedTest
    @EnumSource
    void everySchemesRatioIsThatOfTheUsersFrame(Scheme scheme) {
        Instance instance = Fixtures.generated(Family.PENROSE, 4, 3, 1);
        LeastSquares fit = instance.leastSquares().orElseThrow();
        Run run = Experiment.run(instance, new RunSettings(List.of(scheme), 4, 1));
        Samples samples = run.results().get(0);
        for (int i = 0; i < samples.count(); i++) {
            RoundingSteps steps = RoundingSteps.of(run, scheme, i);
            assertThat(List.of(steps.q().rows(), steps.q().columns())).containsExactly(4, 3);
            assertThat(steps.q().columnGram().distanceFromIdentity()).isLessThan(1e-10);
            assertThat(steps.value()).isEqualTo(-fit.residual(steps.q()));
            assertThat(run.relaxation().valueAt(samples.ratio(i))).isCloseTo(steps.value(), within(1e-9));
        }
    }
}
