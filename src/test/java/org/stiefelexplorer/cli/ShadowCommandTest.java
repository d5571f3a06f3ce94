package org.stiefelexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

class ShadowCommandTest {
    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void theLinesAreThoseOfCsdp(int index) {
        String[] row = Fixtures.rows("shadows/values.tsv").toList().get(index);
        double[] bounds = numbers(row[3]);
        double[] best = numbers(row[4]);
        double size = Vectors.maxAbs(bounds);
        JsonNode directions = Terminal.run(
                        "shadow",
                        Fixtures.path("shadows/" + row[0]).toString(),
                        "--m",
                        row[2],
                        "--axis",
                        Fixtures.path("shadows/" + row[1]).toString(),
                        "--directions",
                        "8",
                        "--json",
                        "--matrices")
                .json()
                .get("directions");
        assertThat(directions).hasSize(8);
        for (int k = 0; k < 8; k++) {
            JsonNode direction = directions.get(k);
            double cos = Math.cos(k * Math.PI / 4);
            double sin = Math.sin(k * Math.PI / 4);
            JsonNode rows = direction.get("frame");
            double[] u = Matrix.generate(
                            rows.size(),
                            rows.get(0).size(),
                            (i, j) -> rows.get(i).get(j).asDouble())
                    .vec();
            Matrix turned =
                    Fixtures.matrix("shadows/" + row[1]).scaled(cos).plus(sin, Fixtures.matrix("shadows/" + row[0]));
            assertThat(direction.get("angle").asDouble()).isEqualTo(45.0 * k);
            assertThat(direction.get("bound").asDouble()).isBetween(bounds[k] - 1e-7 * size, bounds[k] + 1e-3 * size);
            assertThat(cos * direction.at("/point/0").asDouble()
                            + sin * direction.at("/point/1").asDouble())
                    .isCloseTo(bounds[k], within(1e-3 * size));
            assertThat(Vectors.dot(u, turned.times(u))).isCloseTo(best[k], within(0.02 * size));
        }
    }

    @Test
    void aGraphGetsItsOwnAxisOrTheUsers(@TempDir Path folder) throws IOException {
        JsonNode own = Terminal.line("shadow --sample five-cycle.edges --json --matrices")
                .json();
        assertThat(own.get("directions")).hasSize(72);
        assertThat(own.at("/directions/18/bound").asDouble()).isCloseTo(4.5225425, within(2e-3));
        assertThat(own.at("/directions/18/frame")).hasSize(5);
        assertThat(own.get("axis")).hasSize(5);

        Path axis =
                Files.writeString(folder.resolve("c.csv"), "0,1,0,0,0\n1,0,0,0,0\n0,0,0,0,0\n0,0,0,0,0\n0,0,0,0,0\n");
        JsonNode given = Terminal.line("shadow --sample five-cycle.edges --directions 4 --json --axis", axis)
                .json();
        assertThat(given.at("/directions/0/bound").asDouble()).isCloseTo(2, within(2e-3));
        assertThat(given.at("/directions/0").has("frame")).isFalse();
    }

    @Test
    void theTableSaysWhatIsCertified() {
        assertThat(Terminal.line("shadow --sample aeroplane.json --directions 3")
                        .out())
                .contains("Best found", "240", "is certified", "may exist", "minus the residual");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shadow | Give one of a FILE",
                "shadow --sample bulge.json --directions 2 | must be at least 3",
                "shadow --family low-rank --n 100 --m 20 | for a shadow is 2,000, and the limit is 1,000",
                "shadow --sample bulge.json --axis missing.csv | missing.csv"
            })
    void badInputIsNamed(String line, String message) {
        Terminal refused = Terminal.line(line);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    @Test
    void anAxisOfAnotherSizeIsRefused() {
        Terminal refused =
                Terminal.line("shadow --family low-rank --n 4 --m 2 --axis", Fixtures.path("shadows/axis-3x2.csv"));
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("The axis is for frames of 3×2, but the instance is for frames of 4×2.");
    }
}
