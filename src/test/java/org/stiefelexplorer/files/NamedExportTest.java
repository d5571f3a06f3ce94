package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

class NamedExportTest {
    private final Run run = Experiment.run(
            new Instance(
                    "pair",
                    "",
                    BinaryObjective.of(new Graph(List.of("Zoë 李😀", "two\n1 1"), List.of(new Graph.Edge(0, 1, 1))))),
            new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 1, 1));

    @TempDir
    Path folder;

    private Path export(String name) {
        Exporter.namedBest(run, run.winner().orElseThrow(), folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void aMatFileHoldsTheNamesBesideTheNumbers() throws IOException {
        try (MatFile file = Mat5.readFromFile(export("best.mat").toFile())) {
            assertThat(file.getCell("rowNames").getChar(0).getString()).isEqualTo("Zoë 李?");
            assertThat(file.getMatrix("best").getDouble(0)
                            * file.getMatrix("best").getDouble(1))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aNameWithALineEndStaysAComment() throws IOException {
        assertThat(Files.readAllLines(export("best.mtx")))
                .hasSize(7)
                .containsSequence("% rowNames 1: Zoë 李😀", "% rowNames 2: two 1 1", "2 1");
    }

    @Test
    void aFormatWithoutNamesHoldsTheNumbersAlone() {
        Exporter.best(run, run.winner().orElseThrow(), folder.resolve("bare.npy"));
        assertThat(export("best.npy")).hasSameBinaryContentAs(folder.resolve("bare.npy"));
    }
}
