package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Objective;

/** Drops factors that have died, and appends directions in which the slack is positive, which also leaves saddles. */
final class RankControl {
    private final Objective working;
    private final Formulation formulation;
    private final Lbfgs descent;

    RankControl(Objective working, Formulation formulation, Lbfgs descent) {
        this.working = working;
        this.formulation = formulation;
        this.descent = descent;
    }

    /** The factors to go on from. */
    Matrix adjust(Descent.Look look, DualCheck.Finding finding) {
        Point point = look.point();
        Eigen spectrum = look.spectrum();
        Matrix span = look.span();
        Matrix factors = point.factors();
        double stiffness = formulation.stiffness(point);
        double shortfall =
                Math.max(0, finding.expectedBound() - look.multipliers().value()) / working.m();
        double negligible = Math.min(1e-4, 0.002 * shortfall / Math.max(stiffness, point.value() / working.m()));
        Eigen alive = spectrum.above(Math.max(negligible, 1e-15 * working.m()));

        double gradient = point.gradient().norm() / Math.sqrt(working.m());
        // No direction gains more than the shortfall, and one that gains less than the gradient is not taken.
        Matrix fresh = shortfall < gradient && !finding.isCostly()
                ? new Matrix(0, factors.columns())
                : orthonormalised(
                        finding.candidates(),
                        span.rowRange(0, Math.min(span.rows(), alive.count())).rowList());
        Eigen gains = new Slack(working, look.multipliers())
                .restrictedTo(fresh)
                .above(Math.max(shortfall / 4, gradient))
                .leading(Math.max(
                        0, Math.min(Math.max(2, alive.count() / 2), formulation.largestRank() - alive.count())));
        if (gains.count() == 0 && alive.count() == factors.rows()) {
            return factors;
        }
        // Along a new direction the cost is about −gain·w + stiffness·w²/2 in its eigenvalue w.
        double[] lengths = Vectors.map(gains.values(), gain -> Math.sqrt(Math.min(0.1, gain / stiffness)));
        descent.recombine(alive.vectors().above(new Matrix(gains.count(), factors.rows())));
        return formulation.retract(alive.vectors()
                .times(factors)
                .above(gains.vectors().times(fresh).rowsScaled(lengths)));
    }

    /** An orthonormal basis of what the rows add to the given orthonormal vectors. */
    static Matrix orthonormalised(Matrix rows, List<double[]> given) {
        List<double[]> basis = new ArrayList<>(given);
        for (double[] row : rows.copy().rowList()) {
            Work.checkpoint();
            Vectors.normalise(row);
            Vectors.orthogonalise(row, basis);
            if (Vectors.normalise(row) > 1e-6) {
                basis.add(row);
            }
        }
        return Matrix.of(basis.subList(given.size(), basis.size()), rows.columns());
    }
}
