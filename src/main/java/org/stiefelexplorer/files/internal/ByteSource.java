package org.stiefelexplorer.files.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** Bytes to read, from a file, the jar or the clipboard, which can be opened more than once. Gzip is undone. */
public final class ByteSource {
    /** After decompression. A dense matrix at its limit, with every digit written, fits. */
    public static final long LARGEST_BYTES = 700_000_000;

    /** Opens the bytes as they are stored. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final @Nullable Path path;

    public ByteSource(String name, Opener opener, @Nullable Path path) {
        this.name = name;
        this.opener = opener;
        this.path = path;
    }

    public static ByteSource of(Path path) {
        Path name = path.getFileName();
        return new ByteSource(
                name == null ? path.toString() : name.toString(),
                () -> {
                    if (Files.exists(path) && !Files.isRegularFile(path)) {
                        throw new InputException(
                                Files.isDirectory(path)
                                        ? "This is a folder, not a file."
                                        : "This is not an ordinary file. Save the data to one first.");
                    }
                    return Files.newInputStream(path);
                },
                path);
    }

    public static ByteSource of(String name, byte[] bytes) {
        byte[] copy = bytes.clone();
        return new ByteSource(name, () -> new ByteArrayInputStream(copy), null);
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The name's last ending before any .gz, in lower case and without its dot. */
    public String extension() {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    }

    public InputStream open() throws IOException {
        BufferedInputStream stored = new BufferedInputStream(opener.open(), 1 << 16);
        try {
            stored.mark(2);
            boolean gzip = stored.read() == 0x1F && stored.read() == 0x8B;
            stored.reset();
            if (path != null) {
                Limits.requireAtMost("the file's size in bytes", Files.size(path), LARGEST_BYTES);
            }
            return new BufferedInputStream(limited(gzip ? new GZIPInputStream(stored, 1 << 16) : stored), 1 << 16);
        } catch (IOException | RuntimeException failure) {
            stored.close();
            throw failure;
        }
    }

    public byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    /** Stops at the size limit, and at a cancellation. */
    public static InputStream limited(InputStream in) {
        return new InputStream() {
            private long count;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Work.checkpoint();
                int read = in.read(buffer, offset, length);
                count += Math.max(0, read);
                Reading.requireSoFar("the number of bytes once unpacked", count, LARGEST_BYTES);
                return read;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
