package org.stiefelexplorer.ui;

import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Preferences;

/** The main window's size, which is remembered between starts. */
final class WindowSize {
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;

    private WindowSize() {}

    /** Opens the window at the size that it had last time, as far as the screen allows. */
    static void show(Desk desk) {
        Stage stage = desk.stage();
        Preferences preferences = desk.preferences();
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();
        double width = Math.min(room.getWidth(), preferences.number("width", 1_440, LEAST_WIDTH, 20_000));
        double height = Math.min(room.getHeight(), preferences.number("height", 900, LEAST_HEIGHT, 20_000));
        stage.setWidth(width);
        stage.setHeight(height);
        Stream.of(stage.widthProperty(), stage.heightProperty())
                .forEach(size -> size.subscribe(now -> desk.appearance().fitTo(stage.getWidth(), stage.getHeight())));
        // Some window managers open a resizable window at its minimum size, so that starts as the wanted one.
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        stage.setMaximized(preferences.text("maximised").equals("true")
                || (width == room.getWidth() && height == room.getHeight()));

        PauseTransition settled = new PauseTransition(javafx.util.Duration.seconds(1));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, LEAST_WIDTH));
            stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
            keepOnScreen(stage);
        });
        settled.play();
        stage.fullScreenProperty().subscribe((before, full) -> settled.playFromStart());
        stage.setOnHiding(event -> {
            preferences.put("maximised", stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen()) {
                preferences.put("width", Math.round(stage.getWidth()));
                preferences.put("height", Math.round(stage.getHeight()));
            }
        });
    }

    /** A window manager may place the window so that its foot, with the status bar and Cancel, is off the screen. */
    private static void keepOnScreen(Stage stage) {
        if (!stage.isShowing() || stage.isFullScreen() || stage.isMaximized() || stage.isIconified()) {
            return;
        }
        javafx.stage.Screen.getScreensForRectangle(
                        stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .map(javafx.stage.Screen::getVisualBounds)
                .filter(room -> stage.getY() + stage.getHeight() > room.getMaxY())
                .ifPresent(room -> {
                    stage.setHeight(Math.min(stage.getHeight(), room.getHeight()));
                    stage.setY(room.getMaxY() - stage.getHeight());
                });
    }
}
