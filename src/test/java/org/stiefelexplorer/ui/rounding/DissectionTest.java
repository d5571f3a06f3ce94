package org.stiefelexplorer.ui.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.rounding.Scheme;

class DissectionTest {
    private static Run run(Family family, int n, int m) {
        return Experiment.run(
                Fixtures.generated(family, n, m, 1), new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 10, 1));
    }

    private static String headline(Run run, Step step, double... z) {
        return Dissection.of(run, RoundingSteps.of(run, z), Optional.empty()).headline(step);
    }

    @Test
    void atRankOneGIsAFrameOrAMultipleOfOne() {
        Run run = run(Family.LOW_RANK, 30, 2);
        assertThat(run.factors().count()).isOne();
        assertThat(headline(run, Step.COMBINE, -1)).endsWith("It is a frame already.");
        assertThat(headline(run, Step.COMBINE, 1.001)).contains("1.001 times a frame");
        assertThat(headline(run, Step.STRETCH, 0.5)).contains("are all 0.50");
        assertThat(headline(run, Step.VALUE, 0.5))
                .contains(Numbers.value(run.bestValue(run.results().get(0))));
        assertThat(headline(run(Family.CYCLE, 6, 6), Step.COMBINE, 1)).endsWith("signs already.");
    }

    @ParameterizedTest
    @CsvSource({"LOW_RANK, 12, 10", "PROCRUSTES, 6, 4", "RANDOM_GRAPH, 40, 40", "LOW_RANK, 1, 1"})
    void theFactorsOnShowAddUpToTheSampleOnShow(Family family, int n, int m) {
        Run run = run(family, n, m);
        for (int index = 0; index < 10; index++) {
            RoundingSteps steps = RoundingSteps.of(run, Scheme.RELAX_AND_PROJECT, index);
            Dissection dissection = Dissection.of(run, steps, Optional.empty());
            Matrix rest = steps.g()
                    .orElseThrow()
                    .scaled(dissection.sum().orElseThrow().name().equals("G") ? 1 : -1);
            for (int k = 0; k < steps.z().size(); k++) {
                rest.addScaled(-steps.z().get(k), dissection.factors().get(k));
            }
            assertThat(rest.maxAbs()).isLessThan(1e-12);
        }
    }

    @Test
    void aSampleThatIsNoFrameIsOffByMoreThanNothing() {
        assertThat(headline(run(Family.TIGHT, 17, 2), Step.COMBINE, 1, 0.5))
                .containsPattern("not a frame: .* up to [0.]*[1-9]");
    }
}
