package org.stiefelexplorer.experiment.internal.shadow;

/**
 * What is known of the shadow in one direction: a line that bounds it, a point of its edge, and a frame.
 *
 * @param bound no feasible W, and so no frame, is higher along the direction; this is certified
 * @param edge the place of a W that is feasible, and meets the bound, to the solver's tolerance
 * @param frame the highest frame that was found, which need not be the highest that there is
 * @param converged whether the solver reached its tolerance; the bound holds either way
 */
public record Support(double degrees, double bound, Place edge, Spot frame, boolean converged) {
    public Place normal() {
        return Place.toward(degrees);
    }

    Support with(Spot better) {
        return new Support(degrees, bound, edge, better, converged);
    }

    /** For a direction along an axis, the same once C is multiplied by the factor. */
    Support widened(Plane wider, double factor) {
        return new Support(
                degrees,
                normal().x() == 0 ? bound : bound * factor,
                new Place(edge.x() * factor, edge.y()),
                new Spot(wider, frame.point()),
                converged);
    }
}
