package org.stiefelexplorer.files.internal.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.stiefelexplorer.files.internal.arrays.NpyFormat;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sinks;

/** Writes matrices in the formats of NumPy, MATLAB and Matrix Market. */
public final class ArrayWriter {
    /** Takes memory from the heap, where its limit applies, after checking the size. */
    private static final BufferAllocator CHECKED = new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
            Limits.requireAtMost("an array's size in bytes", bytes, 8L * Limits.DENSE_SIDE * Limits.DENSE_SIDE);
            Limits.requireMemory("this array", bytes / 4.0);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    };

    private ArrayWriter() {}

    public static void npy(Matrix matrix, OutputStream out) throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + matrix.rows() + ", " + matrix.columns()
                + "), }";
        // The data starts at a multiple of 64 bytes.
        header += " ".repeat(63 - (header.length() + 10) % 64) + "\n";
        out.write((NpyFormat.MAGIC + "\1\0" + (char) header.length() + "\0" + header)
                .getBytes(StandardCharsets.ISO_8859_1));
        ByteBuffer buffer = ByteBuffer.allocate(8 * matrix.columns()).order(ByteOrder.LITTLE_ENDIAN);
        for (double[] row : matrix.rowList()) {
            buffer.asDoubleBuffer().put(row);
            out.write(buffer.array());
        }
    }

    /** Writes named matrices, and lists of text as cell arrays, uncompressed. */
    public static void mat(Map<String, Matrix> variables, Map<String, List<String>> lists, OutputStream out)
            throws IOException {
        MatFile file = Mat5.newMatFile();
        variables.forEach((name, matrix) -> {
            us.hebi.matlab.mat.types.Matrix array = Mat5.newNumerical(
                    new int[] {matrix.rows(), matrix.columns()}, MatlabType.Double, false, false, CHECKED);
            for (int i = 0; i < matrix.rows(); i++) {
                for (int j = 0; j < matrix.columns(); j++) {
                    array.setDouble(i, j, matrix.get(i, j));
                }
            }
            file.addArray(name, array);
        });
        lists.forEach((name, texts) -> {
            Cell cells = Mat5.newCell(texts.size(), 1);
            // MATLAB counts a character beyond U+FFFF as two and SciPy as one, which then refuses the whole file.
            IntStream.range(0, texts.size())
                    .forEach(i -> cells.set(i, Mat5.newString(texts.get(i).replaceAll("[^\\x{0}-\\x{FFFF}]", "?"))));
            file.addArray(name, cells);
        });
        Mat5.newWriter(Sinks.wrapNonSeeking(out))
                .setDeflateLevel(Deflater.NO_COMPRESSION)
                .writeMat(file);
    }

    /** Lists of text become comments, a line for each item. */
    public static void matrixMarket(Matrix matrix, Map<String, List<String>> lists, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix array real general\n");
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            for (int i = 0; i < list.getValue().size(); i++) {
                out.write("% " + list.getKey() + " " + (i + 1) + ": "
                        + list.getValue().get(i).replaceAll("\\R|\\p{Cc}", " ") + "\n");
            }
        }
        out.write(matrix.rows() + " " + matrix.columns() + "\n");
        for (int j = 0; j < matrix.columns(); j++) {
            Work.checkpoint();
            for (int i = 0; i < matrix.rows(); i++) {
                out.write(matrix.get(i, j) + "\n");
            }
        }
    }
}
