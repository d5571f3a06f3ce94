package org.stiefelexplorer.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stiefelexplorer.plot.Numbers;

/** Whole commands with no flags for the JVM, as users start them, in turns with an earlier jar given as {@code -Dearlier}. */
final class Processes {
    private Processes() {}

    static List<String> lowRank(String jar, int n, int m) {
        return command(jar, "solve", "--family", "low-rank", "--n", "" + n, "--m", "" + m, "--schemes", "none");
    }

    private static List<String> command(String jar, String... arguments) {
        return Stream.concat(Stream.of(Measure.JAVA, "-jar", jar), Stream.of(arguments))
                .toList();
    }

    static void run() {
        header();
        row("n = m = 100", 5, jar -> lowRank(jar, 100, 100));
        row("n = 40, m = 20", 9, jar -> lowRank(jar, 40, 20));
        Gset.file("G1")
                .ifPresent(file -> row(
                        "G1", 9, jar -> command(jar, "solve", file.toString(), "--as", "graph", "--schemes", "none")));
    }

    static void paper() {
        header();
        row("The paper's whole experiment", 1, jar -> command(jar, "sweep", "--out", "target/paper"));
    }

    private static void header() {
        Measure.header("Command", "Time", "Most memory", "Earlier jar", "Its memory", "Share of its time");
    }

    private static void row(String title, int runs, Function<String, List<String>> command) {
        String earlier = System.getProperty("earlier", "none");
        List<Measure.Finished> ours = new ArrayList<>();
        List<Measure.Finished> theirs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            if (Files.exists(Path.of(earlier))) {
                theirs.add(Measure.process(command.apply(earlier)).orElseThrow());
            }
            ours.add(Measure.process(command.apply(Measure.JAR)).orElseThrow());
        }
        Measure.row(
                title,
                times(ours),
                memory(ours),
                theirs.isEmpty() ? "not given" : times(theirs),
                memory(theirs),
                theirs.isEmpty()
                        ? ""
                        : Numbers.fixed(times(ours).median() / times(theirs).median(), 2));
    }

    private static Measure.Times times(List<Measure.Finished> runs) {
        return Measure.Times.of(runs.stream().mapToDouble(Measure.Finished::seconds));
    }

    private static String memory(List<Measure.Finished> runs) {
        double most =
                runs.stream().mapToDouble(Measure.Finished::megabytes).max().orElse(0);
        return most > 0 ? Numbers.count(Math.round(most)) + " MB" : "";
    }
}
