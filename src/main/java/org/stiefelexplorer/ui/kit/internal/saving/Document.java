package org.stiefelexplorer.ui.kit.internal.saving;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Something that Save can write as a JSON file.
 *
 * @param name what the user is told that it is
 * @param fileName the name that is proposed for the file, without its ending
 * @param write writes the file, in the background
 * @param saved hears on the JavaFX thread that the file is written
 */
public record Document(String name, String fileName, Consumer<Path> write, Consumer<Path> saved) {}
