package org.stiefelexplorer.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text for a terminal, which is often not in Unicode. */
public final class Plain {
    private static final Map<Character, String> SPELLED =
            Map.of('−', "-", '±', "+/-", '×', "x", '·', "*", 'ᵀ', "'", '–', "-", '…', "...", '∞', "inf");

    private Plain() {}

    /** A writer that spells out the symbols that the character set lacks. A minus is always the one that programs read. */
    public static PrintWriter writer(OutputStream stream, Charset charset) {
        return new Printer(new Speller(stream, charset));
    }

    /** Flushes a writer, and says why if any of its text was lost. */
    static Optional<String> failure(PrintWriter writer) {
        if (!writer.checkError()) {
            return Optional.empty();
        }
        return Optional.of(
                writer instanceof Printer printer && printer.speller.failure != null
                        ? String.valueOf(printer.speller.failure.getMessage())
                        : "the stream refused it");
    }

    /** A PrintWriter keeps only the fact of a failure, so this one keeps the writer that knows the cause. */
    private static final class Printer extends PrintWriter {
        private final Speller speller;

        Printer(Speller speller) {
            super(speller);
            this.speller = speller;
        }
    }

    private static final class Speller extends Writer {
        private final CharsetEncoder encoder;
        private final Writer target;
        private @Nullable IOException failure;

        Speller(OutputStream stream, Charset charset) {
            encoder = charset.newEncoder();
            target = new BufferedWriter(new OutputStreamWriter(stream, charset), 1 << 16);
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            attempt(() -> {
                int start = offset;
                for (int i = offset; i < offset + length; i++) {
                    if (text[i] > 127
                            && SPELLED.containsKey(text[i])
                            && (text[i] == '−' || !encoder.canEncode(text[i]))) {
                        target.write(text, start, i - start);
                        target.write(SPELLED.get(text[i]));
                        start = i + 1;
                    }
                }
                target.write(text, start, offset + length - start);
            });
        }

        @Override
        public void flush() throws IOException {
            attempt(target::flush);
        }

        @Override
        public void close() throws IOException {
            target.close();
        }

        private interface Writing {
            void run() throws IOException;
        }

        /** Nothing is written after a failure, so that the output is cut short rather than left with a hole. */
        private void attempt(Writing writing) throws IOException {
            if (failure != null) {
                throw failure;
            }
            try {
                writing.run();
            } catch (IOException refused) {
                failure = refused;
                throw refused;
            }
        }
    }
}
