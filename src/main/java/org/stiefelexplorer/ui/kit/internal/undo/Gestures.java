package org.stiefelexplorer.ui.kit.internal.undo;

import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Makes one step of a whole drag, and of an arrow key that is held down. */
public final class Gestures {
    private final UndoHistory history;
    private Optional<KeyCode> heldKey = Optional.empty();
    private boolean pressed;

    private Gestures(UndoHistory history) {
        this.history = history;
    }

    public static void watch(Scene scene, UndoHistory history) {
        Gestures gestures = new Gestures(history);
        scene.addEventFilter(MouseEvent.ANY, gestures::mouse);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, gestures::keyPressed);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> gestures.end());
    }

    private void mouse(MouseEvent event) {
        if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
            pressed = true;
            history.beginGesture();
        } else if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)
                // A list that pops up takes the release for itself.
                || (pressed && event.getEventType().equals(MouseEvent.MOUSE_MOVED))) {
            pressed = false;
            end();
        }
    }

    private void keyPressed(KeyEvent event) {
        if (pressed || heldKey.equals(Optional.of(event.getCode()))) {
            return;
        }
        end();
        if (event.getCode().isArrowKey()) {
            heldKey = Optional.of(event.getCode());
            history.beginGesture();
        }
    }

    private void end() {
        heldKey = Optional.empty();
        if (!pressed) {
            history.endGesture();
        }
    }
}
