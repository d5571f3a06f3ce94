package org.stiefelexplorer.rounding;

import java.util.Arrays;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Objective;

/**
 * The complex stage of Naor, Regev and Vidick's rounding: unitary C and D for which M(C, D) = vec(C)ᵀ A conj(vec D),
 * on the first m columns, averages at least half the relaxation's value.
 *
 * <p>The sample's columns lie in a real subspace of at most 2m dimensions. The SVD is completed inside it, so the
 * rest of the n×n matrices never meets the first m columns and is left out.
 *
 * @param frame orthonormal rows that span the subspace, and the identity if that is everything; C and D are in its coordinates
 * @param value M(C, D), which C's phase has made real and not negative
 */
record UnitaryPair(Matrix frame, ComplexMatrix c, ComplexMatrix d, double value) {
    /** A singular value below this share of the largest is rounding, since it comes from the Gram matrix. */
    private static final double ZERO = 1e-6;

    /** Above this share, the left singular vectors come out orthogonal by themselves. */
    private static final double ACCURATE = 3e-3;

    static UnitaryPair draw(Objective working, Factors factors, Draws draws) {
        int m = working.m();
        double[] real = new double[factors.count()];
        double[] imaginary = new double[factors.count()];
        for (int k = 0; k < real.length; k++) {
            (draws.sign() > 0 ? real : imaginary)[k] = draws.sign() / Math.sqrt(2);
        }
        double t = 2 / Math.PI * Math.log(Math.tan(Math.PI * draws.uniform() / 2));
        Matrix re = Matrix.split(factors.combine(real), m);
        Matrix im = Matrix.split(factors.combine(imaginary), m);
        Matrix frame = working.n() <= 2 * m ? Matrix.identity(working.n()) : Polar.ofRows(re.above(im));
        ComplexMatrix g = working.n() <= 2 * m
                ? new ComplexMatrix(re, im).transpose()
                : new ComplexMatrix(frame.timesTransposed(re), frame.timesTransposed(im));

        int size = frame.rows();
        HermitianEigen gram = new HermitianEigen(g.transpose().conjugate().times(g));
        ComplexMatrix images = g.times(gram.vectors()).transpose();
        ComplexBasis left = new ComplexBasis(size);
        double[] angles = new double[size];
        for (int j = 0; j < m && gram.value(j) > ZERO * ZERO * gram.value(0); j++) {
            Work.checkpoint();
            if (gram.value(j) > ACCURATE * ACCURATE * gram.value(0)) {
                left.add(images.row(j));
            } else if (!left.offer(images.row(j))) {
                break;
            }
            angles[j] = t * Math.log(gram.value(j)) / 2;
        }
        Arrays.fill(angles, left.count(), size, draws.sign() > 0 ? 0 : Math.PI);
        ComplexMatrix p = left.completed().transpose();
        ComplexMatrix qStar = padded(gram.vectors().transpose().conjugate(), size);
        ComplexMatrix c = p.times(qStar.rowsTurned(angles));
        ComplexMatrix d = p.times(qStar.rowsTurned(Vectors.map(angles, angle -> -angle)));

        Matrix applied = working.apply(Matrix.of(point(frame, d.re(), m), point(frame, d.im(), m)));
        Matrix products =
                Matrix.of(point(frame, c.re(), m), point(frame, c.im(), m)).timesTransposed(applied);
        double x = products.get(0, 0) + products.get(1, 1);
        double y = products.get(1, 0) - products.get(0, 1);
        return new UnitaryPair(
                frame, c.rowsTurned(Vectors.generate(size, i -> -Math.atan2(y, x))), d, Math.hypot(x, y));
    }

    /** The vec of the first m columns of a matrix in the frame's coordinates. */
    static double[] point(Matrix frame, Matrix matrix, int m) {
        Matrix columns = matrix.transpose().rowRange(0, m);
        return (frame.rows() == frame.columns() ? columns : columns.times(frame)).flatten();
    }

    private static ComplexMatrix padded(ComplexMatrix corner, int size) {
        int m = corner.re().rows();
        return new ComplexMatrix(
                Matrix.generate(
                        size, size, (i, j) -> i < m && j < m ? corner.re().get(i, j) : i == j ? 1 : 0),
                Matrix.generate(
                        size, size, (i, j) -> i < m && j < m ? corner.im().get(i, j) : 0));
    }
}
