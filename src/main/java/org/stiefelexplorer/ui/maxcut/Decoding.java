package org.stiefelexplorer.ui.maxcut;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.graph.DecodingFigures;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Embedding;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Lifted;

/**
 * A frame of the embedded problem on its way back to a cut, by {@link Embedding#decode}.
 *
 * @param values the frame's, and then one after each node's move, in the graph's own units
 */
record Decoding(Matrix frame, List<Double> signs, List<Double> values, Figure entries, Figure moves, Figure climb) {
    static final int MOST_NODES = 60;

    /** For a uniformly random frame, which its number names. */
    static Decoding of(Run run, int number) {
        Graph graph = run.instance().graph().orElseThrow();
        int size = graph.size();
        Matrix frame = Polar.ofColumns(new Draws(run.settings().seed(), number).gaussians(size, size));
        Embedding embedding = new Embedding((BinaryObjective) run.instance().objective());
        Lifted lifted = embedding.lifted();
        double[] diagonal = frame.diagonalEntries();
        double[] signs = embedding.decode(frame);
        double[] values = Vectors.generate(
                size + 1,
                moved -> moved == size
                        ? graph.cut(signs)
                        : lifted.toUser(lifted.objective()
                                .value(Vectors.generate(size, i -> i < moved ? signs[i] : diagonal[i]))));
        return new Decoding(
                frame,
                Arrays.stream(signs).boxed().toList(),
                Arrays.stream(values).boxed().toList(),
                MatrixFigures.of("A random frame U", frame),
                DecodingFigures.moves(graph, diagonal, signs),
                DecodingFigures.climb(graph, values, run.verdict().upper()));
    }

    double cut() {
        return values.get(values.size() - 1);
    }

    String headline() {
        return "This random frame has the value " + Numbers.value(values.get(0))
                + ", from its diagonal alone. Moving each entry in turn to the better of +1 and −1 never loses, and ends at a cut of "
                + Numbers.value(cut()) + ". So no frame beats the best cut.";
    }
}
