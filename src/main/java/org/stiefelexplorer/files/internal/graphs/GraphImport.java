package org.stiefelexplorer.files.internal.graphs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** What the formats that JGraphT parses have in common. */
final class GraphImport {
    private GraphImport() {}

    /** The whole text, if it fits in memory with what its parser takes for each character. */
    static String text(Reading reading, double bytesPerCharacter) throws IOException {
        DecodedText decoded = new DecodedText(reading.source());
        char[] buffer = new char[1 << 16];
        long length = 0;
        try (BufferedReader in = decoded.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                length += count;
                Limits.requireMemory("reading this graph", length * bytesPerCharacter / 8);
            }
        }
        decoded.noteEncoding(reading);
        StringWriter text = new StringWriter((int) length);
        try (BufferedReader in = decoded.open()) {
            in.transferTo(text);
        }
        return text.toString();
    }

    /** Characters for a parser, which stops at a cancellation. */
    static StringReader cancellable(String text) {
        return new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                Work.checkpoint();
                return super.read(buffer, offset, length);
            }
        };
    }

    static void run(EventDrivenImporter<?, ?> importer, String text, String format) {
        try {
            importer.importInput(cancellable(text));
        } catch (RuntimeException failure) {
            throw explained(failure, format);
        } catch (StackOverflowError deep) {
            throw new InputException("This " + format + " is nested too deeply to be read.", deep);
        }
    }

    /** Parsers wrap whatever passes through them, our own refusals too. */
    static RuntimeException explained(Exception failure, String format) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // ANTLR reports a syntax error with a subclass of the cancellation.
            if (cause instanceof InputException || cause.getClass() == CancellationException.class) {
                return (RuntimeException) cause;
            }
            root = cause;
        }
        boolean speaks = root instanceof SAXException
                || root instanceof CancellationException
                || root instanceof ImportException
                || root.getClass() == IllegalArgumentException.class;
        String detail = speaks
                ? String.valueOf(root.getMessage())
                        .replaceAll("(?s) expecting .*|\\.$", "")
                        .replaceAll("\\p{Cntrl}", " ")
                : "";
        return new InputException(
                (root instanceof SAXParseException place ? "Line " + place.getLineNumber() + ": this" : "This")
                        + " is not valid " + format + ", or it is cut short"
                        + (detail.isEmpty() ? "." : " (" + detail.substring(0, Math.min(120, detail.length())) + ")."),
                failure);
    }
}
