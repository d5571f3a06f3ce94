package org.stiefelexplorer.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.Heuristic;

/** Scores by all that they depend on, so that no sweep works out again what another one, or another value, has. */
final class Scorebook {
    /** An instance, with the settings of its run but for the schemes. */
    record Key(Optional<Recipe> recipe, Optional<Instance> given, RunSettings settings) {
        static Key of(SweepSettings sweep, double value, long seed) {
            return new Key(
                    sweep.recipeAt(value, seed),
                    sweep.given(),
                    sweep.run().withHeuristics(List.of()).withSeed(seed));
        }
    }

    /** By the schemes as they were run, with the sweep's value in their recipes. */
    private final Map<Key, Map<Heuristic, Sweep.Score>> scores = new HashMap<>();

    private final Map<Key, Sweep.Point> solves = new HashMap<>();

    void enter(Sweep sweep) {
        sweep.points().forEach(point -> enter(sweep.settings(), point));
    }

    void enter(SweepSettings settings, Sweep.Point point) {
        Key key = Key.of(settings, point.value(), point.seed());
        solves.put(key, point);
        Map<Heuristic, Sweep.Score> known = scores.computeIfAbsent(key, any -> new HashMap<>());
        point.allScores().forEach((scheme, score) -> known.put(settings.schemeAt(scheme, point.value()), score));
    }

    /** The point with this index, as far as it is known. */
    Optional<Sweep.Point> point(SweepSettings settings, int index) {
        double value = settings.valueOf(index);
        Key key = Key.of(settings, value, settings.seedOf(index));
        Map<Heuristic, Sweep.Score> known = scores.getOrDefault(key, Map.of());
        Map<Heuristic, Sweep.Score> found = new LinkedHashMap<>();
        for (Heuristic scheme : settings.heuristics()) {
            Optional.ofNullable(known.get(settings.schemeAt(scheme, value)))
                    .ifPresent(score -> found.put(scheme, score));
        }
        return Optional.ofNullable(solves.get(key)).map(solved -> solved.at(value, found));
    }

    Sweep sweep(SweepSettings settings) {
        return new Sweep(
                settings,
                IntStream.range(0, settings.size())
                        .boxed()
                        .flatMap(index -> point(settings, index).stream())
                        .toList());
    }
}
