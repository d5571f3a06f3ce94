package org.stiefelexplorer.ui.maxcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

class DecodingTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, -1", "7, 1", "7, -0.5", "12, -3", "40, -1"})
    void theWayBackStartsAtTheFramesValueAndNeverLoses(int size, double everyThirdWeight) {
        Random random = new Random(size);
        List<Graph.Edge> edges = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (j == i - 1 || random.nextBoolean()) {
                    edges.add(new Graph.Edge(i, j, edges.size() % 3 == 0 ? everyThirdWeight : 2.5));
                }
            }
        }
        Run run = Experiment.run(
                new Instance("Graph", "", BinaryObjective.of(Graph.numbered(size, edges))),
                new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 1, 1));
        for (int number = 1; number <= 20; number++) {
            Decoding decoding = Decoding.of(run, number);
            assertThat(decoding.frame().columnGram().distanceFromIdentity()).isLessThan(1e-10);
            double[] u = decoding.frame().diagonalEntries();
            // An edge of negative weight is lifted to reward agreement, at the price of its weight.
            double start = edges.stream()
                    .mapToDouble(edge -> Math.abs(edge.weight())
                                    / 4
                                    * Math.pow(u[edge.from()] - Math.signum(edge.weight()) * u[edge.to()], 2)
                            + Math.min(0, edge.weight()))
                    .sum();
            List<Double> values = decoding.values();
            assertThat(values.get(0)).isCloseTo(start, within(1e-9));
            assertThat(IntStream.range(0, size)).allMatch(i -> values.get(i + 1) >= values.get(i) - 1e-9);
            assertThat(decoding.cut()).isLessThanOrEqualTo(run.verdict().upper());
        }
    }
}
