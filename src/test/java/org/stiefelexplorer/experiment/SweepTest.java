package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.figures.SweepFigures;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Scheme;

class SweepTest {
    private static final BuiltScheme MINE = BuiltScheme.parse("mine: start=signs");
    private static final RunSettings RUN = RunSettings.of(List.of(Scheme.RELAX_AND_PROJECT, MINE), 20, 4);

    private static SweepSettings varying(Varied varied, Double... values) {
        return new SweepSettings(Family.LOW_RANK, 6, List.of(5), 2, 7, RUN, varied, List.of(values), Optional.empty());
    }

    private static Sweep run(SweepSettings settings) {
        return Sweep.run(settings, soFar -> {});
    }

    @ParameterizedTest
    @CsvSource({"M,4,6,4,7,", "N,9,9,5,7,", "RANK,9,6,5,9,", "POWER,2.5,6,5,7,power=2.5", "STEPS,9,6,5,7,steps=9"})
    void aPointIsTheRunThatItsSettingsName(Varied varied, double value, int n, int m, int p, @Nullable String choice) {
        Sweep sweep = run(varying(varied, value, 6.0));
        Sweep.Point point = sweep.points().stream()
                .filter(each -> each.value() == value && each.seed() == 5)
                .findFirst()
                .orElseThrow();
        BuiltScheme built = BuiltScheme.parse("mine: start=signs " + (choice == null ? "" : choice));
        Run alone = Experiment.run(
                new Recipe(Family.LOW_RANK, n, m, p, 5).generate(),
                RunSettings.of(List.of(Scheme.RELAX_AND_PROJECT, built), 20, 5));
        assertThat(sweep.isComplete()).isTrue();
        assertThat(point.score(MINE).meanRatio())
                .isEqualTo(alone.samples(built).orElseThrow().meanRatio());
        assertThat(point.score(Scheme.RELAX_AND_PROJECT).bestRatio())
                .isEqualTo(alone.results().get(0).bestRatio());
    }

    @Test
    void oneMoreSchemeKeepsTheFinishedPointsAndTheirSolves() {
        SweepRunner runner = new SweepRunner();
        SweepSettings few = varying(Varied.M, 2.0, 5.0);
        Sweep first = runner.resume(new Sweep(few, List.of()), soFar -> {});
        SweepSettings more = few.withRun(RUN.withHeuristics(List.of(Scheme.RELAX_AND_PROJECT, Scheme.UNIFORM, MINE)));
        Sweep kept = Sweep.takingOver(more, List.of(first));
        assertThat(kept.points()).isEqualTo(first.points());
        assertThat(kept.finished()).isZero();
        assertThat(runner.secondsLeft(kept)).isPositive().isLessThan(new SweepRunner().secondsLeft(kept));

        Sweep whole = runner.resume(kept, soFar -> {});
        assertThat(Sweep.takingOver(few, List.of(whole))).isEqualTo(first);
        assertThat(whole.rows().get(1).mean(Scheme.UNIFORM, Sweep.Score::meanRatio))
                .isEqualTo(run(more).rows().get(1).mean(Scheme.UNIFORM, Sweep.Score::meanRatio));
        assertThat(runner.secondsLeft(whole)).isZero();
    }

    @Test
    void nothingIsTakenOverThatOtherSettingsGave() {
        SweepSettings settings = varying(Varied.M, 2.0, 5.0);
        List<Sweep> earlier = List.of(run(settings));
        for (SweepSettings other : List.of(
                settings.withN(7),
                settings.withRank(3),
                settings.withRun(RUN.withSamples(21)),
                settings.withRun(RUN.withSeed(9)),
                settings.withRun(RUN.withKeptFactors(1)))) {
            assertThat(Sweep.takingOver(other, earlier).points()).isEmpty();
        }
        BuiltScheme edited = MINE.withRecipe(MINE.recipe().withSteps(1));
        assertThat(Sweep.takingOver(settings.withRun(RUN.withHeuristics(List.of(edited))), earlier)
                        .points())
                .hasSize(4)
                .noneMatch(point -> point.has(edited));
    }

    @Test
    void onAGivenInstanceALargePowerReachesTheLeadingEigenvector() {
        Sweep sweep = run(SweepSettings.on(
                Sample.byFile("square-frames.npz").open(),
                Varied.POWER,
                List.of(1.0, 1e4),
                new RunSettings(List.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR), 30, 1)));
        List<Sweep.Row> rows = sweep.rows();
        assertThat(rows.get(0).mean(SweepSettings.PLAIN_RECIPE, Sweep.Score::meanRatio))
                .isEqualTo(rows.get(0).mean(Scheme.RELAX_AND_PROJECT, Sweep.Score::meanRatio));
        assertThat(rows.get(1).mean(SweepSettings.PLAIN_RECIPE, Sweep.Score::meanRatio))
                .isCloseTo(rows.get(1).mean(Scheme.LEADING_EIGENVECTOR, Sweep.Score::meanRatio), within(1e-9));
    }

    @Test
    void theTightInstanceKeepsOneFormSoThatUniformFallsSteadily() {
        Sweep sweep = run(new SweepSettings(
                Family.TIGHT, 1, List.of(2, 3, 4, 5), 1, 1, new RunSettings(List.of(Scheme.UNIFORM), 2_000, 1)));
        for (Sweep.Row row : sweep.rows()) {
            // The first row of a uniform frame has the squared length m/n, and the basis form has n = m(m + 1)/2.
            assertThat(row.mean(Scheme.UNIFORM, Sweep.Score::meanRatio)).isCloseTo(2.0 / (row.m() + 1), within(0.03));
        }
        assertThat(SweepFigures.meanRatio(sweep).title()).contains("basis form");
        assertThat(sweep.settings().withColumns(List.of(2, 4)).recipe(2, 1).form())
                .isEqualTo(TightForm.GROUP);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--vary seed --values 1 | cannot vary \"seed\"",
                "--vary n --values 6,9 | Give --m",
                "--vary n --m 3 | with --values",
                "--vary n --values 6,9 --m 2,3 | one value of m",
                "--vary n --values 2,9 --m 3 | at most n",
                "--vary n --values 6.5 --m 3 | whole number",
                "--vary power --values -1 --m 3 | at least 0",
                "--vary power --values NaN --m 3 | not NaN",
                "--vary steps --values 1e7 --m 3 | steps must be",
                "--vary rank --values 2 --m 3 --family cycle | has no p",
                "--values 2 --m 3 | both give",
                "--sample iris.csv | needs --vary power",
                "--sample iris.csv --vary m --values 2 | one size"
            })
    void theCommandRefusesWhatCannotBeVaried(String flags, String cause) {
        Terminal refused = Terminal.line("sweep " + flags);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
    }
}
