package org.stiefelexplorer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.stiefelexplorer.files.internal.FileErrors;
import org.stiefelexplorer.problem.InputException;

/** Writes a file beside its place and then moves it there, so that a failure never leaves half a file. */
public final class AtomicFile {
    /** Writes the content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFile() {}

    public static void writeText(Path target, Content<Writer> content) {
        write(target, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Any failure to write is an {@link InputException} that names the file and the cause. */
    public static void write(Path target, Content<OutputStream> content) {
        try {
            boolean exists = Files.exists(target);
            Path place = exists ? target.toRealPath() : target.toAbsolutePath();
            if (exists && (!Files.isRegularFile(place) || !Files.isWritable(place))) {
                throw new FileSystemException(
                        target.toString(),
                        null,
                        Files.isRegularFile(place)
                                ? "The file is read-only"
                                : "That is a folder or a device, not a file");
            }
            Path draft = place.resolveSibling(".stiefel-" + UUID.randomUUID() + ".part");
            try {
                writeDraft(draft, content);
                if (exists && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
                }
                Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw failed(target, failure);
        } catch (UncheckedIOException failure) {
            throw failed(target, requireNonNull(failure.getCause()));
        }
    }

    private static void writeDraft(Path draft, Content<OutputStream> content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Makes a folder and its parents, where they are missing. */
    public static void createFolder(Path folder) {
        try {
            Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
        } catch (IOException failure) {
            throw failed(folder, failure);
        }
    }

    private static InputException failed(Path target, IOException failure) {
        return new InputException("Cannot write " + target + ". " + FileErrors.describe(failure), failure);
    }
}
