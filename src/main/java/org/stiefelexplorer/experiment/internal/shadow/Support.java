package org.stiefelexplorer.experiment.internal.shadow;

import java.util.List;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;

/**
 * What is known of the shadow in one direction: a line that bounds it, a point of its edge, and a frame.
 *
 * @param bound no feasible W, and so no frame, is higher along the direction; this is certified
 * @param edge the place of a W that is feasible, and meets the bound, to the solver's tolerance
 * @param frame the highest frame that was found, which need not be the highest that there is
 * @param converged whether the solver reached its tolerance; the bound holds either way
 */
public record Support(double degrees, double bound, Place edge, Spot frame, boolean converged) {
    /** A ten-thousandth of the lifted value is a fraction of a pixel. */
    private static final SolverSettings SETTINGS = new SolverSettings(1e-4, Double.POSITIVE_INFINITY);

    private static final int CLIMBS = 2;
    private static final double LEAST_GAIN = 1e-6;

    /** Covers the rounding in forming cos θ·C + sin θ·A, relative to the lifted value. */
    private static final double ROUNDING = 1e-12;

    static Support solve(Plane plane, double degrees) {
        Instance turned = plane.toward(degrees);
        Lifted lifted = turned.lifted();
        // The lifted objective is solved as if it were the user's. Where the edge passes through 0, a gap relative to
        // the turned value itself would ask for digits that no picture shows.
        Relaxation solved = Solver.solve(new Instance("", "", lifted.objective()), SETTINGS, history -> {});
        return new Support(
                degrees,
                lifted.toUser(solved.upperBound() * (1 + ROUNDING)) + plane.constant(degrees),
                plane.place(solved.factors()),
                new Spot(plane, Climb.best(turned, solved.factors(), CLIMBS, List.of(), LEAST_GAIN)),
                solved.isOptimal());
    }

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
