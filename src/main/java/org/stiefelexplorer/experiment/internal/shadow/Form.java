package org.stiefelexplorer.experiment.internal.shadow;

import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;

/**
 * What one axis of the plane measures: uᵀAu + 2t·gᵀu + constant, where u is vec(U) or the signs, and t = 1 on a frame.
 * Only a problem with a linear term has a g or a constant.
 *
 * @param matrix the quadratic part in full
 * @param linear L, with g = vec(L); for signs, one column of zeros
 * @param least its smallest eigenvalue, or a little less
 * @param largest its largest eigenvalue, or a little more
 */
record Form(Objective quadratic, Matrix matrix, double least, double largest, Matrix linear, double constant) {
    static Form of(Instance instance) {
        Objective quadratic = instance.quadratic();
        Matrix matrix = quadratic.toMatrix();
        double size = Math.max(Double.MIN_NORMAL, matrix.maxAbs());
        double[] eigenvalues = Eigen.valuesOf(matrix.scaled(1 / size));
        double rounding = 1e-12 * Vectors.maxAbs(eigenvalues);
        return new Form(
                quadratic,
                matrix,
                size * (eigenvalues[eigenvalues.length - 1] - rounding),
                size * (eigenvalues[0] + rounding),
                instance.linear()
                        .map(LinearProblem::linear)
                        .orElse(new Matrix(instance.n(), instance.isBinary() ? 1 : instance.m())),
                instance.leastSquares().map(fit -> -fit.d().dot(fit.d())).orElse(0.0));
    }

    /** One factor's share of the value, without the constant. */
    double share(double[] u, double t) {
        return quadratic.value(u) + (t == 0 ? 0 : 2 * t * Vectors.dot(linear.vec(), u));
    }

    /** No eigenvalue of this multiple of the quadratic part is smaller. */
    double floor(double weight) {
        return weight * (weight < 0 ? largest : least);
    }
}
