package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Objective;

/**
 * Any frame problem in standard form, on the full W. The constraints' matrices are I ⊗ E and E ⊗ I, so the Schur matrix
 * is two sums of Kronecker products and one product of side nm.
 */
final class DenseForm extends FrameForm {
    /** The place in vec(U) of an entry, by the block that it is in and its place within. */
    @FunctionalInterface
    private interface Layout {
        int index(int block, int within);
    }

    private final int side;

    DenseForm(Objective objective) {
        super(objective);
        side = n * m;
    }

    @Override
    public int constraints() {
        return lambdaStart + Triangles.size(m);
    }

    @Override
    public List<Integer> sides() {
        return withSlack(List.of(side), n);
    }

    @Override
    public double schurCost() {
        return Math.pow(side, 2) * (side + (n * n + m * m) / 4.0 + 100) + 3 * Math.pow(n, 4);
    }

    @Override
    public List<Matrix> cost() {
        return withSlack(List.of(objective.toMatrix()), new Matrix(n, n));
    }

    @Override
    public double[] targets() {
        double[] targets = new double[constraints()];
        Triangles.measure(n, (a, b) -> a == b ? 1 : 0, targets, 0);
        Triangles.measure(m, (j, k) -> j == k ? 1 : 0, targets, lambdaStart);
        return targets;
    }

    @Override
    public List<Matrix> centre() {
        return centre(1, side);
    }

    @Override
    public List<Matrix> combine(double[] y) {
        Matrix x = Triangles.combine(n, y, 0);
        Matrix lambda = lambda(y);
        Matrix sum = new Matrix(side, side);
        for (int i = 0; i < side; i++) {
            System.arraycopy(x.row(i % n), 0, sum.row(i), i / n * n, n);
            for (int k = 0; k < m; k++) {
                sum.add(i, k * n + i % n, lambda.get(i / n, k));
            }
        }
        return withSlack(List.of(sum), x);
    }

    @Override
    public double[] measure(List<Matrix> blocks) {
        Matrix w = blocks.get(0);
        Matrix sum = n > m ? blocks.get(1).copy() : new Matrix(n, n);
        Matrix traces = new Matrix(m, m);
        for (int i = 0; i < side; i++) {
            for (int b = 0; b < n; b++) {
                sum.add(i % n, b, w.get(i, i / n * n + b));
            }
            for (int k = 0; k < m; k++) {
                traces.add(i / n, k, w.get(i, k * n + i % n));
            }
        }
        double[] measured = new double[constraints()];
        Triangles.measure(n, sum::get, measured, 0);
        Triangles.measure(m, traces::get, measured, lambdaStart);
        return measured;
    }

    @Override
    public double[][] schur(List<Matrix> w, List<Matrix> inverse) {
        double[][] lower = Triangles.zeros(constraints());
        Triangles.addKronecker(lower, 0, w.subList(1, w.size()), inverse.subList(1, w.size()), 1);
        Layout byColumn = (j, a) -> j * n + a;
        Layout byRow = (a, j) -> j * n + a;
        for (int parity : new int[] {1, -1}) {
            Triangles.addKronecker(
                    lower, 0, parts(w.get(0), m, byColumn, parity), parts(inverse.get(0), m, byColumn, parity), parity);
            Triangles.addKronecker(
                    lower,
                    lambdaStart,
                    parts(w.get(0), n, byRow, parity),
                    parts(inverse.get(0), n, byRow, parity),
                    parity);
        }
        // Entry (jn + c, kn + d) is the sum over a and l of W[(j,a), (l,c)]·Z⁻¹[(k,a), (l,d)].
        Matrix mixed = regrouped(w.get(0)).times(regrouped(inverse.get(0)).transpose());
        for (int row = 0; row < m; row++) {
            for (int column = 0; column <= row; column++) {
                int j = row * n;
                int k = column * n;
                Triangles.measure(
                        n,
                        (c, d) -> mixed.get(j + c, k + d) + mixed.get(k + c, j + d),
                        lower[lambdaStart + Triangles.size(row) + column],
                        0);
            }
        }
        return nonsingular(lower);
    }

    /** The symmetric or antisymmetric parts of the blocks on and below the diagonal. Those below count twice in a product. */
    private List<Matrix> parts(Matrix matrix, int blocks, Layout layout, int parity) {
        List<Matrix> parts = new ArrayList<>();
        int size = side / blocks;
        for (int row = 0; row < blocks; row++) {
            for (int column = 0; column < (parity > 0 ? row + 1 : row); column++) {
                int j = row;
                int k = column;
                double weight = j == k ? 0.5 : Math.sqrt(0.5);
                parts.add(Matrix.generate(
                        size,
                        size,
                        (a, c) -> weight
                                * (matrix.get(layout.index(j, a), layout.index(k, c))
                                        + parity * matrix.get(layout.index(j, c), layout.index(k, a)))));
            }
        }
        return parts;
    }

    /** Each n×n block transposed in its place. */
    private Matrix regrouped(Matrix matrix) {
        Matrix result = new Matrix(side, side);
        for (int i = 0; i < side; i++) {
            int block = i / n * n;
            for (int l = 0; l < side; l += n) {
                for (int a = 0; a < n; a++) {
                    result.set(i, l + a, matrix.get(block + a, l + i - block));
                }
            }
        }
        return result;
    }

    @Override
    public Matrix factors(List<Matrix> roots) {
        return roots.get(0);
    }

    @Override
    Matrix lambda(double[] y) {
        return Triangles.combine(m, y, lambdaStart);
    }
}
