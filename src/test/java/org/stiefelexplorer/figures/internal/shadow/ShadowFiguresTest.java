package org.stiefelexplorer.figures.internal.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Shadows;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.SolverPath;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Svg;

class ShadowFiguresTest {
    static Stream<String> instances() {
        return Shadows.NAMES.stream();
    }

    private static ShadowWords words(String name) {
        Survey survey = Shadows.survey(Shadows.named(name), 8);
        return new ShadowWords(Sight.of(survey, survey.upright()));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void bothPlotsHoldTheOptimumAndOnlyFiniteNumbers(String name) {
        Survey survey = Shadows.survey(Shadows.named(name), 8);
        for (Aim aim : List.of(survey.upright(), Aim.at(survey.plane(), 140))) {
            Sight sight = Sight.of(survey, aim);
            Scenery scenery = new Scenery(sight, true, Optional.of(SolverPath.of(survey.plane(), aim)));
            assertShows(new WholeShadow(scenery, 10).figure(), aim.support().edge());
            assertShows(new CloseUp(scenery).figure(), aim.support().edge().seenFrom(sight.normal()));
            assertThat(new ShadowWords(sight).headline() + new ShadowWords(sight).rows())
                    .doesNotContain("–", "∞");
        }
    }

    private static void assertShows(Figure figure, Place place) {
        assertThat(place.x()).isStrictlyBetween(figure.x().from(), figure.x().to());
        assertThat(place.y()).isStrictlyBetween(figure.y().from(), figure.y().to());
        assertThat(figure.table().row().apply(figure.table().size() - 1).get(0)).isEqualTo("random");
        assertThat(Svg.of(figure)).doesNotContain("NaN", "Infinity");
    }

    /** The five-cycle's bound is 4.5225425, and its best cut 4, which every hyperplane finds. */
    @Test
    void theLossesOfTheRingAreThoseOfItsClosedForm() {
        ShadowWords words = words("graph");
        assertThat(words.rows())
                .contains(
                        List.of("Bound on the value", "4.52255", "certified"),
                        List.of("Relaxation's loss", "11.6 %", "at most"),
                        List.of("Best cut", "4", "best found"),
                        List.of("Rounding's loss", "nothing", "to the best found"));
        assertThat(words.certainty()).contains("8 certified lines", "known only from inside");
    }

    @Test
    void onlyAFrameThatMeetsTheBoundIsCalledOptimal() {
        assertThat(words("one column").headline()).startsWith("W* has rank 1");
        assertThat(words("one column").rows().get(2)).endsWith("proved optimal");
        assertThat(words("tight").headline()).contains("yet a frame is just as high", "33.3 % lower");
        assertThat(words("low rank").rows().toString()).doesNotContain("proved");
    }

    @Test
    void leastSquaresSpeaksOfTheResidual() {
        List<String> bound = words("least squares").rows().get(0);
        assertThat(bound.get(0)).isEqualTo("Bound on the residual");
        assertThat(Double.parseDouble(bound.get(1))).isPositive();
    }
}
