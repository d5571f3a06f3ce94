package org.stiefelexplorer.experiment;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.rounding.Heuristic;

/** Draws one scheme's samples in batches. A sample depends on its index alone, so batches and threads leave no trace. */
final class SampleStream {
    private static final double BATCH_SECONDS = 0.03;

    private final Run run;
    private final Heuristic scheme;
    private final double[] ratios;
    private @Nullable IntFunction<double[]> points;
    private @Nullable Samples drawn;
    private int batch = 2;

    /** Goes on from earlier samples of the same run, if there are any. */
    SampleStream(Run run, Heuristic scheme, @Nullable Samples earlier) {
        this.run = run;
        this.scheme = scheme;
        int wanted = run.settings().samplesOf(scheme);
        drawn = earlier != null && earlier.count() <= wanted ? earlier : null;
        ratios = drawn == null ? new double[wanted] : Arrays.copyOf(drawn.ratios(), wanted);
    }

    Optional<Samples> drawn() {
        return Optional.ofNullable(drawn);
    }

    boolean isDone() {
        return drawn != null && drawn.count() == ratios.length;
    }

    void drawBatch() {
        long start = System.nanoTime();
        if (points == null) {
            points = scheme.points(run.instance(), run.factors(), run.settings().seed());
        }
        IntFunction<double[]> source = points;
        Samples.Tally before = drawn == null ? Samples.Tally.EMPTY : drawn.tally();
        int size = Math.min(batch, ratios.length - before.count());
        Objective working = run.instance().lifted().objective();
        Leader leader = new Leader();
        Work.forEach(size, offset -> {
            int index = before.count() + offset;
            double[] point = source.apply(index);
            ratios[index] = run.relaxation().ratio(working.value(point));
            leader.offer(index, point);
        });
        double seconds = (System.nanoTime() - start) / 1e9;
        Samples.Tally tally = before.extendedTo(ratios, before.count() + size);
        drawn = drawn == null
                ? new Samples(scheme, ratios, tally, leader.point(), run.guarantee(scheme), seconds)
                : new Samples(
                        scheme,
                        ratios,
                        tally,
                        tally.bestIndex() == before.bestIndex() ? drawn.best() : leader.point(),
                        drawn.guarantee(),
                        drawn.seconds() + seconds);
        int cores = Runtime.getRuntime().availableProcessors();
        batch = (int) Math.max(2.0 * cores, Math.min(4.0 * size, size * BATCH_SECONDS / seconds));
    }

    /** The best point of a batch; of equals, the first. */
    private final class Leader {
        private int index = -1;
        private double[] point = {};

        synchronized void offer(int candidate, double[] candidatePoint) {
            if (index < 0
                    || ratios[candidate] > ratios[index]
                    || (ratios[candidate] == ratios[index] && candidate < index)) {
                index = candidate;
                point = candidatePoint;
            }
        }

        synchronized double[] point() {
            return point;
        }
    }
}
