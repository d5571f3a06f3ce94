package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.saving.Document;
import org.stiefelexplorer.ui.kit.internal.undo.Bookmark;

/** The work that a lesson found on the screens. It comes back when the lesson ends, and closing asks about it until then. */
final class FoundWork {
    private final Desk desk;
    private final List<Screen> screens;
    private final List<Document> unsaved = new ArrayList<>();
    private Optional<Bookmark> bookmark = Optional.empty();

    FoundWork(Desk desk, List<Screen> screens) {
        this.desk = desk;
        this.screens = screens;
    }

    /** Takes the screens as they are, with what of them is not saved. */
    void keep(List<Document> documents) {
        if (bookmark.isEmpty()) {
            bookmark = Optional.of(new Bookmark(desk, screens));
            unsaved.addAll(documents);
        }
    }

    void giveBack() {
        bookmark.ifPresent(kept -> {
            kept.giveBackWithRedo();
            desk.status().set("The screens are as they were before the lesson. Redo brings back its last view.");
        });
        bookmark = Optional.empty();
        unsaved.clear();
    }

    /** The unsaved work that was found, and then what else of it the screens hold now. */
    List<Document> andUnsaved(List<Document> onScreens) {
        return Stream.concat(
                        unsaved.stream().map(this::untilSaved),
                        onScreens.stream()
                                .filter(now -> unsaved.stream()
                                        .noneMatch(found -> found.name().equals(now.name()))))
                .toList();
    }

    private Document untilSaved(Document found) {
        return new Document(found.name(), found.fileName(), found.write(), file -> {
            found.saved().accept(file);
            unsaved.remove(found);
        });
    }
}
