package org.stiefelexplorer.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.explore.HeadStart;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Preferences;

/** Starts JavaFX and opens the window. */
public final class Launcher {
    /** Held so that its filter is not collected with it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /**
     * Opens the window, with a file if one is named, and returns when it has closed.
     *
     * @return whether there was a display to open it on
     */
    public static boolean run(List<String> files) {
        // JavaFX warns when it is on the class path, where one runnable jar has to put it.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // JavaFX allows 4,096 pixels unless told, and an enlarged plot on a 4K screen at 150 % is wider than that.
        System.getProperties().putIfAbsent("prism.maxTextureSize", "16384");
        HeadStart example = new HeadStart();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Preferences preferences = Preferences.ofUser();
        try {
            Platform.startup(guarded(closed, () -> open(files, preferences, example, closed)));
        } catch (RuntimeException | UnsatisfiedLinkError noDisplay) {
            return false;
        }
        closed.join();
        preferences.save();
        return true;
    }

    private static void open(
            List<String> files, Preferences preferences, HeadStart example, CompletableFuture<Boolean> closed) {
        Stage stage = new Stage();
        Desk desk = new Desk(stage, preferences, new SystemFilePicker(stage, preferences));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> desk.fail(failure));
        MainWindow window = new MainWindow(desk);
        stage.setOnHidden(event -> {
            desk.cancelJobs();
            closed.complete(true);
        });
        example.giveTo(window.workspace().explore);
        window.welcome();
        window.show();
        files.forEach(file -> desk.attempt(() -> window.files().open(path(file))));
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException unnameable) {
            throw new InputException(file + ": this is not a name that the system can open.", unnameable);
        }
    }

    /** A failure before the window is open must end the process, since nothing else could. */
    private static Runnable guarded(CompletableFuture<Boolean> closed, Runnable step) {
        return () -> {
            try {
                step.run();
            } catch (RuntimeException | Error failure) {
                closed.completeExceptionally(failure);
            }
        };
    }
}
