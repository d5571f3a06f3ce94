package org.stiefelexplorer.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Shadow;
import org.stiefelexplorer.experiment.internal.shadow.Tracer;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Scheme;

/** The speed targets. */
final class Targets {
    private Targets() {}

    private static Run sampled(Relaxation relaxation, int samples) {
        return Experiment.round(
                new Run(new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), samples, 1), relaxation, List.of()),
                Experiment.Listener.SILENT);
    }

    static void run() {
        Measure.header("Work", "Measured", "Target", "Verdict");
        Measure.target(
                "n = 20, m = 15: solve and 1,000 samples, warm",
                Measure.warmTimes(21, () -> sampled(Measure.certified(Measure.lowRank(20, 15)), 1_000)),
                0.15);
        Instance largest = Measure.lowRank(100, 100);
        Relaxation solved = Measure.certified(largest);
        Measure.target("n = m = 100: 100 samples", Measure.warmTimes(3, () -> sampled(solved, 100)), 0.5);
        Measure.target(
                "n = 1,000, m = 20", Measure.warmTimes(3, () -> Measure.certified(Measure.lowRank(1_000, 20))), 10);
        Measure.target(
                "Heterogeneous PCA, n = 50, m = 10, p = 50",
                Measure.warmTimes(
                        3, () -> Measure.certified(new Recipe(Family.HETEROGENEOUS_PCA, 50, 10, 50, 1).generate())),
                10);
        Measure.target(
                "Dense indefinite A, n = 40, m = 25",
                Measure.warmTimes(3, () -> Measure.certified(new Recipe(Family.INDEFINITE, 40, 25, 1, 1).generate())),
                10);
        Supplier<Instance> graph = () -> Gset.read("G1").orElseGet(Targets::likeG1);
        Measure.target(
                (Gset.file("G1").isPresent() ? "G1" : "A random graph like G1") + ": read, solve and 1,000 cuts, warm",
                Measure.warmTimes(5, () -> sampled(Measure.certified(graph.get()), 1_000)),
                1);
        RunSettings opening = new RunSettings(Scheme.PAPER, 300, 1);
        Measure.target(
                "Explore's opening settings: solve, five schemes, 300 samples",
                Measure.warmTimes(41, () -> Experiment.run(Measure.lowRank(20, 15), opening)),
                0.08);
        Measure.target(
                "The same up to relax and project's row",
                Measure.warmTimes(41, () -> sampled(Measure.certified(Measure.lowRank(20, 15)), 300)),
                0.033);
        Measure.target("A shadow of 72 directions, n = m = 6", Measure.warmTimes(15, () -> shadow(6, 6)), 0.15);
        Measure.target("The same at n = 20, m = 15", Measure.warmTimes(3, () -> shadow(20, 15)), 2);
        AdversarySettings adversary = new AdversarySettings(Optional.of(Scheme.LEADING_EIGENVECTOR), 4, 4, 6, 3_000, 1);
        Measure.target(
                "The adversary at n = m = 4, 3,000 steps", Measure.warmTimes(3, () -> Adversary.search(adversary)), 3);
        Measure.target(
                "n = m = 100: from Cancel to idle, worst of 20 moments",
                IntStream.range(0, 20)
                        .mapToDouble(i -> cancelLatency(
                                largest, i % 2 == 0 ? Optional.empty() : Optional.of(solved), 0.01 + 0.06 * i))
                        .max()
                        .orElseThrow(),
                0.2);
        Measure.target(
                "n = m = 100: past the time limit, worst of 10 limits",
                IntStream.range(0, 10)
                        .mapToDouble(i -> 0.01 + 0.1 * i)
                        .map(limit -> Measure.seconds(
                                        () -> Solver.solve(largest, new SolverSettings(1e-6, limit), history -> {}))
                                - limit)
                        .max()
                        .orElseThrow(),
                0.2);
    }

    private static Shadow shadow(int n, int m) {
        return new Tracer(Plane.of(Measure.certified(Measure.lowRank(n, m)))).refine(Tracer.DIRECTIONS, soFar -> {});
    }

    /** G1 has 800 nodes, and each edge with a chance of 6 %. */
    private static Instance likeG1() {
        Draws draws = new Draws(1);
        List<Graph.Edge> edges = IntStream.range(0, 800)
                .boxed()
                .flatMap(i -> IntStream.range(0, i)
                        .filter(j -> draws.uniform() < 0.06)
                        .mapToObj(j -> new Graph.Edge(i, j, 1)))
                .toList();
        return new Instance("Like G1", "", BinaryObjective.of(Graph.numbered(800, edges)));
    }

    /** In the solve, or, given a relaxation, among the samples of all schemes. */
    private static double cancelLatency(Instance instance, Optional<Relaxation> solved, double after) {
        Work work = new Work();
        RunSettings settings = new RunSettings(List.of(Scheme.values()), 1_000, 1);
        CompletableFuture<Run> running = CompletableFuture.supplyAsync(() -> work.run(() -> Experiment.run(
                instance,
                settings,
                solved.map(relaxation -> new Run(settings, relaxation, List.of()))
                        .orElse(null),
                Experiment.Listener.SILENT)));
        LockSupport.parkNanos((long) (after * 1e9));
        return Measure.seconds(() -> {
            work.cancel();
            running.join();
        });
    }
}
