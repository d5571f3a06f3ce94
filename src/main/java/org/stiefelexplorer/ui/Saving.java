package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.saving.Document;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;
import org.stiefelexplorer.ui.lessons.Authoring;

/** Saves and exports what is on screen. */
final class Saving {
    private final Desk desk;
    private final Workspace workspace;
    private final Authoring authoring;

    Saving(Desk desk, Workspace workspace, Authoring authoring) {
        this.authoring = authoring;
        this.desk = desk;
        this.workspace = workspace;
    }

    private Run run() {
        return workspace.onShow().currentRun().orElseThrow(() -> missing("run"));
    }

    private Instance instance() {
        return workspace.onShow().instance().orElseThrow(() -> missing("instance"));
    }

    private InputException missing(String what) {
        Screen screen = workspace.current().get();
        return new InputException(screen.title() + " shows no " + what + " to save"
                + (screen.model().busy().get() ? " yet." : ".")
                + " Each plot has an export button of its own.");
    }

    /** Saves what is on screen: the lesson that is being written, or the screen's own document, or its run, or its instance while there is no run. */
    void saveExperiment() {
        save(
                authoring.onShow().or(() -> workspace.onShow().document()).orElseGet(() -> document(instance())),
                () -> {});
    }

    /** What would be lost if the window closed. */
    List<Document> unsaved() {
        return Stream.concat(authoring.unsaved().stream(), workspace.found.andUnsaved(unsavedOnScreens()).stream())
                .toList();
    }

    List<Document> unsavedOnScreens() {
        return Stream.concat(
                        workspace.unsavedInstances().stream().map(this::document),
                        workspace.everyShow().flatMap(shown -> shown.unsavedDocuments().stream()))
                .toList();
    }

    /** An instance, with its run if a screen shows one. */
    private Document document(Instance instance) {
        Optional<OnShow> screen = workspace
                .everyShow()
                .filter(shown -> shown.currentRun().map(Run::instance).equals(Optional.of(instance)))
                .findFirst();
        Optional<Run> run = screen.flatMap(OnShow::currentRun);
        Optional<Matrix> places = screen.flatMap(OnShow::places);
        return new Document(
                instance.name(),
                "experiment",
                file -> run.ifPresentOrElse(
                        whole -> Exporter.experiment(whole, places, file),
                        () -> Exporter.instance(instance, file, false)),
                file -> workspace.saved(instance, file));
    }

    void save(Document document, Runnable afterwards) {
        desk.writing()
                .save(
                        "Save " + document.name(),
                        document.fileName(),
                        List.of(document.ending()),
                        document.write(),
                        file -> {
                            document.saved().accept(file);
                            desk.preferences().addRecentFile(file);
                            afterwards.run();
                        });
    }

    void exportInstance() {
        Instance instance = instance();
        boolean asFactor = instance.objective() instanceof FactoredObjective
                && instance.objective().dimension() > Limits.DENSE_SIDE;
        AtomicReference<String> content = new AtomicReference<>();
        desk.writing()
                .save(
                        "Export the instance",
                        "instance",
                        Exporter.INSTANCE_ENDINGS,
                        file -> content.set(Exporter.instance(instance, file, asFactor)),
                        file -> {
                            desk.status().set("Wrote " + content.get() + " to " + file);
                            if (Exporter.requireEnding(file, Exporter.INSTANCE_ENDINGS)
                                    .equals("json")) {
                                workspace.saved(instance, file);
                            }
                        });
    }

    void exportBest() {
        Run run = run();
        Samples best = run.winner()
                .orElseThrow(() -> new InputException("No sample has been drawn yet. Tick a scheme first."));
        desk.writing()
                .save(
                        "Export the best solution",
                        "best-" + best.heuristic().id(),
                        Exporter.MATRIX_ENDINGS,
                        file -> Exporter.namedBest(run, best, file));
    }

    void exportFactors() {
        Run run = run();
        desk.writing()
                .save(
                        "Export the factors of W*",
                        "factors",
                        Exporter.MATRIX_ENDINGS,
                        file -> Exporter.namedFactors(run.relaxation(), file));
    }

    /** Writes into a new folder inside the chosen one, so that nothing of the user's is replaced. */
    void exportAll() {
        Consumer<Path> write = workspace.onShow().resultsWriter().orElseThrow(() -> missing("results"));
        desk.picker()
                .folder("Choose where to put the results")
                .ifPresent(parent -> desk.writing()
                        .start(
                                "the tables and figures",
                                () -> {
                                    Path folder = FileNames.unused(parent.resolve("results"), "");
                                    write.accept(folder);
                                    return folder;
                                },
                                folder -> {}));
    }

    void copyCommand(CommandText.Shell shell) {
        String line = CommandText.line(workspace.current().get().model().command(), shell);
        desk.copy(line, line);
    }
}
