package org.stiefelexplorer.files.internal.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.figures.internal.sweeps.SweepTables;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Heuristic;

/** A sweep as JSON: its settings, and the statistics of the points that it has reached. */
public final class SweepJson {
    public static final String FORMAT = "stiefel-explorer-sweep";

    private static final int VERSION = 1;

    /** Well beyond the rounding errors by which a ratio can pass 0 or 1. */
    private static final double SLACK = 1e-3;

    private SweepJson() {}

    public static JsonOutput write(SweepFile file) {
        JsonOutput json =
                write(file.sweep(), new JsonOutput().with("format", FORMAT).with("version", VERSION));
        return json.with(
                "pinned",
                file.pins().stream().map(pin -> write(pin, new JsonOutput())).toList());
    }

    private static JsonOutput write(Sweep sweep, JsonOutput json) {
        SweepSettings settings = sweep.settings();
        json.with("vary", settings.varied().id())
                .with(
                        "values",
                        settings.values().stream().mapToDouble(value -> value).toArray());
        if (settings.given().isEmpty()) {
            json.with("family", settings.family().id())
                    .with("n", settings.n())
                    .with(
                            "m",
                            settings.varied() == Varied.M
                                    ? null
                                    : settings.columns().get(0))
                    .with("p", settings.rank())
                    .with("instances", settings.instances());
        }
        settings.given().ifPresent(given -> json.with("instance", InstanceJson.write(given, new JsonOutput())));
        return json.with("settings", RunJson.write(settings.run(), SchemeJson.write(settings)))
                .with("points", sweep.points().stream().map(SweepJson::write).toList());
    }

    private static JsonOutput write(Sweep.Point point) {
        List<JsonOutput> scores = new ArrayList<>();
        point.allScores()
                .forEach((scheme, score) -> scores.add(new JsonOutput()
                        .with("scheme", scheme.id())
                        .with("meanRatio", score.meanRatio())
                        .with("bestRatio", score.bestRatio())
                        .with("seconds", score.seconds())
                        .with(
                                "bestOf",
                                score.bestOf().stream()
                                        .mapToDouble(ratio -> ratio)
                                        .toArray())));
        return new JsonOutput()
                .with("value", SweepTables.cell(point.value()))
                .with("seed", point.seed())
                .with("status", point.status().id())
                .with("solved", point.solved())
                .with("rank", point.rank())
                .with("relaxationSeconds", point.relaxationSeconds())
                .with("scores", scores);
    }

    public static SweepFile read(JsonValue json, Reading reading) {
        if (!json.get("format").text().equals(FORMAT)) {
            throw new InputException("This JSON is not a sweep: its \"format\" should be " + FORMAT + ".");
        }
        OwnFormat.requireVersion(json, VERSION);
        return new SweepFile(
                sweep(json, reading),
                json.find("pinned").map(JsonValue::items).orElse(List.of()).stream()
                        .map(pin -> sweep(pin, reading))
                        .toList());
    }

    /** The one instance of a sweep that was given it. */
    static Instance instance(JsonValue json, Reading reading) {
        OwnFormat.requireVersion(json, VERSION);
        return InstanceJson.read(
                json.find("instance")
                        .orElseThrow(() -> new InputException(
                                "This is a sweep over generated instances. The window and the command sweep open it.")),
                reading);
    }

    private static Sweep sweep(JsonValue json, Reading reading) {
        SweepSettings settings = settings(json, reading);
        List<Sweep.Point> points = new ArrayList<>();
        Set<List<Number>> places = new HashSet<>();
        for (JsonValue item : json.get("points").items()) {
            Sweep.Point point = point(item, settings);
            if (!places.add(List.of(point.value(), point.seed()))) {
                throw item.error("holds the point with " + settings.varied().at(point.value()) + " and seed "
                        + point.seed() + " twice.");
            }
            points.add(point);
        }
        return new Sweep(settings, points);
    }

    private static SweepSettings settings(JsonValue json, Reading reading) {
        Varied varied = Varied.byId(json.get("vary").text());
        List<Double> values =
                Arrays.stream(json.get("values").numbers()).boxed().toList();
        Optional<Instance> given = json.find("instance").map(instance -> InstanceJson.read(instance, reading));
        RunSettings run = RunJson.settings(json.get("settings"), given);
        return given.map(instance -> SweepSettings.on(instance, varied, values, run))
                .orElseGet(() -> new SweepSettings(
                        Family.byId(json.get("family").text()),
                        json.get("n").intValue(),
                        varied == Varied.M ? List.of() : List.of(json.get("m").intValue()),
                        json.get("instances").intValue(),
                        json.get("p").intValue(),
                        run,
                        varied,
                        values,
                        Optional.empty()));
    }

    private static Sweep.Point point(JsonValue json, SweepSettings settings) {
        double value = json.get("value").number();
        long seed = json.get("seed").longValue();
        long index = seed - settings.run().seed();
        if (!settings.values().contains(value) || index < 0 || index >= settings.instances()) {
            throw json.error("has a point whose value or seed is not one of the sweep's.");
        }
        Status status = RunJson.status(json.get("status"));
        boolean solved = json.get("solved").flag();
        int rank = json.get("rank").intValue();
        if (rank < 0 || (solved && status != Status.OPTIMAL)) {
            throw json.error("has a point whose rank or status cannot be right.");
        }
        Map<Heuristic, Sweep.Score> scores = new LinkedHashMap<>();
        for (JsonValue item : json.get("scores").items()) {
            JsonValue name = item.get("scheme");
            Heuristic scheme = settings.heuristics().stream()
                    .filter(candidate -> candidate.id().equals(name.text()))
                    .findFirst()
                    .orElseThrow(() -> name.error("is not one of the sweep's schemes."));
            scores.put(scheme, score(item, settings));
        }
        return new Sweep.Point(
                settings.recipeAt(value, seed),
                value,
                seed,
                status,
                solved,
                rank,
                seconds(json.get("relaxationSeconds")),
                scores);
    }

    private static Sweep.Score score(JsonValue json, SweepSettings settings) {
        double mean = json.get("meanRatio").number();
        double best = json.get("bestRatio").number();
        List<Double> bestOf = Arrays.stream(json.get("bestOf").numbers(Sweep.sampleSizes(settings).length))
                .boxed()
                .toList();
        DoublePredicate between = ratio -> ratio >= mean - SLACK && ratio <= best + SLACK;
        if (mean < -SLACK || best > 1 + SLACK || !bestOf.stream().allMatch(between::test)) {
            throw json.error("has ratios that no run can give.");
        }
        return new Sweep.Score(mean, best, seconds(json.get("seconds")), bestOf);
    }

    private static double seconds(JsonValue json) {
        if (json.number() < 0 || json.number() > 1e9) {
            throw json.error("is not a time that a run can take.");
        }
        return json.number();
    }
}
