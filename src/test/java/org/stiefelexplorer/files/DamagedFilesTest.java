package org.stiefelexplorer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.internal.writing.ArrayWriter;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;

/** A damaged file gives a message, never a stack trace or a hang, and a file past the limits is refused before it is unpacked. */
@Timeout(120)
class DamagedFilesTest {
    static Stream<Arguments> files() {
        return Stream.concat(
                Stream.of("files/", "imports/")
                        .flatMap(folder -> Fixtures.rows(folder + "cases.tsv")
                                .filter(row -> !row[2].startsWith("refused"))
                                .map(row -> Arguments.of(folder + row[0], row[1]))),
                Stream.of("factor", "matrix", "blocks", "binary", "graph", "tight")
                        .map(kind -> Arguments.of("saved/experiment-1-" + kind + ".json", "")));
    }

    private static Importer.Attempt attempt(byte[] bytes, String flags) {
        return Importer.attempt(Source.of("damaged", bytes), Reader.options(flags));
    }

    @ParameterizedTest
    @MethodSource("files")
    void changedBytesGiveAnInstanceOrAMessage(String name, String flags) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path(name));
        for (int seed = 0; seed < Integer.getInteger("damage", 120); seed++) {
            Draws draws = new Draws(seed);
            byte[] bytes = Arrays.copyOf(whole, seed % 4 == 0 ? 1 + draws.below(whole.length) : whole.length);
            for (int changes = draws.below(4); changes >= 0; changes--) {
                int place = draws.below(seed % 2 == 0 ? bytes.length : Math.min(bytes.length, 200));
                bytes[place] =
                        (byte) (seed % 3 == 0 ? draws.below(256) : "0199,;.-e\n\"[]{} #".charAt(draws.below(17)));
            }
            Importer.Attempt attempt = attempt(bytes, seed % 5 == 0 ? "" : flags);
            assertThat(attempt.opened().isPresent()).isEqualTo(attempt.problem().isEmpty());
            assertThat(attempt.problem()).doesNotContain("Exception", "null.", "java.");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "files/c-order.npy, --m 3",
        "files/with-sizes.npz, ''",
        "saved/experiment-1-matrix.json, ''",
        "files/matlab-literal.txt, --m 3"
    })
    void aTruncatedFileIsAlwaysRefused(String name, String flags) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path(name));
        for (int length = 0; length < whole.length - 1; length++) {
            assertThat(attempt(Arrays.copyOf(whole, length), flags).opened())
                    .as("the first %d bytes", length)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%%MatrixMarket matrix coordinate real general\n9000 9000 1\n1 1 1\n",
                "%%MatrixMarket matrix array real general\n1e18 1e18\n",
                "p edge 99999999 1\ne 1 2\n",
                "6000 1\n1 2 1\n",
                "{\"format\": \"stiefel-explorer-instance\", \"version\": 1, \"n\": 2000000000, \"m\": 2000000000, \"kind\": \"matrix\"}"
            })
    void anAnnouncedSizePastTheLimitsIsRefused(String text) {
        assertThat(attempt(text.getBytes(UTF_8), "--as graph").problem()).contains("Too large", "limit");
    }

    @Test
    void aSmallArchiveThatClaimsAHugeArrayIsRefusedByItsHeader() throws IOException {
        ByteArrayOutputStream array = new ByteArrayOutputStream();
        ArrayWriter.npy(new Matrix(1, 1), array);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("A.npy"));
            zip.write(array.toString(StandardCharsets.ISO_8859_1)
                    .replace("(1, 1), }        ", "(90000, 90000), }")
                    .getBytes(StandardCharsets.ISO_8859_1));
        }
        assertThat(attempt(archive.toByteArray(), "--m 3").problem()).contains("90,000", "limit is 5,000");
    }

    @Test
    void anEndlessLineIsRefusedAtItsLimit() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write("0 ".repeat(3_000_000).getBytes(UTF_8));
        }
        assertThat(attempt(zipped.toByteArray(), "--m 3").problem()).contains("length of line 1", "limit");
    }
}
