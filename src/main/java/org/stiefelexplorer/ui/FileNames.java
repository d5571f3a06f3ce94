package org.stiefelexplorer.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Names that replace nothing of the user's. */
final class FileNames {
    private FileNames() {}

    /** The stem with the ending, and with the first number between them that makes it new, if it needs one. */
    static Path unused(Path stem, String ending) {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem.resolveSibling(stem.getFileName() + (i == 1 ? "" : "-" + i) + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }
}
