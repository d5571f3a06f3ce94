package org.stiefelexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stiefelexplorer.Fixtures.assertClose;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.TightStudy;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.HeatMap;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.SparseFactors;
import org.stiefelexplorer.problem.TightInstance;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.rounding.Scheme;

class FiguresTest {
    private static Matrix rootMeanSquares(Matrix full, int cells) {
        IntUnaryOperator first = cell -> HeatMap.firstEntry(cell, full.rows(), cells);
        return Matrix.generate(cells, cells, (i, j) -> {
            Matrix part = full.rowRange(first.applyAsInt(i), first.applyAsInt(i + 1))
                    .columnRange(first.applyAsInt(j), first.applyAsInt(j + 1));
            return part.norm() / Math.sqrt((double) part.rows() * part.columns());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "LOW_RANK, 67, 7",
        "HETEROGENEOUS_PCA, 67, 7",
        "INDEFINITE, 67, 7",
        "TIGHT, 10, 10",
        "RANDOM_GRAPH, 431, 431"
    })
    void aLargeHeatMapIsTheRootMeanSquareOfTheFullMatrix(Family family, int n, int m) {
        Instance instance = Fixtures.generated(family, n, m, 1);
        Objective objective = instance.objective();
        int cells = Thumbnails.cells(objective.dimension(), objective.isBinary() ? 1 : objective.n());
        assertThat(cells).isLessThan(objective.dimension());
        assertClose(Thumbnails.of(objective, cells), rootMeanSquares(objective.toMatrix(), cells), 1e-7);
        instance.construction()
                .map(TightInstance::factors)
                .ifPresent(factors -> assertClose(
                        Thumbnails.of(factors, cells),
                        rootMeanSquares(
                                ((SparseFactors) factors).rows().toDense().columnGram(), cells),
                        1e-7));
    }

    @Test
    void aGraphsBlockSumIsNamedAsTheSquaredLengthsOfItsVectors() {
        Run run = Experiment.run(Fixtures.generated(Family.RANDOM_GRAPH, 9, 9, 1), new RunSettings(List.of(), 1, 1));
        assertThat(Svg.of(SpectrumFigures.ofBlockSum(run.relaxation())))
                .contains("Squared length", "Vector")
                .doesNotContain("Eigenvalue");
    }

    @Test
    void everyFigureOfAnAwkwardRunCanBeDrawn() {
        for (int seed = 0; seed < 2 * Awkward.KINDS.size(); seed++) {
            Run run = Experiment.run(Awkward.instance(seed, 4), new RunSettings(List.of(Scheme.values()), 4, 1));
            Relaxation relaxation = run.relaxation();
            for (Figure figure : List.of(
                    RatioFigures.histograms(run, false),
                    RatioFigures.histograms(run, true),
                    SpectrumFigures.ofW(relaxation, true, 0),
                    SpectrumFigures.ofBlockSum(relaxation),
                    MatrixFigures.ofW(relaxation),
                    MatrixFigures.ofObjective(run.instance().objective(), "A"),
                    MatrixFigures.ofFactor(relaxation, 0),
                    BoundsFigures.bounds(run.instance().lifted(), relaxation.history()),
                    BoundsFigures.gap(relaxation.history(), 1e-6))) {
                assertThat(figure.x().from())
                        .as(figure.title())
                        .isFinite()
                        .isNotEqualTo(figure.x().to());
                assertThat(figure.y().from())
                        .as(figure.title())
                        .isFinite()
                        .isNotEqualTo(figure.y().to());
                assertThat(Svg.of(figure)).contains("</svg>").doesNotContain(">NaN");
                assertThat(figure.table().row().apply(figure.table().size() - 1))
                        .hasSameSizeAs(figure.table().columns());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 360, 420, 500, 800})
    void aMeanIsLabelledInItsOwnRow(int height) {
        Run run = Experiment.run(Fixtures.generated(Family.LOW_RANK, 20, 15, 1), new RunSettings(Scheme.PAPER, 200, 1));
        double em = 15;
        String svg = Svg.of(RatioFigures.histograms(run, false), Zoom.NONE, Palette.LIGHT, 760, height, em);
        List<Scheme> schemes = run.schemes();
        double row =
                heightOf(schemes.get(1).title(), svg) - heightOf(schemes.get(0).title(), svg);
        for (Samples samples : run.results()) {
            double middle = heightOf(samples.scheme().title(), svg);
            assertThat(heightOf("mean " + Numbers.ratio(samples.meanRatio()), svg))
                    .as(samples.scheme().title())
                    .isBetween(middle - 0.58 * row + em, middle + 0.42 * row);
        }
    }

    @Test
    void theLargestStretchIsLabelledOverItsBar() {
        TightStudy study =
                TightStudy.of(Fixtures.generated(Family.TIGHT, 2, 2, 1), 0, 4, 1, Experiment.Listener.SILENT);
        String svg = Svg.of(TightFigures.stretches(study));
        // The first "1" is the tick under the first bar.
        assertThat(placeOf("along x: 3.000", "x", svg)).isCloseTo(placeOf("1", "x", svg), within(1.0));
    }

    @Test
    void aLongAxisTitleHangsDownFromALowPlotAndNotIntoItsLegend() {
        Figure figure = new Figure(
                "Low",
                Axis.linear("x", 0, 1),
                Axis.linear("Share of the edge", 0, 1),
                List.of(),
                Table.ofColumns(List.of("x"), new double[1]));
        String svg = Svg.of(figure, Zoom.NONE, Palette.LIGHT, 400, 170, 14);
        // The x axis's title stands 2.25 ems below the plot, whose top is at 3.2 ems.
        double middle = (3.2 * 14 + heightOf("x", svg) - 2.25 * 14) / 2;
        assertThat(heightOf("Share of the edge", svg)).isGreaterThan(middle + 7);
    }

    private static double heightOf(String text, String svg) {
        return placeOf(text, "y", svg);
    }

    private static double placeOf(String text, String coordinate, String svg) {
        Matcher found = Pattern.compile(" " + coordinate + "=\"([0-9.]+)\"[^>]*>" + Pattern.quote(text) + "</text>")
                .matcher(svg);
        assertThat(found.find()).as(text).isTrue();
        return Double.parseDouble(found.group(1));
    }

    @Test
    void eachSchemeHasAColourAndAShapeOfItsOwn() {
        assertThat(Stream.of(Scheme.values()).map(SchemeStyles::of).map(Style::ink))
                .doesNotHaveDuplicates();
        assertThat(Stream.of(Scheme.values()).map(SchemeStyles::of).map(Style::marker))
                .doesNotHaveDuplicates();
    }

    @Test
    void theOptimumIsCalledProvedOnlyWhereASampleMeetsTheBound() {
        RunSettings settings = new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 20, 1);
        assertThat(RatioFigures.optimum(Experiment.run(Fixtures.generated(Family.CYCLE, 6, 6, 1), settings)))
                .startsWith("The optimum is 6, proved");
        assertThat(RatioFigures.optimum(Experiment.run(Fixtures.generated(Family.CYCLE, 5, 5, 1), settings)))
                .startsWith("The optimum lies between 4 (best found) and 4.5225");
    }
}
