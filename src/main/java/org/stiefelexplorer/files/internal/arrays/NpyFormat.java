package org.stiefelexplorer.files.internal.arrays;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** NumPy's .npy, versions 1 to 3, as numpy.lib.format documents it. */
public final class NpyFormat implements Format {
    public static final String MAGIC = "\u0093NUMPY";

    /** What the header says of the data after it. */
    public record Header(String type, boolean fortranOrder, List<Long> shape) {
        static Header read(InputStream in) throws IOException {
            DataInputStream data = new DataInputStream(in);
            byte[] magic = new byte[8];
            data.readFully(magic);
            if (!new String(magic, 0, 6, StandardCharsets.ISO_8859_1).equals(MAGIC) || magic[6] < 1 || magic[6] > 3) {
                throw new InputException("This is not a .npy array of version 1, 2 or 3.");
            }
            int length = magic[6] == 1
                    ? Short.toUnsignedInt(Short.reverseBytes(data.readShort()))
                    : Integer.reverseBytes(data.readInt());
            Limits.requireAtMost("the .npy header's length", Integer.toUnsignedLong(length), 1 << 20);
            byte[] bytes = new byte[length];
            data.readFully(bytes);
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            List<Long> shape = Pattern.compile("\\d+")
                    .matcher(field(text, "shape", "\\(((?:\\s*\\d{1,18}L?\\s*(?:,|(?=\\)))){0,32})\\s*\\)"))
                    .results()
                    .map(match -> Long.parseLong(match.group()))
                    .toList();
            return new Header(
                    field(text, "descr", "['\"]?([^'\"]*)"),
                    field(text, "fortran_order", "(True|False)").equals("True"),
                    shape);
        }

        private static String field(String header, String key, String value) {
            Matcher matcher =
                    Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
            if (!matcher.find()) {
                throw new InputException("The .npy header is damaged: it gives no " + key + ".");
            }
            return matcher.group(1);
        }

        boolean isNumeric() {
            return type.matches("[<>|=]?[fiubc]\\d+");
        }

        boolean holdsObjects() {
            return type.matches("[<>|=]?O\\d*");
        }

        /** Reads the data. A vector is one column. */
        NumberArray array(InputStream in) throws IOException {
            if (type.matches("[<>=]?c\\d+")) {
                throw Variables.complex();
            }
            if (holdsObjects()) {
                throw new InputException(
                        "The array holds Python objects, which only Python can unpickle. Save numbers with .astype(float), a sparse matrix with scipy.io.mmwrite, or a table with to_csv.");
            }
            if (type.startsWith("[")) {
                throw new InputException(
                        "This is a structured array, with named fields. Save it as a table, with pandas.DataFrame(array).to_csv.");
            }
            Matcher matcher = Pattern.compile("([<>|=]?)(f[248]|[iu][1248]|b1)").matcher(type);
            if (!matcher.matches()) {
                throw new InputException(
                        "The array's type, " + Reading.quoted(type) + ", is not read. Save it with .astype(float).");
            }
            Variables.requireFlat(shape);
            BinaryNumbers numbers = new BinaryNumbers(
                    matcher.group(2).charAt(0),
                    matcher.group(2).charAt(1) - '0',
                    matcher.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            Matrix matrix = numbers.read(
                    in, shape.isEmpty() ? 1 : shape.get(0), shape.size() < 2 ? 1 : shape.get(1), !fortranOrder);
            if (in.read() >= 0) {
                throw new InputException(
                        "The file goes on after the array that its header announces. It is damaged, or holds several arrays.");
            }
            return NumberArray.of(matrix);
        }
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.has(0, MAGIC);
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        try (InputStream in = reading.source().open()) {
            return new ParsedArray(Header.read(in).array(in), null);
        }
    }
}
