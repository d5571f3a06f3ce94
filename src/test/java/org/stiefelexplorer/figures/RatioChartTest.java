package org.stiefelexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.internal.ratios.Baseline;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

class RatioChartTest {
    private static final Instance PAPERS = Fixtures.generated(Family.LOW_RANK, 12, 10, 1);

    private static Run run(Instance instance, Scheme... schemes) {
        return Experiment.run(instance, new RunSettings(List.of(schemes), 40, 1));
    }

    private static ChartView view(boolean fitted, boolean shaded, boolean inValues) {
        return new ChartView(false, fitted, shaded, inValues, Optional.empty());
    }

    @Test
    void aFittedAxisHoldsTheSamplesAndLittleElse() {
        Run run = run(PAPERS, Scheme.UNIFORM);
        Samples samples = run.results().get(0);
        double spread = samples.bestRatio() - samples.worstRatio();
        Figure fitted = new RatioChart(run).figure(view(true, false, false));
        assertThat(samples.worstRatio() - fitted.x().from()).isStrictlyBetween(0.0, spread / 10);
        assertThat(fitted.x().to() - samples.bestRatio()).isStrictlyBetween(0.0, spread / 10);
        assertThat(Svg.of(fitted)).doesNotContain("Upper bound");
        assertThat(new RatioChart(run).figure(view(true, true, false)).x().to()).isGreaterThan(1);
    }

    @Test
    void nothingIsShadedWhereTheOptimumIsProved() {
        ChartView shaded = view(false, true, false);
        assertThat(Svg.of(new RatioChart(run(PAPERS, Scheme.POLISHED)).figure(shaded)))
                .contains("Where the optimum");
        assertThat(Svg.of(
                        new RatioChart(run(Fixtures.generated(Family.PCA, 5, 2, 1), Scheme.DEFLATION)).figure(shaded)))
                .doesNotContain("Where the optimum");
    }

    @Test
    void aPinnedRunKeepsItsMeanOnShow() {
        Run before = run(PAPERS, Scheme.RELAX_AND_PROJECT);
        Figure figure = new RatioChart(run(Fixtures.generated(Family.LOW_RANK, 12, 12, 2), Scheme.RELAX_AND_PROJECT))
                .figure(new ChartView(false, false, false, false, Optional.of(new RatioChart(before))));
        assertThat(Svg.of(figure))
                .contains("pinned " + Numbers.ratio(before.results().get(0).meanRatio()));
    }

    @Test
    void aPinnedCutIsNotDrawnAmongValuesOfAnotherKindAndTheLegendSaysSo() {
        Optional<RatioChart> cuts = Optional.of(
                new RatioChart(run(Fixtures.generated(Family.RANDOM_GRAPH, 9, 9, 1), Scheme.RELAX_AND_PROJECT)));
        RatioChart frames = new RatioChart(run(PAPERS, Scheme.RELAX_AND_PROJECT));
        assertThat(Svg.of(frames.figure(new ChartView(false, false, false, true, cuts))))
                .contains("other units")
                .doesNotContain(", pinned");
        assertThat(Svg.of(frames.figure(new ChartView(false, false, false, false, cuts))))
                .contains(", pinned")
                .doesNotContain("other units");
    }

    @Test
    void leastSquaresIsCalledCrowdedAndDrawnInResiduals() {
        Run run = run(Fixtures.generated(Family.PROCRUSTES, 6, 3, 1), Scheme.RELAX_AND_PROJECT, Scheme.UNIFORM);
        RatioChart chart = new RatioChart(run);
        assertThat(chart.crowding().orElseThrow()).contains("offset", "residual");
        Figure figure = chart.figure(view(false, false, true));
        assertThat(figure.x().title()).startsWith("Residual");
        Samples uniform = run.results().get(1);
        for (int i = 0; i < uniform.count(); i++) {
            Matrix frame = run.instance().stated().frame(run.redraw(Scheme.UNIFORM, i));
            assertThat(run.instance().leastSquares().orElseThrow().residual(frame))
                    .isBetween(figure.x().from(), figure.x().to());
        }
        assertThat(new RatioChart(run(PAPERS, Scheme.POLISHED)).crowding()).isEmpty();
    }

    @Test
    void everyViewOfAnAwkwardInstanceCanBeDrawn() {
        Optional<RatioChart> earlier = Optional.empty();
        for (int seed = 0; seed < 2 * Awkward.KINDS.size(); seed++) {
            RatioChart chart = new RatioChart(run(Awkward.instance(seed, 4), Scheme.POLISHED, Scheme.UNIFORM));
            for (int bits = 0; bits < 8; bits++) {
                Figure figure = chart.figure(new ChartView(bits % 2 == 1, true, bits / 2 % 2 == 1, bits >= 4, earlier));
                assertThat(figure.x().from()).isLessThan(figure.x().to());
                assertThat(Svg.of(figure)).doesNotContain("NaN", "Infinity");
            }
            earlier = Optional.of(chart);
        }
    }

    @Test
    void localSearchIsCalledAsGoodOnlyWhereItIs() {
        Scheme[] both = {Scheme.POLISHED, Scheme.LOCAL_SEARCH};
        assertThat(Baseline.sentence(run(Fixtures.generated(Family.LOW_RANK, 20, 15, 1), both))
                        .orElseThrow())
                .contains("does as well");
        assertThat(Baseline.sentence(run(Fixtures.generated(Family.CYCLE, 60, 60, 1), both))
                        .orElseThrow())
                .contains("falls short");
        assertThat(Baseline.sentence(run(PAPERS, Scheme.LOCAL_SEARCH))).isEmpty();
    }
}
