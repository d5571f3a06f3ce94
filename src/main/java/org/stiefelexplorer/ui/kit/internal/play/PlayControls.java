package org.stiefelexplorer.ui.kit.internal.play;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.PlotView;

/** The buttons of a {@link Playback}, and the dot that flies from a picture to the histogram. */
public final class PlayControls {
    /** The share of a drop for which the dot rests in the picture, so that the eye finds it. */
    private static final double REST = 0.25;

    private PlayControls() {}

    /** They are disabled while there is nothing to drop. */
    public static Node[] buttons(Playback playback, ObservableValue<Boolean> playable) {
        Button play =
                Controls.button("play", "Play", Feather.PLAY, "Drop the samples into the histogram one by one", () -> {
                    if (playback.playing().getValue()) {
                        playback.pause();
                    } else {
                        playback.play();
                    }
                });
        playback.playing().subscribe(playing -> {
            play.setText(playing ? "Pause" : "Play");
            play.setAccessibleText(play.getText());
            ((FontIcon) play.getGraphic()).setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
        });
        Button one = Controls.iconButton("drop-one", Feather.SKIP_FORWARD, "Drop one sample", playback::dropOne);
        Button all = Controls.iconButton("drop-all", Feather.FAST_FORWARD, "Show all samples", playback::showAll);
        playable.subscribe(can -> Stream.of(play, one).forEach(button -> button.setDisable(!can)));
        playback.dropped().subscribe(count -> all.setDisable(count.isEmpty()));
        return new Node[] {play, one, all};
    }

    /**
     * Flies the dot over a screen, and pauses when that screen is left.
     *
     * @param from where the sample is in the picture, in the scene's coordinates, if the picture is on show
     * @param ratio that of the sample on show
     */
    public static void fly(
            Desk desk,
            Pane screen,
            Playback playback,
            Supplier<Optional<Point2D>> from,
            PlotView histogram,
            Supplier<Optional<Double>> ratio) {
        Circle dot = Controls.styled(new Circle(), "falling-sample");
        dot.setId("falling-sample");
        dot.setManaged(false);
        dot.setMouseTransparent(true);
        dot.setViewOrder(-1);
        screen.getChildren().add(dot);
        playback.fall().subscribe(fall -> {
            Optional<Point2D> foot = ratio.get()
                    .filter(any -> fall.isPresent())
                    .flatMap(x -> inScene(histogram, frame -> new Point2D(frame.px(x), frame.py(0))));
            dot.setVisible(foot.isPresent());
            foot.ifPresent(end -> {
                Point2D start = from.get().orElse(end.subtract(0, histogram.getHeight() / 2));
                double share = Math.max(0, (fall.getAsDouble() - REST) / (1 - REST));
                // It slows across and gathers speed downward, so that it falls straight into its bar.
                Point2D at = screen.sceneToLocal(
                        start.getX() + (end.getX() - start.getX()) * share * (2 - share),
                        start.getY() + (end.getY() - start.getY()) * share * share);
                dot.setCenterX(at.getX());
                dot.setCenterY(at.getY());
                dot.setRadius(0.55 * desk.appearance().fontSize().get());
            });
        });
        screen.sceneProperty().subscribe((before, now) -> {
            if (now == null) {
                playback.pause();
            }
        });
    }

    /** A place in a plot, from the plot's pixels to the scene's, if the plot is on show. */
    public static Optional<Point2D> inScene(PlotView plot, Function<Frame, Point2D> place) {
        return plot.frame().filter(frame -> plot.getScene() != null).map(place).map(plot::localToScene);
    }
}
