package org.stiefelexplorer.files.internal.own;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.TightInstance;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Certificate;
import org.stiefelexplorer.relaxation.DualPoint;
import org.stiefelexplorer.relaxation.Primal;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;

/** A run's settings and results as JSON. What is read back is checked as the solver's own results are, but not solved again. */
final class RunJson {
    private RunJson() {}

    static JsonOutput write(Run run, JsonOutput json) {
        json.with("settings", write(run.settings(), SchemeJson.write(run)));
        Relaxation relaxation = run.relaxation();
        Factors factors = relaxation.factors();
        JsonOutput solved = new JsonOutput()
                .with("status", relaxation.status().id())
                .with("seconds", relaxation.seconds())
                .with("unit", run.instance().lifted().unit())
                .with(
                        "history",
                        relaxation.history().stream()
                                .map(bounds -> new double[] {bounds.iterations(), bounds.lower(), bounds.upper()})
                                .toList())
                .with("xRoot", relaxation.dual().root())
                .with("lambda", relaxation.dual().lambda());
        if (!run.isConstructed()) {
            solved.with("factors", factors.toMatrix());
        }
        return json.with("relaxation", solved)
                .with(
                        "results",
                        run.results().stream()
                                .map(samples -> new JsonOutput()
                                        .with("scheme", samples.heuristic().id())
                                        .with("seconds", samples.seconds())
                                        .with("best", samples.best())
                                        .with("ratios", samples.ratios()))
                                .toList());
    }

    static Run read(JsonValue json, Instance instance) {
        RunSettings settings = settings(json.get("settings"), Optional.of(instance));
        Run solved = new Run(settings, relaxation(json.get("relaxation"), instance, settings), List.of());
        return new Run(
                settings,
                solved.relaxation(),
                json.get("results").items().stream()
                        .map(item -> samples(item, solved))
                        .toList());
    }

    static JsonOutput write(RunSettings settings, List<JsonOutput> ownSchemes) {
        return new JsonOutput()
                .with("schemes", settings.schemes().stream().map(Scheme::id).toList())
                .with("ownSchemes", ownSchemes)
                .with("samples", settings.samples())
                .with("seed", settings.seed())
                .with("tolerance", settings.solver().tolerance())
                .with("timeLimit", settings.solver().timeLimit())
                .with("useConstruction", settings.useConstruction())
                .with("keptFactors", settings.keptFactors());
    }

    /** Frames from outside need their instance. */
    static RunSettings settings(JsonValue given, Optional<Instance> instance) {
        return new RunSettings(
                given.get("schemes").items().stream()
                        .map(item -> Scheme.byId(item.text()))
                        .toList(),
                given.get("samples").intValue(),
                given.get("seed").longValue(),
                new SolverSettings(
                        given.get("tolerance").number(),
                        given.find("timeLimit").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY)),
                given.get("useConstruction").flag(),
                given.get("keptFactors").intValue(),
                given.find("ownSchemes").map(JsonValue::items).orElse(List.of()).stream()
                        .map(item -> SchemeJson.read(item, instance))
                        .toList());
    }

    static Status status(JsonValue json) {
        return Stream.of(Status.values())
                .filter(candidate -> candidate.id().equals(json.text()))
                .findFirst()
                .orElseThrow(() -> json.error("is not known."));
    }

    private static Relaxation relaxation(JsonValue json, Instance instance, RunSettings settings) {
        Objective working = instance.lifted().objective();
        if (json.get("unit").number() != instance.lifted().unit()) {
            throw json.get("unit").error("does not belong to the stored instance.");
        }
        Factors factors = instance.construction()
                .filter(tight -> settings.useConstruction())
                .map(TightInstance::factors)
                .orElseGet(() -> new DenseFactors(bounded(json.get("factors"), -1, working.dimension())));
        DualPoint dual = new DualPoint(
                bounded(json.get("xRoot"), working.isBinary() ? 0 : -1, working.n()),
                bounded(json.get("lambda"), working.isBinary() ? 1 : working.m(), working.m()));
        List<Bounds> history = json.get("history").matrix(-1, 3).rowList().stream()
                .map(row -> new Bounds((int) row[0], row[1], row[2]))
                .toList();
        Status status = status(json.get("status"));
        if (factors.count() == 0
                || history.isEmpty()
                || dual.root().rows() > working.n()
                || !(working.isBinary() || dual.lambda().equals(dual.lambda().transpose()))) {
            throw json.error("is incomplete or damaged.");
        }
        Relaxation relaxation = new Relaxation(
                instance,
                status,
                Primal.of(working, factors),
                dual,
                settings.solver().tolerance(),
                history,
                json.get("seconds").number());
        Certificate.verify(relaxation);
        return relaxation;
    }

    /** Working values are of size about 1, so a huge one is damage, and would overflow in the checks. */
    private static Matrix bounded(JsonValue json, int rows, int columns) {
        Matrix matrix = json.matrix(rows, columns);
        if (matrix.maxAbs() > 1e30) {
            throw json.error("has an entry that is too large to be right.");
        }
        return matrix;
    }

    private static Samples samples(JsonValue json, Run solved) {
        Heuristic scheme =
                SchemeNames.byId(json.get("scheme").text(), solved.settings().ownSchemes());
        Objective working = solved.instance().lifted().objective();
        double[] ratios = json.get("ratios").numbers();
        double[] best = json.get("best").numbers(working.dimension());
        if (!solved.heuristics().contains(scheme)
                || ratios.length == 0
                || ratios.length > solved.settings().samplesOf(scheme)) {
            throw json.get("ratios").error("does not match the settings.");
        }
        Samples samples = new Samples(
                scheme,
                ratios,
                best,
                solved.guarantee(scheme),
                json.get("seconds").number());
        boolean feasible = working.isBinary()
                ? Arrays.equals(best, Vectors.signs(best))
                : Matrix.split(best, working.m()).rowGram().distanceFromIdentity() <= 1e-9;
        if (!feasible
                || !(Math.abs(solved.relaxation().ratio(working.value(best)) - samples.bestRatio()) <= 1e-9)
                || samples.worstRatio() < -1e-6) {
            throw json.get("best").error("is not a feasible point with the best of the stored ratios.");
        }
        return samples;
    }
}
