package org.stiefelexplorer.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stiefelexplorer.Fixtures.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Dataset.Observation;

class DatasetTest {
    private static final List<String> COLUMNS = List.of("a", "b", "gaps", "constant");
    private static final Dataset TABLE = new Dataset(
            COLUMNS,
            List.of("north", "south"),
            List.of(
                    row(0, 1, 2.5, 1, 0.1),
                    row(1, 2, 1, 2, 0.1),
                    row(0, 4, 0, Double.NaN, 0.1),
                    row(1, 3, 7, 4, 0.1),
                    row(0, 0, 1.5, 3, 0.1),
                    row(1, 1, 1, 0, 0.1)),
            List.of(0, 1),
            false,
            2);

    private static Observation row(int group, double... values) {
        return new Observation("", group, values);
    }

    private static Matrix block(Dataset table, int j) {
        return table.objective().diagonalBlock(j).toMatrix();
    }

    @Test
    void standardisingDividesByTheDeviationOverAllRowsUsed() {
        // The sums of squares about the means of all six rows are 65/6 and 94/3.
        double a = Math.sqrt(13 / 6.0);
        double b = Math.sqrt(94 / 15.0);
        assertThat(TABLE.deviations()).containsExactly(new double[] {a, b}, within(1e-14));
        assertClose(
                block(TABLE.withStandardised(true), 1),
                Matrix.of(new double[] {1 / (a * a), 3 / (a * b)}, new double[] {3 / (a * b), 12 / (b * b)}),
                1e-14);
        assertClose(block(TABLE, 1), Matrix.of(new double[] {1, 3}, new double[] {3, 12}), 1e-14);
    }

    @Test
    void aRowIsUsedWhileNoTickedVariableLacksItsValue() {
        Instance instance = Instance.of("table", "why", TABLE);
        Instance changed = instance.withTable(TABLE.withTicked(List.of(2, 0)));
        Dataset table = changed.table().orElseThrow();
        assertThat(table.variables()).containsExactly("a", "gaps");
        assertThat(List.of(TABLE.rowsUsed(), table.observations().size())).containsExactly(6, 5);
        assertClose(block(table, 0), Matrix.of(new double[] {0.5, -1}, new double[] {-1, 2}), 1e-14);
        assertThat(changed.named("other", "").table()).contains(table);
        assertThat(changed.description()).isEqualTo("why");
    }

    @Test
    void withoutGroupsEveryBlockIsTheCovarianceOfAllRows() {
        Dataset plain = new Dataset(
                COLUMNS,
                List.of(),
                TABLE.rows().stream().map(row -> row(0, row.values())).toList(),
                List.of(0, 1),
                true,
                1);
        assertThat(plain.withDirections(2).objective().blocks()).hasSize(2);
        assertThat(block(plain.withDirections(2), 1).diagonalEntries())
                .containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @Test
    void whatGivesNoProblemIsRefusedWithItsCause() {
        assertThatThrownBy(TABLE.withTicked(List.of(0))::objective).hasMessageContaining("2 groups and 1 numeric");
        assertThatThrownBy(TABLE.withTicked(List.of(0, 3)).withStandardised(true)::objective)
                .hasMessageContaining("\"constant\" is the same in every row");
    }
}
