package org.stiefelexplorer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.Fixtures;

class CommandsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> usersFiles() {
        return Stream.of("files/", "imports/")
                .flatMap(folder ->
                        Fixtures.rows(folder + "cases.tsv").map(row -> Arguments.of(folder + row[0], row[1], row[2])));
    }

    private static List<String> fields(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    @ParameterizedTest
    @MethodSource("usersFiles")
    void usersFilesGiveTheirBoundOrTheirMessageUnderAGermanLocale(String file, String flags, String expected) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Terminal done = Terminal.line("solve --schemes none --json " + flags, Fixtures.path(file));
            String[] parts = (expected + " ").split(" ", 2);
            assertThat(done.code()).as(done.err()).isEqualTo(parts[0].equals("refused") ? 2 : 0);
            assertThat(done.err().replace(file, ""))
                    .containsPattern(parts[1].replace("warns ", "").strip());
            if (done.code() == 0) {
                assertThat(done.json().at("/relaxation/upperBound").asDouble())
                        .isCloseTo(Double.parseDouble(parts[0]), withinPercentage(1e-3));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void solveHasItsReleasedFields() {
        assertThat(Terminal.line("generate indefinite --n 4 --m 3 --seed 2 --out", folder.resolve("a.json"))
                        .code())
                .isZero();
        JsonNode json = Terminal.line("solve --json --matrices", folder.resolve("a.json"))
                .json();
        assertThat(fields(json.get("instance"))).containsExactly("name", "n", "m", "offset");
        assertThat(fields(json.get("relaxation")))
                .containsExactly(
                        "status",
                        "lowerBound",
                        "upperBound",
                        "gap",
                        "rank",
                        "eigenvalues",
                        "iterations",
                        "seconds",
                        "factors",
                        "x",
                        "lambda");
        assertThat(fields(json.get("schemes")))
                .containsExactly("relax-and-project", "leading-eigenvector", "grothendieck", "deflation", "uniform");
        JsonNode uniform = json.at("/schemes/uniform");
        assertThat(fields(uniform))
                .containsExactly(
                        "samples",
                        "meanValue",
                        "bestValue",
                        "meanRatio",
                        "bestRatio",
                        "standardError",
                        "guarantee",
                        "seconds",
                        "best");
        assertThat(List.of(
                        uniform.get("best").size(),
                        uniform.at("/best/0").size(),
                        uniform.get("samples").asInt()))
                .containsExactly(4, 3, 100);
        double offset = json.at("/instance/offset").asDouble();
        assertThat(uniform.get("bestRatio").asDouble())
                .isCloseTo(
                        (uniform.get("bestValue").asDouble() + offset)
                                / (json.at("/relaxation/upperBound").asDouble() + offset),
                        within(1e-12));
        assertThat(json.at("/schemes/leading-eigenvector/guarantee").isNull()).isTrue();
    }

    @Test
    void theOtherCommandsHaveTheirReleasedFields() {
        JsonNode row = Terminal.line("sweep --n 5 --m 4,2 --instances 2 --samples 5 --json")
                .json()
                .at("/rows/1");
        assertThat(fields(row))
                .containsExactly(
                        "n",
                        "m",
                        "p",
                        "value",
                        "instances",
                        "samples",
                        "solved",
                        "rank",
                        "relaxationSeconds",
                        "schemes");
        assertThat(fields(row.at("/schemes/deflation"))).containsExactly("meanRatio", "bestRatio", "seconds");
        JsonNode tight = Terminal.line("tight --m 4 --json --matrices").json();
        assertThat(fields(tight))
                .containsExactly("m", "n", "form", "expected", "samples", "minRatio", "maxRatio", "factors");
        assertThat(tight.get("minRatio").asDouble()).isCloseTo(0.5, within(1e-10));
        JsonNode guarantees = Terminal.line("guarantees --n inf --m 10 --json").json();
        assertThat(fields(guarantees))
                .containsExactly(
                        "n",
                        "m",
                        "relaxAndProject",
                        "oneThird",
                        "twoOverPiM",
                        "beta",
                        "betaForRank",
                        "grothendieck",
                        "deflation",
                        "deflationBlockDiagonal",
                        "deflationDominant",
                        "uniform",
                        "tight",
                        "barrier");
        assertThat(guarantees.get("beta").asDouble()).isCloseTo(0.068042, within(6e-7));
    }

    @Test
    void aGraphGetsSignsAndOnlyItsSchemes() {
        JsonNode json = Terminal.line("solve --family cycle --m 5 --schemes all --json --matrices")
                .json();
        assertThat(fields(json.get("schemes")))
                .containsExactly("relax-and-project", "leading-eigenvector", "uniform", "polished", "local-search");
        assertThat(json.at("/schemes/polished/best").toString()).matches("\\[(-?1,){4}-?1]");
        assertThat(Terminal.line("solve --family cycle --m 5").out())
                .contains("0.87856", "The optimum lies between 4 (best found)");
    }

    @Test
    void aTimeLimitExitsWithThreeAndStillPrintsBounds() {
        Terminal done = Terminal.line("solve --family low-rank --time-limit 1e-9 --samples 2 --json");
        assertThat(done.code()).isEqualTo(3);
        assertThat(done.json().at("/relaxation/status").asText()).isEqualTo("time-limit");
        assertThat(done.json().at("/relaxation/lowerBound").asDouble())
                .isLessThan(done.json().at("/relaxation/upperBound").asDouble());
        assertThat(done.json().at("/schemes/uniform/guarantee").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve | Give one of",
                "solve missing.csv | no such file",
                "solve src | folder",
                "slove x | slove",
                "solve --family pca --n 3 --m 4 | at most n",
                "solve --family pca --samples 0 | at least 1",
                "solve --family pca --samples x | not an int",
                "solve --family pca --schemes best | no scheme",
                "solve --family cycle --schemes deflation | not offered",
                "solve --family pca --tolerance NaN | tolerance",
                "solve --family pca --threads 0 | threads",
                "solve --family pca --time-limit -1 | time limit",
                "generate pca --out a.xlsx | End its name",
                "generate circle --out a.json | no family",
                "tight --m 8 --form group | 5,160,961",
                "guarantees --n 2 --m 3 | at most n",
                "guarantees --n many --m 3 | whole number",
                "sweep --n 5 --m 2,9 | at most n",
                "solve --sample nothing | no sample"
            })
    void badUsageExitsWithTwoAndNamesTheCause(String line, String cause) {
        Terminal done = Terminal.line(line);
        assertThat(done.code()).isEqualTo(2);
        assertThat(done.err()).contains(cause).doesNotContain("\tat ");
        assertThat(done.out()).isEmpty();
    }

    @Test
    void outWritesTablesFiguresAndAnExperimentThatReopens() {
        Terminal first = Terminal.line(
                "solve --family low-rank --n 5 --m 4 --seed 3 --samples 9 --schemes uniform --json --out",
                folder.resolve("new/run"));
        assertThat(folder.resolve("new/run").toFile().list())
                .contains("summary.csv", "ratios.csv", "ratios.svg", "spectrum.svg", "factors.csv", "best-uniform.csv");
        assertThat(Terminal.line("solve --json", folder.resolve("new/run/experiment.json"))
                        .out())
                .isEqualTo(first.out());
        assertThat(Terminal.line("sweep --n 4 --instances 1 --samples 3 --out", folder.resolve("sweep"))
                        .out())
                .contains("relax-and-project");
        assertThat(folder.resolve("sweep").toFile().list())
                .contains("sweep.csv", "mean-ratio.svg", "best-ratio.svg", "times.svg", "rank.svg", "best-of-n.svg");
    }

    @Test
    void convertKeepsAFactorOnRequest() {
        assertThat(Terminal.line(
                                "convert --factor",
                                Path.of("sample-instances/square-frames.npz"),
                                "--out",
                                folder.resolve("f.mat"))
                        .out())
                .contains("Wrote F, n and m");
        assertThat(Terminal.line("solve --schemes none --json", folder.resolve("f.mat"))
                        .json()
                        .at("/relaxation/upperBound")
                        .asDouble())
                .isCloseTo(2008.982, within(0.003));
    }

    @Test
    void helpVersionAndTheWindowAreToldApart() {
        assertThat(Terminal.line("--version").out()).matches("Stiefel Explorer \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Terminal.line("solve --help").out()).contains("--time-limit");
        assertThat(List.of(
                        Commands.asksForWindow(),
                        Commands.asksForWindow("a.csv"),
                        Commands.asksForWindow("sweep"),
                        Commands.asksForWindow("swep"),
                        Commands.asksForWindow("--help")))
                .containsExactly(true, true, false, false, false);
    }

    @Test
    void symbolsAreSpelledOutForATerminalThatLacksThem() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = Plain.writer(bytes, StandardCharsets.US_ASCII)) {
            out.print("−1 ± 2×FFᵀ");
        }
        assertThat(bytes.toString(UTF_8)).isEqualTo("-1 +/- 2xFF'");
    }

    @Test
    void aFlagThatHasNoEffectIsNamed() {
        Map.of(
                        "solve --sample rank-two.csv --n 5 --samples 1",
                        "--n has no effect without --family.",
                        "solve --sample rank-two.csv --m 3 --samples 1",
                        "--m has no effect with --sample.",
                        "solve --family cycle --m 5 --as graph",
                        "--as has no effect with --family.",
                        "solve --family cycle --m 5 --rank 2",
                        "--rank has no effect on the family cycle.",
                        "solve --family pca --n 3 --m 2 --form basis",
                        "--form has no effect on the family pca.",
                        "solve --family cycle --m 5 --matrices",
                        "--matrices has no effect without --json.",
                        "sweep --family cycle --m 5 --n 9 --instances 1",
                        "--n has no effect on the family cycle.",
                        "solve --family pca --n 3 --m 2 --rank 2 --json --matrices",
                        "")
                .forEach((line, warning) -> {
                    Terminal result = Terminal.line(line);
                    assertThat(result.code()).as(line).isZero();
                    assertThat(result.err()
                                    .lines()
                                    .filter(text -> text.contains("no effect"))
                                    .collect(joining()))
                            .isEqualTo(warning);
                });
    }
}
