package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import org.stiefelexplorer.cli.internal.OperatingSystem;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeShelf;
import org.stiefelexplorer.ui.kit.internal.undo.UndoHistory;

/** The services that every screen works with. */
public final class Desk {
    /**
     * A message across the top of the window.
     *
     * @param remedy what its button does, if it has one
     */
    public record Notice(String text, boolean isError, Optional<Remedy> remedy) {}

    /** A button on a notice. */
    public record Remedy(String label, Runnable action) {}

    private static final String CANCELLED = "Cancelled: ";

    private final OperatingSystem system = OperatingSystem.current();
    private final Stage stage;
    private final Preferences preferences;
    private final Appearance appearance;
    private final FilePicker picker;
    private final SchemeShelf schemes;
    private final Writing writing = new Writing(this);
    private final FirstFrame firstFrame = new FirstFrame();
    private final Textures textures = new Textures();
    private final UndoHistory history = new UndoHistory();
    private final CurrentInstance instances = new CurrentInstance(history);
    private final ObservableList<Task<?>> jobs = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty status = new SimpleStringProperty("");
    private boolean stopping;

    public Desk(Stage stage, Preferences preferences, FilePicker picker) {
        this.stage = stage;
        this.preferences = preferences;
        this.picker = picker;
        this.appearance = new Appearance(preferences);
        this.schemes = new SchemeShelf(history, preferences);
        // The line may tell of the very step that is taken back.
        history.beforeTravel(() -> status.set(""));
    }

    public OperatingSystem system() {
        return system;
    }

    public Stage stage() {
        return stage;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Appearance appearance() {
        return appearance;
    }

    public Writing writing() {
        return writing;
    }

    /** The workspace's undo and redo. */
    public UndoHistory history() {
        return history;
    }

    /** The workspace's one instance. */
    public CurrentInstance instances() {
        return instances;
    }

    /** The user's own schemes, for all screens. */
    public SchemeShelf schemes() {
        return schemes;
    }

    public FirstFrame firstFrame() {
        return firstFrame;
    }

    Textures textures() {
        return textures;
    }

    public FilePicker picker() {
        return picker;
    }

    /** The background jobs that have not ended. */
    public ObservableList<Task<?>> jobs() {
        return jobs;
    }

    public void cancelJobs() {
        List.copyOf(jobs).forEach(Task::cancel);
    }

    /** Says in the status bar that the user has stopped a job, after any that were stopped with it. */
    void cancelled(String job) {
        boolean withOthers = status.get().startsWith(CANCELLED) && stopping;
        status.set(withOthers ? status.get() + "; " + job : CANCELLED + job);
        stopping = true;
        Platform.runLater(() -> stopping = false);
    }

    /** Takes that back, since the work goes on. */
    void resumed() {
        if (status.get().startsWith(CANCELLED)) {
            status.set("");
        }
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    /** A line in the status bar about what was last done. */
    public StringProperty status() {
        return status;
    }

    /** Takes away a notice that only informs, once the user has moved on. */
    public void dropInformation() {
        notice.set(notice.get().filter(Notice::isError));
    }

    /** Takes away an earlier refusal, once the user has got past it. */
    void dropRefusal() {
        notice.set(notice.get().filter(shown -> !shown.isError()));
    }

    public void inform(String text, Optional<Remedy> remedy) {
        notice.set(Optional.of(new Notice(text, false, remedy)));
    }

    public void warn(String text) {
        notice.set(Optional.of(new Notice(text, true, Optional.empty())));
    }

    /** Shows a failure. Anything but bad input or a full heap is a fault of ours, and also goes to standard error. */
    public void fail(Throwable failure) {
        if (failure instanceof InputException) {
            warn(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            warn(
                    "There is not enough memory for this. Choose a smaller size, or start Java with more, as in java -Xmx4g.");
        } else {
            System.getLogger("org.stiefelexplorer").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
            warn("Something went wrong inside the program: " + failure);
        }
    }

    /** Does something that may refuse, and shows the refusal. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (InputException refused) {
            fail(refused);
        }
    }

    public void copy(String text, String what) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        dropRefusal();
        status.set("Copied " + what);
    }
}
