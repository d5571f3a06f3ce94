package org.stiefelexplorer.figures.internal.sweeps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.figures.SweepFigures;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.rounding.Scheme;

class SweepChartTest {
    private static Sweep sweep(int n, int m, Scheme... schemes) {
        return Sweep.run(
                new SweepSettings(Family.LOW_RANK, n, List.of(1, m), 1, 4, new RunSettings(List.of(schemes), 30, 1)),
                soFar -> {});
    }

    @Test
    void equalCurvesAllShowAndATieIsCalledOne() {
        Sweep exact = sweep(12, 2, Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR, Scheme.POLISHED);
        assertThat(SweepWords.finding(exact)).isEqualTo("At m = 2 the mean ratio is 1.000 for every scheme.");
        List<String> strokes = strokes(exact);
        assertThat(strokes).doesNotHaveDuplicates().hasSizeGreaterThan(6);
    }

    /** The strokes in the three schemes' colours. One that is drawn twice at one place would be hidden. */
    private static List<String> strokes(Sweep sweep) {
        return Pattern.compile("<polyline points=\"([^\"]*)\"[^>]*#(?i:0072B2|D68F00|D55E00)")
                .matcher(Svg.of(SweepFigures.meanRatio(sweep)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theBaselineIsPraisedOnlyWhereItKeepsUp() {
        assertThat(SweepWords.baseline(sweep(12, 2, Scheme.POLISHED))).isEmpty();
        Sweep both = sweep(12, 2, Scheme.POLISHED, Scheme.LOCAL_SEARCH);
        for (double blind : new double[] {0.9995, 0.99}) {
            Sweep.Point last = both.points().get(1);
            Sweep.Point changed = new Sweep.Point(
                    last.recipe(),
                    last.seed(),
                    last.status(),
                    last.rank(),
                    last.relaxationSeconds(),
                    Map.of(
                            Scheme.POLISHED, new Sweep.Score(1, 1, 1, List.of()),
                            Scheme.LOCAL_SEARCH, new Sweep.Score(blind, 1, 1, List.of())));
            assertThat(SweepWords.baseline(new Sweep(both.settings(), List.of(changed)))
                            .isPresent())
                    .isEqualTo(blind > 0.999);
        }
    }

    @Test
    void everyFigureCanBeDrawnWhileSchemesOrPointsAreMissing() {
        Sweep few = sweep(4, 3, Scheme.UNIFORM);
        SweepSettings more = few.settings().withRun(few.settings().run().withSchemes(List.of(Scheme.DEFLATION)));
        for (Sweep sweep : List.of(few, Sweep.takingOver(more, List.of(few)), new Sweep(more, List.of()))) {
            SweepChart chart = new SweepChart(sweep, List.of(few, few), spot -> spot);
            assertThat(List.of(
                            chart.meanRatio(),
                            chart.bestRatio(),
                            chart.times(),
                            chart.rank(),
                            chart.bestOfN(3),
                            chart.againstTime(3)))
                    .allSatisfy(figure ->
                            assertThat(Svg.of(figure)).contains("Pin 2").doesNotContain("NaN", "Infinity"));
        }
    }
}
