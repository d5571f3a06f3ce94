package org.stiefelexplorer.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.packaging.ApplicationImage;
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
        List<String> jar =
                Stream.concat(Stream.of(Measure.JAVA), platform.stream()).toList();
        Optional<List<String>> image = ApplicationImage.java().filter(built -> display);
        List<double[]> bare = new ArrayList<>();
        List<double[]> ofJar = new ArrayList<>();
        List<double[]> ofImage = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            bare.add(probe(jar, WindowProbe.Bare.class));
            ofJar.add(probe(jar, WindowProbe.class));
            image.ifPresent(java -> ofImage.add(probe(java, WindowProbe.FirstPicture.class)));
        }
        Measure.header("Work" + (display ? "" : " (no display)"), "Measured", "Target", "Verdict");
        Measure.row("From starting Java to a painted window with one button", times(bare, 0), "", "");
        Measure.target("To the first painted histogram, from the jar", times(ofJar, 0), 3);
        image.ifPresent(built -> Measure.target(
                "The same from the image; the target is 1.5 times the first row",
                times(ofImage, 0),
                1.5 * times(bare, 0).median()));
        Measure.target("Longest stall while n = m = 100 solves and samples", times(ofJar, 1), 0.1);
    }

    /** The numbers on the last line that a new process prints, which starts without preferences. */
    private static double[] probe(List<String> java, Class<?> main) {
        List<String> command = new ArrayList<>(java);
        command.add("-Duser.home=" + Measure.scratch());
        command.add(main.getName());
        String last = Measure.process(command)
                .orElseThrow()
                .output()
                .lines()
                .reduce((first, next) -> next)
                .orElseThrow();
        return Stream.of(last.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    private static Measure.Times times(List<double[]> runs, int column) {
        return Measure.Times.of(runs.stream().mapToDouble(run -> run[column]));
    }

    static void walk() {
        Path folder = Measure.scratch();
        Measure.header("Random steps", "Seconds", "Controls worked", "Faults", "Live int arrays", "Other live objects");
        try (Driver app = new Driver(folder.resolve("preferences"), 1280, 720)) {
            RandomWalk walk = new RandomWalk(app, 2).withFiles(folder);
            long start = System.nanoTime();
            for (int leg = 1; leg <= 10; leg++) {
                List<String> faults = walk.walk(1_200);
                walk.goHome();
                Measure.LiveObjects live = Measure.liveObjects();
                Measure.row(
                        Numbers.count(1_200L * leg),
                        Math.round((System.nanoTime() - start) / 1e9),
                        walk.worked().size(),
                        faults.size(),
                        Math.round(live.intArrays()) + " MB",
                        Math.round(live.all() - live.intArrays()) + " MB");
                faults.stream().distinct().limit(5).forEach(System.out::println);
            }
        }
    }
}
