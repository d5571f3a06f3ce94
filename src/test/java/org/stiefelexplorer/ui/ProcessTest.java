package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.Main;
import org.stiefelexplorer.benchmark.WindowProbe;

/** What shows only from outside the process. */
class ProcessTest {
    @TempDir
    Path home;

    @Test
    void closingTheWindowEndsTheProcessInTheMiddleOfItsWork() throws IOException, InterruptedException {
        assertThat(outputOf(
                        0,
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        WindowProbe.ClosedWhileBusy.class.getName()))
                .contains("Closing")
                .doesNotContain("Exception", "Unsupported JavaFX");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItSaysSoAndPointsToTheCommands() throws IOException, InterruptedException {
        assertThat(outputOf(2, Main.class.getName())).contains("there is no display", "solve", "--help");
    }

    /** Runs Java with no display and no preferences, and checks its exit code. */
    private String outputOf(int code, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Path output = home.resolve("output");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_CONFIG_HOME", "APPDATA"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("The process ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(output)).isEqualTo(code);
        return Files.readString(output);
    }
}
