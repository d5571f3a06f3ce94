package org.stiefelexplorer.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.own.JsonValue;
import org.stiefelexplorer.files.internal.own.SweepJson;
import org.stiefelexplorer.problem.InputException;

/**
 * What a sweep's file holds: the sweep as far as it has got, and those that were pinned under it.
 */
public record SweepFile(Sweep sweep, List<Sweep> pins) {
    private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + SweepJson.FORMAT + "\"");

    public SweepFile {
        pins = List.copyOf(pins);
    }

    public SweepFile(Sweep sweep) {
        this(sweep, List.of());
    }

    /** Whether the source says that it is a sweep. One that cannot be read is not. */
    public static boolean isSweep(Source source) {
        try {
            String start = FileStart.of(source.bytes()).text();
            return start.stripLeading().startsWith("{") && MARK.matcher(start).find();
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    /** Any failure is an {@link InputException} that names the source. */
    public static SweepFile read(Source source) {
        String name = source.path().map(Path::toString).orElse(source.name());
        try (Reading reading = new Reading(source.bytes(), Map.of())) {
            return SweepJson.read(JsonValue.read(source.bytes()), reading);
        } catch (IOException failure) {
            throw new InputException(name + ": " + FileErrors.describe(failure), failure);
        } catch (InputException problem) {
            throw new InputException(name + ": " + problem.getMessage(), problem);
        }
    }

    public void write(Path file) {
        AtomicFile.writeText(file, SweepJson.write(this)::write);
    }
}
