package org.stiefelexplorer.files.internal.arrays;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.files.internal.text.PlainNumbers;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** A matrix as MATLAB and Julia write it, [1 2; 3 4], or as Python and JSON do, [[1, 2], [3, 4]]. */
public final class BracketedFormat implements Format {
    private static final Pattern START = Pattern.compile(
            "\\s*(?:[\\w.]+\\s*=\\s*)?(?:[\\w.]+\\(\\s*|(?:Float|Int)\\d+)?\\[(?!\\s*\\d+,])\\s*(?:[-+−.\\d\\[%#]|$)");
    private static final Pattern TAIL = Pattern.compile("\\s*(,\\s*dtype=[\\w.']+)?\\s*\\)?\\s*;?\\s*");

    @Override
    public boolean recognises(FileStart start) {
        return START.matcher(start.text()
                        .lines()
                        .dropWhile(line -> line.isBlank() || line.matches("\\s*[#%].*"))
                        .limit(3)
                        .collect(joining("\n")))
                .lookingAt();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        try (BufferedReader reader = new DecodedText(reading.source()).open()) {
            return new ParsedArray(NumberArray.of(new Parser(reader).matrix()), null);
        }
    }

    private static final class Parser {
        private final BufferedReader reader;
        private final List<double[]> rows = new ArrayList<>();
        private final StringBuilder word = new StringBuilder();
        private DoubleStream.Builder row = DoubleStream.builder();
        private long entries;
        private int line = 1;
        private int depth;
        private boolean nested;
        private boolean continued;
        private boolean afterComma;
        private boolean commas;
        private boolean spaces;
        private boolean inRow;

        Parser(BufferedReader reader) {
            this.reader = reader;
        }

        /** The next character, with every line end as LF and comments left out. */
        private int next() throws IOException {
            int c = reader.read();
            for (boolean comment = c == '#' || c == '%'; comment && c >= 0 && c != '\n' && c != '\r'; ) {
                c = reader.read();
            }
            if (c == '\r') {
                reader.mark(1);
                if (reader.read() != '\n') {
                    reader.reset();
                }
                return '\n';
            }
            return c;
        }

        Matrix matrix() throws IOException {
            int c = next();
            for (; c >= 0 && c != '['; c = next()) {
                line += c == '\n' ? 1 : 0;
            }
            for (depth = 1; depth > 0; line += c == '\n' ? 1 : 0) {
                c = next();
                if (c < 0) {
                    throw new InputException("The file is cut short: it ends before the closing bracket.");
                }
                take((char) c);
            }
            StringBuilder tail = new StringBuilder();
            for (c = next(); c >= 0 && tail.length() < 1_000; c = next()) {
                tail.append((char) c);
            }
            if (!TAIL.matcher(tail).matches()) {
                throw Reading.error(
                        line,
                        Reading.quoted(tail.toString().strip())
                                + " follows the matrix, and is not understood. Save the matrix by itself.");
            }
            // Python's flat list is a vector, and so one column.
            Matrix matrix = Matrix.of(rows, rows.isEmpty() ? 0 : rows.get(0).length);
            return !nested && rows.size() == 1 ? matrix.transpose() : matrix;
        }

        private void take(char c) {
            if (c > ' ' && ",;[]".indexOf(c) < 0) {
                Reading.requireSoFar("the length of a number", word.append(c).length(), 1_000);
                return;
            }
            endWord(c);
            switch (c) {
                case '[' -> {
                    nested = true;
                    if (++depth > 2 || inRow) {
                        throw Reading.error(line, "the brackets nest in a way that is not a matrix.");
                    }
                }
                case ']' -> {
                    endRow();
                    depth--;
                }
                case ';' -> endRow();
                case ',' -> {
                    if (afterComma) {
                        throw Reading.error(line, "a value is missing between two commas.");
                    }
                    afterComma = inRow;
                }
                case '\n' -> {
                    if (!nested && !continued) {
                        endRow();
                    }
                    continued = false;
                }
                default -> {}
            }
        }

        private void endWord(char next) {
            String text = word.toString();
            word.setLength(0);
            if (text.equals("...") && (nested || (next != '\n' && next != ' '))) {
                throw Reading.error(
                        line,
                        "\"...\" shows that the matrix was abridged when it was printed. Save it to a file instead.");
            }
            if (text.equals("...") || text.isEmpty()) {
                continued |= !text.isEmpty();
                return;
            }
            if (continued || (nested && depth == 1)) {
                throw Reading.error(line, Reading.quoted(text) + " stands outside a row, or after \"...\".");
            }
            commas |= afterComma;
            spaces |= inRow && !afterComma;
            if (commas && spaces) {
                throw Reading.error(
                        line,
                        "values are separated by both commas and spaces. Inside brackets the decimal mark must be a point.");
            }
            row.add(PlainNumbers.require(text, line));
            afterComma = false;
            inRow = true;
            Reading.requireSoFar("the number of entries", ++entries, (long) Limits.DENSE_SIDE * Limits.DENSE_SIDE);
            Limits.requireMemory("reading this file", 2.0 * entries + 6.0 * rows.size());
        }

        private void endRow() {
            if (inRow) {
                double[] values = row.build().toArray();
                if (!rows.isEmpty() && values.length != rows.get(0).length) {
                    throw Reading.error(
                            line,
                            "row " + (rows.size() + 1) + " has " + Numbers.count(values.length, "value")
                                    + ", but the first has " + rows.get(0).length + ".");
                }
                rows.add(values);
                row = DoubleStream.builder();
            }
            inRow = false;
            afterComma = false;
        }
    }
}
