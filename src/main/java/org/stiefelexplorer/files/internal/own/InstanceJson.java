package org.stiefelexplorer.files.internal.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.problem.TightInstance;

/** An instance as a JSON object. docs/files.md describes the fields. */
final class InstanceJson {
    private InstanceJson() {}

    static JsonOutput write(Instance instance, JsonOutput json) {
        json.with("name", instance.name())
                .with("description", instance.description())
                .with("n", instance.stated().n())
                .with("m", instance.stated().m());
        instance.recipe()
                .ifPresent(recipe -> json.with(
                        "recipe",
                        new JsonOutput()
                                .with("family", recipe.family().id())
                                .with("rank", recipe.rank())
                                .with("seed", recipe.seed())));
        instance.table().ifPresent(table -> json.with("table", DatasetJson.write(table)));
        if (instance.leastSquares().isPresent()) {
            return LeastSquaresJson.write(instance.leastSquares().get(), json);
        }
        instance.linear().ifPresent(problem -> json.with("linear", problem.linear()));
        Objective objective = instance.quadratic();
        if (instance.construction().isPresent()) {
            return json.with("kind", "tight")
                    .with("form", instance.construction().get().form().id());
        }
        if (instance.graph().isPresent()) {
            Graph graph = instance.graph().get();
            return json.with("kind", "graph")
                    .with("nodes", graph.names())
                    .with(
                            "edges",
                            graph.edges().stream()
                                    .map(edge -> new double[] {edge.from() + 1, edge.to() + 1, edge.weight()})
                                    .toList());
        }
        if (objective instanceof BlockObjective blocks) {
            boolean repeated = blocks.blocks().stream().distinct().count() == 1;
            return json.with("kind", "blocks")
                    .with(
                            "blocks",
                            blocks.blocks().stream()
                                    .limit(repeated ? 1 : blocks.m())
                                    .map(block -> numbers(block, new JsonOutput()))
                                    .toList());
        }
        return numbers(objective, json);
    }

    private static JsonOutput numbers(Objective objective, JsonOutput json) {
        return objective instanceof FactoredObjective factored
                ? json.with("kind", "factor").with("factor", factored.columns().transpose())
                : json.with("kind", objective.isBinary() ? "binary" : "matrix").with("matrix", objective.toMatrix());
    }

    static Instance read(JsonValue json, Reading reading) {
        int n = json.get("n").intValue();
        int m = json.get("m").intValue();
        Instance instance = unnamed(json, n, m, reading);
        StatedProblem stated = instance.stated();
        if (stated.n() != n || stated.m() != m) {
            throw json.get("n")
                    .error("and \"m\" do not match the rest, which has n = " + stated.n() + " and m = " + stated.m()
                            + ".");
        }
        Instance named = instance.named(
                json.find("name").map(JsonValue::text).orElse(reading.source().name()),
                json.find("description").map(JsonValue::text).orElse(""));
        return json.find("recipe")
                .flatMap(recipe -> recipe(recipe, named))
                .map(named::from)
                .or(() -> json.find("table").map(table -> DatasetJson.attach(table, named, reading)))
                .orElse(named);
    }

    private static Instance unnamed(JsonValue json, int n, int m, Reading reading) {
        String kind = json.get("kind").text();
        if (kind.equals("tight")) {
            return Instance.of(new TightInstance(TightForm.byId(json.get("form").text()), m));
        }
        if (kind.equals(LeastSquaresJson.KIND)) {
            return new Instance("", "", LinearProblem.of(LeastSquaresJson.read(json)));
        }
        Objective objective = objective(json, n, m, reading);
        return json.find("linear")
                .map(linear -> new Instance("", "", LinearProblem.of(objective, linear.matrix(-1, -1))))
                .orElseGet(() -> new Instance("", "", objective));
    }

    private static Objective objective(JsonValue json, int n, int m, Reading reading) {
        String kind = json.get("kind").text();
        if (kind.equals("graph")) {
            return BinaryObjective.of(graph(json));
        }
        if (kind.equals("binary")) {
            return BinaryObjective.of(
                    NumberArray.of(json.get("matrix").matrix(m, m)).symmetrised(reading));
        }
        Limits.requireShape(n, m);
        return switch (kind) {
            case "factor" ->
                new FactoredObjective(json.get("factor").matrix(n * m, -1).transpose(), m);
            case "matrix" ->
                Objective.ofMatrix(
                        NumberArray.of(json.get("matrix").matrix(n * m, n * m)).symmetrised(reading), m);
            case "blocks" -> {
                List<Objective> blocks = json.get("blocks").items().stream()
                        .map(block -> objective(block, n, 1, reading))
                        .toList();
                yield new BlockObjective(blocks.size() == 1 ? Collections.nCopies(m, blocks.get(0)) : blocks);
            }
            default ->
                throw json.get("kind")
                        .error("should be factor, matrix, blocks, binary, graph, tight or least-squares.");
        };
    }

    private static Graph graph(JsonValue json) {
        List<Graph.Edge> edges = new ArrayList<>();
        for (JsonValue item : json.get("edges").items()) {
            double[] edge = item.numbers(3);
            if (edge[0] != Math.rint(edge[0]) || edge[1] != Math.rint(edge[1])) {
                throw item.error("should give nodes by their whole numbers, from 1.");
            }
            edges.add(new Graph.Edge((int) (edge[0] - 1), (int) (edge[1] - 1), edge[2]));
        }
        return new Graph(json.get("nodes").texts(), edges);
    }

    /** The recipe, unless the numbers have been changed since it produced them. */
    private static Optional<Recipe> recipe(JsonValue json, Instance instance) {
        TightForm form = instance.construction().map(TightInstance::form).orElse(TightForm.BASIS);
        Recipe recipe = new Recipe(
                Family.byId(json.get("family").text()),
                instance.stated().n(),
                instance.stated().m(),
                json.get("rank").intValue(),
                json.get("seed").longValue(),
                form);
        Objective generated = recipe.generate().objective();
        double[] probe = new Draws(0).gaussians(instance.objective().dimension());
        boolean same = generated.dimension() == probe.length
                && Arrays.equals(generated.apply(probe), instance.objective().apply(probe));
        return same ? Optional.of(recipe) : Optional.empty();
    }
}
