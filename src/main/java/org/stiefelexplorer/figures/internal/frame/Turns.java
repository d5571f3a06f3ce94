package org.stiefelexplorer.figures.internal.frame;

import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;

/** Rigid motions of an n×m frame. Each returns a new frame, orthonormal to the last bit however many went before. */
public final class Turns {
    private Turns() {}

    /** Turns by an angle in the plane of two orthonormal vectors, from the first toward the second. */
    public static Matrix inPlane(Matrix frame, double[] from, double[] toward, double angle) {
        double cosine = Math.cos(angle) - 1;
        double sine = Math.sin(angle);
        Matrix rotation = Matrix.generate(
                frame.rows(),
                frame.rows(),
                (i, j) -> (i == j ? 1 : 0)
                        + cosine * (from[i] * from[j] + toward[i] * toward[j])
                        + sine * (toward[i] * from[j] - from[i] * toward[j]));
        return Polar.ofColumns(rotation.times(frame));
    }

    /** The least turn that points a column along a direction, which need not have length 1. */
    public static Matrix pointing(Matrix frame, int column, double[] direction) {
        double[] from = frame.column(column);
        double along = Vectors.dot(from, direction);
        double[] across = direction.clone();
        Vectors.addScaled(across, -along, from);
        double aside = Vectors.normalise(across);
        if (aside <= 1e-9 * Math.abs(along)) {
            return along < 0 ? flipped(frame, column) : frame;
        }
        return inPlane(frame, from, across, Math.atan2(aside, along));
    }

    /** With one column reversed. For m = n no turn does that. */
    public static Matrix flipped(Matrix frame, int column) {
        return Matrix.generate(frame.rows(), frame.columns(), (i, j) -> (j == column ? -1 : 1) * frame.get(i, j));
    }

    /** Moves a share of the way between two frames by turning. Where no turn joins them, the last column is reversed first. */
    public static Matrix between(Matrix from, Matrix to, double share) {
        if (share >= 1 || from.rows() == 1) {
            return to;
        }
        Matrix first = pointing(from, 0, to.column(0));
        Matrix now = pointing(from, 0, along(from.column(0), to.column(0), share));
        if (from.columns() == 1) {
            return now;
        }
        if (from.rows() == 3) {
            double[] second = first.column(1);
            double twist = Math.atan2(
                    Vectors.dot(cross(to.column(0), second), to.column(1)), Vectors.dot(second, to.column(1)));
            now = inPlane(now, now.column(1), cross(now.column(0), now.column(1)), share * twist);
        }
        boolean mirrored = from.rows() == from.columns() && handedness(now) * handedness(to) < 0;
        return mirrored ? flipped(now, from.columns() - 1) : now;
    }

    private static double[] along(double[] from, double[] to, double share) {
        double[] across = to.clone();
        double cosine = Vectors.dot(from, to);
        Vectors.addScaled(across, -cosine, from);
        double angle = share * Math.atan2(Vectors.normalise(across), cosine);
        return Vectors.generate(from.length, i -> Math.cos(angle) * from[i] + Math.sin(angle) * across[i]);
    }

    private static double handedness(Matrix square) {
        return square.rows() == 2
                ? square.get(0, 0) * square.get(1, 1) - square.get(0, 1) * square.get(1, 0)
                : Vectors.dot(cross(square.column(0), square.column(1)), square.column(2));
    }

    /**
     * For a frame that is a view, whose first two columns are the picture's right and up: the view after the solid is
     * rolled by these angles to the right, upward, and anticlockwise. In the plane only the last counts.
     */
    public static Matrix viewing(Matrix view, double right, double up, double anticlockwise) {
        Matrix now = inPlane(view, view.column(1), view.column(0), anticlockwise);
        if (view.rows() == 3) {
            now = inPlane(now, now.column(0), cross(now.column(0), now.column(1)), right);
            now = inPlane(now, now.column(1), cross(now.column(0), now.column(1)), up);
        }
        return now;
    }

    public static double[] cross(double[] a, double[] b) {
        return Vectors.generate(3, i -> a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    }
}
