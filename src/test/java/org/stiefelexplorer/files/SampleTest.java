package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.relaxation.Solver;

/** The gallery and its files agree. */
class SampleTest {
    @Test
    void everySampleOpensAndTheGalleryListsThemAll() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-instances"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.equals("gallery.json")))
                    .containsExactlyInAnyOrderElementsOf(
                            Sample.all().stream().map(Sample::file).toList());
        }
        assertThat(Sample.all()).allMatch(sample -> Solver.solve(sample.open()).isOptimal());
        assertThat(Solver.solve(Sample.byFile("procrustes.npy").open()).rank()).isEqualTo(1);
        assertThat(Solver.solve(Sample.byFile("rank-two.csv").open()).rank()).isEqualTo(2);
    }
}
