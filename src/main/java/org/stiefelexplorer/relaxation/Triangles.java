package org.stiefelexplorer.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;

/**
 * Symmetric matrices as coordinates in the basis E(a,b) = eₐe_bᵀ + e_beₐᵀ, b ≤ a, row by row, and the symmetric Kronecker
 * products that act on them (Todd, Toh and Tütüncü, 1998).
 */
final class Triangles {
    private Triangles() {}

    /** How many coordinates a matrix of this side has. */
    static int size(int side) {
        return side * (side + 1) / 2;
    }

    /** Writes the ⟨E(a,b), M⟩ from this place on. */
    static void measure(int side, Matrix.Entries matrix, double[] into, int from) {
        int place = from;
        for (int a = 0; a < side; a++) {
            for (int b = 0; b <= a; b++) {
                into[place++] = matrix.at(a, b) + matrix.at(b, a);
            }
        }
    }

    /** Σ y(a,b)·E(a,b), with the coordinates from this place on. */
    static Matrix combine(int side, double[] y, int from) {
        return Matrix.generate(
                side, side, (a, b) -> (a == b ? 2 : 1) * y[from + size(Math.max(a, b)) + Math.min(a, b)]);
    }

    static double[][] zeros(int rows) {
        double[][] lower = new double[rows][];
        Arrays.setAll(lower, i -> new double[i + 1]);
        return lower;
    }

    /**
     * Adds Σₜ tr(E(a,b)ᵀ Pₜ E(c,d) Qₜᵀ) to a triangle, from this row and column on. With T(ac, bd) = Σₜ Pₜ[a,c]·Qₜ[b,d] +
     * Qₜ[a,c]·Pₜ[b,d] the entry is T(ac, bd) + T(ad, bc), and for each a the T that it needs is one matrix product.
     *
     * @param parity 1 where all Pₜ and Qₜ are symmetric, and −1 where all are antisymmetric
     */
    static void addKronecker(double[][] lower, int from, List<Matrix> p, List<Matrix> q, int parity) {
        if (p.isEmpty()) {
            return;
        }
        int side = p.get(0).rows();
        List<Matrix> first = Stream.concat(p.stream(), q.stream()).toList();
        List<Matrix> second = Stream.concat(q.stream(), p.stream()).toList();
        Matrix packed = new Matrix(second.size(), size(side));
        for (int t = 0; t < second.size(); t++) {
            for (int b = 0; b < side; b++) {
                System.arraycopy(second.get(t).row(b), 0, packed.row(t), size(b), b + 1);
            }
        }
        Work.forEach(side, index -> {
            int a = side - 1 - index;
            Matrix products = Matrix.generate(
                            a + 1, first.size(), (c, t) -> first.get(t).get(a, c))
                    .times(packed.columnRange(0, size(a + 1)));
            for (int b = 0; b <= a; b++) {
                addRow(lower[from + size(a) + b], from, products, b, parity);
            }
        });
    }

    private static void addRow(double[] row, int from, Matrix products, int b, int parity) {
        int place = from;
        int ofB = size(b);
        for (int c = 0; place < row.length; c++) {
            double[] ofC = products.row(c);
            int withC = c <= b ? ofB + c : size(c) + b;
            int signC = c <= b ? 1 : parity;
            for (int d = 0; d <= c && place < row.length; d++) {
                row[place++] += (d <= b ? ofC[ofB + d] : parity * ofC[size(d) + b]) + signC * products.get(d, withC);
            }
        }
    }
}
