package org.stiefelexplorer.ui.kit.internal.undo;

import java.util.List;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;

/**
 * The user's work on every screen, kept while something else uses the screens: settings, results, tabs, the screen on
 * show and the steps that can be undone. Undo starts afresh meanwhile. Of two bookmarks, give back the later first.
 */
public final class Bookmark {
    private final Desk desk;
    private final UndoHistory.Kept work;
    private final List<Runnable> views;

    public Bookmark(Desk desk, List<Screen> screens) {
        this.desk = desk;
        work = desk.history().setAside();
        views = screens.stream().map(Screen::bookmark).toList();
    }

    /** Puts everything back, and leaves no trace of what came between. */
    public void giveBack() {
        restore(false);
    }

    /** Puts everything back. Redo then leads to the screens as they are now, so that this loses nothing either. */
    public void giveBackWithRedo() {
        restore(true);
    }

    /** Schemes outlast even the program, so one that the user has built meanwhile stays. */
    private void restore(boolean withRedo) {
        List<Heuristic> built = desk.schemes().own();
        work.restore(withRedo);
        desk.history().amend(() -> {
            views.forEach(Runnable::run);
            built.forEach(desk.schemes()::adopt);
        });
    }
}
