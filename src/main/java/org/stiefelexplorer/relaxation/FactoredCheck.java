package org.stiefelexplorer.relaxation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.FactoredObjective;

/**
 * The dual test for A = FFᵀ, at the cost of p×p matrices. It rests on the Schur complement.
 *
 * <p>In the eigenbases of X and Λ, I ⊗ X + Λ ⊗ I is a diagonal D. Then D + t ⪰ FFᵀ exactly when D + t ≻ 0 and
 * h(t) = λmax(Fᵀ(D + t)⁻¹F) ≤ 1. X's null space needs no basis: D is constant on it, so what is left of F there keeps
 * its own coordinates.
 */
final class FactoredCheck implements DualCheck {
    private final FactoredObjective objective;

    FactoredCheck(FactoredObjective objective) {
        this.objective = objective;
    }

    @Override
    public boolean isFeasible(DualPoint dual, double room) {
        Coordinates basis = new Coordinates(dual, objective.n(), objective.m());
        Matrix f = basis.into(objective.columns());
        double[] d = basis.diagonal();
        double t = room - allowance(basis, f, d);
        double[] inverseRoots = Vectors.map(d, entry -> 1 / Math.sqrt(entry + t));
        return Double.isFinite(Vectors.sum(inverseRoots))
                && Eigen.valuesOf(columnsScaled(f, inverseRoots).rowGram())[0] <= 1;
    }

    /** How far rounding, and X's eigenvectors being not quite orthonormal, could move the slack's eigenvalues. */
    private double allowance(Coordinates basis, Matrix f, double[] d) {
        return (f.dot(f) + Vectors.maxAbs(d))
                * ((objective.n() + objective.m() + f.rows() + 8) * Math.ulp(1.0) + 4 * basis.defect());
    }

    @Override
    public Finding examine(DualPoint dual, Matrix known, double accuracy) {
        Coordinates basis = new Coordinates(dual, objective.n(), objective.m());
        Matrix f = basis.into(objective.columns());
        double[] d = basis.diagonal();
        double allowance = allowance(basis, f, d);

        double[] slackDiagonal = Vectors.map(d, entry -> -entry);
        for (double[] row : f.rowList()) {
            Arrays.setAll(slackDiagonal, i -> slackDiagonal[i] + row[i] * row[i]);
        }
        int largest = IntStream.range(0, d.length)
                .reduce((a, b) -> slackDiagonal[b] > slackDiagonal[a] ? b : a)
                .orElseThrow();

        // No eigenvalue is below the largest diagonal entry, and from there Newton's method on the concave 1/h rises
        // to the root without passing it. The margin takes it across.
        double margin = 4 * Math.ulp(f.dot(f) + Vectors.maxAbs(d)) + 1e-150;
        double t = slackDiagonal[largest] + margin;
        Matrix weighted = new Matrix(f.rows(), d.length);
        for (int step = 0; ; step++) {
            Work.checkpoint();
            double shift = t;
            double[] inverseRoots = Vectors.map(d, entry -> 1 / Math.sqrt(entry + shift));
            scaleColumns(f, inverseRoots, weighted);
            Eigen eigen = Eigen.of(weighted.rowGram());
            double h = eigen.value(0);
            if (h <= 1) {
                return new Proved(dual.raised(t + allowance), () -> {
                    Matrix near = columnsScaled(eigen.above(0.3).vectors().times(weighted), inverseRoots);
                    return basis.outOf(near.above(Matrix.of(Vectors.unit(d.length, largest))));
                });
            }
            Matrix top = columnsScaled(eigen.vectors().rowRange(0, 1).times(weighted), inverseRoots);
            margin *= step < 12 ? 1 : 4;
            t += h * (h - 1) / top.dot(top) + margin;
        }
    }

    private static Matrix columnsScaled(Matrix matrix, double[] factors) {
        Matrix result = new Matrix(matrix.rows(), matrix.columns());
        scaleColumns(matrix, factors, result);
        return result;
    }

    private static void scaleColumns(Matrix matrix, double[] factors, Matrix into) {
        for (int k = 0; k < matrix.rows(); k++) {
            double[] source = matrix.row(k);
            double[] target = into.row(k);
            for (int i = 0; i < target.length; i++) {
                target[i] = source[i] * factors[i];
            }
        }
    }

    /** For each eigenvector of Λ: a coordinate for each eigenvector of X, then n for the rest if X is singular. */
    private static final class Coordinates {
        private final int n;
        private final int m;
        private final Eigen lambda;
        private final Matrix xVectors;
        private final double[] xValues;
        private final int width;

        Coordinates(DualPoint dual, int n, int m) {
            this.n = n;
            this.m = m;
            lambda = Eigen.of(dual.lambda());
            Matrix range = dual.root().copy();
            double[] values = Vectors.generate(range.rows(), i -> Math.pow(Vectors.normalise(range.row(i)), 2));
            // Where little is missing, as for n = m, a basis of the null space halves the coordinates.
            xVectors = range.rows() < n && 32 * (n - range.rows()) <= n ? completed(range) : range;
            xValues = Arrays.copyOf(values, xVectors.rows());
            width = xValues.length + (xValues.length < n ? n : 0);
        }

        private static Matrix completed(Matrix rows) {
            int n = rows.columns();
            return rows.above(RankControl.orthonormalised(new Draws(n).gaussians(n - rows.rows(), n), rows.rowList()));
        }

        /** How far X's eigenvectors are from orthonormal. */
        double defect() {
            return xVectors.rowGram().plus(-1, Matrix.identity(xValues.length)).norm();
        }

        double[] diagonal() {
            return Vectors.generate(
                    m * width, i -> lambda.value(i / width) + (i % width < xValues.length ? xValues[i % width] : 0));
        }

        Matrix into(Matrix points) {
            return mapRows(points, m * width, point -> {
                Matrix turned = lambda.vectors().times(Matrix.split(point, m));
                Matrix along = turned.timesTransposed(xVectors);
                return xValues.length >= n
                        ? along
                        : along.transpose()
                                .above(turned.plus(-1, along.times(xVectors)).transpose())
                                .transpose();
            });
        }

        Matrix outOf(Matrix points) {
            return mapRows(points, m * n, point -> {
                Matrix parts = Matrix.split(point, m);
                Matrix turned = parts.columnRange(0, xValues.length).times(xVectors);
                if (xValues.length < n) {
                    Matrix rest = parts.columnRange(xValues.length, width);
                    turned.addScaled(
                            1, rest.plus(-1, rest.timesTransposed(xVectors).times(xVectors)));
                }
                return lambda.vectors().transpose().times(turned);
            });
        }

        private Matrix mapRows(Matrix points, int length, Function<double[], Matrix> change) {
            double[][] rows = new double[points.rows()][];
            IntConsumer one = k -> rows[k] = change.apply(points.row(k)).flatten();
            if (length < 2_000) {
                IntStream.range(0, rows.length).forEach(one);
            } else {
                Work.forEach(rows.length, one);
            }
            return Matrix.of(Arrays.asList(rows), length);
        }
    }
}
