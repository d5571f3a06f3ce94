package org.stiefelexplorer.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.Main;
import org.stiefelexplorer.benchmark.WindowProbe;

/**
 * Builds the application that needs no Java, with an archive of the classes that it loads as it starts. Java 17 ties an
 * archive of a jar's classes to the jar's path and date, which installing changes. So the jar is linked into the
 * runtime as a module, whose archive holds wherever the folder goes.
 */
public final class ApplicationImage {
    private static final Path IMAGE = Path.of("target", "image");
    private static final Path WORK = Path.of("target", "image-work");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final String NAME = "stiefel-explorer";
    private static final boolean LINUX = System.getProperty("os.name").equals("Linux");

    /**
     * What the launcher gives Java. With the usual thresholds, the optimising compiler takes a core while the window
     * opens, for code that is then done. The solver's loops pass these within milliseconds.
     */
    private static final List<String> OPTIONS = List.of(
            "--enable-native-access=" + JarModule.NAME,
            "-XX:Tier4InvocationThreshold=150000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=600000");

    private static final Path JDK = Path.of(System.getProperty("java.home"));

    private ApplicationImage() {}

    /** The arguments are the jar, the version, the JDK's modules with commas between, and more for jpackage. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jar = Path.of(arguments[0]);
        Path module = WORK.resolve("module");
        Path descriptor = JarModule.unpack(jar, List.of(arguments[2].split(",", -1)), module);
        run(JDK, "javac", "-nowarn", "--patch-module", JarModule.NAME + "=" + module, "-d", module, descriptor);
        run(
                JDK,
                "jlink",
                List.of("--module-path", module, "--add-modules", JarModule.NAME, "--output", RUNTIME),
                List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"));
        placeNativeLibraries(module);
        run(
                RUNTIME,
                "java",
                "-Xshare:dump",
                "-Xlog:disable",
                "-XX:SharedClassListFile=" + classesAtStart(),
                "--add-modules",
                JarModule.NAME);
        run(RUNTIME, "java", "-Xshare:on", start(), "solve", "--sample", "iris.csv");
        run(
                JDK,
                "jpackage",
                List.of("--type", "app-image", "--name", NAME, "--app-version", arguments[1]),
                List.of("--runtime-image", RUNTIME, "--dest", IMAGE, start()),
                OPTIONS.stream()
                        .map(option -> List.of("--java-options", option))
                        .toList(),
                List.of(arguments).subList(3, arguments.length));
        if (LINUX) {
            replaceLauncher();
        }
    }

    /** On Linux, jpackage's launcher first asks dpkg and rpm whether they installed it, which takes a third of a second. */
    private static void replaceLauncher() throws IOException {
        Files.writeString(
                IMAGE.resolve(NAME).resolve("bin").resolve(NAME),
                "#!/bin/sh\nexec \"$(dirname \"$(readlink -f \"$0\")\")/../lib/runtime/bin/java\" "
                        + String.join(" ", OPTIONS) + " " + String.join(" ", start()) + " \"$@\"\n");
    }

    private static List<String> start() {
        return List.of("--module", JarModule.NAME + "/" + Main.class.getName());
    }

    /** The command that starts the image's Java, to which a class of the tests can be added. It is empty until the image is built. */
    public static Optional<List<String>> java() {
        return Optional.of(RUNTIME)
                .filter(Files::exists)
                .map(home -> words(List.of(tool(home, "java"), OPTIONS, besideTests()))
                        .toList());
    }

    private static List<String> besideTests() {
        return List.of(
                "--add-modules",
                JarModule.NAME,
                "-cp",
                Path.of("target", "test-classes").toString());
    }

    private static Path tool(Path home, String name) {
        return home.resolve("bin").resolve(name);
    }

    /** Where the runtime keeps its own, JavaFX loads them as they are. Otherwise it unpacks and compares them at every start. */
    private static void placeNativeLibraries(Path module) throws IOException {
        try (Stream<Path> files = Files.list(module)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                Path target =
                        RUNTIME.resolve(name.endsWith(".dll") ? "bin" : "lib").resolve(name);
                if (name.matches(".*\\.(so|dylib|dll)") && !Files.exists(target)) {
                    Files.copy(file, target);
                }
            }
        }
    }

    /** Lists what a command and the window load. Without a display, only the command is tried. */
    private static Path classesAtStart() throws IOException, InterruptedException {
        Path list = WORK.resolve("classes.txt");
        String option = "-XX:DumpLoadedClassList=" + list;
        if (LINUX && System.getenv("DISPLAY") == null) {
            System.out.println(
                    "There is no display, so the window's classes are not archived, and it will open more slowly.");
            run(RUNTIME, "java", option, start(), "solve", "--sample", "iris.csv");
        } else {
            run(
                    RUNTIME,
                    "java",
                    option,
                    "-Duser.home=" + WORK.toAbsolutePath(),
                    besideTests(),
                    WindowProbe.Rehearsal.class.getName());
        }
        return list;
    }

    /** Runs a tool of a Java installation. Lists among the arguments are flattened. */
    private static void run(Path home, String tool, Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                words(List.of(tool(home, tool), List.of(arguments))).toList();
        int code = new ProcessBuilder(command)
                .inheritIO()
                .redirectOutput(tool.equals("java") ? ProcessBuilder.Redirect.DISCARD : ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (code != 0) {
            throw new IOException(String.join(" ", command) + " ended with the code " + code + ".");
        }
    }

    private static Stream<String> words(Object argument) {
        return argument instanceof List<?> list
                ? list.stream().flatMap(ApplicationImage::words)
                : Stream.of(argument.toString());
    }
}
