package org.stiefelexplorer.rounding;

import java.util.Arrays;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Objective;

/**
 * Climbs from a feasible point. The working f is convex, so maximising its linearisation never lowers it. This is the
 * generalised power method of Journée, Nesterov, Richtárik and Sepulchre.
 */
final class Ascent {
    private static final int MOST_STEPS = 200;
    private static final double LEAST_GAIN = 1e-7;

    private Ascent() {}

    /** So many times Q ← polar(A vec Q). */
    static double[] steps(Objective working, double[] first, int count) {
        double[] q = first;
        for (int step = 0; step < count; step++) {
            Work.checkpoint();
            double[] next = Projection.of(working, working.apply(q));
            if (Arrays.equals(next, q)) {
                break;
            }
            q = next;
        }
        return q;
    }

    /** Goes on until it gains no more: by steps for a frame, and by single flips for signs. */
    static double[] toSummit(Objective working, double[] first) {
        return working instanceof BinaryObjective binary ? flip(binary.q(), first) : climb(working, first);
    }

    private static double[] climb(Objective working, double[] first) {
        double[] q = first;
        double[] applied = working.apply(q);
        double value = Vectors.dot(q, applied);
        for (int step = 0; step < MOST_STEPS; step++) {
            Work.checkpoint();
            double[] next = Projection.of(working, applied);
            applied = working.apply(next);
            double gain = Vectors.dot(next, applied) - value;
            if (gain > 0) {
                q = next;
                value += gain;
            }
            if (gain <= LEAST_GAIN * value) {
                break;
            }
        }
        return q;
    }

    /** Flips single signs while that gains more than rounding could. */
    private static double[] flip(SparseMatrix q, double[] z) {
        double[] product = q.times(z);
        double noise = 1e-13 * Math.abs(Vectors.dot(z, product));
        for (boolean gained = true; gained; ) {
            Work.checkpoint();
            gained = false;
            for (int i = 0; i < z.length; i++) {
                if (q.get(i, i) - z[i] * product[i] > noise) {
                    q.addRow(product, -2 * z[i], i);
                    z[i] = -z[i];
                    gained = true;
                }
            }
        }
        return z;
    }
}
