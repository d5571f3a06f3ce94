package org.stiefelexplorer.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.plot.Png;
import org.stiefelexplorer.ui.kit.Screen;

/** Photographs the window: for the manual, or every screen and dialog in both themes, at both sizes and at 200 %. */
public final class Screenshots {
    private Screenshots() {}

    /** The argument is "manual", or a folder for the full set. */
    public static void main(String[] arguments) throws IOException {
        // JavaFX's threads keep the process alive, and Platform.exit() races with the closing of the last window.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        Path preferences = Files.createTempDirectory("screenshots");
        try {
            if (arguments[0].equals("manual")) {
                manual(preferences.resolve("unused"), Path.of("assets", "screenshots"));
            } else {
                all(preferences.resolve("unused"), Path.of(arguments[0]));
            }
        } finally {
            Files.delete(preferences);
        }
        System.exit(0);
    }

    private static void manual(Path preferences, Path folder) {
        try (Driver app = new Driver(preferences, 1366, 768)) {
            for (Screen screen : app.window.workspace().screens()) {
                app.menu(screen.id());
                take(app, folder.resolve(screen.id() + ".png"), 1);
            }
            Tour.writing(app, name -> {
                if (name.equals("writing-lessons")) {
                    take(app, folder.resolve(name + ".png"), 1);
                }
            });
            Tour.fire(app, "toggle-theme");
            Tour.fire(app, "go-lessons");
            Tour.fire(app, "lesson-2");
            Tour.fire(app, "lesson-next");
            org.testfx.util.WaitForAsyncUtils.sleep(1_500, TimeUnit.MILLISECONDS);
            take(app, folder.resolve("lesson.png"), 1);
        }
    }

    private static void all(Path preferences, Path folder) {
        for (int[] size : new int[][] {{1280, 720, 1}, {1920, 1080, 1}, {1280, 720, 2}}) {
            for (String theme : List.of("light", "dark")) {
                try (Driver app = new Driver(preferences, size[0], size[1])) {
                    Driver.run(() -> app.desk.appearance().dark().set(theme.equals("dark")));
                    Consumer<String> look = name -> take(
                            app,
                            folder.resolve(size[0] + "x" + size[1] + "@" + size[2] + "-" + theme + "-" + name + ".png"),
                            size[2]);
                    Tour.screens(app, look);
                    Tour.dialogs(app, look);
                    Tour.lessons(app, look);
                    Tour.writing(app, look);
                    Tour.presenting(app, look);
                }
            }
        }
    }

    private static void take(Driver app, Path file, int scale) {
        app.settle();
        Image image = Driver.get(() -> {
            SnapshotParameters parameters = new SnapshotParameters();
            Parent root = app.roots().get(0);
            parameters.setTransform(javafx.scene.transform.Transform.scale(scale, scale));
            parameters.setViewport(new Rectangle2D(
                    0,
                    0,
                    scale * root.getScene().getWidth(),
                    scale * root.getScene().getHeight()));
            return root.snapshot(parameters, null);
        });
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        AtomicFile.createFolder(file.getParent());
        AtomicFile.write(file, out -> out.write(Png.encode(pixels, width)));
    }
}
