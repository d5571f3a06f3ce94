package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/** The files in frames/ hold the same five 4×3 frames, as NumPy and SciPy write them. */
class FramesTest {
    private static final Instance INSTANCE = Fixtures.generated(Family.LOW_RANK, 4, 3, 1);

    private final List<String> notes = new ArrayList<>();

    private List<Matrix> read(Path file, Instance instance) {
        return Importer.frames("theirs", Source.of(file), instance, notes::add).frames();
    }

    @ParameterizedTest
    @CsvSource({
        "stack.npy, 5, 0, ''",
        "fortran.npy, 5, 0, ''",
        "single-precision.npy, 5, 1e-7, nearest exact frame",
        "stack.npz, 5, 0, frames was taken",
        "stack.mat, 5, 0, ''",
        "vec-rows.csv, 5, 0, Each row",
        "vec-columns.txt, 5, 2e-6, Each column",
        "one.csv, 1, 0, ''",
        "one.mtx, 1, 1e-15, ''"
    })
    void everyLayoutGivesTheSameFramesAndSaysWhatItAssumed(String file, int count, double error, String note) {
        List<Matrix> frames = read(Fixtures.path("frames/" + file), INSTANCE);
        assertThat(frames).hasSize(count);
        for (int k = 0; k < count; k++) {
            Matrix expected =
                    Matrix.fromVec(Fixtures.matrix("frames/vec-rows.csv").row(k), 3);
            Fixtures.assertClose(frames.get(k), expected, error);
        }
        assertThat(notes.isEmpty()).isEqualTo(note.isEmpty());
        assertThat(String.join(" ", notes)).contains(note);
    }

    @Test
    void signsComeInRows() {
        List<Matrix> cuts = read(Fixtures.path("frames/signs.npy"), Fixtures.generated(Family.CYCLE, 4, 4, 1));
        assertThat(cuts).hasSize(3);
        assertThat(cuts.get(1).vec()).containsExactly(1, 1, -1, -1);
    }

    @Test
    void theWrongOrderOfAxesIsExplained() {
        assertThatThrownBy(() -> read(Fixtures.path("frames/count-last.npy"), INSTANCE))
                .hasMessageContaining("count-last.npy: The array is 4×3×5.")
                .hasMessageContaining("N×4×3 from NumPy");
    }

    @ParameterizedTest
    @CsvSource({"stack.npy", "stack.npz", "stack.mat"})
    void aFileThatIsCutShortIsRefusedWithItsName(String name, @TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path("frames/" + name));
        for (int length = 0; length < whole.length / 2; length += 37) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(file, INSTANCE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(name);
        }
    }
}
