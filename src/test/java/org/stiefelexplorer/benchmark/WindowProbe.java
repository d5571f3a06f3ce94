package org.stiefelexplorer.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.stiefelexplorer.Main;
import org.stiefelexplorer.ui.kit.PlotView;

/**
 * Starts the program as the jar does, in a process of its own, and prints the seconds to its first picture and the
 * longest stall of the JavaFX thread while n = m = 100 solves and samples.
 */
public final class WindowProbe {
    private WindowProbe() {}

    public static void main(String[] arguments) {
        double first = open();
        LockSupport.parkNanos(4_000_000_000L);
        List.of("n", "m", "samples").forEach(id -> enter(id, "100"));
        LockSupport.parkNanos(1_000_000_000L);
        // Looked up once, since a search of the scene would itself load the thread that is being watched.
        Node cancel = onWindow(() -> find("cancel")).orElseThrow();
        Platform.runLater(((Button) onWindow(() -> find("run")).orElseThrow())::fire);
        long longest = 0;
        for (long idleSince = System.nanoTime();
                System.nanoTime() - idleSince < 1_000_000_000;
                LockSupport.parkNanos(5_000_000)) {
            long asked = System.nanoTime();
            boolean busy = onWindow(cancel::isVisible);
            longest = Math.max(longest, System.nanoTime() - asked);
            idleSince = busy ? System.nanoTime() : idleSince;
        }
        System.out.println(first + " " + longest / 1e9);
        System.exit(0);
    }

    /** Opens the window, and returns Java's age in seconds when it has its first picture. */
    private static double open() {
        new Thread(() -> Main.main(new String[0])).start();
        CompletableFuture<Double> painted = new CompletableFuture<>();
        while (!watches(painted)) {
            LockSupport.parkNanos(50_000_000);
        }
        return painted.join();
    }

    /** Prints the seconds to the first picture alone. */
    public static final class FirstPicture {
        private FirstPicture() {}

        public static void main(String[] arguments) {
            System.out.println(open());
            System.exit(0);
        }
    }

    /** Opens each screen and runs a command, so that Java loads the classes which the application image archives. */
    public static final class Rehearsal {
        private Rehearsal() {}

        public static void main(String[] arguments) {
            open();
            for (String screen : List.of(
                    "problem", "relaxation", "one-rounding", "max-cut", "tight", "compare", "guarantees", "lessons")) {
                LockSupport.parkNanos(1_000_000_000);
                Platform.runLater(
                        ((ButtonBase) onWindow(() -> find("go-" + screen)).orElseThrow())::fire);
            }
            Main.main(new String[] {"solve", "--sample", "planted-cut.txt", "--json"});
        }
    }

    /** Starts waiting for the histogram to be painted, if the window is open. */
    private static boolean watches(CompletableFuture<Double> painted) {
        try {
            return onWindow(() -> find("histogram-plot")
                    .map(plot -> {
                        whenPainted(
                                plot.getScene(), () -> ((PlotView) plot).frame().isPresent(), painted);
                        return true;
                    })
                    .orElse(false));
        } catch (IllegalStateException notYet) {
            return false;
        }
    }

    /** Gives Java's age in seconds at the end of the first frame after which the condition holds. */
    private static void whenPainted(Scene scene, BooleanSupplier condition, CompletableFuture<Double> painted) {
        scene.addPreLayoutPulseListener(() -> Platform.runLater(() -> {
            if (!painted.isDone() && condition.getAsBoolean()) {
                // A snapshot queues behind the frame that is being painted.
                new Group().snapshot(null, null);
                painted.complete(System.currentTimeMillis() / 1e3
                        - ManagementFactory.getRuntimeMXBean().getStartTime() / 1e3);
            }
        }));
        Platform.requestNextPulse();
    }

    /** Prints the seconds to a window with one button, which show how fast the machine is at the moment. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] arguments) {
            CompletableFuture<Double> painted = new CompletableFuture<>();
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Button("Run"), 1_440, 900));
                whenPainted(stage.getScene(), () -> true, painted);
                stage.show();
            });
            System.out.println(painted.join());
            System.exit(0);
        }
    }

    /** Closes the window during work that would take hours. Only the program can end this process. */
    public static final class ClosedWhileBusy {
        private ClosedWhileBusy() {}

        public static void main(String[] arguments) {
            new Thread(() -> Main.main(new String[0])).start();
            while (!watches(new CompletableFuture<>())
                    || onWindow(() -> find("samples")).isEmpty()) {
                LockSupport.parkNanos(50_000_000);
            }
            enter("n", "100");
            enter("m", "100");
            enter("samples", "1000000");
            Platform.runLater(((Button) onWindow(() -> find("run")).orElseThrow())::fire);
            while (!onWindow(() -> find("cancel").orElseThrow().isVisible())) {
                LockSupport.parkNanos(50_000_000);
            }
            System.out.println("Closing");
            Window window = onWindow(() -> Window.getWindows().get(0));
            Platform.runLater(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
            while (true) {
                LockSupport.park();
            }
        }
    }

    private static void enter(String id, String text) {
        onWindow(() -> find(id).map(field -> {
            ((TextField) field).setText(text);
            field.fireEvent(new ActionEvent());
            return true;
        }));
    }

    private static <T> T onWindow(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private static Optional<Node> find(String id) {
        return Window.getWindows().stream()
                .findFirst()
                .map(window -> window.getScene().lookup("#" + id));
    }
}
