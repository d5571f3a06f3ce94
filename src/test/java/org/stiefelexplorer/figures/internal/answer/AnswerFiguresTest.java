package org.stiefelexplorer.figures.internal.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

class AnswerFiguresTest {
    private static Answer answer(Instance instance) {
        return Answer.of(Experiment.run(instance, new RunSettings(List.of(Scheme.POLISHED), 3, 1)))
                .orElseThrow();
    }

    private static Dataset table(int n, int groups, int m, int rows) {
        Draws draws = new Draws(n, m);
        return new Dataset(
                IntStream.range(0, n)
                        .mapToObj(i -> "<" + i + "> & 😀" + "x".repeat(i % 3 * 40))
                        .toList(),
                IntStream.range(0, groups).mapToObj(j -> "group \"" + j + "\"").toList(),
                IntStream.range(0, rows)
                        .mapToObj(row -> new Dataset.Observation(
                                "",
                                groups == 0 ? 0 : row % groups,
                                Vectors.generate(n, i -> (1 + i % 4) * draws.gaussian())))
                        .toList(),
                IntStream.range(0, n).boxed().toList(),
                false,
                m);
    }

    private static void assertDrawable(Answer answer) throws Exception {
        for (Figure figure : AnswerFigures.all(answer).values()) {
            String svg = Svg.of(figure);
            assertThat(svg).doesNotContain("NaN");
            DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
            assertThat(figure.table().row().apply(figure.table().size() - 1))
                    .hasSameSizeAs(figure.table().columns());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,2", "1,0,1,5", "2,0,2,9", "3,3,3,6", "3,0,2,7000", "14,12,12,60", "60,2,2,20"})
    void aTableOfAnyShapeHasFiguresAndEachGroupSpreadsAsItsVarianceSays(int n, int groups, int m, int rows)
            throws Exception {
        Answer answer = answer(Instance.of("t", "", table(n, groups, m, rows)));
        assertDrawable(answer);
        TableAnswer table = answer.table().orElseThrow();
        assertThat(Vectors.sum(Vectors.generate(m, table::variance)))
                .isCloseTo(answer.value(), within(1e-9 * answer.value()));
        Figure scatter = Scatter.of(table, m - 1, 0).figure(-1);
        double[] places = IntStream.range(0, rows)
                .filter(row -> groups == 0 || row % groups == m - 1)
                .mapToDouble(row -> (Double) scatter.table().row().apply(row).get(groups == 0 ? 0 : 1))
                .toArray();
        double mean = Vectors.sum(places) / places.length;
        assertThat(Vectors.sum(Vectors.map(places, x -> (x - mean) * (x - mean))) / (places.length - 1))
                .isCloseTo(table.variance(m - 1), within(1e-9));
    }

    @Test
    void withoutGroupsAnyBasisOfTheBestSpanGivesThePrincipalDirections() {
        Instance instance = Instance.of("t", "", table(4, 0, 3, 50));
        Eigen principal =
                Eigen.of(instance.objective().diagonalBlock(0).toMatrix()).leading(3);
        Matrix mixed = principal.vectors().transpose().times(Polar.ofColumns(new Draws(1).gaussians(3, 3)));
        assertThat(Vectors.generate(3, TableAnswer.of(instance, mixed).orElseThrow()::variance))
                .containsExactly(principal.values(), within(1e-10));
    }

    @Test
    void aWideTableSaysThatItShowsOnlySomeVariablesAndItsNumbersHoldAll() {
        Figure figure = TableFigures.directions(
                answer(Instance.of("t", "", table(60, 2, 2, 20))).table().orElseThrow(), -1);
        assertThat(Svg.of(figure)).contains("heaviest of 60 variables");
        assertThat(figure.table().size()).isEqualTo(60);
    }

    @Test
    void aThinnedScatterKeepsGroupsThatTakeTurns() {
        String svg = Svg.of(Scatter.of(
                        answer(Instance.of("t", "", table(2, 2, 2, 4_000)))
                                .table()
                                .orElseThrow(),
                        0,
                        1)
                .figure(-1));
        // The first group's markers are circles and the second's squares, with one of each in the legend.
        assertThat(svg.lines().filter(line -> line.startsWith("<circle"))).hasSize(1_001);
        assertThat(svg.lines().filter(line -> line.startsWith("<polygon"))).hasSize(1_001);
    }

    @Test
    void heatMapsOfANamedInstanceCarryTheNames() {
        Run run = answer(Instance.of("t", "", table(1, 1, 1, 9))).run();
        assertThat(Svg.of(MatrixFigures.ofW(run.relaxation()))).contains("&lt;0&gt;");
        assertThat(MatrixFigures.ofFactor(run.relaxation(), 0).table().columns())
                .containsExactly("variable", "group \"0\"");
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyFamilyHasFiguresAndItsBlindMeanIsThatOfUniformFrames(Family family) throws Exception {
        Instance instance = Fixtures.generated(family, 3, family.isGraph() ? 9 : 2, 1);
        assertDrawable(answer(instance));
        Draws draws = new Draws(2);
        int n = instance.stated().n();
        int m = instance.stated().m();
        double[] values = Vectors.generate(
                4_000,
                i -> instance.stated()
                        .value(
                                instance.isBinary()
                                        ? Matrix.generate(m, 1, (row, column) -> draws.sign())
                                        : Polar.ofColumns(draws.gaussians(n, m))));
        assertThat(Meters.blindMean(instance))
                .isCloseTo(Vectors.sum(values) / values.length, within(5 * Vectors.norm(values) / values.length));
    }

    @Test
    void aMadeUpCloudHasExactlyItsBlocksCovariance() {
        Instance instance = Fixtures.generated(Family.HETEROGENEOUS_PCA, 3, 2, 1);
        Matrix points = Clouds.of(instance).clouds().get(1).points();
        Fixtures.assertClose(
                points.columnGram().scaled(1.0 / (points.rows() - 1)),
                instance.objective().diagonalBlock(1).toMatrix(),
                1e-10);
    }

    @Test
    void aNumberedGroupIsCalledAGroupWhereThereIsRoom() {
        Dataset named = table(10, 10, 10, 40);
        List<String> numbers =
                IntStream.range(100, 110).mapToObj(Integer::toString).toList();
        Dataset numbered = new Dataset(named.columns(), numbers, named.rows(), named.ticked(), false, 10);
        TableAnswer table = answer(Instance.of("t", "", numbered)).table().orElseThrow();
        assertThat(Svg.of(TableFigures.variances(table, -1))).contains(">Group 107<");
        assertThat(Svg.of(TableFigures.directions(table, -1))).contains(">107<");
    }
}
