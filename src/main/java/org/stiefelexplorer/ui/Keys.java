package org.stiefelexplorer.ui;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.lessons.LessonPlayer;

/** The keys that belong to no control: those of lessons, of presenting, and Escape. */
final class Keys {
    private final Desk desk;
    private final Workspace workspace;
    private final LessonPlayer lessons;
    private final Opening opening;

    Keys(Desk desk, Workspace workspace, LessonPlayer lessons, Opening opening) {
        this.desk = desk;
        this.workspace = workspace;
        this.lessons = lessons;
        this.opening = opening;
    }

    void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (pressed(event, scene.getFocusOwner())) {
                event.consume();
            }
        });
    }

    private boolean pressedWithShortcut(KeyEvent event, boolean typing) {
        KeyCode key = event.getCode();
        // Cmd+= never reaches the menu bar of macOS.
        if (key == KeyCode.EQUALS || key == KeyCode.PLUS || key == KeyCode.ADD || key == KeyCode.SUBTRACT) {
            desk.appearance().zoom(key == KeyCode.SUBTRACT ? -1 : 1);
        } else if (typing || event.isShiftDown()) {
            return false;
        } else if (key == KeyCode.V) {
            opening.paste();
        } else if (key == KeyCode.Y && desk.system().redoesWithY()) {
            desk.history().redo();
        } else {
            return false;
        }
        return true;
    }

    /** Returns whether the key was used. */
    private boolean pressed(KeyEvent event, @Nullable Node focus) {
        KeyCode key = event.getCode();
        boolean presenting = desk.appearance().presenting().get();
        if (event.isShortcutDown()) {
            // Windows sends AltGr as Ctrl and Alt, and it types characters.
            return !event.isAltDown() && pressedWithShortcut(event, focus instanceof TextInputControl);
        }
        if (key == KeyCode.ESCAPE) {
            desk.appearance().presenting().set(presenting && !desk.jobs().isEmpty());
            desk.cancelJobs();
            return false;
        }
        boolean arrowsAreFree =
                !(focus instanceof TextInputControl || focus instanceof Slider || focus instanceof ComboBoxBase)
                        && !event.isAltDown()
                        && !event.isShiftDown();
        if (key == KeyCode.L && presenting && arrowsAreFree) {
            lessons.open().set(!lessons.open().get());
            return true;
        }
        int across = key == KeyCode.PAGE_DOWN || (key == KeyCode.RIGHT && arrowsAreFree)
                ? 1
                : key == KeyCode.PAGE_UP || (key == KeyCode.LEFT && arrowsAreFree) ? -1 : 0;
        int down = !arrowsAreFree ? 0 : key == KeyCode.DOWN ? 1 : key == KeyCode.UP ? -1 : 0;
        if ((across == 0 && down == 0) || !(lessons.open().get() || presenting)) {
            return false;
        }
        if (!lessons.open().get() && down != 0) {
            workspace.jump(down);
        } else if (!lessons.open().get()) {
            workspace.step(across);
        } else if (across > 0) {
            lessons.next();
        } else if (across < 0 && presenting && !lessons.playing().getValue()) {
            lessons.open().set(false);
        } else if (across < 0) {
            lessons.previous();
        } else {
            lessons.pick(down);
        }
        return true;
    }
}
