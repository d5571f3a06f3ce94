package org.stiefelexplorer.experiment.internal.shadow;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.relaxation.DualPoint;
import org.stiefelexplorer.relaxation.Primal;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.relaxation.Status;

/**
 * One direction, solved, with what its neighbours need to start from there. It lets go of the turned objective, which
 * can be a large matrix.
 *
 * @param root X = rootᵀ·root, in the user's units
 */
record Foothold(Support support, Primal primal, Matrix root) {
    /** Relative to about the shadow's size, so that the error is a fraction of a pixel. */
    private static final double TOLERANCE = 2e-4;

    private static final int CLIMBS = 2;
    private static final double LEAST_GAIN = 1e-6;

    /** Covers the rounding in forming cos θ·C + sin θ·A, relative to the lifted value. */
    private static final double ROUNDING = 1e-12;

    static Foothold solve(Plane plane, double degrees, Optional<Foothold> neighbour) {
        Instance turned = plane.toward(degrees);
        return (degrees == Plane.DOWN ? onTheFloor(plane, turned) : Optional.<Foothold>empty())
                .orElseGet(() -> relax(plane, degrees, turned, neighbour));
    }

    private static Foothold relax(Plane plane, double degrees, Instance turned, Optional<Foothold> neighbour) {
        Lifted lifted = turned.lifted();
        // The lifted objective is solved as if it were the user's. Where the edge passes through 0, a gap relative to
        // the turned value itself would ask for digits that no picture shows.
        Instance working = new Instance("", "", lifted.objective());
        double scale = Math.sqrt(lifted.unit() * working.lifted().unit());
        SolverSettings settings = new SolverSettings(TOLERANCE * plane.fineness(), Double.POSITIVE_INFINITY);
        Relaxation solved = neighbour
                .map(near -> Solver.solveNear(working, settings, near.asStart(working, scale)))
                .orElseGet(() -> Solver.solve(working, settings, history -> {}));
        Support support = new Support(
                degrees,
                lifted.toUser(solved.upperBound() * (1 + ROUNDING)) + plane.constant(degrees),
                plane.place(solved.factors()),
                new Spot(plane, Climb.best(turned, solved.factors(), CLIMBS, List.of(), LEAST_GAIN * plane.fineness())),
                solved.isOptimal());
        return new Foothold(support, solved.primal(), solved.dual().root().scaled(scale));
    }

    private Relaxation asStart(Instance working, double scale) {
        DualPoint dual = new DualPoint(root.scaled(1 / scale), new Matrix(working.m(), working.m()));
        return new Relaxation(working, Status.STALLED, primal, dual, TOLERANCE, List.of(), 0);
    }

    /**
     * The bottom of the shadow, if a frame reaches the floor that A's least eigenvalue sets. For A = FFᵀ one usually
     * does, among so many others that the solver is slow to settle on any.
     */
    private static Optional<Foothold> onTheFloor(Plane plane, Instance turned) {
        if (turned.linear().isPresent()) {
            return Optional.empty();
        }
        DenseFactors start =
                new DenseFactors(new Draws(0).gaussians(1, turned.objective().dimension()));
        Spot frame = new Spot(plane, Climb.best(turned, start, 1, List.of(), LEAST_GAIN * plane.fineness()));
        double bound = -plane.floor();
        Primal primal = Primal.of(turned.lifted().objective(), new DenseFactors(Matrix.of(frame.point())));
        return Optional.of(new Foothold(
                        new Support(Plane.DOWN, bound, frame.place(), frame, true), primal, new Matrix(0, turned.n())))
                .filter(found -> bound + frame.place().y()
                        <= TOLERANCE
                                * plane.fineness()
                                * (bound + turned.lifted().offset()));
    }

    Foothold widened(Plane wider, double factor) {
        return new Foothold(
                support.widened(wider, factor),
                primal,
                root.scaled(support.normal().x() == 0 ? 1 : Math.sqrt(factor)));
    }
}
