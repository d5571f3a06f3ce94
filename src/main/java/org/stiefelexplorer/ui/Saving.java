package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Desk;

/** Saves and exports what is on screen. */
final class Saving {
    private final Desk desk;
    private final Workspace workspace;

    Saving(Desk desk, Workspace workspace) {
        this.desk = desk;
        this.workspace = workspace;
    }

    private Run run() {
        return workspace.run().orElseThrow(() -> new InputException("There is no result to save yet. Run first."));
    }

    private Instance instance() {
        return workspace
                .instance()
                .orElseThrow(() -> new InputException("There is no instance to save yet. Run first."));
    }

    /** Saves the run, or the instance alone while there is none. */
    void saveExperiment() {
        save(instance(), () -> {});
    }

    /** Saves an instance, with its run if a screen shows one. */
    void save(Instance instance, Runnable afterwards) {
        Optional<Run> onMaxCut = workspace
                .maxCut
                .currentRun()
                .filter(run -> run.instance().equals(instance)
                        && (workspace.isShowing(workspace.maxCut)
                                || !workspace.instance().equals(Optional.of(instance))));
        Optional<Run> run = onMaxCut.or(() ->
                workspace.explore.currentRun().filter(shown -> shown.instance().equals(instance)));
        Optional<Matrix> places = onMaxCut.flatMap(any -> workspace.maxCut.places());
        desk.writing()
                .save(
                        "Save " + instance.name(),
                        "experiment",
                        List.of("json"),
                        file -> run.ifPresentOrElse(
                                whole -> Exporter.experiment(whole, places, file),
                                () -> Exporter.instance(instance, file, false)),
                        file -> {
                            workspace.saved(instance, file);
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
                        "best-" + best.scheme().id(),
                        Exporter.MATRIX_ENDINGS,
                        file -> Exporter.best(run, best, file));
    }

    void exportFactors() {
        Run run = run();
        desk.writing()
                .save(
                        "Export the factors of W*",
                        "factors",
                        Exporter.MATRIX_ENDINGS,
                        file -> Exporter.factors(run.relaxation(), file));
    }

    /** Writes into a new folder inside the chosen one, so that nothing of the user's is replaced. */
    void exportAll() {
        Optional<Sweep> sweep = workspace.compare.currentSweep().filter(any -> workspace.isShowing(workspace.compare));
        Optional<Run> run = sweep.isPresent() ? Optional.empty() : Optional.of(run());
        desk.picker()
                .folder("Choose where to put the results")
                .ifPresent(parent -> desk.writing()
                        .start(
                                "the tables and figures",
                                () -> {
                                    Path folder = FileNames.unused(parent.resolve("results"), "");
                                    sweep.ifPresent(whole -> ResultFolder.write(whole, folder));
                                    run.ifPresent(whole -> ResultFolder.write(whole, folder));
                                    return folder;
                                },
                                folder -> {}));
    }

    void copyCommand() {
        String line = CommandText.line(workspace.current().get().model().command(), CommandText.Shell.ofThisSystem());
        desk.copy(line, line);
    }
}
