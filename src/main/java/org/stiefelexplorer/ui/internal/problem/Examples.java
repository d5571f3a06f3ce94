package org.stiefelexplorer.ui.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.Example;

/** Each page's own instances. Those for turning by hand have round entries, so that their sums can be checked. */
final class Examples {
    static final List<Example> BY_HAND = List.of(
            clouds(
                    "two-clouds",
                    "Two clouds in the plane",
                    "The long axes are not at right angles, so the arrows must compromise.",
                    new double[][] {{2, 2}, {2, 5}},
                    new double[][] {{4, 1.5}, {1.5, 1}}),
            clouds(
                    "clouds-in-space",
                    "Two clouds in space",
                    "A third dimension gives the arrows more room, but they still cannot both have their way.",
                    new double[][] {{1, -1, -1.5}, {-1, 2.5, 2.5}, {-1.5, 2.5, 4}},
                    new double[][] {{0.5, -0.5, 0}, {-0.5, 4, 1}, {0, 1, 0.5}}),
            clouds(
                    "three-clouds",
                    "Three clouds in space",
                    "With as many arrows as dimensions, the last one has no choice left.",
                    new double[][] {{1, -1, -1.5}, {-1, 2.5, 2.5}, {-1.5, 2.5, 4}},
                    new double[][] {{0.5, -0.5, 0}, {-0.5, 4, 1}, {0, 1, 0.5}},
                    new double[][] {{3, -2, 1}, {-2, 2, -1}, {1, -1, 1}}),
            sample("coupled-columns", "Coupled columns", "rank-two.csv"));

    static final List<Example> TABLES = List.of(
            sample("irises", "Fisher's irises", "iris.csv"), sample("wines", "Wines of three cultivars", "wine.csv"));

    static final List<Example> POINTS = List.of(sample("aeroplane", "An aeroplane and its picture", "aeroplane.json"));

    static final List<Example> GRAPHS = List.of(
            Example.of("borders", "South America's borders", Examples::borders),
            Example.of(
                    "large-graph",
                    "A large hidden cut",
                    new Recipe(Family.PLANTED_CUT, 300, 300, Recipe.DEFAULT_RANK, 1)));

    static final List<Example> OTHERS = List.of(Example.of("low-rank", "Low rank, 20×15", CurrentInstance.OPENING));

    private Examples() {}

    private static Example sample(String id, String title, String file) {
        return Example.of(id, title, () -> Loaded.of(Sample.byFile(file)));
    }

    private static Example clouds(String id, String title, String description, double[][]... covariances) {
        return Example.of(
                id,
                title,
                () -> Loaded.unsaved(new Instance(
                        title,
                        description,
                        new BlockObjective(Stream.of(covariances)
                                .map(rows -> new DenseObjective(Matrix.of(rows), 1))
                                .toList()))));
    }

    private static Loaded borders() {
        Map<String, String> neighbours = new TreeMap<>(Map.of(
                "Argentina", "Bolivia,Brazil,Chile,Paraguay,Uruguay",
                "Bolivia", "Brazil,Chile,Paraguay,Peru",
                "Brazil", "Colombia,French Guiana,Guyana,Paraguay,Peru,Suriname,Uruguay,Venezuela",
                "Chile", "Peru",
                "Colombia", "Ecuador,Peru,Venezuela",
                "Ecuador", "Peru",
                "French Guiana", "Suriname",
                "Guyana", "Suriname,Venezuela"));
        // A small graph's layout starts from a ring, so this order goes round the map.
        List<String> names = List.of(("Venezuela,Guyana,Suriname,French Guiana,Brazil,Uruguay,Paraguay,Argentina,Chile,"
                        + "Bolivia,Peru,Ecuador,Colombia")
                .split(","));
        List<Graph.Edge> edges = new ArrayList<>();
        neighbours.forEach((land, others) -> Stream.of(others.split(","))
                .forEach(other -> edges.add(new Graph.Edge(names.indexOf(land), names.indexOf(other), 1))));
        return Loaded.unsaved(new Instance(
                "South America's borders",
                "Paint a map in two colours, so that as many borders as possible have a different one on each side.",
                BinaryObjective.of(new Graph(names, edges))));
    }
}
