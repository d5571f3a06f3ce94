package org.stiefelexplorer.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Heuristic;

/**
 * Works out what sweeps lack. It keeps the relaxations of the latest sweep while they fit in a part of the heap, so
 * that one more scheme, or another value in a recipe, costs only its samples.
 */
public final class SweepRunner {
    private static final double MOST_NUMBERS = Runtime.getRuntime().maxMemory() / 8.0 / 16;

    /** All that a relaxation depends on. */
    private record Solve(
            Optional<Recipe> recipe, Optional<Instance> given, SolverSettings solver, boolean useConstruction) {
        static Solve of(SweepSettings sweep, int index) {
            return new Solve(
                    sweep.recipeAt(sweep.valueOf(index), sweep.seedOf(index)),
                    sweep.given(),
                    sweep.run().solver(),
                    sweep.run().useConstruction());
        }

        boolean isFree() {
            return useConstruction
                    && (recipe.filter(made -> made.family() == Family.TIGHT).isPresent()
                            || given.flatMap(Instance::construction).isPresent());
        }
    }

    /** Oldest first. */
    private final Map<Solve, Relaxation> solved = new LinkedHashMap<>();

    /** Offers the relaxation of a run to the sweeps that are given its instance. */
    public void offer(Run run) {
        RunSettings settings = run.settings();
        if (run.relaxation().status() != Status.CANCELLED) {
            keep(
                    new Solve(
                            Optional.empty(),
                            Optional.of(run.instance()),
                            settings.solver(),
                            settings.useConstruction()),
                    run.relaxation());
        }
    }

    /** Runs in the current {@link Work} scope, and tells the listener after each point. Cancelled, it returns what it has. */
    public Sweep resume(Sweep start, Consumer<Sweep> listener) {
        SweepSettings settings = start.settings();
        forgetAllBut(settings);
        Scorebook book = new Scorebook();
        book.enter(start);
        SortedMap<Integer, Sweep.Point> points = new TreeMap<>();
        for (int index = 0; index < settings.size(); index++) {
            int place = index;
            book.point(settings, index).ifPresent(point -> points.put(place, point));
        }
        try {
            for (int index = 0; index < settings.size(); index++) {
                Optional<Sweep.Point> known = book.point(settings, index);
                List<Heuristic> missing = missing(settings, known);
                if (known.isEmpty() || !missing.isEmpty()) {
                    book.enter(settings, measure(settings, index, missing, known));
                }
                Sweep.Point point = book.point(settings, index).orElseThrow();
                if (!point.equals(points.put(index, point))) {
                    listener.accept(new Sweep(settings, new ArrayList<>(points.values())));
                }
            }
        } catch (CancellationException stopped) {
            return new Sweep(settings, new ArrayList<>(points.values()));
        }
        return new Sweep(settings, new ArrayList<>(points.values()));
    }

    private static List<Heuristic> missing(SweepSettings settings, Optional<Sweep.Point> known) {
        return settings.heuristics().stream()
                .filter(scheme -> known.filter(point -> point.has(scheme)).isEmpty())
                .toList();
    }

    private Sweep.Point measure(
            SweepSettings settings, int index, List<Heuristic> schemes, Optional<Sweep.Point> known) {
        double value = settings.valueOf(index);
        Solve solve = Solve.of(settings, index);
        // A solve that its time limit cut short comes out differently each time, and all schemes must round one W.
        Optional<Relaxation> kept = find(solve);
        boolean afresh = kept.isEmpty()
                && known.filter(point -> point.status() == Status.TIME_LIMIT).isPresent();
        List<Heuristic> wanted = afresh ? settings.heuristics() : schemes;
        RunSettings each = settings.run()
                .withSeed(settings.seedOf(index))
                .withHeuristics(wanted.stream()
                        .map(scheme -> settings.schemeAt(scheme, value))
                        .toList());
        Run run = kept.map(relaxation ->
                        Experiment.round(new Run(each, relaxation, List.of()), Experiment.Listener.SILENT))
                .orElseGet(() -> Experiment.run(
                        solve.given.orElseGet(() -> solve.recipe.orElseThrow().generate()), each));
        Relaxation relaxation = run.relaxation();
        if (relaxation.status() != Status.CANCELLED) {
            keep(solve, relaxation);
        }
        Work.checkpoint();
        Map<Heuristic, Sweep.Score> scores = new HashMap<>();
        for (Heuristic scheme : wanted) {
            Samples samples = run.samples(settings.schemeAt(scheme, value)).orElseThrow();
            scores.put(scheme, Sweep.Score.of(samples, Sweep.sampleSizes(settings)));
        }
        return known.filter(point -> !afresh)
                .map(point -> point.at(value, scores))
                .orElseGet(() -> new Sweep.Point(
                        solve.recipe,
                        value,
                        each.seed(),
                        relaxation.status(),
                        Verdict.of(relaxation).isSolved(),
                        relaxation.rank(),
                        relaxation.seconds(),
                        scores));
    }

    /** A rough forecast, as {@link Effort}'s are, of the time that the sweep still needs. */
    public double secondsLeft(Sweep sweep) {
        SweepSettings settings = sweep.settings();
        Scorebook book = new Scorebook();
        book.enter(sweep);
        Set<Solve> counted = new HashSet<>();
        double seconds = 0;
        for (int index = 0; index < settings.size(); index++) {
            Optional<Sweep.Point> known = book.point(settings, index);
            double value = settings.valueOf(index);
            boolean seenInstance = settings.varied().isOfRecipe() && index >= settings.instances();
            List<Heuristic> missing = missing(settings, known).stream()
                    .filter(scheme -> !seenInstance || settings.varies(scheme))
                    .map(scheme -> settings.schemeAt(scheme, value))
                    .toList();
            if (known.isEmpty() || !missing.isEmpty()) {
                Shape shape = settings.shapeAt(value);
                Solve solve = Solve.of(settings, index);
                boolean solves = !solve.isFree() && find(solve).isEmpty() && counted.add(solve);
                seconds += (solves ? Effort.solveSeconds(shape) : 0)
                        + Effort.samplingSeconds(shape, settings.run().withHeuristics(missing));
            }
        }
        return seconds;
    }

    private synchronized Optional<Relaxation> find(Solve solve) {
        return Optional.ofNullable(solved.get(solve));
    }

    private synchronized void keep(Solve solve, Relaxation relaxation) {
        solved.remove(solve);
        solved.put(solve, relaxation);
        double held = solved.values().stream().mapToDouble(SweepRunner::numbers).sum();
        for (Iterator<Relaxation> oldest = solved.values().iterator(); held > MOST_NUMBERS && solved.size() > 1; ) {
            held -= numbers(oldest.next());
            oldest.remove();
        }
    }

    /** Lets go of every relaxation, so that the next sweep solves, and is timed, afresh. */
    public synchronized void forget() {
        solved.clear();
    }

    private synchronized void forgetAllBut(SweepSettings settings) {
        Set<Solve> needed = new HashSet<>();
        IntStream.range(0, settings.size()).forEach(index -> needed.add(Solve.of(settings, index)));
        solved.keySet().retainAll(needed);
    }

    /** About how many the relaxation holds: its factors, the dual pair, and the objective before and after its lift. */
    private static double numbers(Relaxation relaxation) {
        Instance instance = relaxation.instance();
        return (double) relaxation.factors().count() * relaxation.factors().dimension()
                + (instance.isBinary() ? 0 : 2.0 * instance.n() * instance.n())
                + 2 * instance.objective().productCost()
                + 2_000;
    }
}
