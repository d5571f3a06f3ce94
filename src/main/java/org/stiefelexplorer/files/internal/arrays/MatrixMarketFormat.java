package org.stiefelexplorer.files.internal.arrays;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.files.internal.text.PlainNumbers;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** NIST's Matrix Market exchange format: array or coordinate; real, integer or pattern; general, symmetric or skew-symmetric. */
public final class MatrixMarketFormat implements Format {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?MatrixMarket");
    private static final Pattern SUPPORTED = Pattern.compile(
            "\\s*%%?matrixmarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|unsigned-integer|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)\\s*");

    @Override
    public boolean recognises(FileStart start) {
        return BANNER.matcher(start.text()).lookingAt();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        Parser parser = new Parser();
        new DecodedText(reading.source()).forEachLine(parser);
        return new ParsedArray(parser.array(), parser.pattern ? Kind.GRAPH : null);
    }

    private static final class Parser implements DecodedText.Lines {
        private boolean started;
        private boolean coordinate;
        private boolean pattern;

        /** What a stored entry is multiplied by in its mirrored place: 0 for a general matrix. */
        private int mirror;

        private int rows;
        private int columns;
        private long announced = -1;
        private long seen;
        private int row;
        private int column;
        private @Nullable Matrix dense;
        private SparseMatrix.Builder sparse = new SparseMatrix.Builder(0, 0);
        private final BitSet stored = new BitSet();

        @Override
        public boolean accept(int line, String text) {
            List<String> words = DecodedText.words(text);
            if (!started && !words.isEmpty()) {
                banner(line, text.toLowerCase(Locale.ROOT));
            } else if (!words.isEmpty() && !words.get(0).startsWith("%")) {
                if (announced < 0) {
                    sizes(line, words);
                } else {
                    entry(line, words);
                }
            }
            return true;
        }

        private void banner(int line, String text) {
            Matcher matcher = SUPPORTED.matcher(text);
            if (text.contains("complex")) {
                throw Variables.complex();
            }
            if (!matcher.matches()) {
                throw Reading.error(
                        line, "the first line should read like %%MatrixMarket matrix coordinate real general.");
            }
            started = true;
            coordinate = matcher.group(1).equals("coordinate");
            pattern = coordinate && matcher.group(2).equals("pattern");
            mirror = matcher.group(3).equals("general") ? 0 : matcher.group(3).startsWith("skew") ? -1 : 1;
        }

        private void sizes(int line, List<String> words) {
            requireLength(line, words, coordinate ? 3 : 2);
            long height = PlainNumbers.requireWhole(words.get(0), line);
            long width = PlainNumbers.requireWhole(words.get(1), line);
            NumberArray.requireShape(height, width);
            if (mirror != 0 && height != width) {
                throw Reading.error(line, "a symmetric matrix must be square.");
            }
            rows = (int) height;
            columns = (int) width;
            announced = coordinate
                    ? PlainNumbers.requireWhole(words.get(2), line)
                    : mirror == 0 ? height * width : height * (height + mirror) / 2;
            Limits.requireAtMost("the number of entries", announced, (long) Limits.DENSE_SIDE * Limits.DENSE_SIDE);
            if (coordinate && 10 * announced < height * width) {
                Limits.requireMemory("this matrix", 12.0 * announced);
                sparse = new SparseMatrix.Builder(rows, columns);
            } else {
                dense = NumberArray.allocate(height, width);
            }
            row = mirror < 0 ? 1 : 0;
        }

        private void entry(int line, List<String> words) {
            if (++seen > announced) {
                throw Reading.error(line, "there are more entries than the " + announced + " that the file announces.");
            }
            requireLength(line, words, !coordinate ? 1 : pattern ? 2 : 3);
            double value = pattern ? 1 : PlainNumbers.require(words.get(words.size() - 1), line);
            if (coordinate) {
                row = place(line, words.get(0), rows);
                column = place(line, words.get(1), columns);
            }
            if (coordinate && mirror != 0) {
                // Read as written, an entry given in both triangles would count twice.
                if (row != column && stored.get(column * columns + row)) {
                    throw Reading.error(
                            line, "a symmetric file lists one triangle, but this entry's mirror image was listed too.");
                }
                stored.set(row * columns + column);
            }
            SparseMatrix.Visitor target = dense == null ? sparse::add : dense::add;
            target.visit(row, column, value);
            if (mirror != 0 && row != column) {
                target.visit(column, row, mirror * value);
            }
            if (!coordinate && ++row == rows) {
                column++;
                row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
            }
        }

        private static int place(int line, String word, int limit) {
            long index = PlainNumbers.requireWhole(word, line);
            if (index < 1 || index > limit) {
                throw Reading.error(line, "the index " + index + " is not between 1 and " + limit + ".");
            }
            return (int) index - 1;
        }

        private static void requireLength(int line, List<String> words, int length) {
            if (words.size() != length) {
                throw Reading.error(
                        line,
                        "this line should have " + Numbers.count(length, "number") + ", not " + words.size() + ".");
            }
        }

        NumberArray array() {
            if (seen < announced || announced < 0) {
                throw new InputException("The file is cut short: it ends "
                        + (announced < 0
                                ? "before its sizes."
                                : "after " + seen + " of its " + announced + " entries."));
            }
            return dense == null ? NumberArray.of(sparse.build()) : NumberArray.of(dense);
        }
    }
}
