package org.stiefelexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.files.Source;

/** Problems with a linear term, through the commands and their files. */
class LinearFilesTest {
    @TempDir
    private Path folder;

    static Stream<Arguments> references() {
        return Fixtures.rows("linear/values.tsv")
                .map(row -> Arguments.of(row[0], Double.parseDouble(row[1]), Double.parseDouble(row[2])));
    }

    private static JsonNode solved(Path file) {
        return Terminal.line("solve --json --matrices --schemes polished --samples 20", file)
                .json();
    }

    @ParameterizedTest
    @MethodSource("references")
    void theBoundIsCsdpsInEveryFormatThatHoldsTheProblem(String name, double bound, double best) {
        Path given = Fixtures.path("linear/" + name);
        JsonNode result = solved(given);
        assertThat(result.at("/relaxation/upperBound").asDouble()).isCloseTo(bound, within(1e-5 * Math.abs(bound)));
        assertThat(result.at("/optimum/lower").asDouble()).isCloseTo(best, within(1e-2 * Math.abs(best)));
        JsonNode frame = result.at("/schemes/polished/best");
        assertThat(name).contains("-" + frame.size() + "x" + frame.get(0).size() + ".");
        for (String ending : new String[] {"json", "mat"}) {
            Path copy = folder.resolve("copy." + ending);
            assertThat(Terminal.line("convert", given, "--out", copy).code()).isZero();
            assertThat(solved(copy).at("/optimum")).isEqualTo(result.at("/optimum"));
        }
    }

    @Test
    void theTextSpeaksOfTheUsersSizesAndResidual() {
        assertThat(Terminal.line("solve", Fixtures.path("linear/procrustes-3x2.npz"))
                        .out())
                .contains("n = 3, m = 2", "residual between 5.5295", "Best residual", "least residual is 5.529")
                .doesNotContain("-5.529", "n = 4");
    }

    @Test
    void aVectorIsTheLinearTermOfOneColumn() {
        assertThat(solved(Fixtures.path("linear/vectors.npz"))
                        .at("/optimum/lower")
                        .asDouble())
                .isCloseTo(-1 + 2 * 5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "mismatched-l.npz, A is 6×6 and L is 4×2",
        "mismatched-d.mat, C is 5×3 and D is 4×2",
        "not-finite.npz, 'In D, row 1, column 2'"
    })
    void whatDoesNotFitIsNamed(String name, String cause) {
        Terminal refused = Terminal.line("solve", Fixtures.path("linear/" + name));
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err().replace('x', '×')).contains(cause);
    }

    @Test
    void oneArrayCanStillBeReadAlone() {
        Terminal alone = Terminal.line("solve --json --variable A --m 2", Fixtures.path("linear/mismatched-l.npz"));
        assertThat(alone.json().at("/optimum/lower").asDouble()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aFormatForOneMatrixIsRefusedAndLeavesNoFile() {
        Path file = folder.resolve("half.csv");
        assertThat(Terminal.line("generate penrose --n 3 --m 2 --out", file).err())
                .contains("C, D and E", ".mat or .json");
        assertThat(file).doesNotExist();
    }

    @Test
    void savedFilesOpenWhole() {
        Opened fit =
                Importer.read(Source.of(Fixtures.path("saved/experiment-2-least-squares.json")), Map.of(), note -> {});
        assertThat(fit.instance().leastSquares().orElseThrow().landmarks())
                .isEqualTo(Sample.byFile("aeroplane.json")
                        .open()
                        .leastSquares()
                        .orElseThrow()
                        .landmarks());
        assertThat(fit.run().orElseThrow().verdict().lower().orElseThrow()).isCloseTo(-0.38786, within(1e-5));
        Opened general =
                Importer.read(Source.of(Fixtures.path("saved/experiment-2-linear.json")), Map.of(), note -> {});
        assertThat(general.run().orElseThrow().relaxation().upperBound()).isCloseTo(16.467486, within(1e-4));
    }

    private Terminal match(String points, String target, String flags) throws IOException {
        return Terminal.line(
                "solve --json --matrices " + flags,
                Files.writeString(folder.resolve("solid.csv"), points),
                "--target",
                Files.writeString(folder.resolve("picture.csv"), target));
    }

    private static final String SOLID = "name,x,y,z\na,2,0,1\nb,-2,1,0\nc,0,-3,1\nd,0,2,-2\n";

    @Test
    void tablesOfPointsArePairedByName() throws IOException {
        // The picture is (z, x), in another order, with a point that the solid lacks.
        Terminal result = match(SOLID, "name,u,v\nd,-2,0\nstray,9,9\na,1,2\nc,1,0\nb,0,-2\n", "");
        assertThat(result.err()).contains("Paired 4 points by name", "stray");
        assertThat(result.json().at("/answer/frame/2/0").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(result.json().at("/answer/frame/0/1").asDouble()).isCloseTo(1, within(1e-4));
    }

    @Test
    void aShiftIsPointedOutAndCentringRemovesIt() throws IOException {
        String shifted = "11 7\n10 3\n11 5\n8 5\n";
        Terminal plain = match(SOLID, shifted, "");
        assertThat(plain.err()).contains("--centre");
        assertThat(plain.json().at("/optimum/lower").asDouble()).isCloseTo(-500, within(1e-4));
        assertThat(match(SOLID, shifted, "--centre").json().at("/optimum/lower").asDouble())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void tablesThatDoNotMatchAreBothNamed() throws IOException {
        assertThat(match(SOLID, "5 1\n3 7\n", "").err().replace('x', '×'))
                .contains("solid.csv", "picture.csv", "C is 4×3 and D is 2×2");
    }

    @Test
    void anAnswerGoesOnlyToTheTableThatAsks() throws IOException {
        String numbered = "1,1,2\n2,0,-2\n3,1,0\n4,-2,0\n";
        String bare = "2,0,1\n-2,1,0\n0,-3,1\n0,2,-2\n";
        assertThat(match(bare, numbered, "").err()).contains("picture.csv", "--index");
        JsonNode instance = match(bare, numbered, "--index yes").json().at("/instance");
        assertThat(instance.at("/n").asInt() + "×" + instance.at("/m").asInt()).isEqualTo("3×2");
    }
}
