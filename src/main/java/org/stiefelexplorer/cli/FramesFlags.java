package org.stiefelexplorer.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.SchemeNames;
import picocli.CommandLine;

/** The flag that brings frames from another program. */
final class FramesFlags {
    @CommandLine.Option(
            names = "--frames",
            paramLabel = "NAME=FILE",
            description =
                    "One more scheme, whose frames were made elsewhere: a k x n x m .npy, an n x m x k .mat, or one frame in any matrix format. It can be repeated.")
    private List<String> frames = new ArrayList<>();

    List<Heuristic> read(Instance instance, Output output) {
        return frames.stream().map(text -> read(text, instance, output)).toList();
    }

    private static Heuristic read(String text, Instance instance, Output output) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[1].isEmpty()) {
            throw new InputException(
                    "--frames takes a name and a file, as in --frames theirs=frames.npy, not \"" + text + "\".");
        }
        try {
            return Importer.frames(SchemeNames.checked(parts[0]), Source.of(Path.of(parts[1])), instance, output::warn);
        } catch (InvalidPathException notAPath) {
            throw new InputException("\"" + parts[1] + "\" is not the name of a file.", notAPath);
        }
    }
}
