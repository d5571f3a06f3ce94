package org.stiefelexplorer.linalg;

import java.util.Optional;

/** The nearest matrix with orthonormal rows or columns: UVᵀ from the thin SVD, completed where the rank falls short. */
public final class Polar {
    /** The Gram matrix squares the condition number, so below this ratio of its eigenvalues the SVD takes over. */
    private static final double SMALLEST_GRAM_RATIO = 1e-10;

    /** Above this ratio the Gram matrix loses too little to need a correction. */
    private static final double ACCURATE_GRAM_RATIO = 1e-3;

    /** Within this distance of the identity, a few products give the inverse root sooner than eigenvalues do. */
    private static final double NEAR_IDENTITY = 0.1;

    private Polar() {}

    /** For a matrix with at least as many rows as columns. */
    public static Matrix ofColumns(Matrix tall) {
        return ofRows(tall.transpose()).transpose();
    }

    /** vec(polar(G)) from vec(G), where G has m columns. */
    public static double[] ofVec(double[] vec, int m) {
        return ofRows(Matrix.split(vec, m)).flatten();
    }

    /** For a matrix with at least as many columns as rows. */
    public static Matrix ofRows(Matrix wide) {
        Matrix gram = wide.rowGram();
        Optional<Matrix> inverseRoot = inverseRootNearIdentity(gram);
        if (inverseRoot.isPresent()) {
            return inverseRoot.get().times(wide);
        }
        double size = gram.trace();
        if (size > 1e-200 && size < 1e200) {
            Eigen eigen = Eigen.upToSigns(gram);
            double ratio = eigen.value(eigen.count() - 1) / eigen.value(0);
            if (ratio > SMALLEST_GRAM_RATIO) {
                Matrix polar = eigen.apply(value -> 1 / Math.sqrt(value)).times(wide);
                return ratio > ACCURATE_GRAM_RATIO ? polar : ofRows(polar);
            }
        }
        return Svd.of(wide.transpose()).apply(value -> 1).transpose();
    }

    /** The inverse root, if the matrix is near I, by the coupled Newton–Schulz iteration, whose error squares at each step. */
    public static Optional<Matrix> inverseRootNearIdentity(Matrix gram) {
        double squares = 0;
        for (int i = 0; i < gram.rows(); i++) {
            squares += Vectors.dot(gram.row(i), gram.row(i)) - 2 * gram.get(i, i) + 1;
        }
        if (!(squares < NEAR_IDENTITY * NEAR_IDENTITY)) {
            return Optional.empty();
        }
        Matrix product = gram;
        Matrix inverseRoot = null;
        while (true) {
            Matrix step = product.scaled(-0.5);
            step.addToDiagonal(0.5);
            double error = step.norm();
            step.addToDiagonal(1);
            inverseRoot = inverseRoot == null ? step : step.times(inverseRoot);
            if (error < 1e-8) {
                return Optional.of(inverseRoot);
            }
            product = step.times(product).times(step);
        }
    }
}
