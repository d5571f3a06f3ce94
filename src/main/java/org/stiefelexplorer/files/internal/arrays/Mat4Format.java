package org.stiefelexplorer.files.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** MATLAB's Level 4 files, which MFL does not read: for each matrix five integers, a name, and the columns. */
public final class Mat4Format implements Format {
    /** The type's decimal digits are the byte order, zero, the precision, and 0 for numbers, 1 for text or 2 for sparse. */
    private record Header(ByteOrder order, int type, long rows, long columns, boolean complex, int nameLength) {
        static Optional<Header> of(ByteBuffer bytes) {
            return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                    .filter(order -> bytes.limit() >= 20)
                    .flatMap(order -> {
                        IntBuffer five = bytes.duplicate().order(order).asIntBuffer();
                        int type = five.get(0) - (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
                        boolean valid = type >= 0
                                && type < 60
                                && type % 10 < 3
                                && five.get(1) >= 0
                                && five.get(2) >= 0
                                && (five.get(3) & ~1) == 0
                                && five.get(4) > 0
                                && five.get(4) < 1000;
                        return valid
                                ? Stream.of(new Header(
                                        order, type, five.get(1), five.get(2), five.get(3) == 1, five.get(4)))
                                : Stream.empty();
                    })
                    .findFirst();
        }

        BinaryNumbers numbers() {
            return new BinaryNumbers("ffiiuu".charAt(type / 10), "844221".charAt(type / 10) - '0', order);
        }
    }

    @Override
    public boolean recognises(FileStart start) {
        return Header.of(start.bytes()).isPresent();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        Variables variables = new Variables();
        try (InputStream in = reading.source().open()) {
            long position = 0;
            for (byte[] bytes = in.readNBytes(20); bytes.length > 0; bytes = in.readNBytes(20)) {
                Header header = Header.of(ByteBuffer.wrap(bytes))
                        .orElseThrow(() -> new InputException("The MAT-file is damaged or cut short."));
                String name = new String(in.readNBytes(header.nameLength), StandardCharsets.ISO_8859_1).trim();
                long start = position + 20 + header.nameLength;
                Limits.requireAtMost(
                        "the number of entries of " + Reading.quoted(name),
                        header.rows * header.columns,
                        ByteSource.LARGEST_BYTES);
                long length = header.rows * header.columns * header.numbers().bytes() * (header.complex ? 2 : 1);
                if (header.type % 10 != 1) {
                    variables.add(
                            name, List.of(header.rows, header.columns), () -> load(reading.source(), header, start));
                }
                in.skipNBytes(length);
                position = start + length;
            }
        }
        return variables;
    }

    private static NumberArray load(ByteSource source, Header header, long start) throws IOException {
        if (header.complex) {
            throw Variables.complex();
        }
        if (header.type % 10 == 2) {
            throw new InputException(
                    "Sparse matrices are not read from MAT-files of version 4. Save it again with -v7.");
        }
        try (InputStream in = source.open()) {
            in.skipNBytes(start);
            return NumberArray.of(header.numbers().read(in, header.rows, header.columns, false));
        }
    }
}
