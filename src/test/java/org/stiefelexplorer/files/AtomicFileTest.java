package org.stiefelexplorer.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving never leaves half a file. */
class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("work.json"), "old");
        assertThatThrownBy(() -> AtomicFile.writeText(file, out -> {
                    out.write("half".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("work.json")
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.json");
        assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("missing/work.json"), out -> {}))
                .hasMessageContaining("no such file or folder");
    }
}
