package org.stiefelexplorer.ui.kit.internal.turning;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.ui.kit.PlotView;

/**
 * Lets the user turn a frame with n ≤ 3 in a plot, by dragging and by keys. The frame stays with its owner, who hears
 * of each turn and draws it again.
 */
public final class FrameTurner {
    private static final double KEY_STEP = Math.toRadians(3);
    private static final double FINE_STEP = Math.toRadians(0.5);

    private final PlotView plot;
    private final Consumer<Matrix> turned;
    private final boolean isView;
    private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.STANDARD);
    private PlotView.Pointer last = new PlotView.Pointer(0, 0, Optional.empty(), true);
    private boolean near;

    private FrameTurner(PlotView plot, Supplier<Optional<Matrix>> frame, Consumer<Matrix> turned, boolean isView) {
        this.plot = plot;
        this.turned = turned;
        this.isView = isView;
        plot.onDrag(pointer -> {
            PlotView.Pointer before = pointer.first() ? pointer : last;
            last = pointer;
            frame.get().ifPresent(u -> dragged(u, before, pointer));
        });
        plot.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> frame.get()
                        .filter(u -> !event.isShortcutDown() && !event.isAltDown() && pressed(u, event))
                        .ifPresent(u -> event.consume()));
        plot.setAccessibleHelp(hint(3, isView));
        plot.getProperties().put(FrameTurner.class, this);
    }

    /** Where a plot's arrows are seen from, if the user can look around in it. */
    public static Optional<ObjectProperty<Camera>> cameraOf(PlotView plot) {
        return plot.getProperties().get(FrameTurner.class) instanceof FrameTurner turner && !turner.isView
                ? Optional.of(turner.camera)
                : Optional.empty();
    }

    /** For a plot that shows {@link FrameArrows} through this turner's {@link #camera}. */
    public static FrameTurner ofArrows(PlotView plot, Supplier<Optional<Matrix>> frame, Consumer<Matrix> turned) {
        return new FrameTurner(plot, frame, turned, false);
    }

    /** For a plot that shows points times the frame, which has at least two columns. A drag rolls the points. */
    public static FrameTurner ofView(PlotView plot, Supplier<Optional<Matrix>> frame, Consumer<Matrix> turned) {
        return new FrameTurner(plot, frame, turned, true);
    }

    /** Where the arrows are seen from. The owner draws again when it changes. */
    public ObjectProperty<Camera> camera() {
        return camera;
    }

    /** A line for under the plot, on the gestures for a frame with n rows. */
    public String hint(int n) {
        return hint(n, isView);
    }

    private static String hint(int n, boolean isView) {
        if (n < 3) {
            return n == 1 ? "Drag the tip across, or press F." : "Drag to turn, or press Q and E. F mirrors.";
        }
        // A lesson or a presentation takes the plain arrow keys for itself.
        return (isView ? "Drag to turn." : "Drag a tip to turn the frame, and elsewhere to look around.")
                + " Keys: Q, E and Shift+arrows turn; F mirrors.";
    }

    private void dragged(Matrix u, PlotView.Pointer before, PlotView.Pointer now) {
        double right = now.x() - before.x();
        double up = now.y() - before.y();
        if (!isView && now.key().orElse(null) instanceof FrameArrows.Tip tip && tip.column() < u.columns()) {
            near = now.first() ? camera.get().see(u.column(tip.column()))[2] >= 0 : near;
            turned.accept(Turns.pointing(u, tip.column(), camera.get().directionAt(u.rows(), now.x(), now.y(), near)));
        } else if (u.rows() < 3) {
            turn(u, 0, 0, Math.atan2(now.y(), now.x()) - Math.atan2(before.y(), before.x()));
        } else if (isView) {
            // A drag across the whole picture is about half a turn, whatever the points' units.
            double unit = plot.frame()
                    .map(drawn ->
                            Math.PI * (drawn.px(1) - drawn.px(0)) / drawn.area().height())
                    .orElse(1.0);
            turn(u, unit * right, unit * up, 0);
        } else {
            camera.set(camera.get().orbited(right, up));
        }
    }

    /** Returns whether the key means something here. With Shift the steps are fine ones. */
    private boolean pressed(Matrix u, KeyEvent event) {
        double step = event.isShiftDown() ? FINE_STEP : KEY_STEP;
        KeyCode key = event.getCode();
        double right = key == KeyCode.RIGHT ? step : key == KeyCode.LEFT ? -step : 0;
        double up = key == KeyCode.UP ? step : key == KeyCode.DOWN ? -step : 0;
        switch (key) {
            case LEFT, RIGHT, UP, DOWN -> turn(u, right, up, u.rows() < 3 ? up - right : 0);
            case Q, E -> turn(u, 0, 0, key == KeyCode.Q ? step : -step);
            case F -> turned.accept(Turns.flipped(u, u.columns() - 1));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Turns what is drawn by these angles: its near side to the right and upward, and the whole anticlockwise. */
    private void turn(Matrix u, double right, double up, double anticlockwise) {
        if (u.rows() == 1) {
            return;
        }
        if (isView) {
            turned.accept(Turns.viewing(u, right, up, anticlockwise));
            return;
        }
        Matrix basis = camera.get().basis(u.rows());
        UnaryOperator<Matrix> tilt = flat -> u.rows() < 3
                ? flat
                : Turns.inPlane(Turns.inPlane(flat, basis.row(2), basis.row(0), right), basis.row(2), basis.row(1), up);
        turned.accept(tilt.apply(Turns.inPlane(u, basis.row(0), basis.row(1), anticlockwise)));
    }
}
