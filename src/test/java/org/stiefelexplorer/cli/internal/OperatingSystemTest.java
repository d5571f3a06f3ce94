package org.stiefelexplorer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.cli.internal.OperatingSystem.LINUX;
import static org.stiefelexplorer.cli.internal.OperatingSystem.MAC;
import static org.stiefelexplorer.cli.internal.OperatingSystem.WINDOWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.cli.CommandText.Shell;
import org.stiefelexplorer.problem.InputException;

/** All three systems, on whichever one runs the tests. */
class OperatingSystemTest {
    private static String quoted(Shell shell, String... words) {
        return CommandText.line(List.of(words), shell).replace("java -jar stiefel-explorer.jar ", "");
    }

    @Test
    void systemsAreKnownByTheirNamesAndNothingElseAsks() throws IOException {
        assertThat(Stream.of("Windows 11", "Mac OS X", "Linux", "FreeBSD", "").map(OperatingSystem::named))
                .containsExactly(WINDOWS, MAC, LINUX, LINUX, LINUX);
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file).contains("\"os.name\""))
                        .as("%s asks for the system", file)
                        .isEqualTo(file.endsWith("OperatingSystem.java"));
            }
        }
    }

    @Test
    void preferencesGoWhereEachSystemKeepsThem() {
        Map<String, String> set = Map.of("APPDATA", "roaming", "XDG_CONFIG_HOME", "/config");
        Map<String, String> empty = Map.of("APPDATA", "", "XDG_CONFIG_HOME", "");
        assertThat(Stream.of(WINDOWS, MAC, LINUX).map(system -> system.preferencesFolder("home", set)))
                .containsExactly(Path.of("roaming"), Path.of("home/Library/Application Support"), Path.of("/config"));
        assertThat(Stream.of(WINDOWS, LINUX).map(system -> system.preferencesFolder("home", empty)))
                .containsExactly(Path.of("home/AppData/Roaming"), Path.of("home/.config"));
    }

    @Test
    void eachSystemHasItsShells() {
        assertThat(Stream.of(WINDOWS, MAC, LINUX).map(OperatingSystem::shells))
                .containsExactly(List.of(Shell.CMD, Shell.POWERSHELL), List.of(Shell.POSIX), List.of(Shell.POSIX));
    }

    @Test
    void namesStayTextInEveryShell() {
        String[] words = {"solve", "it's $(here) ’;.csv", "--group=-a b"};
        assertThat(quoted(Shell.POSIX, words)).isEqualTo("solve 'it'\\''s $(here) ’;.csv' '--group=-a b'");
        assertThat(quoted(Shell.POWERSHELL, words)).isEqualTo("solve 'it''s $(here) ’’;.csv' '--group=-a b'");
        Map.of(
                        "C:\\R&D's\\a b.csv", "\"C:\\R&D's\\a b.csv\"",
                        "1,2,4", "\"1,2,4\"",
                        "", "\"\"",
                        "C:\\data\\", "\"C:\\data\\\\\"",
                        "%PATH%&b", "^\"^%PATH^%^&b^\"",
                        "a\"&b", "^\"a\\^\"^&b^\"",
                        "a\\\"|b", "^\"a\\\\\\^\"^|b^\"")
                .forEach((word, line) -> assertThat(quoted(Shell.CMD, word)).isEqualTo(line));
        assertThatThrownBy(() -> quoted(Shell.CMD, "two\nlines"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("PowerShell");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRealShellGivesTheWordsBack() throws IOException {
        String[] words = {"it's", "$(echo a) `b`", "a&b;c|d", "\"\\", "*", "~", "two\nlines", "", "a=b"};
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\0' " + quoted(Shell.POSIX, words)).start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(String.join("\0", words) + "\0");
    }
}
