package org.stiefelexplorer.linalg;

import java.util.OptionalDouble;

/** A symmetric matrix that is known by its products and its rows, and whose largest eigenvalue can be bounded. */
public interface SymmetricOperator extends Cholesky.LowerRows {
    int size();

    double[] times(double[] vector);

    static SymmetricOperator of(Matrix symmetric, double factor) {
        return new SymmetricOperator() {
            @Override
            public int size() {
                return symmetric.rows();
            }

            @Override
            public double[] times(double[] vector) {
                double[] product = symmetric.times(vector);
                Vectors.scale(product, factor);
                return product;
            }

            @Override
            public void fill(int row, double[] entries) {
                Vectors.addScaled(entries, factor, symmetric.row(row));
            }
        };
    }

    /** Estimates of the largest eigenpairs, from below; the first is usually within the accuracy asked for. */
    default Eigen estimateLargest(int wanted, double accuracy, int steps) {
        int size = size();
        if (size > 64) {
            return Lanczos.largest(this::times, new Draws(size).gaussians(size), wanted, accuracy, steps);
        }
        Matrix dense = new Matrix(size, size);
        for (int i = 0; i < size; i++) {
            double[] row = new double[i + 1];
            fill(i, row);
            for (int j = 0; j <= i; j++) {
                dense.set(i, j, row[j]);
                dense.set(j, i, row[j]);
            }
        }
        return Eigen.upToSigns(dense).leading(wanted);
    }

    /** A proved upper bound on the largest eigenvalue: the estimate plus a margin, widened until the proof succeeds. */
    default double boundLargest(double estimate, double margin) {
        for (double above = Math.max(margin, Double.MIN_NORMAL); Double.isFinite(estimate + above); above *= 8) {
            OptionalDouble bound = Cholesky.boundLargestEigenvalue(size(), this, estimate + above);
            if (bound.isPresent()) {
                return bound.getAsDouble();
            }
        }
        throw new ArithmeticException("The matrix has an entry that is not a finite number.");
    }
}
