package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;

/** Holds back, until the window has been painted once, whatever its first picture can do without. */
public final class FirstFrame {
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean painted;

    FirstFrame() {}

    /** Runs the action once the first frame is on the screen, which is at once from then on. */
    void then(Runnable action) {
        if (painted) {
            action.run();
        } else {
            waiting.add(action);
        }
    }

    /** Starts watching the window's scene. */
    public void await(Scene scene) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(FirstFrame.this::release);
            }
        });
    }

    private void release() {
        // JavaFX does not say when a frame is painted, but a snapshot queues behind it.
        new Group().snapshot(null, null);
        skip();
    }

    /** Holds nothing back any more. Screens that are never shown have no frame to wait for. */
    public void skip() {
        painted = true;
        waiting.forEach(Runnable::run);
        waiting.clear();
    }
}
