package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Zoom;

/** A plot's mouse and keys: hovering, clicking, dragging, zooming, and stepping through its values. */
final class PlotInput {
    private static final double ZOOM_STEP = 1.3;

    private final PlotView plot;
    private @Nullable Consumer<PlotView.Pointer> click;
    private @Nullable Consumer<PlotView.Pointer> drag;
    private @Nullable Consumer<PlotView.Pointer> drop;
    private @Nullable BiConsumer<Integer, Integer> arrows;
    private Optional<Object> pressedKey = Optional.empty();
    private Point2D last = Point2D.ZERO;
    private boolean dragging;
    private int stepped = -1;

    PlotInput(PlotView plot) {
        this.plot = plot;
        plot.setOnMouseMoved(event -> {
            Optional<Hit> hit = hitAt(event);
            plot.point(hit);
            plot.setCursor(
                    click != null && hit.map(Hit::key).isPresent()
                            ? Cursor.HAND
                            : drag != null ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        });
        plot.setOnMouseExited(event -> plot.point(Optional.empty()));
        plot.setOnMousePressed(event -> {
            plot.requestFocus();
            // A figure that has changed is drawn first, so that the key is not one of the figure before.
            plot.layout();
            pressedKey = hitAt(event).map(Hit::key);
            last = new Point2D(event.getX(), event.getY());
            dragging = false;
            // The scrolling page would otherwise take the focus back.
            event.consume();
        });
        plot.setOnMouseDragged(event -> plot.frame().ifPresent(frame -> dragged(event, frame)));
        plot.setOnMouseReleased(event -> {
            if (!dragging && event.getButton() == MouseButton.PRIMARY && !event.isControlDown()) {
                plot.frame().ifPresent(frame -> clicked(frame, event.getX(), event.getY(), pressedKey));
            } else if (dragging && event.getButton() == MouseButton.PRIMARY) {
                plot.frame().ifPresent(frame -> dropped(event, frame));
            }
        });
        plot.setOnScroll(event -> {
            magnify(Math.pow(ZOOM_STEP, Math.max(-2, Math.min(2, event.getDeltaY() / 40))), event.getX(), event.getY());
            event.consume();
        });
        plot.setOnZoom(event -> magnify(event.getZoomFactor(), event.getX(), event.getY()));
        plot.setOnKeyPressed(event -> {
            plot.layout();
            plot.frame()
                    .filter(frame -> !event.isShortcutDown() && pressed(event.getCode(), frame))
                    .ifPresent(frame -> event.consume());
        });
        plot.focusedProperty().subscribe(() -> {
            stepped = -1;
            plot.point(Optional.empty());
        });
    }

    void onClick(Consumer<PlotView.Pointer> handler) {
        click = handler;
    }

    void onDrag(Consumer<PlotView.Pointer> handler) {
        drag = handler;
    }

    void onDrop(Consumer<PlotView.Pointer> handler) {
        drop = handler;
    }

    void onArrows(BiConsumer<Integer, Integer> handler) {
        arrows = handler;
    }

    private Optional<Hit> hitAt(MouseEvent event) {
        return plot.frame().flatMap(frame -> frame.hitAt(event.getX(), event.getY()));
    }

    private void clicked(Frame frame, double x, double y, Optional<Object> key) {
        if (click != null && frame.area().grown(frame.em() / 2).contains(x, y)) {
            click.accept(new PlotView.Pointer(frame.valueX(x), frame.valueY(y), key, true));
        }
    }

    private void dragged(MouseEvent event, Frame frame) {
        if (!dragging && last.distance(event.getX(), event.getY()) < 3) {
            return;
        }
        plot.point(Optional.empty());
        if (drag != null && event.isPrimaryButtonDown() && !event.isShiftDown()) {
            drag.accept(new PlotView.Pointer(
                    frame.valueX(event.getX()), frame.valueY(event.getY()), pressedKey, !dragging));
        } else {
            plot.zoom()
                    .set(plot.zoom()
                            .get()
                            .moved(
                                    (last.getX() - event.getX()) / frame.area().width(),
                                    (event.getY() - last.getY()) / frame.area().height()));
        }
        dragging = true;
        last = new Point2D(event.getX(), event.getY());
    }

    private void dropped(MouseEvent event, Frame frame) {
        if (drop != null) {
            drop.accept(new PlotView.Pointer(
                    frame.valueX(event.getX()),
                    frame.valueY(event.getY()),
                    hitAt(event).map(Hit::key),
                    false));
        }
    }

    private void magnify(double factor, double x, double y) {
        DoubleUnaryOperator share = value -> Math.max(0, Math.min(1, value));
        plot.frame()
                .map(Frame::area)
                .ifPresent(area -> plot.zoom()
                        .set(plot.zoom()
                                .get()
                                .magnified(
                                        factor,
                                        share.applyAsDouble((x - area.left()) / area.width()),
                                        share.applyAsDouble((area.bottom() - y) / area.height()))));
    }

    /** Returns whether the key means something here. */
    private boolean pressed(KeyCode key, Frame frame) {
        List<Hit> hits = frame.hits();
        Optional<Hit> current =
                stepped >= 0 && stepped < hits.size() ? Optional.of(hits.get(stepped)) : Optional.empty();
        Box around = current.map(Hit::box).orElse(frame.area());
        switch (key) {
            case PLUS, EQUALS, ADD -> magnify(ZOOM_STEP, around.centreX(), around.centreY());
            case MINUS, SUBTRACT -> magnify(1 / ZOOM_STEP, around.centreX(), around.centreY());
            case DIGIT0, NUMPAD0 -> plot.zoom().set(Zoom.NONE);
            case ENTER, SPACE ->
                current.ifPresent(
                        hit -> clicked(frame, around.centreX(), around.centreY(), Optional.ofNullable(hit.key())));
            case LEFT, RIGHT, UP, DOWN -> {
                int right = key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0;
                int up = key == KeyCode.UP ? 1 : key == KeyCode.DOWN ? -1 : 0;
                if (arrows != null) {
                    arrows.accept(right, up);
                } else if (hits.isEmpty()) {
                    plot.zoom().set(plot.zoom().get().moved(right / 5.0, up / 5.0));
                } else {
                    stepped = Math.floorMod(stepped + right - 10 * up, hits.size());
                    plot.point(Optional.of(hits.get(stepped)));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
