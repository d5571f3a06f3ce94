package org.stiefelexplorer.files.internal.writing;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Table;

/** Writes tables as CSV, with every digit of each number. */
public final class CsvText {
    private CsvText() {}

    public static void write(Table table, Writer out) throws IOException {
        write(table, ',', out);
    }

    /** With tabs, as spreadsheets take cells from the clipboard. */
    public static String tabbed(Table table) {
        StringWriter text = new StringWriter();
        try {
            write(table, '\t', text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Table table, char separator, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteSeparators())
                .build(out);
        csv.writeRecord(table.columns().stream().map(CsvText::cell).toList());
        for (int i = 0; i < table.size(); i++) {
            Work.checkpoint();
            csv.writeRecord(table.row().apply(i).stream().map(CsvText::cell).toList());
        }
        csv.flush();
    }

    /** A spreadsheet in another locale splits at semicolons or tabs, which would start a new cell inside a name. */
    private static final class QuoteSeparators implements de.siegmar.fastcsv.writer.QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t") || value.contains(",");
        }
    }

    /** Bare numbers, without a header. */
    public static void write(Matrix matrix, Writer out) throws IOException {
        for (double[] row : matrix.rowList()) {
            Work.checkpoint();
            out.write(Arrays.stream(row).mapToObj(CsvText::number).collect(joining(",", "", "\n")));
        }
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe, which makes it text there. */
    private static String cell(Object value) {
        if (value instanceof Number number) {
            return number instanceof Double ? number(number.doubleValue()) : number.toString();
        }
        String text = value.toString();
        return text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    }

    /** Text that reads back as the same number. Whole numbers have no point. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
