package org.stiefelexplorer.rounding;

import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * The eigenpairs of a Hermitian matrix, largest first. EJML has none, and the real matrix of twice the side takes eight
 * times the work. Householder reflections and a diagonal of phases make it real and tridiagonal instead (Wilkinson, The
 * Algebraic Eigenvalue Problem, chapter 5).
 */
final class HermitianEigen {
    private final Eigen real;
    private final ComplexMatrix vectors;

    HermitianEigen(ComplexMatrix hermitian) {
        int size = hermitian.re().rows();
        ComplexMatrix h =
                new ComplexMatrix(hermitian.re().copy(), hermitian.im().copy());
        ComplexMatrix mirrors = new ComplexMatrix(new Matrix(size, size), new Matrix(size, size));
        Matrix tridiagonal = new Matrix(size, size);
        double[] phases = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            Work.checkpoint();
            tridiagonal.set(k, k, h.re().get(k, k));
            if (k > 0) {
                // Column k above the diagonal goes to −length·e^(i·angle) times its last unit vector.
                double[] x = mirrors.re().row(k);
                double[] y = mirrors.im().row(k);
                for (int i = 0; i < k; i++) {
                    x[i] = h.re().get(k, i);
                    y[i] = -h.im().get(k, i);
                }
                double length = Math.sqrt(Vectors.dot(x, x) + Vectors.dot(y, y));
                double angle = Math.atan2(y[k - 1], x[k - 1]);
                x[k - 1] += length * Math.cos(angle);
                y[k - 1] += length * Math.sin(angle);
                double norm = Math.sqrt(Vectors.dot(x, x) + Vectors.dot(y, y));
                Vectors.scale(x, norm > 0 ? 1 / norm : 0);
                Vectors.scale(y, norm > 0 ? 1 / norm : 0);
                reflectBothSides(h, k, x, y);
                tridiagonal.set(k, k - 1, -length);
                tridiagonal.set(k - 1, k, -length);
                phases[k - 1] = phases[k] + angle;
            }
        }
        real = Eigen.upToSigns(tridiagonal);
        ComplexMatrix columns =
                new ComplexMatrix(real.vectors().transpose(), new Matrix(size, size)).rowsTurned(phases);
        for (int k = 1; k < size; k++) {
            reflectColumns(columns, k, mirrors.re().row(k), mirrors.im().row(k));
        }
        vectors = columns;
    }

    double value(int index) {
        return real.value(index);
    }

    /** As columns. */
    ComplexMatrix vectors() {
        return vectors;
    }

    /** H ← (I − 2vv*)H(I − 2vv*) on the first k rows and columns, which is H − vw* − wv* with w = 2(Hv − (v*Hv)v). */
    private static void reflectBothSides(ComplexMatrix h, int k, double[] x, double[] y) {
        double[] wx = new double[k];
        double[] wy = new double[k];
        addConjugateCombination(h, k, x, y, wx, wy);
        Vectors.scale(wy, -1);
        double along = Vectors.dot(wx, x) + Vectors.dot(wy, y);
        for (int i = 0; i < k; i++) {
            wx[i] = 2 * (wx[i] - along * x[i]);
            wy[i] = 2 * (wy[i] - along * y[i]);
        }
        for (int i = 0; i < k; i++) {
            addTwo(h.re().row(i), k, -x[i], wx, -y[i], wy);
            addTwo(h.re().row(i), k, -wx[i], x, -wy[i], y);
            addTwo(h.im().row(i), k, -y[i], wx, x[i], wy);
            addTwo(h.im().row(i), k, -wy[i], x, wx[i], y);
        }
    }

    /** M ← (I − 2vv*)M, where v has k entries. */
    private static void reflectColumns(ComplexMatrix m, int k, double[] x, double[] y) {
        int length = m.re().columns();
        double[] sx = new double[length];
        double[] sy = new double[length];
        addConjugateCombination(m, k, x, y, sx, sy);
        for (int i = 0; i < k; i++) {
            addTwo(m.re().row(i), length, -2 * x[i], sx, 2 * y[i], sy);
            addTwo(m.im().row(i), length, -2 * y[i], sx, -2 * x[i], sy);
        }
    }

    /** Adds v*M, over M's first k rows, to sx + i·sy. */
    private static void addConjugateCombination(
            ComplexMatrix m, int k, double[] x, double[] y, double[] sx, double[] sy) {
        for (int i = 0; i < k; i++) {
            addTwo(sx, sx.length, x[i], m.re().row(i), y[i], m.im().row(i));
            addTwo(sy, sy.length, x[i], m.im().row(i), -y[i], m.re().row(i));
        }
    }

    private static void addTwo(double[] target, int length, double a, double[] first, double b, double[] second) {
        for (int j = 0; j < length; j++) {
            target[j] += a * first[j] + b * second[j];
        }
    }
}
