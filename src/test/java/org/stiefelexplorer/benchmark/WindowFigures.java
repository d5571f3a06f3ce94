package org.stiefelexplorer.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.RandomWalk;

/** How soon the window shows a picture, how long it ever stalls, and whether use makes its heap grow. */
final class WindowFigures {
    private static final int RUNS = 9;

    private WindowFigures() {}

    static void run() {
        boolean display = System.getenv("DISPLAY") != null
                || !System.getProperty("os.name").equals("Linux");
        List<String> platform = display
                ? List.of("-cp", Measure.JAR + File.pathSeparator + Path.of("target", "test-classes"))
                : List.of(
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"));
        List<double[]> probes = new ArrayList<>();
        List<double[]> bare = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            bare.add(probe(platform, WindowProbe.Bare.class));
            probes.add(probe(platform, WindowProbe.class));
        }
        Measure.header("Work" + (display ? "" : " (no display)"), "Measured", "Target", "Verdict");
        Measure.row(
                "From starting Java to a painted window with one button, median of " + RUNS,
                Numbers.seconds(sorted(bare, 0)[RUNS / 2]),
                "",
                "");
        Measure.target(
                "From starting Java to the first painted histogram, median of " + RUNS, sorted(probes, 0)[RUNS / 2], 3);
        Measure.target(
                "Longest stall while n = m = 100 solves and samples, worst of " + RUNS,
                sorted(probes, 1)[RUNS - 1],
                0.1);
    }

    /** The numbers on the last line that a new process prints, which starts without preferences. */
    private static double[] probe(List<String> platform, Class<?> main) {
        List<String> command = new ArrayList<>(List.of(Measure.JAVA, "-Duser.home=" + Measure.scratch()));
        command.addAll(platform);
        command.add(main.getName());
        String last = Measure.process(command)
                .orElseThrow()
                .output()
                .lines()
                .reduce((first, next) -> next)
                .orElseThrow();
        return Stream.of(last.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static double[] sorted(List<double[]> runs, int column) {
        return runs.stream().mapToDouble(run -> run[column]).sorted().toArray();
    }

    static void walk() {
        Path folder = Measure.scratch();
        Measure.header("Random steps", "Seconds", "Faults", "Live int arrays", "Other live objects");
        try (Driver app = new Driver(folder.resolve("preferences"), 1280, 720)) {
            RandomWalk walk = new RandomWalk(app, 2);
            long start = System.nanoTime();
            for (int leg = 1; leg <= 10; leg++) {
                List<String> faults = walk.walk(1_200);
                walk.goHome();
                Measure.LiveObjects live = Measure.liveObjects();
                Measure.row(
                        Numbers.count(1_200L * leg),
                        Math.round((System.nanoTime() - start) / 1e9),
                        faults.size(),
                        Math.round(live.intArrays()) + " MB",
                        Math.round(live.all() - live.intArrays()) + " MB");
                faults.stream().distinct().limit(5).forEach(System.out::println);
            }
        }
    }
}
