package org.stiefelexplorer.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.Scheme;

class SolverTest {
    private static final double TOLERANCE = SolverSettings.DEFAULT.tolerance();

    static Stream<Arguments> csdpValues() {
        return Fixtures.rows("instances/values.tsv")
                .map(row -> Arguments.of(row[0], row[1], Integer.parseInt(row[3]), Double.parseDouble(row[4])));
    }

    private static double bound(Objective objective) {
        Relaxation relaxation = Solver.solve(new Instance("", "", objective));
        assertThat(relaxation.status()).isEqualTo(Status.OPTIMAL);
        return relaxation.upperBound();
    }

    @ParameterizedTest
    @MethodSource("csdpValues")
    void bothBoundsAreCsdpsValue(String file, String kind, int m, double value) {
        Matrix matrix = Fixtures.matrix("instances/" + file);
        Instance instance = new Instance(
                file,
                "",
                kind.equals("factor")
                        ? new FactoredObjective(matrix.transpose(), m)
                        : Objective.ofMatrix(matrix.symmetricPart(), m));
        Relaxation relaxation = Solver.solve(instance);
        assertThat(relaxation.status()).isEqualTo(Status.OPTIMAL);
        assertThat(new double[] {relaxation.lowerBound(), relaxation.upperBound()})
                .containsOnly(
                        new double[] {value},
                        within(2 * TOLERANCE * (value + instance.lifted().offset())));
        Audit.check(relaxation);
    }

    @Test
    void awkwardInstancesAreCertifiedAndNoFrameBeatsTheirBound() {
        for (int seed = 0; seed < 15 * Awkward.KINDS.size(); seed++) {
            Instance instance = Awkward.instance(seed, 7);
            Relaxation relaxation = Solver.solve(instance);
            assertThat(relaxation.status()).as(instance.name()).isEqualTo(Status.OPTIMAL);
            assertThat(catchThrowable(() -> Certificate.verify(relaxation)))
                    .as(instance.name())
                    .isNull();
            if (instance.objective().dimension() < 200) {
                Audit.check(relaxation);
            }
            Run run = Experiment.round(
                    new Run(new RunSettings(List.of(Scheme.POLISHED), 3, seed), relaxation, List.of()),
                    Experiment.Listener.SILENT);
            assertThat(run.results().get(0).bestRatio()).as(instance.name()).isLessThanOrEqualTo(1 + 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {523, 1469})
    void squareFramesWithColumnsOverTwelveOrdersAreCertifiedToo(int seed) {
        Relaxation relaxation = Solver.solve(Awkward.instance(seed, 12));
        assertThat(relaxation.status()).isEqualTo(Status.OPTIMAL);
        Audit.check(relaxation);
    }

    /** From this size on, the dual test completes X's eigenvectors to a basis. */
    @Test
    void aLargeSquareFramesBoundHoldsWithFullMatrices() {
        Relaxation relaxation = Solver.solve(Fixtures.generated(Family.LOW_RANK, 32, 32, 1));
        assertThat(relaxation.status()).isEqualTo(Status.OPTIMAL);
        assertThat(relaxation.dual().root().rows()).isEqualTo(31);
        Audit.check(relaxation);
    }

    @Test
    void aDualPointOnTheEdgeOfAPolePassesItsSecondCheck() {
        Relaxation relaxation = Solver.solve(Awkward.instance(4204, 14));
        Audit.check(relaxation);
        assertThat(catchThrowable(() -> Certificate.verify(relaxation))).isNull();
    }

    @Test
    void aChangeOfBasisKeepsTheBoundAndScalingScalesIt() {
        for (int seed = 0; seed < 12; seed++) {
            Draws draws = new Draws(seed);
            int m = 1 + draws.below(5);
            int n = m + draws.below(3);
            Matrix a = draws.gaussians(n * m, n * m).symmetricPart();
            Matrix rows = Awkward.orthogonal(n, draws);
            Matrix columns = Awkward.orthogonal(m, draws);
            Matrix both = Matrix.generate(n * m, n * m, (i, j) -> columns.get(i / n, j / n) * rows.get(i % n, j % n));
            double value = bound(new DenseObjective(a, m));
            double slack =
                    2 * TOLERANCE * (value + new DenseObjective(a, m).lift().offset());
            assertThat(bound(new DenseObjective(
                            both.times(a).timesTransposed(both).symmetricPart(), m)))
                    .isCloseTo(value, within(slack));
            assertThat(bound(new DenseObjective(a.scaled(3e100), m)) / 3e100).isCloseTo(value, within(slack));
            assertThat(bound(new DenseObjective(a.scaled(7e-100), m)) / 7e-100).isCloseTo(value, within(slack));
        }
    }

    @Test
    void closedFormsAreMet() {
        for (int seed = 0; seed < 10; seed++) {
            int m = 1 + seed % 5;
            Objective pca =
                    new Recipe(Family.PCA, 5 + 9 * seed, m, 7, seed).generate().objective();
            assertThat(bound(pca))
                    .isCloseTo(
                            Arrays.stream(Eigen.valuesOf(pca.diagonalBlock(0).toMatrix()))
                                    .limit(m)
                                    .sum(),
                            withinPercentage(2e-4));
            Matrix target = new Draws(seed).gaussians(m + seed, m);
            assertThat(bound(new FactoredObjective(Matrix.of(target.vec()), m)))
                    .isCloseTo(Math.pow(Vectors.sum(Svd.of(target).values()), 2), withinPercentage(2e-4));
        }
    }

    @Test
    void theSameMatrixGivesTheSameBoundInEveryStructure() {
        for (Family family : List.of(Family.LOW_RANK, Family.HETEROGENEOUS_PCA)) {
            Objective structured = Fixtures.generated(family, 70, 4, 3).objective();
            assertThat(bound(new DenseObjective(structured.toMatrix(), 4)))
                    .isCloseTo(bound(structured), withinPercentage(2e-4));
            assertThat(bound(Objective.ofMatrix(structured.toMatrix(), 4)))
                    .isCloseTo(bound(structured), withinPercentage(2e-4));
        }
    }

    @Test
    void dyingFactorsAreNotReportedAsRank() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(Solver.solve(Fixtures.generated(Family.LOW_RANK, 30, 1, seed))
                            .rank())
                    .isEqualTo(1);
        }
    }

    @Test
    void threadsDoNotChangeTheResult() {
        Instance instance = Fixtures.generated(Family.LOW_RANK, 60, 40, 1);
        assertThat(new Work(3).run(() -> Solver.solve(instance)).factors())
                .isEqualTo(new Work(1).run(() -> Solver.solve(instance)).factors());
    }

    @ParameterizedTest
    @EnumSource(names = {"LOW_RANK", "HETEROGENEOUS_PCA", "INDEFINITE", "RANDOM_GRAPH"})
    void aCancelKeepsTheBoundsReached(Family family) {
        Work work = new Work();
        List<Bounds> heard = new ArrayList<>();
        Relaxation relaxation = work.run(() -> Solver.solve(
                Fixtures.generated(family, 12, family.isGraph() ? 150 : 10, 1), SolverSettings.DEFAULT, history -> {
                    heard.add(history.get(history.size() - 1));
                    work.cancel();
                }));
        assertThat(relaxation.status()).isEqualTo(Status.CANCELLED);
        assertThat(relaxation.workingBounds()).isEqualTo(heard.get(0));
        Audit.check(relaxation);
    }

    @Test
    void aTimeLimitThatIsAlreadyOverStillGivesValidBounds() {
        Relaxation relaxation = Solver.solve(
                Fixtures.generated(Family.INDEFINITE, 6, 4, 1), new SolverSettings(TOLERANCE, 1e-9), history -> {});
        assertThat(relaxation.status()).isEqualTo(Status.TIME_LIMIT);
        Audit.check(relaxation);
    }

    @Test
    void aTightToleranceIsMetAndTheBoundsOnlyClose() {
        Relaxation relaxation = Solver.solve(
                Fixtures.generated(Family.LOW_RANK, 9, 7, 1),
                new SolverSettings(1e-10, Double.POSITIVE_INFINITY),
                history -> {});
        assertThat(relaxation.status()).isEqualTo(Status.OPTIMAL);
        assertThat(relaxation.history()).isSortedAccordingTo(Comparator.comparingDouble(bounds -> -bounds.upper()));
        Audit.check(relaxation);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOW_RANK", "HETEROGENEOUS_PCA", "INDEFINITE", "RANDOM_GRAPH"})
    void aBoundThatIsALittleTooGoodFailsTheCheck(Family family) {
        Relaxation good = Solver.solve(Fixtures.generated(family, 10, 8, 1));
        DualPoint lowered = good.dual().raised(-1e-5 * good.dual().value() / 8);
        assertThatThrownBy(() -> Certificate.verify(new Relaxation(
                        good.instance(), good.status(), good.primal(), lowered, TOLERANCE, good.history(), 0)))
                .hasMessageContaining("does not hold");
    }

    @Test
    void aStartNearbyReachesTheSameBoundSooner() {
        Matrix factor = new Draws(1).gaussians(6, 80);
        Relaxation known = Solver.solve(new Instance("", "", new FactoredObjective(factor, 8)));
        Instance moved = new Instance(
                "",
                "",
                new FactoredObjective(
                        factor.plus(1e-3, new Draws(2).gaussians(6, 80)).scaled(5), 8));
        Relaxation cold = Solver.solve(moved);
        Relaxation warm = Solver.solveNear(moved, SolverSettings.DEFAULT, known);
        Audit.check(warm);
        assertThat(warm.upperBound()).isCloseTo(cold.upperBound(), withinPercentage(2e-4));
        assertThat(warm.iterations()).isLessThan(cold.iterations());
    }

    @Test
    void thePathEndsAtTheResultUnderBoundsThatOnlyFall() {
        Instance instance = Fixtures.generated(Family.LOW_RANK, 6, 5, 1);
        List<Solver.Step> path = Solver.path(instance, SolverSettings.DEFAULT);
        assertThat(path).hasSizeGreaterThan(10);
        assertThat(path.get(path.size() - 1).factors())
                .isEqualTo(Solver.solve(instance).factors());
        assertThat(path).isSortedAccordingTo(Comparator.comparingDouble(step -> -step.upperBound()));
        assertThat(path).allMatch(step -> step.factors().columnGram(6).distanceFromIdentity() < 1e-9);
    }

    @Test
    void aToleranceThatRoundingForbidsEndsAsStalledWithItsBounds() {
        Relaxation relaxation = Solver.solve(
                Fixtures.generated(Family.CYCLE, 151, 151, 1),
                new SolverSettings(1e-12, Double.POSITIVE_INFINITY),
                history -> {});
        assertThat(relaxation.status()).isEqualTo(Status.STALLED);
        assertThat(relaxation.upperBound()).isCloseTo(75.5 * (1 + Math.cos(Math.PI / 151)), withinPercentage(1e-7));
        Audit.check(relaxation);
    }

    @Test
    void gradientsMatchFiniteDifferences() {
        for (Instance instance : List.of(
                Fixtures.generated(Family.LOW_RANK, 5, 4, 1),
                Fixtures.generated(Family.INDEFINITE, 4, 4, 1),
                Fixtures.generated(Family.PCA, 30, 2, 1),
                Fixtures.generated(Family.RANDOM_GRAPH, 9, 9, 1))) {
            Objective working = instance.lifted().objective();
            Formulation formulation = working instanceof BinaryObjective binary
                    ? new SignFormulation(binary)
                    : new FrameFormulation(working);
            Draws draws = new Draws(1);
            Matrix at = formulation.retract(draws.gaussians(2, working.dimension()));
            Matrix direction = draws.gaussians(2, working.dimension());
            DoubleUnaryOperator cost = step -> formulation
                    .evaluate(formulation.retract(at.plus(step, direction)))
                    .cost();
            assertThat(formulation.evaluate(at).gradient().dot(direction))
                    .isCloseTo((cost.applyAsDouble(1e-6) - cost.applyAsDouble(-1e-6)) / 2e-6, withinPercentage(1e-3));
        }
    }
}
