package org.stiefelexplorer.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.rounding.Scheme;

class LocalSearchesTest {
    @Test
    void theAeroplanesSearchesEndWhereTheSchemesDoAtTwoLocalMinima() {
        Instance aeroplane = Sample.byFile("aeroplane.json").open();
        Run run = Experiment.run(
                aeroplane,
                new RunSettings(List.of(Scheme.RELAX_AND_PROJECT, Scheme.LOCAL_SEARCH), LocalSearches.COUNT, 1));
        Answer answer = Answer.of(run).orElseThrow();
        LocalSearches searches = LocalSearches.of(run);
        assertThat(searches.unfinished()).isZero();
        assertThat(searches.stops())
                .extracting(stop -> LocalSearches.isMirrored(answer, stop.frame()))
                .containsExactly(false, true);
        long stuck = Arrays.stream(
                        run.samples(Scheme.LOCAL_SEARCH).orElseThrow().ratios())
                .filter(ratio -> -run.relaxation().valueAt(ratio) > 5)
                .count();
        assertThat((long) searches.stuck(answer)).isCloseTo(stuck, within(2L));

        Draws draws = new Draws(1);
        LocalSearches.Stop mirrored = searches.stops().get(1);
        for (int trial = 0; trial < 200; trial++) {
            Matrix nearby = Polar.ofColumns(mirrored.frame().plus(0.01, draws.gaussians(3, 2)));
            assertThat(aeroplane.stated().value(nearby)).isLessThan(mirrored.value());
        }
    }

    @Test
    void aSearchThatRunsOutOfStepsIsNotCalledStill() {
        Draws draws = new Draws(1);
        Matrix needle = draws.gaussians(8, 3).times(Matrix.diagonal(100, 1, 0.3));
        StatedProblem problem =
                LinearProblem.of(new LeastSquares(needle, needle.times(Polar.ofColumns(draws.gaussians(3, 2)))));
        List<Matrix> path = LocalSearches.path(problem, Polar.ofColumns(draws.gaussians(3, 2)));
        assertThat(path).hasSize(LocalSearches.MOST_STEPS + 1);
        assertThat(LocalSearches.isStill(problem, path.get(LocalSearches.MOST_STEPS)))
                .isFalse();
    }
}
