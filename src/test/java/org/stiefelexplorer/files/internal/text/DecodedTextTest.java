package org.stiefelexplorer.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Reader;

/** Names come out the same from every encoding. */
class DecodedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingsAndGzipChangeNothing(String charset) throws IOException {
        byte[] bytes = "source,target\nZürich,Genève\nGenève,Bâle\n".getBytes(Charset.forName(charset));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        for (byte[] saved : List.of(bytes, zipped.toByteArray())) {
            assertThat(read(Reader.source("input", saved), "")
                            .graph()
                            .orElseThrow()
                            .names())
                    .containsExactly("Zürich", "Genève", "Bâle");
        }
    }

    @Test
    void aLateLineInAnotherEncodingNamesTheSameNodes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("source,target\n" + "Zürich,Bern\n".repeat(100_000)).getBytes(UTF_8));
        bytes.write("Chur,Zürich".getBytes(StandardCharsets.ISO_8859_1));
        Importer.Attempt attempt = Importer.attempt(Reader.source("input", bytes.toByteArray()), Map.of());
        assertThat(attempt.opened()
                        .orElseThrow()
                        .instance()
                        .graph()
                        .orElseThrow()
                        .names())
                .containsExactly("Zürich", "Bern", "Chur");
        assertThat(attempt.notes()).anyMatch(note -> note.contains("Windows-1252"));
    }

    @Test
    void aLineJustPastTheLimitIsRefused() {
        assertThatThrownBy(() -> read("1" + " ".repeat(4_000_002) + "\n", "")).hasMessageContaining("length of line 1");
    }
}
