package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;

/** Schemes that are neither built in nor built from a recipe. */
class HeuristicTest {
    private static final Instance INSTANCE = Fixtures.generated(Family.LOW_RANK, 5, 3, 1);

    /** All that a program needs to write for a scheme of its own. */
    private record FirstAxes(String id) implements Heuristic {
        @Override
        public Sampler prepare(Instance instance, Factors factors) {
            return draws ->
                    Matrix.identity(instance.n()).columnRange(0, instance.m()).vec();
        }
    }

    private static List<Matrix> frames(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> Polar.ofColumns(new Draws(k).gaussians(5, 3)))
                .toList();
    }

    @Test
    void aRunTakesAnyNumberOfSchemesEachWithALookOfItsOwn() {
        List<Heuristic> schemes = new ArrayList<>(List.of(Scheme.values()));
        IntStream.range(0, 22).forEach(k -> schemes.add(new FirstAxes("axes " + k)));
        Run run = Experiment.run(Fixtures.generated(Family.UNIFORM_WORST_CASE, 4, 3, 1), RunSettings.of(schemes, 2, 1));
        assertThat(run.results()).extracting(Samples::heuristic).isEqualTo(schemes);
        assertThat(run.bestValue(run.samples(new FirstAxes("axes 21")).orElseThrow()))
                .isCloseTo(9, within(1e-12));
        assertThat(run.schemes()).containsExactly(Scheme.values());
        List<Style> looks =
                schemes.stream().map(scheme -> SchemeStyles.of(scheme, schemes)).toList();
        assertThat(looks.stream().map(look -> List.of(look.marker(), look.line())))
                .doesNotHaveDuplicates();
        assertThat(looks.stream().map(look -> List.of(look.marker(), look.ink())))
                .doesNotHaveDuplicates();
        assertThat(Svg.of(RatioFigures.histograms(run, true))).contains("axes 21");
    }

    @Test
    void framesFromOutsideAreTheSamplesHoweverManyAreAskedFor() {
        List<Matrix> frames = frames(7);
        OutsideFrames theirs = OutsideFrames.of("theirs", INSTANCE, frames);
        Run run = Experiment.run(INSTANCE, RunSettings.of(List.of(theirs), 3, 1));
        Samples samples = run.results().get(0);
        assertThat(samples.count()).isEqualTo(7);
        assertThat(samples.guarantee()).isEmpty();
        for (int k = 0; k < 7; k++) {
            assertThat(run.relaxation().valueAt(samples.ratio(k)))
                    .isCloseTo(INSTANCE.objective().value(frames.get(k).vec()), within(1e-9));
        }
        assertThatThrownBy(() -> run.redraw(theirs, 7)).hasMessageContaining("has no frame 8");
    }

    @Test
    void theyBelongToTheirInstanceAlsoWhenItIsGeneratedAgain() {
        OutsideFrames theirs = OutsideFrames.of("theirs", INSTANCE, frames(1));
        assertThat(theirs.supports(Fixtures.generated(Family.LOW_RANK, 5, 3, 1)))
                .isTrue();
        assertThat(theirs.supports(Fixtures.generated(Family.LOW_RANK, 5, 3, 2)))
                .isFalse();
        assertThat(theirs.supports(Fixtures.generated(Family.LOW_RANK, 5, 2, 1)))
                .isFalse();
    }

    @Test
    void aFrameThatIsALittleTooLongCannotPassTheBound() {
        Instance instance = Fixtures.generated(Family.UNIFORM_WORST_CASE, 3, 3, 1);
        OutsideFrames theirs =
                OutsideFrames.of("theirs", instance, List.of(Matrix.identity(3).scaled(1 + 4e-5)));
        assertThat(theirs.largestMove()).isCloseTo(4e-5, within(1e-12));
        assertThat(Experiment.run(instance, RunSettings.of(List.of(theirs), 1, 1))
                        .results()
                        .get(0)
                        .bestRatio())
                .isBetween(1 - 2e-6, 1.0);
    }

    @Test
    void aBadFrameIsNamedByItsNumberFromOne() {
        List<Matrix> frames = new ArrayList<>(frames(6));
        frames.set(4, frames.get(4).scaled(1.1));
        assertThatThrownBy(() -> OutsideFrames.of("theirs", INSTANCE, frames))
                .hasMessageContaining("\"theirs\", frame 5 is not orthonormal")
                .hasMessageContaining("0.210");
        frames.get(1).set(0, 0, Double.NaN);
        assertThatThrownBy(() -> OutsideFrames.of("theirs", INSTANCE, frames))
                .hasMessageContaining("frame 2 has an entry that is not a finite number");
        assertThatThrownBy(() -> OutsideFrames.of("theirs", INSTANCE, List.of(new Matrix(3, 5))))
                .hasMessageContaining("frame 1 is 3×5, and the instance needs 5×3");
        assertThatThrownBy(() -> OutsideFrames.of(
                        "cut",
                        Fixtures.generated(Family.CYCLE, 3, 3, 1),
                        List.of(Matrix.fromVec(new double[] {1, 0, 1}, 1))))
                .hasMessageContaining("frame 1 is not made of signs: entry 2");
    }
}
