package org.stiefelexplorer.ui.kit.internal.instance;

import java.util.Optional;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.RunProgress;

/**
 * A run that a screen wants. It is made on the JavaFX thread and handed to a job, where it takes over whatever any
 * screen has built, solved or drawn.
 */
public final class RunRequest {
    private final RunCache.Entry entry;
    private final Choice choice;
    private final RunSettings settings;

    RunRequest(RunCache.Entry entry, Choice choice, RunSettings settings) {
        this.entry = entry;
        this.choice = choice;
        this.settings = settings;
    }

    public RunSettings settings() {
        return settings;
    }

    /** The instance, if it has been built. */
    public Optional<Instance> known() {
        return choice instanceof Choice.Given given ? Optional.of(given.loaded().instance()) : entry.known();
    }

    public Shape shape() {
        return known().map(instance -> Shape.of(instance.objective())).orElseGet(choice::shape);
    }

    /** About how long the work that is left would take. A solve that is under way has been agreed to already. */
    public double forecastSeconds() {
        if (choice instanceof Choice.Bundled && known().isEmpty()) {
            return 0;
        }
        Optional<Run> nearest = entry.nearest(settings);
        boolean solved = nearest.isPresent()
                || entry.isBeingSolved()
                || (settings.useConstruction() && CurrentInstance.hasConstruction(choice));
        double drawn = nearest.map(run -> RunCache.drawnShare(run, settings)).orElse(0.0);
        return (solved ? 0 : Effort.solveSeconds(shape())) + (1 - drawn) * Effort.samplingSeconds(shape(), settings);
    }

    /** For a job: the instance alone, without waiting for its relaxation. */
    public Instance instance() {
        return known().orElseGet(() -> entry.instance(choice));
    }

    /** For a job: the run, with its progress in the status bar. If the job is cancelled, it is what was reached. */
    public Run run(Lane.Reporter<?> reporter) {
        return run(new RunProgress(reporter, settings));
    }

    public Run run(Experiment.Listener listener) {
        return entry.run(choice, settings, listener);
    }
}
