package org.stiefelexplorer.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;

/** A source's characters, in whichever encoding it was saved. */
public final class DecodedText {
    private static final int LONGEST_LINE = 4_000_000;

    /** Matrix Market gives each entry of the largest matrix a line. */
    private static final int MOST_LINES = 26_000_000;

    /** Receives a line with its number from 1, and returns whether to go on. */
    @FunctionalInterface
    public interface Lines {
        boolean accept(int number, String line);
    }

    private final ByteSource source;
    private final Charset charset;
    private boolean metWindowsByte;

    public DecodedText(ByteSource source) throws IOException {
        this.source = source;
        byte[] head = source.head(1 << 20);
        this.charset = FileStart.wideEncoding(head).orElse(UTF_8);
        if (new String(head, charset).chars().anyMatch(c -> c < '\t')) {
            throw new InputException(
                    "The file has NUL or other control characters, so it is not text, nor a binary format that is read here (.xlsx, .npy, .npz, .mat).");
        }
    }

    /** The characters after any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(
                charset.equals(UTF_8)
                        ? new MixedReader(source.open(), () -> metWindowsByte = true)
                        : new InputStreamReader(source.open(), charset),
                1 << 16);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Says so if some of what has been read was not UTF-8. */
    public void noteEncoding(Reading reading) {
        if (metWindowsByte) {
            reading.note("Some letters are not UTF-8, and were read in the encoding Windows-1252.");
        }
    }

    /** Lines end at LF, CR or both. */
    public void forEachLine(Lines lines) throws IOException {
        try (Reader reader = open()) {
            char[] buffer = new char[1 << 16];
            StringBuilder line = new StringBuilder();
            int number = 1;
            char previous = 0;
            for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
                int start = 0;
                for (int i = 0; i < length; previous = buffer[i++]) {
                    // DOS programs end a file with Ctrl+Z.
                    if (buffer[i] == '\n' || buffer[i] == '\r' || buffer[i] == 0x1A) {
                        line.append(buffer, start, i - start);
                        requireLength(line, number);
                        start = i + 1;
                        if (!(buffer[i] == '\n' && previous == '\r') && !lines.accept(number++, line.toString())) {
                            return;
                        }
                        line.setLength(0);
                    }
                }
                line.append(buffer, start, length - start);
                requireLength(line, number);
                Reading.requireSoFar("the number of lines", number, MOST_LINES);
            }
            if (!line.isEmpty()) {
                lines.accept(number, line.toString());
            }
        }
    }

    private static void requireLength(StringBuilder line, int number) {
        if (line.length() > LONGEST_LINE) {
            Reading.requireSoFar("the length of line " + number, line.length(), LONGEST_LINE);
        }
    }

    /** The words of a line. Double quotes keep a word together. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < line.length(); i++) {
            int closing = line.charAt(i) == '"' ? line.indexOf('"', i + 1) : -1;
            if (closing > 0) {
                words.add(line.substring(i + 1, closing));
                i = closing;
            } else if (line.charAt(i) > ' ') {
                int start = i;
                while (i < line.length() && line.charAt(i) > ' ') {
                    i++;
                }
                words.add(line.substring(start, i));
            }
        }
        return words;
    }
}
