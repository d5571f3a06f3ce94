package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;

/**
 * Solves the relaxation in factored form, and proves a lower and an upper bound on its value.
 *
 * <p>It runs in the current {@link Work} scope. When that is cancelled it returns the bounds reached, unless the
 * instance is still being lifted, in which case there are none and it throws a {@link CancellationException}.
 */
public final class Solver {
    /** A W on the solver's way, and the best upper bound certified by then, in the user's units. */
    public record Step(Factors factors, double upperBound) {}

    private Solver() {}

    public static Relaxation solve(Instance instance) {
        return solve(instance, SolverSettings.DEFAULT, history -> {});
    }

    /** Solves, and tells the listener the history of the bounds after each round. */
    public static Relaxation solve(Instance instance, SolverSettings settings, Consumer<List<Bounds>> listener) {
        return solve(instance, settings, Optional.empty(), listener::accept);
    }

    /**
     * Solves from the solution of a nearby instance with the same n and m, which is quicker. The bounds are certified
     * as ever, but where W* is not unique it now depends on the start.
     */
    public static Relaxation solveNear(Instance instance, SolverSettings settings, Relaxation nearby) {
        Instance other = nearby.instance();
        if (other.n() != instance.n() || other.m() != instance.m() || other.isBinary() != instance.isBinary()) {
            throw new IllegalArgumentException("A start must have the instance's own shape.");
        }
        return solve(instance, settings, Optional.of(nearby), history -> {});
    }

    /**
     * The steps by which {@link #solve} reaches its result, which is the last. They meet the equality constraint, and
     * the inequality only in the end. Of a long way, only every so many are kept.
     */
    public static List<Step> path(Instance instance, SolverSettings settings) {
        class Recorder implements Search.Watcher {
            private static final int MOST_STEPS = 400;
            final List<Step> steps = new ArrayList<>();
            private int seen;

            @Override
            public void bounded(List<Bounds> history) {}

            @Override
            public void moved(Matrix factors, double upper) {
                if (seen++ % Integer.highestOneBit(1 + 2 * seen / MOST_STEPS) == 0) {
                    steps.add(new Step(
                            DenseFactors.orthogonalised(factors, 0),
                            instance.lifted().toUser(upper)));
                }
            }
        }
        Recorder recorder = new Recorder();
        Relaxation end = solve(instance, settings, Optional.empty(), recorder);
        recorder.steps.add(new Step(end.factors(), end.upperBound()));
        return List.copyOf(recorder.steps);
    }

    /** Whether, at its present rate, a solve with this history has several times its work so far still to do. */
    public static boolean isCrawling(List<Bounds> history, double tolerance) {
        Pace pace = new Pace();
        history.forEach(bounds -> pace.note(bounds.iterations(), bounds.gap()));
        int evaluations = history.get(history.size() - 1).iterations();
        return evaluations >= 100 && pace.remaining(tolerance) > 3.0 * evaluations;
    }

    private static Relaxation solve(
            Instance instance, SolverSettings settings, Optional<Relaxation> nearby, Search.Watcher watcher) {
        long start = System.nanoTime();
        Work limited = Work.limitedTo(settings.timeLimit());
        // Lifting can take long, so it is done where a cancel still stops it.
        Lifted lifted = instance.lifted();
        Search search =
                Work.unstoppable().run(() -> new Search(instance, lifted, settings.tolerance(), nearby, watcher));
        Status status;
        try {
            status = limited.run(search::run);
        } catch (CancellationException stopped) {
            status = Work.stopRequested()
                    ? Status.CANCELLED
                    : Work.unstoppable().run(() -> search.conclude(Status.TIME_LIMIT));
        }
        Incumbent best = search.incumbent();
        return new Relaxation(
                instance,
                status,
                best.primal(),
                best.dual(),
                settings.tolerance(),
                best.history(),
                (System.nanoTime() - start) / 1e9);
    }
}
