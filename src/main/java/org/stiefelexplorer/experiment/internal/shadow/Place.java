package org.stiefelexplorer.experiment.internal.shadow;

/** A point of the plane. A matrix W stands at x = ⟨C, W⟩ and y = ⟨A, W⟩. */
public record Place(double x, double y) {
    /** The unit vector at an angle from the axis C toward A. It is exact at right angles, so that 90° is A itself. */
    public static Place toward(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return degrees % 90 == 0 ? new Place(Math.round(cos), Math.round(sin)) : new Place(cos, sin);
    }

    /** The same angle, from 0 up to 360. */
    public static double normalised(double degrees) {
        return degrees >= 0 && degrees < 360 ? degrees : (degrees % 360 + 360) % 360;
    }

    /** How far two angles are apart, from 0 to 180. */
    public static double apart(double degrees, double other) {
        return Math.abs(Math.IEEEremainder(degrees - other, 360));
    }

    public double dot(Place other) {
        return x * other.x + y * other.y;
    }

    public double distance(Place other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    public Place plus(double weight, Place other) {
        return new Place(x + weight * other.x, y + weight * other.y);
    }

    /** The point that lies this share of the way to the other. */
    public Place mixed(double share, Place other) {
        return plus(share, other.plus(-1, this));
    }

    /** This point once the plane is turned so that the unit vector points straight up. */
    public Place seenFrom(Place up) {
        return new Place(x * up.y - y * up.x, dot(up));
    }

    /** The inverse of {@link #seenFrom}. */
    public Place turnedBack(Place up) {
        return seenFrom(new Place(-up.x, up.y));
    }
}
