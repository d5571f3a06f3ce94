package org.stiefelexplorer.theory.internal;

/**
 * Fᵀvec(Q) for A = FFᵀ, in the plane that it spans with Fᵀvec(G), whose length is the unit. Cauchy–Schwarz, link 4 of
 * the proof of 1/3, says that its value is at least its overlap squared.
 *
 * @param overlap its part along G's arrow, and so its dot product with that
 * @param across its part at right angles to G's arrow
 */
public record Arrow(double overlap, double across) {
    public static final Arrow OPENING = new Arrow(0.7, 0.5);

    /** The nearest arrow that a frame can have: its overlap is not negative, and its value is at most the bound. */
    public static Arrow nearest(double overlap, double across) {
        double along = Math.max(0, overlap);
        double up = Math.max(0, across);
        double length = Math.hypot(along, up);
        // An arrow that is already on the circle stays as it is, whatever rounding has left in its length.
        return length <= 1 + 1e-12 ? new Arrow(along, up) : new Arrow(along / length, up / length);
    }

    public double value() {
        return overlap * overlap + across * across;
    }
}
