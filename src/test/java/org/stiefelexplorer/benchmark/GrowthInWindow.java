package org.stiefelexplorer.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.Driver;

/** A table of 100,000 rows in the window: how long each step takes, and how long it ever holds the JavaFX thread. */
final class GrowthInWindow {
    private GrowthInWindow() {}

    static void run() {
        Path folder = Measure.scratch();
        LargeFiles files = new LargeFiles();
        try (Driver app = new Driver(folder.resolve("preferences"), 1280, 720)) {
            // A small table first loads the classes, which is no part of growth.
            use(app, files.table(300), folder.resolve("small.json"), (name, step) -> step.run());
            Path table = files.table(100_000);
            Measure.header("With a table of 100,000 rows", "Until done", "Longest stall", "Its processor time");
            use(app, table, folder.resolve("large.json"), GrowthInWindow::row);
            if (!app.faults.isEmpty()) {
                throw new IllegalStateException(app.faults.toString());
            }
        }
    }

    private static void use(Driver app, Path table, Path saved, BiConsumer<String, Runnable> step) {
        step.accept("Show the import dialog", () -> app.menu("open", table));
        step.accept("Change a column's role", () -> app.choose("import-role-9", "Ignored"));
        step.accept("Open, solve and draw", () -> fire(app, "import-open"));
        step.accept("Change the scatter's axis", () -> app.choose("across", "c"));
        step.accept("Untick a variable", () -> fire(app, "variable-2"));
        step.accept("Standardise", () -> fire(app, "standardise"));
        step.accept("Undo", () -> app.menu("undo"));
        step.accept("Save", () -> app.menu("save", saved));
        step.accept("Reopen", () -> app.menu("open", saved));
    }

    private static void fire(Driver app, String id) {
        Driver.run(app.node(id, ButtonBase.class)::fire);
        app.settle();
    }

    private static void row(String name, Runnable step) {
        CompletableFuture<Double> seconds =
                CompletableFuture.supplyAsync(() -> Measure.seconds(step), work -> new Thread(work).start());
        long longest = 0;
        long busiest = 0;
        for (long used = processorTime(); !seconds.isDone(); LockSupport.parkNanos(2_000_000)) {
            long asked = System.nanoTime();
            long now = processorTime();
            longest = Math.max(longest, System.nanoTime() - asked);
            busiest = Math.max(busiest, now - used);
            used = now;
        }
        Measure.row(
                name, Numbers.seconds(seconds.join()), Numbers.seconds(longest / 1e9), Numbers.seconds(busiest / 1e9));
    }

    /** Of the JavaFX thread, once it is free to answer. */
    private static long processorTime() {
        return CompletableFuture.supplyAsync(
                        ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, Platform::runLater)
                .join();
    }
}
