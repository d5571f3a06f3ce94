package org.stiefelexplorer.ui.kit.internal.instance;

import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Bounds;

/** The latest instances and their runs, so that no screen builds or solves what another has. Any thread may use it. */
final class RunCache {
    private static final int MOST_INSTANCES = 8;
    private static final int MOST_RUNS = 4;

    /** One instance, with its runs from the newest to the oldest. */
    static final class Entry {
        /** Held while the instance is built or solved. A second screen waits for that, and does not start over. */
        private final ReentrantLock solving = new ReentrantLock();

        private volatile @Nullable Instance instance;
        private volatile List<Run> runs = List.of();

        Optional<Instance> known() {
            return Optional.ofNullable(instance);
        }

        boolean isBeingSolved() {
            return solving.isLocked();
        }

        Instance instance(Choice choice) {
            return known().orElseGet(() -> {
                lock();
                try {
                    Instance built = known().orElseGet(() -> choice.load().instance());
                    instance = built;
                    return built;
                } finally {
                    solving.unlock();
                }
            });
        }

        /** Of the runs that have the relaxation for these settings, the one that leaves least to draw. */
        Optional<Run> nearest(RunSettings settings) {
            return runs.stream()
                    .filter(run -> Experiment.sharesRelaxation(run.instance(), settings, run))
                    .max(Comparator.comparingDouble(run -> drawnShare(run, settings)));
        }

        synchronized void keep(Run run) {
            instance = run.instance();
            runs = Stream.concat(
                            Stream.of(run),
                            runs.stream()
                                    .filter(other -> other.instance().equals(run.instance())
                                            && !other.settings().equals(run.settings())))
                    .limit(MOST_RUNS)
                    .toList();
        }

        Run run(Choice choice, RunSettings settings, Experiment.Listener listener) {
            Instance built = instance(choice);
            lock();
            try {
                Run run = Experiment.run(built, settings, nearest(settings).orElse(null), new Experiment.Listener() {
                    @Override
                    public void solving(List<Bounds> history) {
                        listener.solving(history);
                    }

                    @Override
                    public void sampling(Run soFar) {
                        keep(soFar);
                        unlock();
                        listener.sampling(soFar);
                    }
                });
                keep(run);
                return run;
            } finally {
                unlock();
            }
        }

        private void lock() {
            try {
                while (!solving.tryLock(20, TimeUnit.MILLISECONDS)) {
                    Work.checkpoint();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }

        private void unlock() {
            if (solving.isHeldByCurrentThread()) {
                solving.unlock();
            }
        }
    }

    /** In the order of last use. An entry gives way when memory is short, unless a job is working on it. */
    private final Map<Choice, SoftReference<Entry>> entries = new LinkedHashMap<>();

    synchronized Entry of(Choice choice) {
        Entry entry = Optional.ofNullable(entries.remove(choice))
                .map(SoftReference::get)
                .orElseGet(Entry::new);
        entries.put(choice, new SoftReference<>(entry));
        if (entries.size() > MOST_INSTANCES) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }

    /** The share of the samples for these settings that the run has already. */
    static double drawnShare(Run run, RunSettings settings) {
        boolean sameDraws =
                run.settings().seed() == settings.seed() && run.settings().keptFactors() == settings.keptFactors();
        return new Run(
                        settings,
                        run.relaxation(),
                        run.results().stream()
                                .filter(samples -> sameDraws
                                        && settings.heuristics().contains(samples.heuristic())
                                        && samples.count() <= settings.samples())
                                .toList())
                .progress();
    }
}
