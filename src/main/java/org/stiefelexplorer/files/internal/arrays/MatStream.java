package org.stiefelexplorer.files.internal.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.problem.InputException;

/**
 * The tagged elements of a Level 5 MAT-file, as MathWorks' "MAT-File Format" describes them. It counts its place, so
 * that an array can be found again, and holds nothing that it is not asked for.
 */
final class MatStream extends InputStream {
    static final int MATRIX = 14;
    static final int COMPRESSED = 15;

    /** What stands before an element's data, and the place where the next element starts. */
    record Tag(int type, long bytes, long end) {}

    /** The start of an array, which ends at {@code end}. An array without any bytes is empty. */
    record Header(int flags, List<Long> shape, String name, long end) {
        static final int CELL = 1;
        static final int STRUCT = 2;
        static final int CHARACTERS = 4;
        static final int SPARSE = 5;
        static final int DOUBLE = 6;
        static final int LAST_OF_NUMBERS = 15;
        static final int OPAQUE = 17;

        int type() {
            return flags & 0xFF;
        }

        boolean isComplex() {
            return (flags & 0x800) != 0;
        }

        boolean isLogical() {
            return (flags & 0x200) != 0;
        }

        /** The product of the lengths from one dimension on, or a huge number where that overflows. */
        long entries(int from) {
            return (long)
                    shape.stream().skip(from).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
        }
    }

    private final InputStream in;
    private final ByteOrder order;
    private long place;

    MatStream(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    static InputException damaged() {
        return new InputException("The MAT-file is damaged. Save it again, with save('file.mat', '-v7').");
    }

    long place() {
        return place;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        place += next < 0 ? 0 : 1;
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        place += Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    void goTo(long target) throws IOException {
        if (target < place) {
            throw damaged();
        }
        in.skipNBytes(target - place);
        place = target;
    }

    private ByteBuffer take(long count) throws IOException {
        if (count > 1 << 24) {
            throw damaged();
        }
        byte[] bytes = readNBytes((int) count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Up to four bytes share eight with their tag. Other data is padded to eight, unless it is compressed. */
    Tag tag() throws IOException {
        int first = take(4).getInt();
        if (first >>> 16 != 0) {
            return new Tag(first & 0xFFFF, first >>> 16, place + 4);
        }
        long bytes = Integer.toUnsignedLong(take(4).getInt());
        return new Tag(first, bytes, place + (first == COMPRESSED ? bytes : (bytes + 7) / 8 * 8));
    }

    /** The data of the next element, which must be short. */
    ByteBuffer element() throws IOException {
        Tag tag = tag();
        ByteBuffer data = take(tag.bytes);
        goTo(tag.end);
        return data;
    }

    /** The contents of the compressed element whose tag was just read. Closing them leaves this stream open. */
    MatStream inflated(Tag tag) {
        InputStream packed = new InputStream() {
            @Override
            public int read() throws IOException {
                return place < tag.end ? MatStream.this.read() : -1;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return place < tag.end
                        ? MatStream.this.read(buffer, offset, (int) Math.min(length, tag.end - place))
                        : -1;
            }
        };
        return new MatStream(new BufferedInputStream(ByteSource.limited(new InflaterInputStream(packed))), order);
    }

    /** Reads on from an array's tag. */
    Header header(Tag tag) throws IOException {
        if (tag.type != MATRIX) {
            throw damaged();
        }
        if (tag.bytes == 0) {
            return new Header(Header.DOUBLE, List.of(0L, 0L), "", tag.end);
        }
        int flags = integer();
        List<Long> shape = new ArrayList<>();
        if ((flags & 0xFF) != Header.OPAQUE) {
            ByteBuffer lengths = element();
            while (lengths.remaining() >= 4) {
                shape.add(Integer.toUnsignedLong(lengths.getInt()));
            }
            if (shape.size() < 2 || shape.size() > 64) {
                throw damaged();
            }
        }
        return new Header(flags, shape, new String(element().array(), UTF_8).trim(), tag.end);
    }

    /** The first integer of the next element. */
    int integer() throws IOException {
        ByteBuffer data = element();
        if (data.remaining() < 4) {
            throw damaged();
        }
        return data.getInt();
    }

    /** How an element's numbers are stored, which may be narrower than the array's class. */
    BinaryNumbers numbers(Tag tag) {
        if (tag.type < 1 || tag.type > 13 || "-iuiuiuf-f--iu".charAt(tag.type) == '-') {
            throw damaged();
        }
        return new BinaryNumbers("-iuiuiuf-f--iu".charAt(tag.type), "01122444080088".charAt(tag.type) - '0', order);
    }

    /** The characters of the next element, in whichever width they are stored. */
    String characters() throws IOException {
        Tag tag = tag();
        boolean big = order.equals(ByteOrder.BIG_ENDIAN);
        Charset charset = switch (tag.type) {
            case 4, 17 -> big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            case 18 -> Charset.forName(big ? "UTF-32BE" : "UTF-32LE");
            default -> UTF_8;
        };
        return new String(take(tag.bytes).array(), charset);
    }
}
