package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.Optional;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;

/** A small frame on its way to where the model has put it, so that the eye can follow a move that no hand made. */
final class Swing {
    private static final double SWING_MILLIS = 700;
    private static final double PATH_MILLIS = 1_600;

    private final DoubleProperty share = new SimpleDoubleProperty(1);
    private final Timeline clock = new Timeline();
    private List<Matrix> path = List.of();

    /** How far each frame of the path is from its start, along it. */
    private double[] distances = {};

    /** Tells the listener of each frame on the way. */
    Swing(Runnable moved) {
        share.subscribe(moved);
    }

    /** The frame as it is drawn now. */
    Optional<Matrix> frame() {
        if (path.size() < 2 || share.get() >= 1) {
            return target();
        }
        double reached = share.get() * distances[distances.length - 1];
        int next = 1;
        while (next < path.size() - 1 && distances[next] < reached) {
            next++;
        }
        double leg = distances[next] - distances[next - 1];
        return Optional.of(Turns.between(
                path.get(next - 1), path.get(next), leg == 0 ? 1 : (reached - distances[next - 1]) / leg));
    }

    /** Where the frame comes to rest. */
    Optional<Matrix> target() {
        return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
    }

    void jumpTo(Optional<Matrix> frame) {
        clock.stop();
        path = frame.stream().toList();
    }

    /** Turns from where the frame is, unless that has another shape. */
    void swingTo(Matrix to) {
        if (!target().equals(Optional.of(to))) {
            frame().filter(from -> from.rows() == to.rows() && from.columns() == to.columns())
                    .ifPresentOrElse(from -> play(List.of(from, to), SWING_MILLIS), () -> jumpTo(Optional.of(to)));
        }
    }

    /** Goes through these frames at an even pace, unless it has just done so. */
    void follow(List<Matrix> frames) {
        if (!frames.equals(path)) {
            play(frames, PATH_MILLIS);
        }
    }

    private void play(List<Matrix> frames, double millis) {
        clock.stop();
        path = frames;
        distances = new double[frames.size()];
        for (int i = 1; i < frames.size(); i++) {
            distances[i] =
                    distances[i - 1] + frames.get(i).plus(-1, frames.get(i - 1)).norm();
        }
        share.set(0);
        clock.getKeyFrames()
                .setAll(
                        new KeyFrame(javafx.util.Duration.ZERO, new KeyValue(share, 0)),
                        new KeyFrame(
                                javafx.util.Duration.millis(millis), new KeyValue(share, 1, Interpolator.EASE_BOTH)));
        clock.playFromStart();
    }
}
