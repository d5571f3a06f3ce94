package org.stiefelexplorer.ui.kit.internal.saving;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Something that Save can write as a file.
 *
 * @param name what the user is told that it is
 * @param fileName the name that is proposed for the file, without its ending
 * @param write writes the file, in the background
 * @param saved hears on the JavaFX thread that the file is written
 */
public record Document(String name, String fileName, String ending, Consumer<Path> write, Consumer<Path> saved) {
    /** A JSON file. */
    public Document(String name, String fileName, Consumer<Path> write, Consumer<Path> saved) {
        this(name, fileName, "json", write, saved);
    }
}
