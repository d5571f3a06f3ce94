package org.stiefelexplorer.figures.internal.frame;

import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * A parallel projection of space, with e₃ upright. The line and the plane are always seen face on.
 *
 * @param yaw the turn about e₃
 * @param pitch how far the eye is above the plane of e₁ and e₂
 */
public record Camera(double yaw, double pitch) {
    /** All three axes in view, and none behind another. */
    public static final Camera STANDARD = new Camera(-2.1, 0.42);

    /** After a drag of the scene to the right and upward, in radians. */
    public Camera orbited(double right, double up) {
        return new Camera(yaw + right, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch - up)));
    }

    /** The directions to the right, upward and toward the eye, as three rows of length n. */
    public Matrix basis(int n) {
        if (n < 3) {
            return Matrix.identity(3).columnRange(0, n);
        }
        double[] right = {Math.cos(yaw), -Math.sin(yaw), 0};
        double[] up = {Math.sin(pitch) * Math.sin(yaw), Math.sin(pitch) * Math.cos(yaw), Math.cos(pitch)};
        return Matrix.of(right, up, Turns.cross(right, up));
    }

    /** Where a vector is drawn: x, y, and its depth toward the eye. */
    public double[] see(double[] vector) {
        Matrix basis = basis(vector.length);
        return Vectors.generate(3, axis -> Vectors.dot(basis.row(axis), vector));
    }

    /** The direction drawn at a place, on the near or the far half of the unit sphere. Outside it, that is on its rim. */
    public double[] directionAt(int n, double x, double y, boolean near) {
        double depth = Math.sqrt(Math.max(0, 1 - x * x - y * y));
        return basis(n).combineRows(new double[] {x, y, near ? depth : -depth});
    }
}
