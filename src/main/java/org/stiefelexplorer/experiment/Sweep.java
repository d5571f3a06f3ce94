package org.stiefelexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;

/** The finished runs of a sweep, reduced to their statistics. */
public record Sweep(SweepSettings settings, List<Point> points) {
    /**
     * One scheme on one instance.
     *
     * @param bestOf the expected best ratio of N samples, for each N of {@link Sweep#sampleSizes}
     */
    public record Score(double meanRatio, double bestRatio, double seconds, List<Double> bestOf) {}

    /**
     * One instance.
     *
     * @param scores those of the built-in schemes; {@link #allScores} has them all
     * @param ownScores those of the other schemes
     */
    public record Point(
            Recipe recipe,
            long seed,
            Status status,
            int rank,
            double relaxationSeconds,
            Map<Scheme, Score> scores,
            Map<Heuristic, Score> ownScores) {
        public Point(
                Recipe recipe,
                long seed,
                Status status,
                int rank,
                double relaxationSeconds,
                Map<Scheme, Score> scores) {
            this(recipe, seed, status, rank, relaxationSeconds, scores, Map.of());
        }

        /** A point with the scores of schemes of any origin. */
        public static Point of(
                Recipe recipe,
                long seed,
                Status status,
                int rank,
                double relaxationSeconds,
                Map<Heuristic, Score> all) {
            Map<Scheme, Score> builtIn = new EnumMap<>(Scheme.class);
            Map<Heuristic, Score> own = new LinkedHashMap<>();
            all.forEach((heuristic, score) -> {
                if (heuristic instanceof Scheme scheme) {
                    builtIn.put(scheme, score);
                } else {
                    own.put(heuristic, score);
                }
            });
            return new Point(
                    recipe,
                    seed,
                    status,
                    rank,
                    relaxationSeconds,
                    Collections.unmodifiableMap(builtIn),
                    Collections.unmodifiableMap(own));
        }

        public Map<Heuristic, Score> allScores() {
            Map<Heuristic, Score> all = new LinkedHashMap<>(scores);
            all.putAll(ownScores);
            return Collections.unmodifiableMap(all);
        }

        /** Of a scheme that was run on this instance. */
        public Score score(Heuristic scheme) {
            return requireNonNull(scheme instanceof Scheme builtIn ? scores.get(builtIn) : ownScores.get(scheme));
        }
    }

    /** The instances of one size. */
    public record Row(int n, int m, List<Point> points) {
        public DoubleSummaryStatistics over(ToDoubleFunction<Point> measure) {
            return points.stream().mapToDouble(measure).summaryStatistics();
        }

        public double mean(Heuristic scheme, ToDoubleFunction<Score> measure) {
            return over(point -> measure.applyAsDouble(point.score(scheme))).getAverage();
        }

        public double mean(Scheme scheme, ToDoubleFunction<Score> measure) {
            return mean((Heuristic) scheme, measure);
        }
    }

    public Sweep {
        points = List.copyOf(points);
    }

    /** Runs the sweep in the current {@link Work} scope. A cancelled one returns the points that it finished. */
    public static Sweep run(SweepSettings settings, Consumer<Sweep> listener) {
        return new Sweep(settings, List.of()).resume(listener);
    }

    /** Runs the instances that this sweep still lacks, and tells the listener after each. */
    public Sweep resume(Consumer<Sweep> listener) {
        List<Point> finished = new ArrayList<>(points);
        try {
            for (int i = points.size(); i < settings.size(); i++) {
                finished.add(measure(
                        settings,
                        settings.columns().get(i / settings.instances()),
                        settings.run().seed() + i % settings.instances()));
                listener.accept(new Sweep(settings, finished));
            }
        } catch (CancellationException stopped) {
            return new Sweep(settings, finished);
        }
        return new Sweep(settings, finished);
    }

    private static Point measure(SweepSettings settings, int m, long seed) {
        Recipe recipe = settings.recipe(m, seed);
        Run run = Experiment.run(recipe.generate(), settings.run().withSeed(seed));
        Work.checkpoint();
        Map<Heuristic, Score> scores = new LinkedHashMap<>();
        for (Samples samples : run.results()) {
            List<Double> bestOf = Arrays.stream(samples.expectedBest(sampleSizes(settings)))
                    .boxed()
                    .toList();
            scores.put(
                    samples.heuristic(),
                    new Score(samples.meanRatio(), samples.bestRatio(), samples.seconds(), bestOf));
        }
        Relaxation relaxation = run.relaxation();
        return Point.of(recipe, seed, relaxation.status(), relaxation.rank(), relaxation.seconds(), scores);
    }

    /** 1, 2, 5, 10, 20, 50 and so on, and the number of samples itself. */
    public static int[] sampleSizes(SweepSettings settings) {
        int samples = settings.run().samples();
        IntStream round = IntStream.iterate(1, power -> power <= samples, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power));
        return IntStream.concat(round.filter(size -> size < samples), IntStream.of(samples))
                .toArray();
    }

    /** The built-in ones among {@link #heuristics}. */
    public List<Scheme> schemes() {
        return BuiltIns.among(heuristics());
    }

    /** The chosen schemes that are offered for the family. Frames from outside belong to one instance, and are not. */
    public List<Heuristic> heuristics() {
        return settings.run().heuristics().stream()
                .filter(scheme -> !(scheme instanceof OutsideFrames))
                .filter(scheme -> scheme.takesSigns() || !settings.family().isGraph())
                .toList();
    }

    public List<Row> rows() {
        return settings.columns().stream()
                .map(m ->
                        points.stream().filter(point -> point.recipe().m() == m).toList())
                .filter(same -> !same.isEmpty())
                .map(same ->
                        new Row(same.get(0).recipe().n(), same.get(0).recipe().m(), same))
                .toList();
    }

    public boolean isComplete() {
        return points.size() == settings.size();
    }

    /** How many instances the solver left short of the tolerance. */
    public long uncertified() {
        return points.stream().filter(point -> point.status() != Status.OPTIMAL).count();
    }
}
