package org.stiefelexplorer.ui.kit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.internal.OperatingSystem;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.problem.InputException;

/** What is remembered between starts. A file that is missing, damaged or read-only only means that nothing is. */
public final class Preferences {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties values = new Properties();

    public Preferences(Path file) {
        this.file = file;
        try {
            if (Files.isRegularFile(file) && Files.size(file) < 100_000) {
                values.load(new StringReader(Files.readString(file)));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            values.clear();
        }
    }

    /** In the place where the platform keeps such files. */
    public static Preferences ofUser() {
        Path folder = OperatingSystem.current().preferencesFolder(System.getProperty("user.home"), System.getenv());
        return new Preferences(folder.resolve("stiefel-explorer").resolve("preferences.properties"));
    }

    public String text(String key) {
        return values.getProperty(key, "");
    }

    /** The stored number if it is within the range, and otherwise the fallback. */
    public double number(String key, double fallback, double least, double most) {
        double value = DecimalMark.POINT.parse(text(key));
        return value >= least && value <= most ? value : fallback;
    }

    public Optional<Path> path(String key) {
        try {
            return text(key).isEmpty() ? Optional.empty() : Optional.of(Path.of(text(key)));
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** Newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .toList();
    }

    public void addRecentFile(Path path) {
        List<Path> recent = Stream.concat(Stream.of(path.toAbsolutePath()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        IntStream.range(0, recent.size()).forEach(i -> put("recent." + i, recent.get(i)));
    }

    /** Returns whether the file could be written. */
    public boolean save() {
        try {
            AtomicFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
            AtomicFile.writeText(file, out -> values.store(out, "Stiefel Explorer"));
            return true;
        } catch (InputException readOnly) {
            return false;
        }
    }
}
