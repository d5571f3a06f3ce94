package org.stiefelexplorer.theory.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Solver;

class ShapedDistributionTest {
    private static final double[] S = Vectors.generate(ShapedDistribution.BARS, bar -> bar / 2.0);

    private static void assertKeepsItsMomentsAndTheFloor(ShapedDistribution distribution) {
        double[] chances = distribution.chances();
        assertThat(Arrays.stream(chances).min().orElseThrow()).isNotNegative();
        assertThat(new double[] {
                    Vectors.sum(chances), Vectors.dot(chances, S), Vectors.dot(chances, Vectors.map(S, s -> s * s))
                })
                .containsExactly(new double[] {1, 1, 3}, within(1e-10));
        assertThat(distribution.meanRoot())
                .isCloseTo(Vectors.dot(chances, Vectors.map(S, Math::sqrt)), within(1e-14))
                .isGreaterThan(1 / Math.sqrt(3) - 1e-10);
    }

    @Test
    void noShapedDistributionGoesUnderTheFloor() {
        Draws draws = new Draws(1);
        ShapedDistribution shaped = ShapedDistribution.SPREAD;
        for (int pull = 0; pull < 600; pull++) {
            assertKeepsItsMomentsAndTheFloor(shaped);
            shaped = shaped.with(draws.below(ShapedDistribution.BARS), 1.4 * Math.pow(draws.uniform(), 3) - 0.1);
        }
    }

    /** P(s > 0) ≥ (E s)²/E s² = 1/3 by Cauchy–Schwarz, and P(s = 3) ≤ E s/3 by Markov. */
    @Test
    void pullingUpTheBarAtZeroOrAtThreeEndsOnTheFloor() {
        for (int bar : new int[] {0, 6}) {
            ShapedDistribution pulled = ShapedDistribution.SPREAD.with(bar, 1);
            assertThat(pulled.chance(0)).isCloseTo(2.0 / 3, within(1e-8));
            assertThat(pulled.chance(6)).isCloseTo(1.0 / 3, within(1e-8));
            assertThat(pulled.meanRoot()).isCloseTo(1 / Math.sqrt(3), within(1e-8));
        }
    }

    @Test
    void aBarGoesWhereItIsPulledAndTheOthersMoveLittle() {
        for (int bar = 0; bar < ShapedDistribution.BARS; bar++) {
            double wanted = ShapedDistribution.SPREAD.chance(bar) + 0.002;
            ShapedDistribution pulled = ShapedDistribution.SPREAD.with(bar, wanted);
            assertThat(pulled.chance(bar)).isCloseTo(wanted, within(1e-12));
            assertThat(pulled.chances()).containsExactly(ShapedDistribution.SPREAD.chances(), within(0.02));
        }
        assertThat(ShapedDistribution.WORST.with(2, 0.5).chance(2)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void theParabolaLiesUnderTheRootAndTouchesItTwice() {
        for (int step = 0; step < 4_000; step++) {
            assertThat(ShapedDistribution.parabola(step / 100.0)).isLessThan(Math.sqrt(step / 100.0) + 1e-14);
        }
        assertThat(ShapedDistribution.parabola(3)).isCloseTo(Math.sqrt(3), within(1e-14));
    }

    @Test
    void theWeightedStretchesOfAnInstanceHaveMeanOne() {
        for (Family family : List.of(Family.LOW_RANK, Family.INDEFINITE, Family.RANDOM_GRAPH)) {
            List<Double> measured =
                    Stretches.distribution(Solver.solve(new Recipe(family, 7, 5, 10, 2).generate()), 4_000, 1);
            double[] chances = Vectors.generate(S.length, measured::get);
            assertThat(Vectors.sum(chances)).isCloseTo(1, within(0.02));
            assertThat(Vectors.dot(chances, S)).isCloseTo(1, within(0.06));
            assertThat(Vectors.dot(chances, Vectors.map(S, s -> s * s))).isLessThan(3.2);
        }
    }
}
