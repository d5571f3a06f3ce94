package org.stiefelexplorer.files.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stiefelexplorer.Fixtures.assertClose;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.TABLE;
import static org.stiefelexplorer.files.TypedFiles.german;
import static org.stiefelexplorer.files.TypedFiles.rows;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Objective;

/** The same table, saved in every way that we know of, is never misread. */
class DataTableTest {
    static Stream<String> tables() {
        return Stream.of(
                TABLE,
                german(TABLE),
                TABLE.replace(',', '\t'),
                "Field notes, May\n\n" + TABLE,
                TABLE + "9,NA,north\n,3,south\n1,1,\n",
                TABLE.replace("north", "1").replace("south", "2"),
                rows(TABLE, (i, line) -> (i == 0 ? "" : i - 1) + "," + line),
                rows(TABLE, (i, line) -> (i == 0 ? "id" : 7 * i) + "," + line),
                rows(TABLE, (i, line) -> (i == 0 ? "" : i + ",") + line),
                rows(TABLE, (i, line) -> line + "," + (i == 0 ? "day" : "2024-05-0" + i)),
                rows(TABLE, (i, line) -> line + "," + (i == 0 ? "remark" : i == 2 ? "wet" : "")),
                TABLE.replace("a,b", "\"a\n(cm)\",b").replace("north", "\"north, high\""),
                TABLE.replace("a,b", "2019,2020"),
                rows(TABLE, (i, line) -> line.replaceAll("(.*),(.*)", "$2,$1")));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableGivesEachGroupsCovarianceInOrder(String text) {
        Objective objective = read(text, "--as data --group site").objective();
        assertThat(objective.m()).isEqualTo(2);
        assertClose(
                objective.diagonalBlock(0).toMatrix(),
                Matrix.of(new double[] {13 / 3.0, -25 / 12.0}, new double[] {-25 / 12.0, 19 / 12.0}),
                1e-13);
        assertClose(objective.diagonalBlock(1).toMatrix(), Matrix.of(new double[] {1, 3}, new double[] {3, 12}), 1e-13);
    }
}
