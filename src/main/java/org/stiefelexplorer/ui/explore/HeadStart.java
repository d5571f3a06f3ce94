package org.stiefelexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;

/** The opening example with its first samples, worked out while JavaFX starts, so that the first frame has pictures. */
public final class HeadStart {

    private static final int SAMPLES = 100;

    private final CompletableFuture<Outcome> outcome;

    /** Starts at once, on a thread of its own. */
    public HeadStart() {
        outcome = CompletableFuture.supplyAsync(() -> new Work(1).run(HeadStart::compute));
    }

    private static Outcome compute() {
        RunSettings settings = CurrentInstance.DEFAULTS;
        Instance instance = CurrentInstance.OPENING.generate();
        Run first =
                Experiment.run(instance, settings.withSamples(SAMPLES).withSchemes(List.of(Scheme.RELAX_AND_PROJECT)));
        return Outcome.of(instance).with(new Run(settings, first.relaxation(), first.results()));
    }

    /** Hands over what is ready. It never waits: without it, the model does the same work itself. */
    public void giveTo(ExploreModel model) {
        Optional.ofNullable(outcome.getNow(null)).ifPresent(model::goOnFrom);
    }
}
