package org.stiefelexplorer.ui.maxcut;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.EdgeAngles;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.CutFigures;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.graph.EdgeCurves;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BruteForce;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Embedding;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;

/**
 * A graph solved and cut at random.
 *
 * @param best the signs of the best cut known: by trying all, where the graph is small enough
 * @param angles of the edges, in their order
 * @param embedded the picture of the graph as a problem over frames, where it is small enough
 */
record CutStudy(
        Run run,
        Verdict verdict,
        List<Double> best,
        List<Double> angles,
        double expectedCut,
        Figure cuts,
        Figure edges,
        Optional<Figure> embedded) {
    static final int MOST_EMBEDDED_NODES = 12;

    static CutStudy of(Run run) {
        Instance instance = run.instance();
        Graph graph = instance.graph().orElseThrow();
        BinaryObjective objective = (BinaryObjective) instance.objective();
        double[] angles = EdgeAngles.of(graph, run.factors());
        boolean exhaustive = graph.size() <= BruteForce.LARGEST;
        double[] best = exhaustive
                ? BruteForce.bestSigns(objective)
                : run.results().get(0).best();
        Verdict verdict = exhaustive ? run.verdict().afterTryingAll(graph.cut(best)) : run.verdict();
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
                verdict,
                Arrays.stream(best).boxed().toList(),
                Arrays.stream(angles).boxed().toList(),
                EdgeAngles.expectedCut(graph, angles),
                CutFigures.cuts(run, verdict.optimum()),
                CutFigures.edges(graph, angles),
                embedded);
    }

    Graph graph() {
        return run.instance().graph().orElseThrow();
    }

    Samples samples() {
        return run.results().get(0);
    }

    double bestCut() {
        return graph().cut(Vectors.generate(best.size(), best::get));
    }

    double ratioOf(double cut) {
        return CutFigures.ratioOf(run, cut);
    }

    /** The lit edges' dots, for the figure of the edges. */
    Mark dots(Highlight lit) {
        return EdgeCurves.lit(graph(), Vectors.generate(angles.size(), angles::get), lit);
    }
}
