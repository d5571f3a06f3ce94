package org.stiefelexplorer.files.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens a source as a zip archive. Its directory is at its end, so it is copied to a file, which goes when the reading ends. */
public final class Archive {
    private Archive() {}

    public static Path copy(Reading reading) throws IOException {
        Path copy = Files.createTempFile("stiefel-explorer", ".zip");
        reading.hold(() -> Files.deleteIfExists(copy));
        try (InputStream in = reading.source().open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    public static ZipFile open(Reading reading) throws IOException {
        try {
            return reading.hold(new ZipFile(copy(reading).toFile()));
        } catch (IllegalArgumentException badName) {
            throw new ZipException("a name is not valid text");
        }
    }
}
