package org.stiefelexplorer.ui;

import java.util.List;
import javafx.scene.control.ButtonBar;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.internal.saving.Document;

/** Closes the window, once every file is written and all unsaved work is saved or given up. */
final class Closing {
    private final Desk desk;
    private final Saving saving;

    Closing(Desk desk, Saving saving) {
        this.desk = desk;
        this.saving = saving;
    }

    void close() {
        desk.writing().afterAll(this::askAndClose);
    }

    private void askAndClose() {
        List<Document> unsaved = saving.unsaved();
        if (unsaved.isEmpty()) {
            desk.stage().close();
            return;
        }
        Modal question = new Modal(
                        desk,
                        "unsaved",
                        "Save your work?",
                        Controls.note(
                                unsaved.size() == 1
                                        ? "\"" + unsaved.get(0).name() + "\" is not saved, and will be lost."
                                        : unsaved.size()
                                                + " pieces of work are not saved, and will be lost. Save… takes them in turn, starting with \""
                                                + unsaved.get(0).name() + "\"."))
                .dismissedBy("Cancel");
        question.button("discard", "Close without saving", ButtonBar.ButtonData.NO, desk.stage()::close);
        question.button("save", "Save…", ButtonBar.ButtonData.YES, () -> saving.save(unsaved.get(0), this::close));
        question.show(36);
    }
}
