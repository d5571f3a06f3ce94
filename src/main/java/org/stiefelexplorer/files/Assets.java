package org.stiefelexplorer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import org.stiefelexplorer.files.internal.ByteSource;

/** The files that the jar carries. */
public final class Assets {
    private static final String ROOT = "/org/stiefelexplorer/assets/";

    private Assets() {}

    public static URL url(String name) {
        return requireNonNull(Assets.class.getResource(ROOT + name), name);
    }

    public static Source source(String name) {
        return new Source(new ByteSource(
                name.substring(name.lastIndexOf('/') + 1), () -> url(name).openStream(), null));
    }

    public static String text(String name) {
        try (InputStream in = url(name).openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String version() {
        return text("version.txt").strip();
    }
}
