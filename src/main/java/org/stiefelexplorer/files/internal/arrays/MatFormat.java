package org.stiefelexplorer.files.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** MATLAB's Level 5 files, which versions 5 to 7 write, through MFL. Only the headers and the chosen array are unpacked. */
public final class MatFormat implements Format {
    private static final int HEADER_BYTES = 128;
    private static final Set<MatlabType> NOT_NUMBERS = EnumSet.of(
            MatlabType.Cell,
            MatlabType.Structure,
            MatlabType.Object,
            MatlabType.Character,
            MatlabType.Function,
            MatlabType.Opaque);

    /** Takes memory from the heap, where its limit applies, after checking the size that the file claims. */
    public static final BufferAllocator CHECKED = new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
            Limits.requireAtMost("an array's size in bytes", bytes, 8L * Limits.DENSE_SIDE * Limits.DENSE_SIDE);
            Limits.requireMemory("this array", bytes / 4.0);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    };

    @Override
    public boolean recognises(FileStart start) {
        return start.has(124, "\0\1IM") || start.has(124, "\1\0MI") || start.has(0, "MATLAB 5.0 MAT-file");
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        requireWholeElements(reading.source());
        Variables variables = new Variables();
        scan(
                reading.source(),
                header -> {
                    if (!NOT_NUMBERS.contains(header.getType())
                            && !header.getName().isEmpty()) {
                        List<Long> shape = Arrays.stream(header.getDimensions())
                                .mapToObj(Integer::toUnsignedLong)
                                .toList();
                        variables.add(header.getName(), shape, () -> load(reading.source(), header, shape));
                    }
                    return false;
                },
                file -> file);
        return variables;
    }

    /** MFL takes a file that ends early for a complete one, so the lengths of its elements are walked first. */
    private static void requireWholeElements(ByteSource source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] header = in.readNBytes(HEADER_BYTES);
            if (header.length < HEADER_BYTES) {
                throw new EOFException();
            }
            for (byte[] tag = in.readNBytes(8); tag.length > 0; tag = in.readNBytes(8)) {
                if (tag.length < 8) {
                    throw new EOFException();
                }
                in.skipNBytes(Integer.toUnsignedLong(ByteBuffer.wrap(tag)
                        .order(header[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                        .getInt(4)));
            }
        }
    }

    private static NumberArray load(ByteSource source, Mat5Reader.EntryHeader wanted, List<Long> shape)
            throws IOException {
        if (wanted.isComplex()) {
            throw Variables.complex();
        }
        Variables.requireFlat(shape);
        NumberArray.requireShape(shape.get(0), shape.get(shape.size() - 1));
        Limits.requireMemory(
                "this array",
                wanted.getType() == MatlabType.Sparse
                        ? 12.0 * wanted.getNzMax()
                        : 2.0 * shape.get(0) * shape.get(shape.size() - 1));
        return scan(source, header -> header.getName().equals(wanted.getName()), file -> {
            us.hebi.matlab.mat.types.Matrix array = file.getMatrix(wanted.getName());
            if (array instanceof Sparse sparse) {
                SparseMatrix.Builder builder = new SparseMatrix.Builder(sparse.getNumRows(), sparse.getNumCols());
                sparse.forEach((i, j, real, imaginary) -> builder.add(i, j, real));
                return NumberArray.of(builder.build());
            }
            Matrix matrix = NumberArray.allocate(array.getNumRows(), array.getNumCols());
            Work.forEach(matrix.rows(), i -> Arrays.setAll(matrix.row(i), j -> array.getDouble(i, j)));
            return NumberArray.of(matrix);
        });
    }

    private static <T> T scan(ByteSource source, Mat5Reader.EntryFilter filter, Function<Mat5File, T> use)
            throws IOException {
        try (us.hebi.matlab.mat.types.Source in = Sources.wrapInputStream(source.open())) {
            return use.apply(Mat5.newReader(in)
                    .setBufferAllocator(CHECKED)
                    .disableSubsystemProcessing()
                    .setEntryFilter(filter)
                    .readMat());
        } catch (IOException | RuntimeException damage) {
            // MFL wraps whatever passes through it.
            for (Throwable cause = damage; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException || cause instanceof CancellationException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new InputException(
                    "The MAT-file is damaged, or holds something other than plain arrays. Save the matrix by itself.",
                    damage);
        }
    }
}
