package org.stiefelexplorer.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * Maximise vec(U)ᵀA vec(U) + 2⟨L, U⟩ over n×m frames. For {@link LeastSquares} the constant ‖D‖² is taken off, so that
 * the value is minus the residual.
 *
 * <p>With g = vec(L) and a sign t, the form [A + cI, g; gᵀ, d] in (vec U, t) is positive semidefinite and has no linear
 * term. U and t stand on the diagonal of an (n+1)×(m+1) frame, as the paper places signs, and the solver and the
 * schemes work on that frame.
 */
public final class LinearProblem implements StatedProblem {
    private final Objective quadratic;
    private final Matrix linear;
    private final @Nullable LeastSquares leastSquares;
    private final LinearLift lift;

    private LinearProblem(Objective quadratic, Matrix linear, @Nullable LeastSquares leastSquares) {
        this.quadratic = quadratic;
        this.linear = linear;
        this.leastSquares = leastSquares;
        Matrix a = quadratic.toMatrix();
        Limits.requireScale(Math.max(a.maxAbs(), linear.maxAbs()), 1);
        this.lift = LinearLift.of(a, linear.vec(), linear.columns());
    }

    /** Takes A and the n×m matrix L. This can be slow for a large A. */
    public static LinearProblem of(Objective quadratic, Matrix linear) {
        if (quadratic.isBinary()) {
            throw new InputException("A linear term goes with frames, not with signs.");
        }
        if (linear.rows() != quadratic.n() || linear.columns() != quadratic.m()) {
            throw new InputException("L is " + LeastSquares.shape(linear) + ", but A is for frames of " + quadratic.n()
                    + "×" + quadratic.m() + ". L must have the shape of the frame.");
        }
        requireSize(linear.rows(), linear.columns());
        return new LinearProblem(quadratic, linear, null);
    }

    public static LinearProblem of(LeastSquares fit) {
        requireSize(fit.n(), fit.m());
        Limits.requireScale(Math.max(fit.c().maxAbs(), fit.d().maxAbs()), 2);
        fit.e().ifPresent(e -> Limits.requireScale(e.maxAbs(), 2));
        return new LinearProblem(new DenseObjective(fit.quadratic(), fit.m()), fit.linear(), fit);
    }

    /** Refuses frames whose embedding would be too large. */
    public static void requireSize(int n, int m) {
        Limits.requireShape(n, m);
        long side = (n + 1L) * (m + 1);
        Limits.requireAtMost("(n + 1)·(m + 1) for a problem with a linear term", side, Limits.DENSE_SIDE);
        Limits.requireAtMost("n for a problem with a linear term", n, Limits.ROWS - 1);
        Limits.requireMemory("solving with a linear term at n = " + n + " and m = " + m, 3.6 * side * side);
    }

    /** The user's A. */
    public Objective quadratic() {
        return quadratic;
    }

    /** The user's L. */
    public Matrix linear() {
        return linear;
    }

    public Optional<LeastSquares> leastSquares() {
        return Optional.ofNullable(leastSquares);
    }

    /** c, which is added to A's diagonal. */
    public double lift() {
        return lift.c();
    }

    /** d, the weight of t². */
    public double corner() {
        return lift.d();
    }

    /** What the form exceeds the user's value by on every frame: cm + d, and for least squares ‖D‖² too. */
    public double offset() {
        return lift.c() * m()
                + lift.d()
                + (leastSquares == null ? 0 : leastSquares.d().dot(leastSquares.d()));
    }

    @Override
    public int n() {
        return linear.rows();
    }

    @Override
    public int m() {
        return linear.columns();
    }

    /**
     * The form on (n+1)×(m+1) frames, less the multiple of I that is worth the offset on each of them. So its values
     * are the user's, and lifting it gives the form back.
     */
    DenseObjective embedded() {
        int side = (n() + 1) * (m() + 1);
        double[] g = linear.vec();
        Matrix a = quadratic.toMatrix();
        Matrix form = new Matrix(side, side);
        for (int i = 0; i < g.length; i++) {
            Work.checkpoint();
            for (int j = 0; j < g.length; j++) {
                form.set(place(i), place(j), a.get(Math.max(i, j), Math.min(i, j)) + (i == j ? lift.c() : 0));
            }
            form.set(place(i), side - 1, g[i]);
            form.set(side - 1, place(i), g[i]);
        }
        form.set(side - 1, side - 1, lift.d());
        form.addToDiagonal(-offset() / (m() + 1));
        return new DenseObjective(form, m() + 1);
    }

    /** Where an entry of vec(U) stands in the larger frame's vec. */
    private int place(int index) {
        return index + index / n();
    }

    private double[] uPart(double[] point) {
        return Vectors.generate(n() * m(), i -> point[place(i)]);
    }

    /** The form is convex, and this maximises its linearisation at the drawn point, so it never loses. */
    @Override
    public double[] decode(double[] drawn) {
        double[] u = uPart(drawn);
        double t = drawn[drawn.length - 1];
        double[] g = linear.vec();
        double[] slope = quadratic.apply(u);
        Vectors.addScaled(slope, lift.c(), u);
        Vectors.addScaled(slope, t, g);
        double[] frame = Polar.ofVec(slope, m());
        Vectors.scale(frame, Vectors.dot(g, u) + lift.d() * t < 0 ? -1 : 1);
        return point(Matrix.fromVec(frame, m()));
    }

    @Override
    public Matrix frame(double[] point) {
        return part(Math.abs(point[point.length - 1]) == 1 ? point : decode(point));
    }

    @Override
    public Matrix part(double[] vector) {
        return Matrix.fromVec(uPart(vector), m()).scaled(vector[vector.length - 1] < 0 ? -1 : 1);
    }

    @Override
    public Factors part(Factors factors) {
        List<double[]> parts =
                factors.toMatrix().rowList().stream().map(this::uPart).toList();
        return DenseFactors.orthogonalised(Matrix.of(parts, n() * m()), 0);
    }

    @Override
    public double[] point(Matrix frame) {
        double[] u = frame.vec();
        double[] point = Vectors.unit((n() + 1) * (m() + 1), (n() + 1) * (m() + 1) - 1);
        for (int i = 0; i < u.length; i++) {
            point[place(i)] = u[i];
        }
        return point;
    }

    @Override
    public double value(Matrix frame) {
        return leastSquares == null
                ? quadratic.value(frame.vec()) + 2 * linear.dot(frame)
                : 0 - leastSquares.residual(frame);
    }
}
