package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.files.Assets;

/** A new dependency, direct or not, fails here until it is credited with its licence, or named as one of the tests'. */
class LicencesTest {
    private static final Pattern ONLY_FOR_TESTS = Pattern.compile(
            "(junit|surefire|testfx)-.*|opentest4j|apiguardian-api|assertj-core|byte-buddy|archunit|slf4j-api|hamcrest"
                    + "|jackson-(databind|annotations)|org\\.osgi\\.core|openjfx-monocle|common-java5");

    private static String artifact(String jar) {
        return new File(jar).getName().replaceFirst("-\\d.*", "");
    }

    @Test
    void everyLibraryInTheJarIsCreditedWithItsLicenceAndItsFonts() throws IOException {
        List<String> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> entry.endsWith(".jar")
                        && !ONLY_FOR_TESTS.matcher(artifact(entry)).matches())
                .toList();
        assertThat(jars).map(LicencesTest::artifact).contains("pdfbox", "jheaps", "stax2-api");
        for (String jar : jars) {
            Pattern named = Pattern.compile("[( ]" + Pattern.quote(artifact(jar)) + "[,)]");
            List<String> credits = Assets.text("third-party.txt")
                    .lines()
                    .filter(named.asPredicate())
                    .toList();
            assertThat(credits).as("The credit of %s", artifact(jar)).hasSize(1);
            assertThat(credits.get(0)).contains("[licences/");
            try (ZipFile content = new ZipFile(jar)) {
                if (content.stream().anyMatch(entry -> entry.getName().matches(".*\\.[ot]tf"))) {
                    assertThat(credits.get(0)).containsPattern("\\bfonts?\\b");
                }
            }
        }
    }

    @Test
    void aboutShowsEveryText() throws IOException {
        String shown = HelpDialogs.creditsAndLicences();
        try (Stream<Path> texts = Files.list(Path.of("assets/licences"))) {
            for (Path file : Stream.concat(texts, Stream.of(Path.of("assets/fonts/OFL.txt")))
                    .toList()) {
                String text = Files.readString(file);
                assertThat(text.length() > 200 && shown.contains(text))
                        .as("%s is shown", file)
                        .isTrue();
            }
        }
    }
}
