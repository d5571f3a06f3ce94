package org.stiefelexplorer.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Recipe;

class BuiltSchemeTest {
    private static final Run SOLVED =
            Experiment.run(new Recipe(Family.LOW_RANK, 12, 10, 10, 1).generate(), new RunSettings(List.of(), 1, 1));

    private static BuiltScheme built(String recipe) {
        return BuiltScheme.parse("mine: " + recipe);
    }

    private static Run run(int count, Heuristic... schemes) {
        return Experiment.run(
                SOLVED.instance(), RunSettings.of(List.of(schemes), count, 3), SOLVED, Experiment.Listener.SILENT);
    }

    private static Samples samples(Heuristic scheme, int count) {
        return run(count, scheme).results().get(0);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theDefaultRecipeGivesTheVerySamplesOfRelaxAndProject(Family family) {
        Run run = Experiment.run(
                Fixtures.generated(family, 7, 6, 2),
                RunSettings.of(List.of(built(""), Scheme.RELAX_AND_PROJECT), 30, 9));
        Samples paper = run.results().get(0);
        Samples mine = run.results().get(1);
        assertThat(mine.heuristic().id()).isEqualTo("mine");
        assertThat(mine.ratios()).isEqualTo(paper.ratios());
        assertThat(mine.best()).isEqualTo(paper.best());
        assertThat(mine.guarantee()).isPresent().isEqualTo(paper.guarantee());
    }

    @ParameterizedTest
    @ValueSource(strings = {"power=400", "power=1e300", "keep=1", "start=signs keep=1 power=0"})
    void aLargePowerOrOneFactorGivesTheLeadingEigenvector(String recipe) {
        assertThat(SOLVED.relaxation().rank()).isGreaterThan(2);
        double leading = samples(Scheme.LEADING_EIGENVECTOR, 1).meanRatio();
        Samples mine = samples(built(recipe), 20);
        assertThat(new double[] {mine.worstRatio(), mine.bestRatio()})
                .containsExactly(new double[] {leading, leading}, within(1e-9));
    }

    @Test
    void theCovarianceIsThePowerOfW() {
        double[] eigenvalues = {4, 1, 0.25};
        double[] z = SchemeRecipe.parse("start=signs power=3").weights(eigenvalues, new Draws(1));
        double[] variances = Vectors.generate(3, k -> z[k] * z[k] * eigenvalues[k]);
        assertThat(variances[0] / variances[1]).isCloseTo(64, within(1e-12));
        assertThat(variances[1] / variances[2]).isCloseTo(64, within(1e-12));
        assertThat(Vectors.sum(variances)).isCloseTo(5.25, within(1e-12));
    }

    @Test
    void gramSchmidtLeavesATriangularFactorWithAPositiveDiagonal() {
        BuiltScheme scheme = built("project=gram-schmidt");
        RoundingSteps steps = RoundingSteps.of(run(1, scheme), scheme, 0);
        Matrix r = steps.q().transpose().times(steps.g().orElseThrow());
        for (int i = 0; i < r.rows(); i++) {
            assertThat(r.get(i, i)).isPositive();
            for (int j = 0; j < i; j++) {
                assertThat(r.get(i, j)).isCloseTo(0, within(1e-12));
            }
        }
    }

    @Test
    void noStepLosesAndManyStepsEndWhereLocalSearchDoes() {
        Samples before = samples(Scheme.UNIFORM, 10);
        assertThat(samples(built("start=uniform"), 10).ratios()).isEqualTo(before.ratios());
        for (int steps : new int[] {1, 2, 10, 200}) {
            Samples after = samples(built("start=uniform steps=" + steps), 10);
            for (int i = 0; i < 10; i++) {
                assertThat(after.ratio(i)).isGreaterThanOrEqualTo(before.ratio(i) - 1e-14);
            }
            before = after;
        }
        assertThat(before.ratios())
                .containsExactly(samples(Scheme.LOCAL_SEARCH, 10).ratios(), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"steps=3, true", "power=2, false", "start=signs, false", "keep=2, false", "project=gram-schmidt, false"
    })
    void onlyARecipeThatStartsAsAlgorithmTwoHasItsGuarantee(String recipe, boolean covered) {
        assertThat(samples(built(recipe), 1).guarantee().isPresent()).isEqualTo(covered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "power=0", "power=1.0E300", "start=signs power=0.25 keep=3 project=gram-schmidt steps=12"})
    void aRecipeIsWrittenAsItIsRead(String text) {
        assertThat(SchemeRecipe.parse(text).text()).isEqualTo(text);
        assertThat(BuiltScheme.parse(built(text).text())).isEqualTo(built(text));
    }

    @Test
    void spacesAndCommasBetweenChoicesAreFree() {
        assertThat(BuiltScheme.parse("  mine :power = 4, steps=3,keep=all ")).isEqualTo(built("power=4 steps=3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mine: power=-1 | \"mine\", power must be a number of at least 0",
                "mine: power=NaN | not \"NaN\"",
                "mine: power=1,5 | not \"1,5\"",
                "mine: powr=2 | no choice \"powr\"",
                "mine: start=normal | gaussian or signs or uniform",
                "mine: steps=1.5 | steps must be a whole number",
                "mine: steps=100001 | from 0 to 100,000",
                "mine: keep=0 | keep must be all",
                "mine: steps=1 steps=2 | steps is given twice",
                "mine: steps | key=value",
                "power=4 | needs a name and a colon",
                ": power=4 | needs a name",
                "Uniform: steps=1 | belongs to a built-in scheme",
                "a/b: steps=1 | \"a/b\" cannot be used"
            })
    void aBadRecipeIsNamedWithItsFault(String text, String message) {
        assertThatThrownBy(() -> BuiltScheme.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void twoSchemesCannotShareAName() {
        assertThatThrownBy(() -> run(1, built("steps=1"), BuiltScheme.parse("MINE: steps=2")))
                .hasMessageContaining("Two schemes are named");
    }

    @Test
    void aChangedRecipeIsDrawnAgainAndTheOthersAreKept() {
        Run first = run(5, Scheme.UNIFORM, built("power=2"));
        Run second = Experiment.run(
                first.instance(),
                first.settings().withHeuristics(List.of(Scheme.UNIFORM, built("power=8"))),
                first,
                Experiment.Listener.SILENT);
        assertThat(second.results().get(0)).isSameAs(first.results().get(0));
        assertThat(second.results().get(1).ratios())
                .isEqualTo(samples(built("power=8"), 5).ratios())
                .isNotEqualTo(first.results().get(1).ratios());
    }
}
