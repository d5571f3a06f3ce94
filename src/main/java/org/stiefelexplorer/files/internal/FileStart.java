package org.stiefelexplorer.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The start of a file, as bytes and as text, by which its format is told. */
public final class FileStart {
    private static final int LENGTH = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("\\s+|(?:#|%|//).*");

    private final byte[] bytes;
    private final String text;
    private final String ending;

    private FileStart(byte[] bytes, String ending) {
        this.ending = ending;
        this.bytes = bytes;
        this.text = new String(bytes, wideEncoding(bytes).orElse(UTF_8)).replace("\uFEFF", "");
    }

    public static FileStart of(ByteSource source) throws IOException {
        return new FileStart(source.head(LENGTH), source.extension());
    }

    /** The wide encoding that a byte-order mark, or the zero bytes of plain characters, give away. */
    public static Optional<Charset> wideEncoding(byte[] head) {
        int first = head.length < 4 ? -1 : ByteBuffer.wrap(head).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Optional.of(Charset.forName(first == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE"));
        }
        int mark =
                head.length < 2 ? 0 : Short.toUnsignedInt(ByteBuffer.wrap(head).getShort());
        if (mark == 0xFFFE || ((first & 0x00FF00FF) == 0 && first != 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xFEFF || ((first & 0xFF00FF00) == 0 && first != 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** For the few formats that only a name gives away. */
    public boolean endsIn(String... endings) {
        return List.of(endings).contains(ending);
    }

    public boolean isWhole() {
        return bytes.length < LENGTH;
    }

    /** Whether the bytes at this place are these characters of ISO 8859-1. */
    public boolean has(int offset, String magic) {
        return bytes.length >= offset + magic.length()
                && new String(bytes, offset, magic.length(), StandardCharsets.ISO_8859_1).equals(magic);
    }

    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    /** The text from the first line that is neither blank nor a comment. */
    public String afterComments() {
        Matcher comment = COMMENT.matcher(text);
        int place = 0;
        while (comment.region(place, text.length()).lookingAt()) {
            place = comment.end();
        }
        return text.substring(place);
    }

    public String text() {
        return text;
    }
}
