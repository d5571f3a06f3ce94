package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.Known;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Scheme;

class VerdictTest {
    private static Run run(Objective objective, double tolerance) {
        return Experiment.run(
                new Instance("", "", objective),
                new RunSettings(
                        List.of(Scheme.RELAX_AND_PROJECT),
                        200,
                        1,
                        new SolverSettings(tolerance, Double.POSITIVE_INFINITY),
                        true,
                        0));
    }

    /** A ring of six with one edge of this weight: a five-cycle if its ends are held together. */
    private static BinaryObjective ringWith(double weight) {
        List<Graph.Edge> edges = new ArrayList<>(List.of(new Graph.Edge(5, 0, weight)));
        for (int i = 0; i < 5; i++) {
            edges.add(new Graph.Edge(i, i + 1, 1));
        }
        return BinaryObjective.of(Graph.numbered(6, edges));
    }

    @Test
    void illConditionedInstancesAreSolvedAndEveryClaimHolds() {
        for (int seed = 0; seed < 5 * Known.KINDS.size(); seed++) {
            Known known = Known.of(seed, 12, 80);
            Run run = Claims.run(known);
            Claims.check(known, run);
            assertThat(run.verdict().isSolved()).as(known.instance().name()).isTrue();
            assertThat(run.verdict().isProved() || !known.exact())
                    .as(known.instance().name())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"harmonic, 25, 20", "halving, 21, 20", "steep, 30, 15", "mixed-units, 13, 8", "turned, 12, 10"})
    void weightedPcaIsProvedAndRoundsWithoutLoss(String kind, int n, int m) {
        Known known = Known.of(kind, n, m, 1);
        Run run = Claims.run(known);
        Claims.check(known, run);
        assertThat(run.verdict().isProved()).isTrue();
        assertThat(run.verdict().rank().orElseThrow()).isLessThanOrEqualTo(m);
        assertThat(run.results().get(0).worstRatio()).isGreaterThan(1 - 1e-6);
        assertThat(run.relaxation().iterations()).isLessThan(1_000);
    }

    @Test
    void plainPcaInMixedUnitsRoundsWithoutLossThoughItsColumnsAreAlike() {
        Known known = Known.of(699, 12, 132);
        assertThat(Claims.run(known).results().get(0).worstRatio()).isGreaterThan(1 - 1e-6);
    }

    @Test
    void aHugeOffsetHidesNeitherTheGapNorTheRank() {
        Verdict verdict = run(ringWith(-1e8), 1e-6).verdict();
        assertThat(verdict.lower()).hasValue(4);
        assertThat(verdict.upper()).isCloseTo(2.5 * (1 + Math.cos(Math.PI / 5)), withinPercentage(1e-3));
        assertThat(verdict.isProved()).isFalse();
        assertThat(verdict.isExactAtRankOne()).isFalse();
        assertThat(verdict.isCrowded()).isTrue();
    }

    @Test
    void aHugeEdgeThatEveryGoodCutTakesProvesNothingAboutTheRest() {
        Verdict verdict = run(ringWith(1e8), 1e-6).verdict();
        assertThat(verdict.proves(1e8 + 5)).isTrue();
        assertThat(verdict.proves(1e8 + 3)).isFalse();
    }

    @Test
    void whereDoublePrecisionFallsShortTheBracketHoldsAndSaysWhy() {
        Verdict verdict = run(ringWith(-1e16), 1e-6).verdict();
        assertThat(verdict.lower().orElseThrow()).isLessThanOrEqualTo(4);
        assertThat(verdict.upper()).isGreaterThan(4.5);
        assertThat(verdict.isProved()).isFalse();
        assertThat(verdict.rank()).isEmpty();
        assertThat(verdict.doubt()).contains(Verdict.Doubt.PRECISION);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 30, 150})
    void aGraphWithNoPositiveWeightHasTheProvedOptimumZero(int nodes) {
        Draws draws = new Draws(nodes);
        List<Graph.Edge> edges = new ArrayList<>();
        for (int i = 1; i < nodes; i++) {
            edges.add(new Graph.Edge(draws.below(i), i, -0.5 - 3 * draws.uniform()));
        }
        Verdict verdict =
                run(BinaryObjective.of(Graph.numbered(nodes, edges)), 1e-6).verdict();
        assertThat(verdict.upper()).isZero();
        assertThat(verdict.optimum()).hasValue(0);
        assertThat(verdict.rank()).hasValue(1);
        assertThat(verdict.proves(-0.5)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-5, 0.1})
    void aFitIsPerfectOnlyWithoutNoiseAndOnlyOnceAFrameShowsIt(double noise) {
        for (int seed = 0; seed < 12; seed++) {
            Draws draws = new Draws(seed);
            int n = 2 + seed % 4;
            int m = 1 + draws.below(n);
            Matrix c = draws.gaussians(12, n).scaled(Math.pow(100, seed % 3 - 1));
            Matrix d = c.times(Polar.ofColumns(draws.gaussians(n, m))).plus(noise * c.maxAbs(), draws.gaussians(12, m));
            Run run = Experiment.run(
                    new Instance("", "", LinearProblem.of(new LeastSquares(c, d))),
                    new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 20, 1));
            assertThat(run.verdict().isPerfectFit()).as("seed %d", seed).isEqualTo(noise == 0);
            assertThat(Verdict.of(run.relaxation()).isPerfectFit()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01})
    void aLooseSolveClaimsNoGuaranteeAndNoRank(double tolerance) {
        Run run = run(Fixtures.generated(Family.RANDOM_GRAPH, 30, 30, 1).objective(), tolerance);
        assertThat(run.relaxation().isOptimal()).isTrue();
        assertThat(run.results().get(0).guarantee()).isEmpty();
        assertThat(run.verdict().rank()).isEmpty();
        assertThat(run.verdict().doubt()).contains(Verdict.Doubt.LOOSE);
    }

    @Test
    void aColumnWorthAlmostNothingRoundsAsItWouldIfWorthALittle() {
        // The relaxation is not exact here, so no frame can stand in for W.
        Objective heavy = Fixtures.generated(Family.HETEROGENEOUS_PCA, 8, 8, 2).objective();
        double[] means = new double[2];
        for (int which = 0; which < 2; which++) {
            List<Objective> blocks = new ArrayList<>();
            for (int j = 0; j < 12; j++) {
                Matrix own = heavy.diagonalBlock(j % 8).toMatrix();
                Matrix light = new Draws(j).gaussians(14, 14).rowGram().scaled(which == 0 ? 1e-4 : 1e-9);
                blocks.add(new DenseObjective(
                        j < 8 ? Matrix.generate(14, 14, (a, b) -> a < 8 && b < 8 ? own.get(a, b) : 0) : light, 1));
            }
            Run run = run(new BlockObjective(blocks), 1e-6);
            assertThat(run.verdict().isSolved()).isTrue();
            assertThat(run.verdict().isProved()).isFalse();
            means[which] = run.results().get(0).meanRatio();
        }
        assertThat(means[1]).isCloseTo(means[0], withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -1})
    void aConstantObjectiveIsProved(double constant) {
        Verdict verdict = run(Objective.ofMatrix(Matrix.identity(12).scaled(constant), 3), 1e-6)
                .verdict();
        assertThat(verdict.isProved()).isTrue();
        assertThat(verdict.upper()).isCloseTo(3 * constant, withinPercentage(1e-6));
    }
}
