package org.stiefelexplorer.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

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

    public DecodedText(ByteSource source) throws IOException {
        this.source = source;
        byte[] head = source.head(1 << 20);
        // An encoding other than UTF-8 changes only names, and shows early if it matters.
        CharsetDecoder strict = UTF_8.newDecoder();
        boolean isUtf8 = !strict.decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < 1 << 20)
                .isError();
        this.charset = FileStart.wideEncoding(head).orElse(isUtf8 ? UTF_8 : Charset.forName("windows-1252"));
        if (new String(head, charset).chars().anyMatch(c -> c < '\t')) {
            throw new InputException("This is not text, nor a binary format that is read here (.npy, .npz, .mat).");
        }
    }

    /** The characters after any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset), 1 << 16);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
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
                        start = i + 1;
                        if (!(buffer[i] == '\n' && previous == '\r') && !lines.accept(number++, line.toString())) {
                            return;
                        }
                        line.setLength(0);
                    }
                }
                line.append(buffer, start, length - start);
                Limits.requireAtMost("the length of line " + number, line.length(), LONGEST_LINE);
                Limits.requireAtMost("the number of lines", number, MOST_LINES);
            }
            if (!line.isEmpty()) {
                lines.accept(number, line.toString());
            }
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
