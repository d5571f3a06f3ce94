package org.stiefelexplorer.rounding;

import org.stiefelexplorer.linalg.Matrix;

/** re + i·im. */
record ComplexMatrix(Matrix re, Matrix im) {
    /** In three real products rather than four. */
    ComplexMatrix times(ComplexMatrix other) {
        Matrix real = re.times(other.re);
        Matrix imaginary = im.times(other.im);
        Matrix mixed = re.plus(1, im).times(other.re.plus(1, other.im));
        mixed.addScaled(-1, real);
        mixed.addScaled(-1, imaginary);
        real.addScaled(-1, imaginary);
        return new ComplexMatrix(real, mixed);
    }

    ComplexMatrix transpose() {
        return new ComplexMatrix(re.transpose(), im.transpose());
    }

    ComplexMatrix conjugate() {
        return new ComplexMatrix(re, im.scaled(-1));
    }

    /** Each row times e^(i·its angle). */
    ComplexMatrix rowsTurned(double[] angles) {
        ComplexMatrix turned = new ComplexMatrix(re.copy(), im.copy());
        for (int i = 0; i < angles.length; i++) {
            double cos = Math.cos(angles[i]);
            double sin = Math.sin(angles[i]);
            double[] x = turned.re.row(i);
            double[] y = turned.im.row(i);
            for (int j = 0; j < x.length; j++) {
                double real = cos * x[j] - sin * y[j];
                y[j] = sin * x[j] + cos * y[j];
                x[j] = real;
            }
        }
        return turned;
    }

    /** A copy of a row x + iy, as (x, y). */
    double[] row(int index) {
        return Matrix.of(re.row(index), im.row(index)).flatten();
    }
}
