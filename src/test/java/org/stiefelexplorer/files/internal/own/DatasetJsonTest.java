package org.stiefelexplorer.files.internal.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;

class DatasetJsonTest {
    @TempDir
    Path folder;

    private String saved(Instance instance) throws IOException {
        Exporter.instance(instance, folder.resolve("table.json"), false);
        return Files.readString(folder.resolve("table.json"));
    }

    @Test
    void namesGapsAndTicksSurviveSaving() throws IOException {
        List<Dataset.Observation> rows = List.of(
                new Dataset.Observation("\"é\"", 0, new double[] {Double.NaN, 1, 2}),
                new Dataset.Observation("", 0, new double[] {0.1, 1e-9, 5}),
                new Dataset.Observation("c", 0, new double[] {3, 4, Double.NaN}),
                new Dataset.Observation("d", 0, new double[] {3, 7, -1}));
        Dataset plain = new Dataset(List.of("x", "y", "z"), List.of(), rows, List.of(1, 2), true, 2);
        for (Dataset table : List.of(plain, read(TABLE, "").table().orElseThrow())) {
            assertThat(read(saved(Instance.of("t", "", table)), "").table()).contains(table);
        }
    }

    @Test
    void aTableThatNoLongerGivesTheBlocksIsLeftOutAloud() throws IOException {
        String edited = saved(read(TABLE, "")).replace("[1, 2.5]", "[1, 3.5]");
        assertThat(read(edited, "").table()).isEmpty();
        assertThat(Reader.notes(edited, "")).anyMatch(note -> note.contains("does not give its blocks"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"instance", "experiment"})
    void aTableOfVersionTwoOpensWholeAndTakesOtherTicks(String format) {
        Source source = Source.of(Fixtures.path("saved/" + format + "-2-table.json"));
        Opened opened = Importer.read(source, Map.of(), note -> {});
        Dataset table = opened.instance().table().orElseThrow();
        assertThat(opened.run().isPresent()).isEqualTo(format.equals("experiment"));
        assertThat(List.of(table.variables(), table.groups(), table.columns()))
                .containsExactly(List.of("a", "b"), List.of("north", "south"), List.of("a", "b", "c"));
        assertThat(table.isStandardised()).isTrue();
        assertThat(table.rows().get(2)).isEqualTo(new Dataset.Observation("z", 0, new double[] {4, 0, Double.NaN}));

        Opened other = Importer.read(source, Reader.options("--columns b,c --standardise no"), note -> {});
        assertThat(other.instance().table())
                .contains(table.withTicked(List.of(1, 2)).withStandardised(false));
        assertThat(other.run()).isEmpty();
    }
}
