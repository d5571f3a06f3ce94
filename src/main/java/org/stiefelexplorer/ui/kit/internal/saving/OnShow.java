package org.stiefelexplorer.ui.kit.internal.saving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Instance;

/** What a screen has on show, for Save, the exports and closing. The screen's model implements it. */
public interface OnShow {
    default Optional<Run> currentRun() {
        return Optional.empty();
    }

    /** The instance, which may be known before its run. */
    default Optional<Instance> instance() {
        return currentRun().map(Run::instance);
    }

    /** Where a graph's nodes are drawn, to be saved with its run. */
    default Optional<Matrix> places() {
        return Optional.empty();
    }

    /** What Save saves, where that is not the instance with its run. */
    default Optional<Document> document() {
        return Optional.empty();
    }

    /** What closing should ask about, apart from instances, which the workspace knows of. */
    default List<Document> unsavedDocuments() {
        return List.of();
    }

    /** Writes all tables and figures into a folder, in the background. */
    default Optional<Consumer<Path>> resultsWriter() {
        return currentRun().map(run -> folder -> ResultFolder.write(run, folder));
    }
}
