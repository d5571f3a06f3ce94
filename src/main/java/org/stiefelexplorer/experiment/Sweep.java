package org.stiefelexplorer.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** The runs of a sweep so far, reduced to their statistics. A point may still lack some of its schemes. */
public record Sweep(SweepSettings settings, List<Point> points) {
    /**
     * One scheme on one instance.
     *
     * @param bestOf the expected best ratio of N samples, for each N of {@link Sweep#sampleSizes}
     */
    public record Score(double meanRatio, double bestRatio, double seconds, List<Double> bestOf) {
        /** With the expected best for each of these numbers of samples. */
        public static Score of(Samples samples, int[] sizes) {
            return new Score(
                    samples.meanRatio(),
                    samples.bestRatio(),
                    samples.seconds(),
                    Arrays.stream(samples.expectedBest(sizes)).boxed().toList());
        }
    }

    /**
     * One instance at one value of the varied quantity.
     *
     * @param origin what generates the instance, unless the settings give it
     * @param solved whether W may be called W*, by its {@link Verdict}
     * @param allScores by the schemes as the settings name them, before any value is put into their recipes
     */
    public record Point(
            Optional<Recipe> origin,
            double value,
            long seed,
            Status status,
            boolean solved,
            int rank,
            double relaxationSeconds,
            Map<Heuristic, Score> allScores) {
        public Point {
            allScores = Collections.unmodifiableMap(new LinkedHashMap<>(allScores));
        }

        /** A point of a sweep over m. */
        public Point(
                Recipe recipe,
                long seed,
                Status status,
                int rank,
                double relaxationSeconds,
                Map<Scheme, Score> scores) {
            this(
                    Optional.of(recipe),
                    recipe.m(),
                    seed,
                    status,
                    status == Status.OPTIMAL,
                    rank,
                    relaxationSeconds,
                    new LinkedHashMap<>(scores));
        }

        /** Of a generated instance. */
        public Recipe recipe() {
            return origin.orElseThrow(() -> new IllegalStateException("This sweep's instance was not generated."));
        }

        /** Those of the built-in schemes. */
        public Map<Scheme, Score> scores() {
            Map<Scheme, Score> builtIn = new EnumMap<>(Scheme.class);
            allScores.forEach((heuristic, score) -> {
                if (heuristic instanceof Scheme scheme) {
                    builtIn.put(scheme, score);
                }
            });
            return Collections.unmodifiableMap(builtIn);
        }

        public boolean has(Heuristic scheme) {
            return allScores.containsKey(scheme);
        }

        /** Of a scheme that was run on this instance. */
        public Score score(Heuristic scheme) {
            return requireNonNull(allScores.get(scheme));
        }

        Point at(double newValue, Map<Heuristic, Score> scores) {
            return new Point(origin, newValue, seed, status, solved, rank, relaxationSeconds, scores);
        }
    }

    /** The instances at one value of the varied quantity. */
    public record Row(int n, int m, List<Point> points) {
        public double value() {
            return points.get(0).value();
        }

        public DoubleSummaryStatistics over(ToDoubleFunction<Point> measure) {
            return points.stream().mapToDouble(measure).summaryStatistics();
        }

        /** Whether the scheme has been run on all of them. */
        public boolean has(Heuristic scheme) {
            return points.stream().allMatch(point -> point.has(scheme));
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

    /** A sweep with every result of the earlier ones that these settings would give again. Later ones go first. */
    public static Sweep takingOver(SweepSettings settings, List<Sweep> earlier) {
        Scorebook book = new Scorebook();
        earlier.forEach(book::enter);
        return book.sweep(settings);
    }

    /** With each scheme replaced by one that draws the same, under another name or look. */
    public Sweep relabelled(UnaryOperator<Heuristic> label) {
        Map<Heuristic, Heuristic> labels = new LinkedHashMap<>();
        settings.run().heuristics().forEach(scheme -> labels.put(scheme, label.apply(scheme)));
        return new Sweep(
                settings.withRun(settings.run().withHeuristics(List.copyOf(labels.values()))),
                points.stream()
                        .map(point -> {
                            Map<Heuristic, Score> scores = new LinkedHashMap<>();
                            point.allScores.forEach(
                                    (scheme, score) -> scores.put(labels.getOrDefault(scheme, scheme), score));
                            return point.at(point.value, scores);
                        })
                        .toList());
    }

    /** Runs what this sweep still lacks, and tells the listener after each point. */
    public Sweep resume(Consumer<Sweep> listener) {
        return new SweepRunner().resume(this, listener);
    }

    /** 1, 2, 5, 10, 20, 50 and so on, and the number of samples itself. */
    public static int[] sampleSizes(SweepSettings settings) {
        return sampleSizes(settings.run().samples());
    }

    public static int[] sampleSizes(int samples) {
        IntStream round = IntStream.iterate(1, power -> power <= samples, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power));
        return IntStream.concat(round.filter(size -> size < samples), IntStream.of(samples))
                .toArray();
    }

    /** The built-in ones among {@link #heuristics}. */
    public List<Scheme> schemes() {
        return BuiltIns.among(heuristics());
    }

    /** The chosen schemes that are offered for the instances. */
    public List<Heuristic> heuristics() {
        return settings.heuristics();
    }

    /** In the order of their values. */
    public List<Row> rows() {
        Map<Double, List<Point>> byValue = points.stream().collect(groupingBy(Point::value));
        return settings.values().stream()
                .flatMap(value -> Optional.ofNullable(byValue.get(value)).stream())
                .map(same -> same.get(0)
                        .origin()
                        .map(recipe -> new Row(recipe.n(), recipe.m(), same))
                        .orElseGet(
                                () -> new Row(settings.n(), settings.columns().get(0), same)))
                .toList();
    }

    /** How many points have all their schemes. */
    public int finished() {
        List<Heuristic> schemes = heuristics();
        return (int) points.stream()
                .filter(point -> schemes.stream().allMatch(point::has))
                .count();
    }

    public boolean isComplete() {
        return finished() == settings.size();
    }

    /** How many instances the solver left short of the tolerance. */
    public long uncertified() {
        return points.stream()
                .filter(point -> point.status() != Status.OPTIMAL)
                .map(point -> List.of(point.origin(), point.seed()))
                .distinct()
                .count();
    }

    /** Whether every W so far may be called W*. */
    public boolean isSolved() {
        return points.stream().allMatch(Point::solved);
    }
}
