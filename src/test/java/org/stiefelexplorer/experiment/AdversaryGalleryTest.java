package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.rounding.Scheme;

/** Each sentence that the gallery says of the adversary's finds. */
class AdversaryGalleryTest {
    private static Run run(String file, String... claims) {
        Sample sample = Sample.byFile(file);
        assertThat(sample.teaches()).contains(claims);
        Run run = Experiment.run(
                sample.open(),
                new RunSettings(List.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR), 4_000, 7));
        assertThat(run.verdict().isSolved()).isTrue();
        return run;
    }

    private static double mean(Run run, Scheme scheme) {
        return run.samples(scheme).orElseThrow().meanRatio();
    }

    /** The best of many blind climbs over the bound, which uses none of the schemes. */
    private static double bestKnown(Run run) {
        Objective objective = run.instance().objective();
        return IntStream.range(0, 200)
                        .mapToDouble(start -> {
                            double[] q = new Draws(start).gaussians(objective.dimension());
                            for (int step = 0; step < 200; step++) {
                                q = Polar.ofVec(objective.apply(q), objective.m());
                            }
                            return objective.value(q);
                        })
                        .max()
                        .orElseThrow()
                / run.relaxation().upperBound();
    }

    @Test
    void theLeadingEigenvectorLosesClearly() {
        Run run = run("against-eigenvector.json", "almost tie", "gets 0.58", "over 0.9");
        double[] eigenvalues = run.factors().eigenvalues();
        assertThat(eigenvalues[1] / eigenvalues[0]).isBetween(0.95, 0.98);
        assertThat(mean(run, Scheme.LEADING_EIGENVECTOR)).isCloseTo(0.58, within(0.005));
        assertThat(mean(run, Scheme.RELAX_AND_PROJECT)).isGreaterThan(0.9);
    }

    @Test
    void roundingLosesWhereTheRelaxationDoesNot() {
        Run run = run("against-rounding.json", "within 1 %", "under 0.75");
        assertThat(bestKnown(run)).isGreaterThan(0.99);
        assertThat(mean(run, Scheme.RELAX_AND_PROJECT)).isLessThan(0.75);
    }

    @Test
    void theRelaxationLosesWhereRoundingDoesNot() {
        Run run = run("against-relaxation.json", "10 % below", "all but matches");
        double best = bestKnown(run);
        assertThat(best).isCloseTo(0.9, within(0.005));
        assertThat(mean(run, Scheme.RELAX_AND_PROJECT)).isCloseTo(best, within(0.003));
    }
}
