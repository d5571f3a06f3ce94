package org.stiefelexplorer.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Operations on plain arrays of equal length. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        // The JIT may not reorder one running sum, so four of them keep the pipeline full.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        // The JIT drops the range checks only if the test is on i itself.
        for (int last = a.length - 3; i < last; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    public static double maxAbs(double[] a) {
        // Without their signs, doubles are ordered as their bits are, with NaN last. That is quicker than Math.max.
        long largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** target += weight · source. */
    public static void addScaled(double[] target, double weight, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += weight * source[i];
        }
    }

    /** target *= factor. */
    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    /** Scales a vector to length 1, unless it is zero, and returns the length that it had. */
    public static double normalise(double[] target) {
        double length = norm(target);
        if (length > 0) {
            scale(target, 1 / length);
        }
        return length;
    }

    /** Removes from the target its components along orthonormal vectors. A second pass removes the first's rounding. */
    public static void orthogonalise(double[] target, List<double[]> orthonormal) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] direction : orthonormal) {
                addScaled(target, -dot(target, direction), direction);
            }
        }
    }

    /** +1 for each entry that is not negative, and −1 for the others. */
    public static double[] signs(double[] a) {
        return map(a, value -> value < 0 ? -1 : 1);
    }

    public static double[] map(double[] a, DoubleUnaryOperator function) {
        return generate(a.length, i -> function.applyAsDouble(a[i]));
    }

    public static double[] generate(int length, IntToDoubleFunction entry) {
        double[] result = new double[length];
        Arrays.setAll(result, entry);
        return result;
    }

    public static double[] unit(int length, int index) {
        double[] result = new double[length];
        result[index] = 1;
        return result;
    }
}
