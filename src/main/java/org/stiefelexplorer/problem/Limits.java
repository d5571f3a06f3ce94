package org.stiefelexplorer.problem;

import java.util.Locale;

/** The largest sizes that are accepted. Each is checked before memory is taken. */
public final class Limits {
    /** The side nm of a dense A, and of a dense Q. */
    public static final int DENSE_SIDE = 5_000;

    public static final int ROWS = 2_500;

    /** The entries of a factor F, or of all blocks together. */
    public static final long FACTOR_ENTRIES = 10_000_000;

    /** The product nm. */
    public static final int FRAME_ENTRIES = 1_000_000;

    public static final int NODES = 5_000;
    public static final int EDGES = 2_000_000;
    public static final int SAMPLES = 1_000_000;

    /** Between these sizes of A's largest entry, its values and bounds are ordinary floating-point numbers. */
    private static final double SMALLEST_SCALE = 1e-280;

    private static final double LARGEST_SCALE = 1e280;

    private static final double HEAP_MEGABYTES = (double) Runtime.getRuntime().maxMemory() / (1 << 20);

    private Limits() {}

    public static void requireShape(long n, long m) {
        if (m < 1 || n < 1) {
            throw new InputException("n and m must be at least 1, but n = " + n + " and m = " + m + ".");
        }
        if (m > n) {
            throw new InputException("m must be at most n, but n = " + n + " and m = " + m + ": there are no " + m
                    + " orthonormal vectors in " + n + (n == 1 ? " dimension." : " dimensions."));
        }
        requireAtMost("n", n, ROWS);
        requireAtMost("n·m", n * m, FRAME_ENTRIES);
    }

    public static void requireAtMost(String what, long value, long limit) {
        if (value > limit) {
            throw new InputException(
                    String.format(Locale.ROOT, "Too large: %s is %,d, and the limit is %,d.", what, value, limit));
        }
    }

    public static void requireBetween(String what, long value, long least, long limit) {
        if (value < least) {
            throw new InputException(
                    Character.isLetter(what.charAt(0)) && what.length() > 1
                            ? Character.toUpperCase(what.charAt(0)) + what.substring(1) + " must be at least " + least
                                    + ", not " + value + "."
                            : what + " must be at least " + least + ", not " + value + ".");
        }
        requireAtMost(what, value, limit);
    }

    /** Refuses work that holds this many numbers at once if they cannot fit in the heap. */
    public static void requireMemory(String what, double numbers) {
        double needed = 8 * numbers / (1 << 20);
        if (needed > 0.9 * HEAP_MEGABYTES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "Too large for the memory limit: %s needs %,.0f MB or more, beside what Java needs of its %,.0f MB. Start it with java -Xmx%dg.",
                    what,
                    needed,
                    HEAP_MEGABYTES,
                    (long) Math.ceil(needed / 700)));
        }
    }

    /** Checks the largest entry of A, or of its factor, for which the power is 2. */
    static void requireScale(double largest, int power) {
        if (!Double.isFinite(largest)) {
            throw new InputException("The matrix has an entry that is not a finite number.");
        }
        double least = Math.pow(SMALLEST_SCALE, 1.0 / power);
        double most = Math.pow(LARGEST_SCALE, 1.0 / power);
        if (largest != 0 && (largest < least || largest > most)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The largest entry is %.3g in size, outside the limits of %.0e to %.0e. Rescale the matrix.",
                    largest,
                    least,
                    most));
        }
    }
}
