package org.stiefelexplorer.rounding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/** Orthonormal complex vectors x + iy, gathered one at a time and stored as (x, y). */
final class ComplexBasis {
    private final int size;

    /** Each vector followed by i times it, so that real orthogonality to these is complex orthogonality. */
    private final List<double[]> real = new ArrayList<>();

    ComplexBasis(int size) {
        this.size = size;
    }

    int count() {
        return real.size() / 2;
    }

    /**
     * Adds what is new in a vector's direction, unless that is little. The threshold is low enough that offering a
     * whole real orthonormal basis of a complex subspace always spans it.
     */
    boolean offer(double[] vector) {
        if (count() == size) {
            return false;
        }
        double[] rest = vector.clone();
        Vectors.normalise(rest);
        Vectors.orthogonalise(rest, real);
        if (Vectors.normalise(rest) < 0.5 / Math.sqrt(size)) {
            return false;
        }
        add(rest);
        return true;
    }

    /** Adds the direction of a vector that is orthogonal to the others, and keeps the array. */
    void add(double[] vector) {
        Vectors.normalise(vector);
        real.add(vector);
        real.add(Vectors.generate(2 * size, i -> i < size ? -vector[size + i] : vector[i - size]));
    }

    /** The vectors, completed to a basis by unit vectors, as the rows of a unitary matrix. */
    ComplexMatrix completed() {
        for (int i = 0; i < size; i++) {
            offer(Vectors.unit(2 * size, i));
        }
        Matrix both = Matrix.of(
                IntStream.range(0, size).mapToObj(k -> real.get(2 * k)).toList(), 2 * size);
        return new ComplexMatrix(both.columnRange(0, size), both.columnRange(size, 2 * size));
    }
}
