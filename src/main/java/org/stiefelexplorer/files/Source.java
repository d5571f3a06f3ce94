package org.stiefelexplorer.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import org.stiefelexplorer.files.internal.ByteSource;

/** Bytes to read, from a file, the jar or the clipboard, which can be opened more than once. Gzip is undone. */
public final class Source {
    private final ByteSource bytes;

    Source(ByteSource bytes) {
        this.bytes = bytes;
    }

    public static Source of(Path path) {
        return new Source(ByteSource.of(path));
    }

    static Source of(String name, byte[] bytes) {
        return new Source(ByteSource.of(name, bytes));
    }

    public static Source ofText(String name, String text) {
        return of(name, text.getBytes(UTF_8));
    }

    public String name() {
        return bytes.name();
    }

    public Optional<Path> path() {
        return bytes.path();
    }

    ByteSource bytes() {
        return bytes;
    }
}
