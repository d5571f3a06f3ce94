package org.stiefelexplorer.problem;

import org.stiefelexplorer.linalg.Matrix;

/**
 * An instance's problem as the user stated it, and the one door between that and the points which the solver and the
 * schemes work on. The two differ only for a {@link LinearProblem}, whose points are frames of a larger size.
 */
public sealed interface StatedProblem permits QuadraticProblem, LinearProblem {
    /** The rows of the user's frame. */
    int n();

    /** The columns of the user's frame, or the number of signs. */
    int m();

    /**
     * A point that a scheme has just drawn, moved to a point that holds a frame of the user's and is worth at least as
     * much. Every sample is decoded once, before it is valued.
     */
    double[] decode(double[] drawn);

    /** The user's n×m frame that a point holds, or its signs as one column. A point that holds none is decoded first. */
    Matrix frame(double[] point);

    /**
     * The user's n×m part of any vector as long as a point, such as a factor Bₖ or a sample's G, with the sign that
     * decoding would give it. For signs it is one column.
     */
    Matrix part(double[] vector);

    /** The part of a W that belongs to the user's frame, which is nm×nm as their A is. */
    Factors part(Factors factors);

    /** The point that holds this frame, or these signs. */
    double[] point(Matrix frame);

    /** The user's value of a frame. */
    double value(Matrix frame);

    /** The user's value of the frame that a point holds. */
    default double value(double[] point) {
        return value(frame(point));
    }
}
