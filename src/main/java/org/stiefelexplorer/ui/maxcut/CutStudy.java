package org.stiefelexplorer.ui.maxcut;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stiefelexplorer.experiment.EdgeAngles;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.CutFigures;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BruteForce;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Embedding;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;

/**
 * A graph solved and cut at random.
 *
 * @param optimum the best cut, by trying all of them, where the graph is small enough
 * @param embedded the picture of the graph as a problem over frames, where it is small enough
 */
record CutStudy(
        Run run, double expectedCut, OptionalDouble optimum, Figure cuts, Figure edges, Optional<Figure> embedded) {
    static final int MOST_EMBEDDED_NODES = 12;

    static CutStudy of(Run run) {
        Instance instance = run.instance();
        Graph graph = instance.graph().orElseThrow();
        BinaryObjective objective = (BinaryObjective) instance.objective();
        double[] angles = EdgeAngles.of(graph, run.factors());
        OptionalDouble optimum = graph.size() <= BruteForce.LARGEST
                ? OptionalDouble.of(graph.cut(BruteForce.bestSigns(objective)))
                : OptionalDouble.empty();
        Optional<Figure> embedded = Optional.of(objective)
                .filter(small -> graph.size() <= MOST_EMBEDDED_NODES)
                .map(Embedding::new)
                .map(embedding -> MatrixFigures.ofObjective(
                        new DenseObjective(
                                embedding
                                        .objective()
                                        .toMatrix()
                                        .scaled(embedding.lifted().unit()),
                                graph.size()),
                        "The graph as a matrix A over frames"));
        return new CutStudy(
                run,
                EdgeAngles.expectedCut(graph, angles),
                optimum,
                CutFigures.cuts(run, optimum),
                CutFigures.edges(graph, angles),
                embedded);
    }

    Graph graph() {
        return run.instance().graph().orElseThrow();
    }

    Samples samples() {
        return run.results().get(0);
    }

    String headline(Hyperplane hyperplane) {
        if (graph().edges().isEmpty()) {
            return "This graph has no edges, so every cut is 0. Click one node and then another to join them.";
        }
        String bound = Numbers.bound(run.relaxation().upperBound());
        double cut = graph().cut(hyperplane.signs());
        boolean weighted = graph().edges().stream().anyMatch(edge -> edge.weight() != 1);
        return "This hyperplane cuts "
                + (weighted ? "a weight of " + Numbers.value(cut) : Numbers.count(Math.round(cut), "edge"))
                + ". A random one cuts " + Numbers.value(expectedCut) + " on average, "
                + (optimum.isPresent()
                        ? "the optimum is " + Numbers.value(optimum.getAsDouble())
                        : "the best drawn is " + Numbers.value(run.bestValue(samples())))
                + ", and the relaxation's bound is " + bound + "."
                + (run.relaxation().isOptimal()
                        ? ""
                        : " The solve " + run.relaxation().status().phrase() + ".")
                + (hyperplane.isProjection()
                        ? " The vectors have " + run.factors().count()
                                + " dimensions, so their picture is a projection."
                        : "");
    }
}
