package org.stiefelexplorer.experiment.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;

/**
 * The best point of all of a run's schemes, in the user's terms. Of points that are the same answer, such as a cut and
 * its mirror image, it is always the same one, so that a picture does not flip with the seed.
 *
 * @param frame the user's n×m frame, or the signs as one column, of which the first is +1
 * @param table what the frame means, where the instance came from a table
 */
public record Answer(Run run, Heuristic scheme, double value, Matrix frame, Optional<TableAnswer> table) {
    /** There is none before the first sample. */
    public static Optional<Answer> of(Run run) {
        return run.winner().map(winner -> of(run, winner));
    }

    private static Answer of(Run run, Samples winner) {
        Instance instance = run.instance();
        Matrix frame = instance.stated().frame(winner.best());
        Optional<TableAnswer> table = TableAnswer.of(instance, frame);
        return new Answer(
                run,
                winner.heuristic(),
                run.bestValue(winner),
                instance.isBinary()
                        ? frame.scaled(frame.get(0, 0))
                        : table.map(TableAnswer::frame).orElse(frame),
                table);
    }

    public Instance instance() {
        return run.instance();
    }

    /** For a graph: the names on the side +1, and those on the side −1, each in the graph's order. */
    public Optional<List<List<String>>> sides() {
        return instance()
                .graph()
                .map(graph -> IntStream.of(1, -1)
                        .mapToObj(sign ->
                                side(sign).stream().map(graph.names()::get).toList())
                        .toList());
    }

    /** For a problem over signs: the places that have this sign. */
    public List<Integer> side(int sign) {
        return IntStream.range(0, frame.rows())
                .filter(i -> frame.get(i, 0) == sign)
                .boxed()
                .toList();
    }
}
