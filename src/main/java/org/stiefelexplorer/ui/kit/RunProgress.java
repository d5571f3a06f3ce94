package org.stiefelexplorer.ui.kit;

import java.util.List;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.internal.SolveProgress;
import org.stiefelexplorer.relaxation.Bounds;

/** Reports a run's progress to a job, in the same words on every screen. */
public class RunProgress implements Experiment.Listener {
    private final Lane.Reporter<?> reporter;
    private final double tolerance;
    private final SolveProgress words;

    public RunProgress(Lane.Reporter<?> reporter, RunSettings settings) {
        this.reporter = reporter;
        this.tolerance = settings.solver().tolerance();
        this.words = new SolveProgress(tolerance);
    }

    @Override
    public void solving(List<Bounds> history) {
        double gap = history.get(history.size() - 1).gap();
        reporter.progress(Math.min(1, Math.log(gap) / Math.log(tolerance)), "solving, " + words.describe(history));
    }

    @Override
    public void sampling(Run soFar) {
        reporter.progress(soFar.progress(), "drawing samples");
    }
}
