package org.stiefelexplorer.ui.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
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

    @Test
    void aSampleThatIsNoFrameIsOffByMoreThanNothing() {
        assertThat(headline(run(Family.TIGHT, 17, 2), Step.COMBINE, 1, 0.5))
                .containsPattern("not a frame: .* up to [0.]*[1-9]");
    }
}
