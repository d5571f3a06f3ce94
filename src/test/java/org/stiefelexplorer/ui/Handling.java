package org.stiefelexplorer.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.ui.kit.PlotView;

/** Does something at random with one control, on the JavaFX thread. */
record Handling(Draws draws) {
    private static final List<String> ENTRIES =
            List.of("1", "2", "3", "4", "5", "7", "12", "24", "0", "-1", "0.5", "x", "", "1, 3");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.RIGHT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.ENTER,
            KeyCode.ENTER,
            KeyCode.PLUS,
            KeyCode.DIGIT0,
            KeyCode.DELETE);

    static boolean canWork(Node node) {
        return node instanceof TextInputControl input
                ? input.isEditable()
                : Stream.of(ButtonBase.class, Slider.class, ComboBox.class, ListView.class, PlotView.class)
                        .anyMatch(kind -> kind.isInstance(node));
    }

    /** What a field, a slider or a list is set to. */
    static Optional<Object> valueOf(Node control) {
        if (control instanceof TextInputControl field) {
            return Optional.of(field.getText());
        } else if (control instanceof Slider slider) {
            return Optional.of(slider.getValue());
        } else if (control instanceof ComboBox<?> box) {
            return Optional.of("item " + box.getSelectionModel().getSelectedIndex());
        }
        return Optional.empty();
    }

    private <T> T any(List<T> items) {
        return items.get(draws.below(items.size()));
    }

    void work(Node control) {
        if (control instanceof ButtonBase button) {
            button.fire();
        } else if (control instanceof Slider slider) {
            slider.setValue(slider.getMin() + Math.pow(draws.uniform(), 2) * (slider.getMax() - slider.getMin()));
        } else if (control instanceof TextInputControl field) {
            field.setText(any(ENTRIES));
            field.fireEvent(new ActionEvent());
        } else if (control instanceof ComboBox<?> box && !box.getItems().isEmpty()) {
            box.getSelectionModel().select(draws.below(box.getItems().size()));
        } else if (control instanceof ListView<?> list && !list.getItems().isEmpty()) {
            list.getSelectionModel().select(draws.below(list.getItems().size()));
        } else if (control instanceof PlotView plot && draws.below(3) > 0) {
            useMouse(plot);
        } else {
            for (int press = draws.below(6); press >= 0; press--) {
                control.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", any(KEYS), false, false, false, false));
            }
        }
    }

    /** A click, or a drag through up to two places. */
    private void useMouse(PlotView plot) {
        Point2D place = place(plot);
        fire(plot, MouseEvent.MOUSE_MOVED, place);
        fire(plot, MouseEvent.MOUSE_PRESSED, place);
        for (int move = draws.below(3); move > 0; move--) {
            place = place(plot);
            fire(plot, MouseEvent.MOUSE_DRAGGED, place);
        }
        fire(plot, MouseEvent.MOUSE_RELEASED, place);
    }

    /** Mostly on something that is drawn. */
    private Point2D place(PlotView plot) {
        List<Hit> hits = plot.frame().map(Frame::hits).orElse(List.of());
        if (hits.isEmpty() || draws.below(4) == 0) {
            return plot.localToScene(draws.uniform() * plot.getWidth(), draws.uniform() * plot.getHeight());
        }
        Hit hit = any(hits);
        return plot.localToScene(hit.box().centreX(), hit.box().centreY());
    }

    private static void fire(Node node, EventType<MouseEvent> type, Point2D at) {
        boolean isDown = type.equals(MouseEvent.MOUSE_PRESSED) || type.equals(MouseEvent.MOUSE_DRAGGED);
        node.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                at.getX(),
                at.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                isDown,
                false,
                false,
                false,
                false,
                false,
                null));
    }
}
