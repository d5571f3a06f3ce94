package org.stiefelexplorer.experiment;

import java.util.Arrays;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.rounding.Scheme;

/**
 * A hyperplane through a binary relaxation's vectors, and a plane to draw them in.
 *
 * <p>The plane contains the hyperplane's normal, so in the picture a line separates the vectors exactly as the
 * hyperplane does, whatever the rank. Of such planes it is one near W's two leading directions.
 */
public final class Hyperplane {
    private final Factors factors;
    private final Matrix plane;
    private final double angle;

    private Hyperplane(Factors factors, Matrix plane, double angle) {
        this.factors = factors;
        this.plane = plane;
        this.angle = angle;
    }

    /** The hyperplane whose normal is the z of one sample of relax-and-project. */
    public static Hyperplane draw(Run run, int index) {
        Factors factors = run.factors();
        double[] normal =
                Scheme.RELAX_AND_PROJECT.draws(run.settings().seed(), index).gaussians(Math.max(2, factors.count()));
        Vectors.normalise(normal);
        double angle = Math.atan2(normal[1], normal[0]);
        double[] across = new double[normal.length];
        across[0] = -Math.sin(angle);
        across[1] = Math.cos(angle);
        Matrix turn = Matrix.of(
                new double[] {Math.cos(angle), -Math.sin(angle)}, new double[] {Math.sin(angle), Math.cos(angle)});
        return new Hyperplane(factors, turn.times(Matrix.of(normal, across)), angle);
    }

    /** The normal's direction in the picture. */
    public double angle() {
        return angle;
    }

    /** With the normal turned, within the picture's plane, to this angle. */
    public Hyperplane turnedTo(double newAngle) {
        return new Hyperplane(factors, plane, newAngle);
    }

    /** Whether the vectors have more dimensions than the picture. */
    public boolean isProjection() {
        return factors.count() > 2;
    }

    /** The vectors in the picture: a row of x and a row of y. */
    public Matrix picture() {
        return Matrix.of(along(plane.row(0)), along(plane.row(1)));
    }

    /** The angle between two nodes' vectors in all their dimensions, which the picture shows only if it has them all. */
    public double angleBetween(int a, int b) {
        double cosine = Vectors.sum(Vectors.generate(factors.count(), k -> {
            double[] factor = factors.factor(k);
            return factor[a] * factor[b];
        }));
        return Math.acos(Math.max(-1, Math.min(1, cosine)));
    }

    /** Each vector's product with the normal, which is the sample y whose signs are the cut. */
    public double[] heights() {
        return along(plane.combineRows(new double[] {Math.cos(angle), Math.sin(angle)}));
    }

    public double[] signs() {
        return Vectors.signs(heights());
    }

    private double[] along(double[] direction) {
        return factors.combine(Arrays.copyOf(direction, factors.count()));
    }

    /** The same draw through Algorithm 2 on the embedded problem: the polar factor, by SVD, of the m×m matrix G. */
    public Matrix frame() {
        return Svd.of(Matrix.diagonal(heights())).apply(value -> 1);
    }
}
