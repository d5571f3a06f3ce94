package org.stiefelexplorer.problem;

import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * Minimise the residual ‖CUE − D‖² over n×m frames U. Without E it is the Procrustes problem, in which the rows of C
 * and of D are the same points seen twice; with E it is Penrose regression. Burer and Park test on both.
 *
 * @param c k×n
 * @param d k×q
 * @param e m×q; where it is absent it is the identity, and q = m
 */
public record LeastSquares(Matrix c, Matrix d, Optional<Matrix> e, Landmarks landmarks) {
    public LeastSquares {
        if (c.rows() != d.rows()) {
            throw new InputException("C is " + shape(c) + " and D is " + shape(d)
                    + ", but they need the same number of rows, one for each point.");
        }
        if (e.isPresent() && e.get().columns() != d.columns()) {
            throw new InputException("E is " + shape(e.get()) + " and D is " + shape(d)
                    + ", but CUE − D needs them to have the same number of columns.");
        }
        if (e.map(Matrix::rows).orElse(d.columns()) > c.columns()) {
            throw new InputException("C is " + shape(c) + " and "
                    + e.map(given -> "E is " + shape(given)).orElse("D is " + shape(d))
                    + ", so U would have more columns than rows, and they could not be orthonormal."
                    + (e.isEmpty() ? " Let the points with more coordinates be C." : ""));
        }
        Limits.requireShape(c.columns(), e.map(Matrix::rows).orElse(d.columns()));
        Limits.requireBetween("the number of rows of C", c.rows(), 1, Integer.MAX_VALUE);
        landmarks.requireFor(c.rows(), c.columns(), d.columns());
    }

    public LeastSquares(Matrix c, Matrix d, Optional<Matrix> e) {
        this(c, d, e, Landmarks.NONE);
    }

    /** The Procrustes problem. */
    public LeastSquares(Matrix c, Matrix d) {
        this(c, d, Optional.empty());
    }

    static String shape(Matrix matrix) {
        return matrix.rows() + "×" + matrix.columns();
    }

    public int n() {
        return c.columns();
    }

    public int m() {
        return e.map(Matrix::rows).orElse(d.columns());
    }

    /** CUE, which is to be near D. */
    public Matrix fitted(Matrix frame) {
        return c.times(e.map(frame::times).orElse(frame));
    }

    /** ‖CUE − D‖². */
    public double residual(Matrix frame) {
        Matrix misses = fitted(frame).plus(-1, d);
        return misses.dot(misses);
    }

    /** With the centroids of C's and of D's rows at the origin, which is the best shift whatever U is. */
    public LeastSquares centred() {
        return new LeastSquares(centred(c), centred(d), e, landmarks);
    }

    /** Whether either table's centroid is further from the origin than a tenth of its points' spread. */
    public boolean isOffCentre() {
        return Stream.of(c, d)
                .anyMatch(points -> points.plus(-1, centred(points)).norm()
                        > 0.1 * centred(points).norm());
    }

    private static Matrix centred(Matrix points) {
        double[] centroid = points.combineRows(Vectors.generate(points.rows(), i -> 1.0 / points.rows()));
        return Matrix.generate(points.rows(), points.columns(), (i, j) -> points.get(i, j) - centroid[j]);
    }

    /** A = −EEᵀ ⊗ CᵀC. */
    Matrix quadratic() {
        int n = n();
        Matrix left = e.map(Matrix::rowGram).orElseGet(() -> Matrix.identity(m()));
        Matrix right = c.columnGram();
        return Matrix.generate(n * m(), n * m(), (i, j) -> {
            int row = Math.max(i, j);
            int column = Math.min(i, j);
            return 0 - left.get(row / n, column / n) * right.get(row % n, column % n);
        });
    }

    /** L = CᵀDEᵀ. */
    Matrix linear() {
        Matrix product = c.transpose().times(d);
        return e.map(product::timesTransposed).orElse(product);
    }
}
