package org.stiefelexplorer.relaxation;

import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Work;

/**
 * Coordinate ascent for signs: each vector in turn moves to its best place, which is the Mixing method of Wang, Chang
 * and Kolter, and past it, as in successive over-relaxation. That still never loses, and takes far fewer sweeps.
 */
final class Sweeps {
    /** Coordinates are summed this many at a time, in registers: the rows are too short for the vectorised loops. */
    private static final int LANES = 4;

    /** How far past its best place a vector moves, as a share of the way there. */
    private static final double OVERSHOOT = 0.8;

    private final int[] starts;
    private final int[] neighbours;
    private final double[] weights;
    private int count;

    Sweeps(SparseMatrix q) {
        starts = new int[q.rows() + 1];
        neighbours = new int[q.size()];
        weights = new double[q.size()];
        for (int row = 0; row < q.rows(); row++) {
            starts[row + 1] = starts[row];
            q.forEachInRow(row, (i, j, value) -> {
                if (i != j) {
                    neighbours[starts[i + 1]] = j;
                    weights[starts[i + 1]++] = value;
                }
            });
        }
    }

    /** How many sweeps have been made. */
    int count() {
        return count;
    }

    /** Sweeps until the gradient is about as small as the goal, or so many times. */
    Matrix improve(Matrix factors, double goal, int most) {
        int rank = factors.rows();
        double[][] vectors = factors.above(new Matrix(-rank & (LANES - 1), factors.columns()))
                .transpose()
                .rowList()
                .toArray(double[][]::new);
        double[] pull = new double[vectors[0].length];
        double squares = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < most && 4 * squares > goal * goal; sweep++, count++) {
            Work.checkpoint();
            squares = 0;
            for (int i = 0; i < vectors.length; i++) {
                gather(vectors, i, pull);
                squares += move(vectors[i], pull);
            }
        }
        return Matrix.of(vectors).transpose().rowRange(0, rank);
    }

    private void gather(double[][] vectors, int node, double[] pull) {
        int from = starts[node];
        int to = starts[node + 1];
        int k = 0;
        for (; k + 2 * LANES <= pull.length; k += 2 * LANES) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
            for (int edge = from; edge < to; edge++) {
                double[] other = vectors[neighbours[edge]];
                double weight = weights[edge];
                s7 += weight * other[k + 7];
                s6 += weight * other[k + 6];
                s5 += weight * other[k + 5];
                s4 += weight * other[k + 4];
                s3 += weight * other[k + 3];
                s2 += weight * other[k + 2];
                s1 += weight * other[k + 1];
                s0 += weight * other[k];
            }
            pull[k] = s0;
            pull[k + 1] = s1;
            pull[k + 2] = s2;
            pull[k + 3] = s3;
            pull[k + 4] = s4;
            pull[k + 5] = s5;
            pull[k + 6] = s6;
            pull[k + 7] = s7;
        }
        if (k < pull.length) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int edge = from; edge < to; edge++) {
                double[] other = vectors[neighbours[edge]];
                double weight = weights[edge];
                s3 += weight * other[k + 3];
                s2 += weight * other[k + 2];
                s1 += weight * other[k + 1];
                s0 += weight * other[k];
            }
            pull[k] = s0;
            pull[k + 1] = s1;
            pull[k + 2] = s2;
            pull[k + 3] = s3;
        }
    }

    /** Moves a vector, and returns about the square of the pull across it. */
    private static double move(double[] vector, double[] pull) {
        double squares = 0;
        double along = 0;
        for (int k = 0; k < pull.length; k++) {
            squares += pull[k] * pull[k];
            along += pull[k] * vector[k];
        }
        if (squares < 1e-200) {
            return 0;
        }
        double length = Math.sqrt(squares);
        double ahead = 1 + OVERSHOOT;
        double scale = 1 / Math.sqrt(ahead * ahead + OVERSHOOT * OVERSHOOT - 2 * ahead * OVERSHOOT * along / length);
        double forward = scale * ahead / length;
        double back = scale * OVERSHOOT;
        double across = 0;
        for (int k = 0; k < pull.length; k++) {
            double miss = pull[k] - along * vector[k];
            across += miss * miss;
            vector[k] = forward * pull[k] - back * vector[k];
        }
        return across;
    }
}
