package org.stiefelexplorer.ui;

import java.util.List;
import javafx.scene.control.ButtonBar;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Modal;

/** Closes the window, once every file is written and every edited instance is saved or given up. */
final class Closing {
    private final Desk desk;
    private final Workspace workspace;
    private final Saving saving;

    Closing(Desk desk, Workspace workspace, Saving saving) {
        this.desk = desk;
        this.workspace = workspace;
        this.saving = saving;
    }

    void close() {
        desk.writing().afterAll(this::askAndClose);
    }

    private void askAndClose() {
        List<Instance> unsaved = workspace.unsaved();
        if (unsaved.isEmpty()) {
            desk.stage().close();
            return;
        }
        Modal question = new Modal(
                        desk,
                        "unsaved",
                        "Save your edits?",
                        Controls.note(
                                unsaved.size() == 1
                                        ? "\"" + unsaved.get(0).name() + "\" is not saved, and will be lost."
                                        : unsaved.size()
                                                + " edited instances are not saved, and will be lost. Save… takes them in turn, starting with \""
                                                + unsaved.get(0).name() + "\"."))
                .dismissedBy("Cancel");
        question.button("discard", "Close without saving", ButtonBar.ButtonData.NO, desk.stage()::close);
        question.button("save", "Save…", ButtonBar.ButtonData.YES, () -> saving.save(unsaved.get(0), this::close));
        question.show(36);
    }
}
