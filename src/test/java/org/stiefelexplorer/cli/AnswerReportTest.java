package org.stiefelexplorer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerReportTest {
    /** The covariances are diag(6, 2/3) and diag(8/3, 2/3): both groups want the first variable. */
    private static final String TABLE = """
            site,depth,=width
            east,3,0
            east,-3,0
            east,0,1
            east,0,-1
            west,12,5
            west,8,5
            west,10,6
            west,10,4
            """;

    @TempDir
    Path folder;

    private Path table() throws IOException {
        return Files.writeString(folder.resolve("sites.csv"), TABLE);
    }

    @Test
    void aTablesAnswerHasItsNamesAndVariances() throws IOException {
        JsonNode answer =
                Terminal.line("solve --json --matrices", table()).json().get("answer");
        assertThat(answer.get("variables")).hasToString("[\"depth\",\"=width\"]");
        assertThat(answer.get("groups")).hasToString("[\"east\",\"west\"]");
        assertThat(
                        List.of(
                                        "/value",
                                        "/variances/0",
                                        "/variances/1",
                                        "/variancesAlone/1",
                                        "/frame/0/0",
                                        "/frame/1/1")
                                .stream()
                                .mapToDouble(path -> answer.at(path).asDouble())
                                .toArray())
                .containsExactly(new double[] {20 / 3.0, 6, 2 / 3.0, 8 / 3.0, 1, 1}, within(1e-5));
        assertThat(Terminal.line("solve --json", table()).json().get("answer").has("frame"))
                .isFalse();
        assertThat(Terminal.line("solve", table()).out())
                .containsPattern("Variable +east +west")
                .containsPattern("Variance alone +6 +2.67");
    }

    @Test
    void namesGoIntoNewFilesAndTheReleasedOnesStayBare() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Terminal.line("solve --schemes deflation --out", out, table())
                        .code())
                .isZero();
        for (String name : List.of("answer.csv", "named-best-deflation.csv")) {
            assertThat(out.resolve(name))
                    .content(UTF_8)
                    .startsWith("variable,east,west\ndepth,")
                    .contains("\n'=width,");
        }
        assertThat(out.resolve("named-factors.csv")).content(UTF_8).contains("\nwest: depth,");
        for (String name : List.of("answer", "answer-variances", "answer-observations", "answer-clouds")) {
            assertThat(out.resolve(name + ".svg")).content(UTF_8).contains("east", "west");
        }
        for (String name : List.of("best-deflation.csv", "factors.csv")) {
            assertThat(out.resolve(name)).content(UTF_8).matches("[-0-9.,E\n]+");
        }
    }

    @Test
    void aGraphsAnswerIsItsTwoSidesWithTheFirstNodeOnTheFirst() throws IOException {
        Path graph = Files.writeString(folder.resolve("path.csv"), "source,target\nAda,Bo\nBo,Cy\nCy,Di\n");
        for (int seed = 1; seed <= 4; seed++) {
            JsonNode answer = Terminal.line("solve --as graph --json --matrices --seed " + seed, graph)
                    .json()
                    .get("answer");
            assertThat(answer.get("sides")).hasToString("[[\"Ada\",\"Cy\"],[\"Bo\",\"Di\"]]");
            assertThat(answer.get("frame")).hasToString("[1,-1,1,-1]");
            assertThat(answer.get("value").asDouble()).isEqualTo(3);
        }
        assertThat(Terminal.line("solve --as graph --out", folder, graph).out()).containsPattern("Side \\+1 +Ada, Cy");
        assertThat(folder.resolve("answer.csv")).hasContent("node,side\nAda,1\nBo,-1\nCy,1\nDi,-1");
    }

    @Test
    void theAnswerIsTheBestOfAllSchemesAndIsNullWithoutOne() {
        JsonNode run = Terminal.line("solve --family low-rank --n 6 --m 6 --schemes uniform,polished --json")
                .json();
        assertThat(run.at("/answer/scheme").asText()).isEqualTo("polished");
        assertThat(run.at("/answer/value")).isEqualTo(run.at("/schemes/polished/bestValue"));
        assertThat(Terminal.line("solve --family low-rank --n 4 --m 2 --schemes none --json")
                        .json()
                        .get("answer")
                        .isNull())
                .isTrue();
    }
}
