package org.stiefelexplorer.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * The quadratic form f(u) = uᵀAu to maximise, in whichever structure it came.
 *
 * <p>A point u is vec(U), the columns of an n×m frame one after another. For a {@link BinaryObjective} it is the m
 * signs. Objectives are immutable, and keep the matrices that they are given: do not change those afterwards.
 */
public sealed interface Objective
        permits FactoredObjective, DenseObjective, BlockObjective, BinaryObjective, Combination {
    int n();

    int m();

    /** The length of a point. */
    default int dimension() {
        return n() * m();
    }

    default boolean isBinary() {
        return false;
    }

    /** A times each row. */
    Matrix apply(Matrix points);

    default double[] apply(double[] point) {
        return apply(Matrix.of(point)).row(0);
    }

    default double value(double[] point) {
        return Vectors.dot(point, apply(point));
    }

    double entry(int row, int column);

    default double trace() {
        return Vectors.sum(Vectors.generate(dimension(), i -> entry(i, i)));
    }

    /** The n×n block A^(j,j), as an objective with m = 1. For a binary objective it is the 1×1 entry. */
    Objective diagonalBlock(int j);

    /** The multiply-adds in one product with a point. */
    double productCost();

    /** Makes the objective positive semidefinite and of size about 1. This can be slow for a large dense matrix. */
    Lifted lift();

    /** A as a matrix, if it is within the limits for one. */
    default Matrix toMatrix() {
        Limits.requireAtMost("the side of A as a full matrix", dimension(), Limits.DENSE_SIDE);
        Limits.requireMemory("A as a full matrix", (double) dimension() * dimension());
        Matrix full = new Matrix(dimension(), dimension());
        Work.forEach(dimension(), i -> Arrays.setAll(full.row(i), j -> entry(i, j)));
        return full;
    }

    /** The objective of a symmetric nm×nm matrix, in blocks if it is block diagonal. */
    static Objective ofMatrix(Matrix symmetric, int m) {
        DenseObjective dense = new DenseObjective(symmetric, m);
        return m > 1 && dense.isBlockDiagonal()
                ? new BlockObjective(
                        IntStream.range(0, m).mapToObj(dense::diagonalBlock).toList())
                : dense;
    }

    /**
     * The weighted sum of objectives over the same frames, which is never formed as a matrix.
     *
     * @param floor a number that none of the sum's eigenvalues is below, from which it is lifted
     */
    static Objective combination(List<Objective> terms, double[] weights, double floor) {
        return new Combination(terms, weights, 0, floor);
    }
}
