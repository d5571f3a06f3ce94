package org.stiefelexplorer.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.stiefelexplorer.files.internal.Archive;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Limits;

/** A NumPy array of three dimensions, as the matrices along its first. */
public final class NpyStack {
    private NpyStack() {}

    /** Of a .npy file, unless its array has another number of dimensions. */
    public static Optional<List<Matrix>> read(Reading reading) throws IOException {
        try (InputStream in = reading.source().open()) {
            return read(in);
        }
    }

    /** Of a variable in an .npz file. */
    public static Optional<List<Matrix>> read(Reading reading, String variable) throws IOException {
        ZipFile zip = Archive.open(reading);
        try (InputStream in =
                new BufferedInputStream(ByteSource.limited(zip.getInputStream(zip.getEntry(variable + ".npy"))))) {
            return read(in);
        }
    }

    private static Optional<List<Matrix>> read(InputStream in) throws IOException {
        NpyFormat.Header header = NpyFormat.Header.read(in);
        List<Long> shape = header.shape();
        if (shape.size() != 3) {
            return Optional.empty();
        }
        shape.forEach(length -> Limits.requireAtMost("a side of the array", length, Limits.FRAME_ENTRIES));
        int rows = Math.toIntExact(shape.get(1));
        int columns = Math.toIntExact(shape.get(2));
        Limits.requireAtMost(
                "the number of entries of all frames", shape.get(0) * rows * columns, Limits.FACTOR_ENTRIES);
        // The same bytes are a matrix with one row for each frame, whose entries run in the array's own order.
        Matrix flat = new NpyFormat.Header(
                        header.type(), header.fortranOrder(), List.of(shape.get(0), (long) rows * columns))
                .array(in)
                .dense();
        return Optional.of(flat.rowList().stream()
                .map(entries -> header.fortranOrder() ? Matrix.fromVec(entries, columns) : Matrix.split(entries, rows))
                .toList());
    }
}
