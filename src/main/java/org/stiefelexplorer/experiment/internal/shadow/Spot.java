package org.stiefelexplorer.experiment.internal.shadow;

/** A frame, or signs, as the solver's point, and its place in the plane. */
public final class Spot {
    private final double[] point;
    private final Place place;

    Spot(Plane plane, double[] point) {
        this.point = point;
        this.place = plane.place(point);
    }

    public double[] point() {
        return point.clone();
    }

    public Place place() {
        return place;
    }
}
