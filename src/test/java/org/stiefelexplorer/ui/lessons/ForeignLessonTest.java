package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.plot.Png;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.kit.Screen;

/** A lesson from someone else reaches no file but itself, and its instances obey the limits. */
class ForeignLessonTest {
    private static final String START = "format: stiefel-explorer-lesson 2\ntitle: T\n== S\nsay: x\n";
    private static final String JSON = "| {\"format\": \"stiefel-explorer-instance\", \"version\": 2, ";

    @TempDir
    static Path folder;

    private static Driver app;
    private static Path beside;

    @BeforeAll
    static void open() throws IOException {
        app = new Driver(folder.resolve("preferences"), 1280, 720);
        beside = Files.createDirectory(folder.resolve("lesson"));
    }

    @AfterAll
    static void close() {
        app.close();
    }

    private static Course read(String rest) {
        try {
            return Course.read(
                    Source.of(Files.writeString(beside.resolve("foreign.lesson"), START + rest)), app.screens(), true);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void noSettingOfAnyScreenTakesAFile() throws IOException {
        Path graph = Files.writeString(beside.resolve("private.edges"), "Ada Bo\nBo Cy\n");
        Path absent = beside.resolve("new.csv");
        List<String> paths = List.of(
                graph.toString(),
                "private.edges",
                graph.toUri().toString(),
                Path.of("").toAbsolutePath().relativize(graph).toString(),
                "../samples/irises.csv",
                "../lessons/" + Course.BUILT_IN.get(0) + ".lesson",
                absent.toString());
        List<String> accepted = new ArrayList<>();
        for (Screen screen : app.screens()) {
            Set<String> names = new TreeSet<>(screen.model().script().settingNames());
            names.addAll(ViewSettings.script(screen).settingNames());
            for (String name : names) {
                for (String value : paths.stream()
                        .flatMap(path -> Stream.of(path, "mine=" + path, "mine: frames=" + path))
                        .toList()) {
                    try {
                        read("screen: " + screen.id() + "\nset: " + name + " = " + value);
                        accepted.add(screen.id() + " " + name);
                    } catch (InputException refused) {
                        assertThat(refused.getMessage()).contains("Line 6").doesNotContain("Ada");
                    }
                }
            }
        }
        // A variable may have any name, which is looked up in the table on show.
        assertThat(accepted).containsOnly("problem variables");
        assertThat(absent).doesNotExist();
        assertThat(graph).hasContent("Ada Bo\nBo Cy\n");
    }

    @Test
    void aFormulaReadsNoFileAndDefinesNothing() throws IOException {
        Path picture = Files.write(beside.resolve("private.png"), Png.encode(new int[] {-1}, 1));
        for (String command : List.of("includegraphics", "jlmExternalFont", "jlmXML", "newcommand{\\mine}")) {
            assertThatThrownBy(() -> read("screen: tight\nformula: \\" + command + "{" + picture + "}"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("A formula may not use");
        }
        assertThat(MacroInfo.Commands)
                .containsKey("frac")
                .doesNotContainKeys("includegraphics", "jlmExternalFont", "jlmXML", "newcommand");
    }

    @Test
    void anAttachmentIsOurOwnJsonWithinTheLimits() {
        Map<String, String> refusals = Map.of(
                JSON + "\"n\": 2501, \"m\": 1, \"kind\": \"factor\", \"factor\": [[1]]}",
                "2,500",
                JSON + "\"n\": 2, \"m\": 1, \"kind\": \"matrix\", \"matrix\": \"private.csv\"}",
                "\"matrix\" should be",
                JSON
                        + "\"n\": 2, \"m\": 2, \"kind\": \"graph\", \"nodes\": [\"a\", \"b\"], \"edges\": [], \"places\": [[0, 0], [1e300, 0]]}",
                "\"places\" should lie",
                "| <graphml/>",
                "not valid JSON",
                "| {\"format\": \"stiefel-explorer-sweep\"}",
                "should be stiefel-explorer-instance",
                "",
                "cannot be used");
        refusals.forEach((json, reason) -> assertThatThrownBy(
                        () -> read("screen: explore\nset: instance = a\nattach: a\n" + json))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("foreign.lesson: Line 6", reason));
        assertThatThrownBy(() -> read("screen: explore\nattach: ../a\n| {}"))
                .hasMessageContaining("letters, digits and hyphens");
        assertThatThrownBy(() -> read("screen: explore\nset: generate = n=2501 m=1"))
                .hasMessageContaining("2,500");
        String megabyte = "| " + " ".repeat(1_000_000) + "\n";
        assertThatThrownBy(() -> read(
                        "screen: explore\nattach: a\n" + megabyte.repeat(26) + "attach: b\n" + megabyte.repeat(26)))
                .hasMessageContaining("at most 50 MB");
    }
}
