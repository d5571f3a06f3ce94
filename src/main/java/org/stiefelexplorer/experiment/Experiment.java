package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Certificate;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.Status;

/**
 * Solves an instance and rounds the result, in the current {@link Work} scope. A cancelled run returns what it has
 * reached.
 */
public final class Experiment {
    /** Hears of progress, on the computing thread. */
    public interface Listener {
        Listener SILENT = new Listener() {};

        default void solving(List<Bounds> history) {}

        /** Called once the relaxation is known, and after every batch of samples. */
        default void sampling(Run soFar) {}
    }

    private Experiment() {}

    public static Run run(Instance instance, RunSettings settings) {
        return run(instance, settings, null, Listener.SILENT);
    }

    /** Runs, taking over from an earlier run whatever would come out the same. */
    public static Run run(Instance instance, RunSettings settings, @Nullable Run earlier, Listener listener) {
        if (earlier == null || !sharesRelaxation(instance, settings, earlier)) {
            return round(new Run(settings, relax(instance, settings, listener), List.of()), listener);
        }
        List<Samples> kept = earlier.results().stream()
                .filter(samples -> settings.seed() == earlier.settings().seed()
                        && (settings.keptFactors() == earlier.settings().keptFactors()
                                || !samples.heuristic().usesRelaxation()))
                .toList();
        return round(new Run(settings, earlier.relaxation(), kept), listener);
    }

    /** Whether the earlier run's relaxation is the one that these settings would give. */
    public static boolean sharesRelaxation(Instance instance, RunSettings settings, Run earlier) {
        return earlier.instance().equals(instance)
                && earlier.relaxation().status() != Status.CANCELLED
                && earlier.settings().solver().equals(settings.solver())
                && earlier.isConstructed()
                        == (settings.useConstruction()
                                && instance.construction().isPresent());
    }

    private static Relaxation relax(Instance instance, RunSettings settings, Listener listener) {
        return instance.construction()
                .filter(tight -> settings.useConstruction())
                .map(tight -> Certificate.ofConstruction(
                        instance, tight.factors(), settings.solver().tolerance()))
                .orElseGet(() -> Solver.solve(instance, settings.solver(), listener::solving));
    }

    /** Draws the samples that the run still lacks. The schemes take turns, so that their histograms fill together. */
    public static Run round(Run start, Listener listener) {
        List<SampleStream> streams = start.heuristics().stream()
                .map(scheme ->
                        new SampleStream(start, scheme, start.samples(scheme).orElse(null)))
                .toList();
        Supplier<Run> soFar = () -> new Run(
                start.settings(),
                start.relaxation(),
                streams.stream().flatMap(stream -> stream.drawn().stream()).toList());
        try {
            Work.checkpoint();
            listener.sampling(soFar.get());
            while (!streams.stream().allMatch(SampleStream::isDone)) {
                for (SampleStream stream : streams) {
                    if (!stream.isDone()) {
                        stream.drawBatch();
                        listener.sampling(soFar.get());
                    }
                }
            }
        } catch (CancellationException stopped) {
            return soFar.get();
        }
        return soFar.get();
    }
}
