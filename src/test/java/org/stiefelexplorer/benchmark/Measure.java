package org.stiefelexplorer.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.stiefelexplorer.Garbage;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;

/** Clocks, the heap's gauge, and other processes. */
final class Measure {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String JAR = Path.of("target", "stiefel-explorer.jar").toString();

    /** What a process printed, how long it ran, and the most memory that it held, or 0 where the system does not say. */
    record Finished(String output, double seconds, double megabytes) {
        /** The number in the first group of the pattern's last match. */
        double number(String pattern) {
            return Double.parseDouble(Pattern.compile(pattern)
                    .matcher(output)
                    .results()
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> new IllegalStateException("No " + pattern + " in: " + output))
                    .group(1));
        }
    }

    /** Some runs' times, shown as their median and their range. */
    record Times(double least, double median, double most) {
        static Times of(DoubleStream seconds) {
            double[] sorted = seconds.sorted().toArray();
            return new Times(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
        }

        @Override
        public String toString() {
            return Numbers.seconds(median)
                    + (least == most ? "" : " (" + Numbers.seconds(least) + " to " + Numbers.seconds(most) + ")");
        }
    }

    private Measure() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of some runs, after as many again to warm up. */
    static double warm(int runs, Runnable work) {
        return warmTimes(runs, work).median();
    }

    static Times warmTimes(int runs, Runnable work) {
        IntStream.range(0, runs).forEach(run -> work.run());
        return times(runs, () -> seconds(work));
    }

    static Times times(int runs, DoubleSupplier measure) {
        return Times.of(DoubleStream.generate(measure).limit(runs));
    }

    /** Megabytes in use after a full collection. */
    static double liveHeap() {
        collect();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private static void collect() {
        // What the first collection frees may hold more, as JavaFX's cached textures do.
        for (int pass = 0; pass < 3; pass++) {
            Garbage.collect();
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** Runs a program to its end, which must be a success. It is empty if the program is not installed. */
    static Optional<Finished> process(List<String> command) {
        long start = System.nanoTime();
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            CompletableFuture<Double> memory = CompletableFuture.supplyAsync(() -> mostMemory(process));
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed: " + output);
            }
            return Optional.of(new Finished(output, (System.nanoTime() - start) / 1e9, memory.join()));
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    /** Linux keeps the high-water mark of a process's resident memory, for as long as it runs. */
    private static double mostMemory(Process process) {
        double most = 0;
        try {
            while (process.isAlive()) {
                String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
                most = status.contains("VmHWM") ? 1024 * megabytes("VmHWM:\\s+(\\d+)", status) : most;
                LockSupport.parkNanos(30_000_000);
            }
            return most;
        } catch (IOException endedOrNotLinux) {
            return most;
        }
    }

    static Path write(String name, List<String> lines) {
        try {
            return Files.write(scratch().resolve(name), lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Path scratch() {
        try {
            Path folder = Files.createTempDirectory("benchmark");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }));
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Solves, and refuses to time a result that is not certified. */
    static Relaxation certified(Instance instance) {
        Relaxation relaxation = Solver.solve(instance);
        if (!relaxation.isOptimal()) {
            throw new IllegalStateException(instance.name() + " is " + relaxation.status());
        }
        return relaxation;
    }

    static Instance lowRank(int n, int m) {
        return new Recipe(Family.LOW_RANK, n, m, Recipe.DEFAULT_RANK, 1).generate();
    }

    static void header(String... cells) {
        row((Object[]) cells);
        System.out.println("|" + "---|".repeat(cells.length));
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Object::toString).collect(joining(" | ", "| ", " |")));
    }

    static void target(String work, Times measured, double target) {
        row(work, measured, Numbers.seconds(target), measured.median() <= target ? "met" : "missed");
    }

    static void target(String work, double measured, double target) {
        row(work, Numbers.seconds(measured), Numbers.seconds(target), measured <= target ? "met" : "missed");
    }

    /** In megabytes. Int arrays are where the software renderer keeps its pixels. */
    record LiveObjects(double all, double intArrays) {}

    static LiveObjects liveObjects() {
        collect();
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return new LiveObjects(megabytes("Total +\\d+ +(\\d+)", histogram), megabytes("(\\d+) +\\[I ", histogram));
        } catch (JMException unavailable) {
            throw new IllegalStateException(unavailable);
        }
    }

    private static double megabytes(String row, String histogram) {
        return Long.parseLong(Pattern.compile(row)
                        .matcher(histogram)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))
                / 1e6;
    }
}
