package org.stiefelexplorer.files.internal.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.SchemeRecipe;

/** The schemes that are not built in, as JSON: each has a name and a look, and a recipe or its frames. */
final class SchemeJson {
    private SchemeJson() {}

    static JsonOutput write(BuiltScheme scheme) {
        return named(scheme).with("recipe", scheme.recipe().text());
    }

    static JsonOutput write(OutsideFrames scheme) {
        return named(scheme)
                .with("frames", scheme.frames().stream().map(Matrix::vec).toList());
    }

    /** Those of a run. A scheme that is some program's own code is kept as the frames that it has drawn. */
    static List<JsonOutput> write(Run run) {
        List<JsonOutput> written = new ArrayList<>();
        for (Heuristic scheme : run.settings().ownSchemes()) {
            if (scheme instanceof BuiltScheme built) {
                written.add(write(built));
            } else if (scheme.supports(run.instance())) {
                int count = scheme instanceof OutsideFrames outside
                        ? outside.count()
                        : run.samples(scheme).map(Samples::count).orElse(0);
                if (count > 0) {
                    written.add(named(scheme).with("frames", frames(run, scheme, count)));
                }
            }
        }
        return written;
    }

    /** Those of a sweep, which keeps no frames that it has drawn. */
    static List<JsonOutput> write(SweepSettings sweep) {
        List<Heuristic> used = sweep.heuristics();
        return sweep.run().ownSchemes().stream()
                .filter(used::contains)
                .map(scheme -> {
                    if (scheme instanceof OutsideFrames outside) {
                        return write(outside);
                    }
                    if (scheme instanceof BuiltScheme built) {
                        return write(built);
                    }
                    throw new InputException("The scheme " + scheme.id()
                            + " is a program's own code, which a sweep's file cannot hold.");
                })
                .toList();
    }

    private static JsonOutput named(Heuristic scheme) {
        return new JsonOutput().with("name", scheme.id()).with("look", scheme.look());
    }

    private static List<double[]> frames(Run run, Heuristic scheme, int count) {
        Instance instance = run.instance();
        Limits.requireMemory(
                "the frames of " + scheme.id(),
                (double) count * instance.objective().dimension());
        IntFunction<double[]> points =
                scheme.points(instance, run.factors(), run.settings().seed());
        return IntStream.range(0, count)
                .mapToObj(index -> instance.stated().frame(points.apply(index)).vec())
                .toList();
    }

    /** Frames need the instance that they were made for. */
    static Heuristic read(JsonValue json, Optional<Instance> instance) {
        String name = json.get("name").text();
        int look = json.find("look").map(JsonValue::intValue).orElse(0);
        if (instance.isPresent() && json.find("recipe").isEmpty()) {
            int columns =
                    instance.get().isBinary() ? 1 : instance.get().stated().m();
            int rows = instance.get().isBinary()
                    ? instance.get().m()
                    : instance.get().stated().n();
            List<Matrix> frames = json.get("frames").matrix(-1, rows * columns).rowList().stream()
                    .map(vec -> Matrix.fromVec(vec, columns))
                    .toList();
            return OutsideFrames.of(name, instance.get(), frames).named(name, look);
        }
        JsonValue recipe = json.get("recipe");
        String text = recipe.text();
        SchemeRecipe parsed;
        try {
            parsed = SchemeRecipe.parse(text);
        } catch (InputException bad) {
            throw recipe.error("of the scheme " + Reading.quoted(name) + " cannot be used: " + bad.getMessage());
        }
        return new BuiltScheme(name, parsed, look);
    }
}
