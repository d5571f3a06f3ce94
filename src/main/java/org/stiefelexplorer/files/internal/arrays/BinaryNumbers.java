package org.stiefelexplorer.files.internal.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * A machine type of numbers.
 *
 * @param kind NumPy's letter: f for floating point, i for signed, u for unsigned, b for Boolean
 */
record BinaryNumbers(char kind, int bytes, ByteOrder order) {
    /** Reads a matrix that is stored row by row, or else column by column. */
    Matrix read(InputStream in, long rows, long columns, boolean byRows) throws IOException {
        Matrix matrix = NumberArray.allocate(rows, columns);
        ByteBuffer line =
                ByteBuffer.allocate((int) (byRows ? columns : rows) * bytes).order(order);
        for (int outer = 0; outer < (byRows ? rows : columns); outer++) {
            if (in.readNBytes(line.array(), 0, line.capacity()) < line.capacity()) {
                throw new EOFException();
            }
            line.rewind();
            for (int inner = 0; line.hasRemaining(); inner++) {
                matrix.set(byRows ? outer : inner, byRows ? inner : outer, next(line));
            }
        }
        return matrix;
    }

    /** Reads a vector, whose length the caller has checked. */
    double[] read(InputStream in, int count) throws IOException {
        ByteBuffer all = ByteBuffer.wrap(in.readNBytes(count * bytes)).order(order);
        if (all.capacity() < count * bytes) {
            throw new EOFException();
        }
        return Vectors.generate(count, i -> next(all));
    }

    private double next(ByteBuffer buffer) {
        long bits = switch (bytes) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
        return switch (kind) {
            case 'f' ->
                bytes == 8
                        ? Double.longBitsToDouble(bits)
                        : bytes == 4 ? Float.intBitsToFloat((int) bits) : half((int) bits);
            case 'u' -> bits < 0 ? (double) bits + Math.scalb(1.0, 8 * bytes) : (double) bits;
            case 'b' -> bits == 0 ? 0 : 1;
            default -> (double) bits;
        };
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double size = exponent == 31
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}
