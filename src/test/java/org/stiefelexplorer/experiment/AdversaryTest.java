package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.rounding.Scheme;

class AdversaryTest {
    private static final AdversarySettings SMALL =
            new AdversarySettings(Optional.of(Scheme.RELAX_AND_PROJECT), 3, 2, 3, 300, 3);

    @Test
    void theFindIsWorseThanItsStartAndItsRatioHoldsOnOtherDraws() {
        Adversary.Find find = Adversary.search(SMALL);
        Samples other = Experiment.run(find.instance(), new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 20_000, 99))
                .results()
                .get(0);
        assertThat(find.ratio()).isCloseTo(other.meanRatio(), within(6 * other.standardError()));
        assertThat(find.ratio()).isBetween(other.guarantee().orElseThrow(), find.startRatio() - 0.02);
        assertThat(find.typicalRatio()).isGreaterThan(0.999);
        assertThat(find.gains().stream().map(Adversary.Gain::ratio)).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aCancelledSearchKeepsItsFindAndResumesToTheSameEnd() {
        Work work = new Work();
        Adversary.Find stopped = work.run(() -> Adversary.search(SMALL, (steps, soFar) -> {
            if (steps == 120) {
                work.cancel();
            }
        }));
        assertThat(stopped.steps()).isEqualTo(120);
        assertThat(stopped.isComplete()).isFalse();
        assertThat(Verdict.of(stopped.relaxation()).isSolved()).isTrue();
        Adversary.Find resumed = stopped.resume((steps, soFar) -> {});
        Adversary.Find unbroken = new Work(1).run(() -> Adversary.search(SMALL));
        assertThat(resumed.gains()).isEqualTo(unbroken.gains());
        assertThat(resumed.ratio()).isEqualTo(unbroken.ratio());
    }

    @Test
    void againstTheEigenvectorTheResultDoesNotHangOnALastBit() {
        Adversary.Find find =
                Adversary.search(AdversarySettings.DEFAULT.withSize(3, 3, 4).withSteps(400));
        double[] eigenvalues = find.relaxation().factors().eigenvalues();
        assertThat(eigenvalues[1] / eigenvalues[0]).isLessThanOrEqualTo(0.98);
        Matrix columns = ((FactoredObjective) find.instance().objective()).columns();
        Matrix shaken = columns.plus(1e-6, new Draws(5).gaussians(columns.rows(), columns.columns()));
        Run run = Experiment.run(
                new Instance("", "", new FactoredObjective(shaken, 3)),
                new RunSettings(List.of(Scheme.LEADING_EIGENVECTOR), 1, 1));
        assertThat(run.results().get(0).meanRatio()).isCloseTo(find.ratio(), within(0.002));
    }

    @Test
    void againstTheRelaxationTheBestKnownValueIsTheOptimumOfBothCircles() {
        Adversary.Find find = Adversary.search(new AdversarySettings(Optional.empty(), 2, 2, 3, 200, 1));
        Objective objective = find.instance().objective();
        double best = IntStream.range(0, 40_000)
                .mapToDouble(i -> {
                    double cos = Math.cos(i * Math.PI / 40_000);
                    double sin = Math.sin(i * Math.PI / 40_000);
                    return Math.max(
                            objective.value(new double[] {cos, sin, -sin, cos}),
                            objective.value(new double[] {cos, sin, sin, -cos}));
                })
                .max()
                .orElseThrow();
        assertThat(find.ratio()).isCloseTo(best / find.relaxation().upperBound(), within(1e-4));
    }

    @Test
    void whereEveryRelaxationIsExactThereIsNothingToFind() {
        assertThat(Adversary.search(SMALL.withSize(4, 1, 3).withSteps(20)).ratio())
                .isCloseTo(1, within(1e-5));
        assertThat(Adversary.search(SMALL.withSize(1, 1, 1).withSteps(0)).ratio())
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void theCommandWritesTheInstanceThatItReportsOn(@TempDir Path folder) {
        Path file = folder.resolve("found.json");
        JsonNode found = Terminal.line(
                        "adversary --against mine --n 3 --m 2 --rank 3 --steps 60 --json --out",
                        file,
                        "--scheme",
                        "mine: keep=1 start=signs")
                .json();
        JsonNode solved = Terminal.line("solve --schemes leading-eigenvector --json", file)
                .json();
        assertThat(found.get("ratio").asDouble())
                .isCloseTo(solved.at("/schemes/leading-eigenvector/meanRatio").asDouble(), within(1e-9))
                .isLessThanOrEqualTo(found.get("startRatio").asDouble());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--against nobody | found.json | no scheme \"nobody\"",
                "--against uniform --n 3 --m 4 | found.json | m must be at most n",
                "--against uniform --n 31 | found.json | the limit is 30",
                "--against uniform --steps -1 | found.json | at least 0",
                "--against uniform | found.csv | .json"
            })
    void theCommandRefusesBadInput(String flags, String name, String cause, @TempDir Path folder) {
        Terminal refused = Terminal.line("adversary " + flags + " --out", folder.resolve(name));
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
