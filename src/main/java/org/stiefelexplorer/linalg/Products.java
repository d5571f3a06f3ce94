package org.stiefelexplorer.linalg;

/**
 * Matrix products in two kernels: sums of rows, which the JIT vectorises, and tiles of dot products for results too
 * narrow for that. The kernel and the order of every sum depend on the shapes alone, never on the threads.
 */
final class Products {
    /** Below this row length the vectorised loop does not repay its set-up. */
    private static final int SHORTEST_VECTORISED_ROW = 24;

    private static final int SHORTEST_VECTORISED_TRIANGLE = 56;

    /** Multiply-adds in one thread's share: enough to repay the hand-over, and soon enough done for a cancel. */
    private static final long SHARE = 400_000;

    /** Entries of the right factor that are reused from the cache before moving on. */
    private static final int PANEL = 4_096;

    private Products() {}

    @FunctionalInterface
    interface RowRange {
        void compute(int from, int to);
    }

    static Matrix times(Matrix a, Matrix b) {
        if (b.columns() < SHORTEST_VECTORISED_ROW && a.rows() >= 8) {
            return byDots(a, b.transpose(), false);
        }
        return byRowSums(a, b, false);
    }

    static void addProduct(Matrix c, Matrix a, Matrix b) {
        if (b.columns() < SHORTEST_VECTORISED_ROW && a.rows() >= 8) {
            c.addScaled(1, times(a, b));
        } else {
            addRowSums(c, a, b, false);
        }
    }

    static Matrix timesTransposed(Matrix a, Matrix b) {
        boolean repaysTransposing = b.rows() >= SHORTEST_VECTORISED_ROW && a.rows() >= 32;
        return repaysTransposing ? byRowSums(a, b.transpose(), false) : byDots(a, b, false);
    }

    static Matrix rowGram(Matrix a) {
        return a.rows() < SHORTEST_VECTORISED_TRIANGLE ? mirrored(byDots(a, a, true)) : gram(a, a.transpose());
    }

    /** AAᵀ, given both factors. */
    static Matrix gram(Matrix a, Matrix transposed) {
        return mirrored(a.rows() < SHORTEST_VECTORISED_TRIANGLE ? byDots(a, a, true) : byRowSums(a, transposed, true));
    }

    /** Splits rows into shares of a multiple of eight rows, and computes those side by side. */
    static void inShares(int rows, long workPerRow, RowRange range) {
        int size = 8 * (int) Math.min(rows, 1 + SHARE / Math.max(1, 8 * workPerRow));
        if (size >= rows) {
            range.compute(0, rows);
            return;
        }
        int shares = (rows + size - 1) / size;
        // The last rows of a triangle are the longest, so they go first.
        Work.forEach(shares, index -> {
            int from = (shares - 1 - index) * size;
            range.compute(from, Math.min(rows, from + size));
        });
    }

    private static Matrix byRowSums(Matrix a, Matrix b, boolean lowerTriangle) {
        Matrix c = new Matrix(a.rows(), b.columns());
        addRowSums(c, a, b, lowerTriangle);
        return c;
    }

    private static void addRowSums(Matrix c, Matrix a, Matrix b, boolean lowerTriangle) {
        int inner = b.rows();
        int panel = Math.max(4, PANEL / Math.max(1, b.columns()) / 4 * 4);
        inShares(a.rows(), (long) inner * b.columns(), (from, to) -> {
            for (int start = 0; start < inner; start += panel) {
                for (int i = from; i < to; i++) {
                    int length = lowerTriangle ? i + 1 : b.columns();
                    addRows(c.row(i), length, a.row(i), b, start, Math.min(inner, start + panel));
                }
            }
        });
    }

    /** Adds weights[k] times row k of b, for k in the range, to the first entries of the target. */
    private static void addRows(double[] target, int length, double[] weights, Matrix b, int from, int to) {
        int k = from;
        for (; k + 3 < to; k += 4) {
            addFour(
                    target,
                    length,
                    weights[k],
                    b.row(k),
                    weights[k + 1],
                    b.row(k + 1),
                    weights[k + 2],
                    b.row(k + 2),
                    weights[k + 3],
                    b.row(k + 3));
        }
        for (; k < to; k++) {
            addOne(target, length, weights[k], b.row(k));
        }
    }

    static void addFour(
            double[] c,
            int length,
            double a0,
            double[] b0,
            double a1,
            double[] b1,
            double a2,
            double[] b2,
            double a3,
            double[] b3) {
        for (int j = 0; j < length; j++) {
            c[j] += a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
        }
    }

    static void addOne(double[] c, int length, double a, double[] b) {
        for (int j = 0; j < length; j++) {
            c[j] += a * b[j];
        }
    }

    private static Matrix byDots(Matrix a, Matrix b, boolean lowerTriangle) {
        Matrix c = new Matrix(a.rows(), b.rows());
        inShares(a.rows(), (long) b.rows() * b.columns(), (from, to) -> {
            int columns = lowerTriangle ? to : b.rows();
            int j = 0;
            for (; j + 3 < columns; j += 4) {
                int i = lowerTriangle ? Math.max(from, j) : from;
                for (; i + 1 < to; i += 2) {
                    tile(a.row(i), a.row(i + 1), b, j, c.row(i), c.row(i + 1));
                }
                for (int k = j; i < to && k < j + 4; k++) {
                    c.set(i, k, Vectors.dot(a.row(i), b.row(k)));
                }
            }
            for (; j < columns; j++) {
                for (int i = lowerTriangle ? Math.max(from, j) : from; i < to; i++) {
                    c.set(i, j, Vectors.dot(a.row(i), b.row(j)));
                }
            }
        });
        return c;
    }

    /** Eight dot products at once: two rows against rows j to j + 3 of b. */
    private static void tile(double[] upper, double[] lower, Matrix b, int j, double[] c0, double[] c1) {
        double[] b0 = b.row(j);
        double[] b1 = b.row(j + 1);
        double[] b2 = b.row(j + 2);
        double[] b3 = b.row(j + 3);
        double u0 = 0, u1 = 0, u2 = 0, u3 = 0, l0 = 0, l1 = 0, l2 = 0, l3 = 0;
        for (int k = 0; k < upper.length; k++) {
            double x = upper[k];
            double y = lower[k];
            u0 += x * b0[k];
            l0 += y * b0[k];
            u1 += x * b1[k];
            l1 += y * b1[k];
            u2 += x * b2[k];
            l2 += y * b2[k];
            u3 += x * b3[k];
            l3 += y * b3[k];
        }
        c0[j] = u0;
        c0[j + 1] = u1;
        c0[j + 2] = u2;
        c0[j + 3] = u3;
        c1[j] = l0;
        c1[j + 1] = l1;
        c1[j + 2] = l2;
        c1[j + 3] = l3;
    }

    private static Matrix mirrored(Matrix lower) {
        for (int i = 0; i < lower.rows(); i++) {
            for (int j = 0; j < i; j++) {
                lower.set(j, i, lower.get(i, j));
            }
        }
        return lower;
    }
}
