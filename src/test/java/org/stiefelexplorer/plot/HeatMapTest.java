package org.stiefelexplorer.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.linalg.Matrix;

class HeatMapTest {
    private static String draw(Matrix matrix, List<String> rows, List<String> columns, int width, int height) {
        Figure figure = new Figure(
                "",
                Axis.whole("", 0.5, columns.size() + 0.5).named(columns),
                Axis.whole("", rows.size() + 0.5, 0.5).named(rows),
                List.of(new HeatMap(matrix, rows.size(), columns.size(), 0)),
                Table.of(matrix),
                rows.size() == columns.size());
        return Svg.of(figure, Zoom.NONE, Palette.LIGHT, width, height, 13);
    }

    private static List<String> names(String start, int count) {
        return IntStream.range(0, count).mapToObj(i -> start + i).toList();
    }

    private static long written(String svg, List<String> names) {
        return names.stream().filter(name -> svg.contains(">" + name + "<")).count();
    }

    @Test
    void anAxisHasAllOfItsNamesOrNone() {
        for (int count : new int[] {3, 12, 40}) {
            List<String> rows = names("measurement ", count);
            for (List<String> columns : List.of(names("species ", 3), names("species ", count))) {
                Matrix ones = Matrix.generate(count, columns.size(), (i, j) -> 1);
                for (int size = 200; size < 900; size += 37) {
                    String svg = draw(ones, rows, columns, size, size);
                    assertThat(written(svg, rows)).isIn(0L, (long) count);
                    assertThat(written(svg, columns)).isIn(0L, (long) columns.size());
                }
                assertThat(written(draw(ones, rows, columns, 3000, 3000), columns))
                        .isEqualTo(columns.size());
                assertThat(written(draw(ones, rows, columns, 900, 900), rows)).isEqualTo(count);
            }
        }
    }

    @Test
    void roundOffIsLeftBlank() {
        Matrix matrix = Matrix.generate(2, 2, (i, j) -> i == j ? -150 : 4.4e-16);
        assertThat(draw(matrix, names("a", 2), names("b", 2), 400, 400))
                .contains(">−150<")
                .doesNotContain("e−16");
    }
}
