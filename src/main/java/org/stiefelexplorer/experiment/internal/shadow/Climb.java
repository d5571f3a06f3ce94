package org.stiefelexplorer.experiment.internal.shadow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.rounding.Projection;
import org.stiefelexplorer.rounding.Sampler;
import org.stiefelexplorer.rounding.Scheme;

/**
 * Finds a good frame in one direction, by rounding W and polishing the best few results. A turned objective is lifted
 * far, which makes the polished scheme's steps short, so these steps carry Nesterov's momentum.
 */
final class Climb {
    /** So many roundings are drawn for each that is polished. */
    private static final int ROUNDINGS = 6;

    private static final int MOST_STEPS = 200;

    private Climb() {}

    /**
     * A point that holds a frame, or signs.
     *
     * @param climbs how many roundings to polish
     * @param known good points from elsewhere, which are polished too
     * @param leastGain the relative gain at which a climb ends
     */
    static double[] best(Instance instance, Factors factors, int climbs, List<double[]> known, double leastGain) {
        Objective working = instance.lifted().objective();
        Comparator<double[]> higher = Comparator.comparingDouble(working::value);
        Sampler sampler = (instance.isBinary() ? Scheme.POLISHED : Scheme.RELAX_AND_PROJECT).prepare(instance, factors);
        List<double[]> starts = new ArrayList<>(IntStream.range(0, factors.count() == 1 ? 1 : ROUNDINGS * climbs)
                .mapToObj(index -> sampler.draw(new Draws(index)))
                .sorted(higher.reversed())
                .limit(climbs)
                .toList());
        starts.addAll(known);
        return starts.stream()
                .map(start -> instance.isBinary() ? start : instance.stated().decode(from(start, working, leastGain)))
                .max(higher)
                .orElseThrow();
    }

    private static double[] from(double[] start, Objective working, double leastGain) {
        double[] point = start;
        double[] slope = working.apply(point);
        double[] earlier = slope;
        double value = Vectors.dot(point, slope);
        int run = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Work.checkpoint();
            double momentum = run / (run + 3.0);
            double[] next = Projection.of(
                    working, Matrix.of(slope, earlier).combineRows(new double[] {1 + momentum, -momentum}));
            double[] nextSlope = working.apply(next);
            double gain = Vectors.dot(next, nextSlope) - value;
            if (gain > 0) {
                point = next;
                earlier = slope;
                slope = nextSlope;
                value += gain;
            }
            if (gain > leastGain * value) {
                run++;
            } else if (run > 0) {
                run = 0;
            } else {
                break;
            }
        }
        return point;
    }
}
