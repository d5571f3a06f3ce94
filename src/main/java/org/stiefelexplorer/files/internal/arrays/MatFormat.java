package org.stiefelexplorer.files.internal.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Limits;

/**
 * MATLAB's Level 5 files, which versions 5 to 7 write. Arrays inside structs and cells are named as MATLAB names them,
 * Problem.A or C{2}, and only the chosen one is held in memory. MFL, which writes these files for us, can do neither
 * that nor read MATLAB's logical sparse arrays.
 */
public final class MatFormat implements Format {
    private static final int HEADER_BYTES = 128;
    private static final int DEEPEST = 8;

    /** Longer cell arrays and arrays of structs hold records, not a problem's matrix. */
    private static final int MOST_PARTS = 100;

    /** Reads an array's data, after its header. */
    @FunctionalInterface
    private interface Body<T> {
        T read(MatStream in, MatStream.Header header) throws IOException;
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.has(124, "\0\1IM") || start.has(124, "\1\0MI") || start.has(0, "MATLAB 5.0 MAT-file");
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        ByteSource source = reading.source();
        Variables variables = new Variables();
        try (MatStream in = open(source)) {
            while (in.hasMore()) {
                long root = in.place();
                MatStream.Tag tag = in.tag();
                if (tag.type() == MatStream.COMPRESSED) {
                    try (MatStream inflated = in.inflated(tag)) {
                        new Listing(source, root, variables).root(inflated, 0, inflated.tag());
                    }
                } else {
                    new Listing(source, -1, variables).root(in, root, tag);
                }
                in.goTo(tag.end());
            }
        }
        return variables;
    }

    private static MatStream open(ByteSource source) throws IOException {
        byte[] header = source.head(HEADER_BYTES);
        if (header.length < HEADER_BYTES) {
            throw new EOFException();
        }
        MatStream in =
                new MatStream(source.open(), header[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        in.goTo(HEADER_BYTES);
        return in;
    }

    /**
     * Lists what one variable holds.
     *
     * @param packedAt the place of its compressed element, inside which places are counted, or −1
     */
    private record Listing(ByteSource source, long packedAt, Variables variables) {
        void root(MatStream in, long place, MatStream.Tag tag) throws IOException {
            MatStream.Header header = in.header(tag);
            // The one without a name is MATLAB's own store of objects.
            if (!header.name().isEmpty()) {
                list(in, place, header, header.name(), 0);
            }
        }

        private void list(MatStream in, long place, MatStream.Header header, String name, int depth)
                throws IOException {
            int type = header.type();
            long parts = header.entries(0);
            if (type >= MatStream.Header.SPARSE && type <= MatStream.Header.LAST_OF_NUMBERS) {
                if (depth == 0 || parts > 0) {
                    variables.add(name, header.shape(), () -> load(place, MatFormat::numbers));
                }
            } else if (type == MatStream.Header.CHARACTERS) {
                variables.addNames(name, header.shape().get(0), () -> load(place, MatFormat::lines));
            } else if (type > MatStream.Header.STRUCT || depth == DEEPEST) {
                variables.addUnread(name);
            } else if (type == MatStream.Header.CELL) {
                variables.addNames(name, parts, () -> load(place, MatFormat::texts));
                for (int k = 1; parts <= MOST_PARTS && k <= parts; k++) {
                    part(in, name + "{" + k + "}", depth);
                }
            } else if (parts <= MOST_PARTS) {
                List<String> fields = fields(in);
                for (int k = 1; k <= parts; k++) {
                    for (String field : fields) {
                        part(in, name + (parts == 1 ? "" : "(" + k + ")") + "." + field, depth);
                    }
                }
            }
        }

        private void part(MatStream in, String name, int depth) throws IOException {
            long place = in.place();
            MatStream.Header header = in.header(in.tag());
            list(in, place, header, name, depth + 1);
            in.goTo(header.end());
        }

        private <T> T load(long place, Body<T> body) throws IOException {
            try (MatStream file = open(source)) {
                file.goTo(packedAt < 0 ? place : packedAt);
                if (packedAt < 0) {
                    return body.read(file, file.header(file.tag()));
                }
                try (MatStream in = file.inflated(file.tag())) {
                    in.goTo(place);
                    T value = body.read(in, in.header(in.tag()));
                    // The checksum is tested at the end.
                    in.transferTo(OutputStream.nullOutputStream());
                    return value;
                }
            }
        }
    }

    private static List<String> fields(MatStream in) throws IOException {
        int length = in.integer();
        byte[] names = in.element().array();
        return IntStream.range(0, length <= 0 ? 0 : names.length / length)
                .mapToObj(k -> new String(names, k * length, length, UTF_8).replaceFirst("(?s)\0.*", ""))
                .toList();
    }

    /** Further dimensions continue the columns. */
    private static NumberArray numbers(MatStream in, MatStream.Header header) throws IOException {
        if (header.isComplex()) {
            throw Variables.complex();
        }
        long rows = header.shape().get(0);
        long columns = header.entries(1);
        NumberArray.requireShape(rows, columns);
        if (header.type() == MatStream.Header.SPARSE) {
            return sparse(in, (int) rows, (int) columns, header.isLogical());
        }
        MatStream.Tag tag = in.tag();
        BinaryNumbers numbers = in.numbers(tag);
        if (tag.bytes() != rows * columns * numbers.bytes()) {
            throw MatStream.damaged();
        }
        return NumberArray.of(numbers.read(in, rows, columns, false));
    }

    /** Compressed columns. A logical array's values are all true, and MATLAB gives them a wrong type, so they are not read. */
    private static NumberArray sparse(MatStream in, int rows, int columns, boolean logical) throws IOException {
        double[] rowOf = vector(in);
        double[] starts = vector(in);
        double[] values = logical ? new double[0] : vector(in);
        if (starts.length != columns + 1
                || starts[0] != 0
                || !IntStream.range(0, columns).allMatch(j -> starts[j] <= starts[j + 1])
                || starts[columns] > Math.min(rowOf.length, logical ? rowOf.length : values.length)) {
            throw MatStream.damaged();
        }
        Limits.requireMemory("this array", 8 * starts[columns]);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(rows, columns);
        for (int j = 0; j < columns; j++) {
            Work.checkpoint();
            for (int k = (int) starts[j]; k < (int) starts[j + 1]; k++) {
                if (!(rowOf[k] >= 0 && rowOf[k] < rows)) {
                    throw MatStream.damaged();
                }
                builder.add((int) rowOf[k], j, logical ? 1 : values[k]);
            }
        }
        return NumberArray.of(builder.build());
    }

    private static double[] vector(MatStream in) throws IOException {
        MatStream.Tag tag = in.tag();
        BinaryNumbers numbers = in.numbers(tag);
        long count = tag.bytes() / numbers.bytes();
        Limits.requireAtMost("the number of entries", count, (long) Limits.DENSE_SIDE * Limits.DENSE_SIDE);
        Limits.requireMemory("this array", 4.0 * count);
        double[] vector = numbers.read(in, (int) count);
        in.goTo(tag.end());
        return vector;
    }

    /** The rows of a matrix of characters, which is stored column by column. */
    private static List<String> lines(MatStream in, MatStream.Header header) throws IOException {
        String all = header.entries(0) == 0 ? "" : in.characters();
        int rows = (int) Math.min(header.shape().get(0), all.length());
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.iterate(i, k -> k < all.length(), k -> k + rows)
                        .mapToObj(k -> all.substring(k, k + 1))
                        .collect(joining())
                        .trim())
                .toList();
    }

    /** The texts of a cell array. */
    private static List<String> texts(MatStream in, MatStream.Header header) throws IOException {
        List<String> texts = new ArrayList<>();
        for (long k = 0; k < header.entries(0); k++) {
            MatStream.Header cell = in.header(in.tag());
            if (cell.type() == MatStream.Header.CHARACTERS) {
                texts.add(String.join(" ", lines(in, cell)));
            }
            in.goTo(cell.end());
        }
        return texts;
    }
}
