package org.stiefelexplorer.files.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.Fixtures.assertClose;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.TABLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Instance;

class WorkbookTest {
    private static final Path AWKWARD = Fixtures.path("imports/awkward.xlsx");

    @TempDir
    Path folder;

    /** The workbook with one part changed. */
    private static byte[] changed(String part, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(AWKWARD.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : in.stream().toList()) {
                String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(part) ? change.apply(text) : text).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dated", "texts", "merged"})
    void datesNumbersAsTextAndMergedGroupsGiveTheCleanTable(String sheet) {
        Instance instance = read(Source.of(AWKWARD), "--group site --variable " + sheet);
        assertThat(instance.table().orElseThrow().variables()).containsExactly("a", "b");
        assertClose(instance.objective().toMatrix(), read(TABLE, "").objective().toMatrix(), 1e-13);
    }

    @Test
    void severalSheetsAreAskedAbout() {
        assertThatThrownBy(() -> read(Source.of(AWKWARD), ""))
                .hasMessageEndingWith("Give --variable dated or --variable texts or --variable merged.");
    }

    @Test
    void noOtherFileIsLoaded() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "from-outside");
        byte[] book = changed(
                "sheet1.xml",
                xml -> "<!DOCTYPE worksheet [<!ENTITY more SYSTEM \"" + outside.toUri() + "\">]>"
                        + xml.replaceFirst("<\\?xml.*?>", "")
                                .replaceFirst(
                                        "<c r=\"C3\".*?</c>",
                                        "<c r=\"C3\" t=\"inlineStr\"><is><t>&more;</t></is></c>"));
        Importer.Attempt attempt = Importer.attempt(Reader.source("book", book), Reader.options("--variable dated"));
        assertThat(attempt.problem()).contains("damaged");
        assertThat(attempt.toString()).doesNotContain("from-outside");
    }

    @ParameterizedTest
    @CsvSource({"2000000000, 'limit is 700,000,000'", "10, stated size"})
    void aPartsClaimedSizeIsCheckedAndHeldTo(int claimed, String message) throws IOException {
        byte[] book = changed("", xml -> xml);
        int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, claimed);
        assertThatThrownBy(() -> read(Reader.source("book", book), "")).hasMessageContaining(message);
    }
}
