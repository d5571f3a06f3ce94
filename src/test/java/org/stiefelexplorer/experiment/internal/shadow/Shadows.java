package org.stiefelexplorer.experiment.internal.shadow;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.problem.TightInstance;

/** Instances of every kind, with those whose shadow is a line or a point. */
public final class Shadows {
    private static final Map<String, Supplier<Instance>> KINDS = Map.ofEntries(
            Map.entry("low rank", () -> Fixtures.generated(Family.LOW_RANK, 3, 2, 19)),
            Map.entry("thin factor", () -> Fixtures.generated(Family.LOW_RANK, 14, 7, 1)),
            Map.entry("one column", () -> Fixtures.generated(Family.LOW_RANK, 5, 1, 1)),
            Map.entry("one number", () -> Fixtures.generated(Family.LOW_RANK, 1, 1, 1)),
            Map.entry("indefinite", () -> Fixtures.generated(Family.INDEFINITE, 4, 4, 2)),
            Map.entry("blocks", () -> Fixtures.generated(Family.HETEROGENEOUS_PCA, 4, 3, 1)),
            Map.entry("plain PCA", () -> Fixtures.generated(Family.PCA, 4, 2, 1)),
            Map.entry("tight", () -> Instance.of(new TightInstance(TightForm.ORBIT, 2))),
            Map.entry("zero", () -> dense(new Matrix(6, 6), 2)),
            Map.entry("constant", () -> dense(Matrix.identity(6).scaled(-3), 2)),
            Map.entry("huge", () -> dense(random().scaled(1e200), 2)),
            Map.entry("tiny", () -> dense(random().scaled(1e-200), 2)),
            Map.entry("far from zero", () -> dense(random().plus(1e6, Matrix.identity(6)), 2)),
            Map.entry("graph", () -> Sample.byFile("five-cycle.edges").open()),
            Map.entry("signed graph", () -> Sample.byFile("signed-edges.csv").open()),
            Map.entry("signs", () -> new Instance("", "", BinaryObjective.of(random()))),
            Map.entry("one sign", () -> new Instance("", "", BinaryObjective.of(Matrix.diagonal(2)))),
            Map.entry(
                    "linear term",
                    () -> new Instance(
                            "",
                            "",
                            LinearProblem.of(
                                    new DenseObjective(random(), 2),
                                    new Draws(2).gaussians(3, 2).scaled(0.2)))),
            Map.entry(
                    "least squares",
                    () -> new Instance(
                            "",
                            "",
                            LinearProblem.of(
                                    new LeastSquares(new Draws(3).gaussians(6, 3), new Draws(4).gaussians(6, 2))))));

    public static final List<String> NAMES = KINDS.keySet().stream().sorted().toList();

    private Shadows() {}

    private static Matrix random() {
        return new Draws(1).gaussians(6, 6).symmetricPart();
    }

    public static Instance named(String name) {
        return KINDS.get(name).get();
    }

    static Instance dense(Matrix a, int m) {
        return new Instance("", "", new DenseObjective(a, m));
    }

    public static Survey survey(Instance instance, int directions) {
        Run run = Experiment.run(instance, new RunSettings(List.of(Aim.SCHEME), 100, 1));
        return Survey.take(run, Plane.of(run.relaxation()), directions, soFar -> {});
    }
}
