package org.stiefelexplorer.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, and takes each byte that is not valid there as Windows-1252. So it also reads a file to which programs
 * of both habits have added lines.
 */
final class MixedReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final Runnable onWindowsByte;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer decoded = CharBuffer.allocate(1 << 16).flip();
    private boolean ended;

    MixedReader(InputStream in, Runnable onWindowsByte) {
        this.in = in;
        this.onWindowsByte = onWindowsByte;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!decoded.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(buffer, offset, count);
        return count;
    }

    /** No byte gives more than one character, so there is room for all. */
    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        decoded.clear();
        while (decoder.decode(bytes, decoded, ended).isError()) {
            byte stray = bytes.get();
            char letter = new String(new byte[] {stray}, WINDOWS).charAt(0);
            // Five bytes have no letter there. Names that differ in them must still differ.
            decoded.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(stray) : letter);
            onWindowsByte.run();
        }
        decoded.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
