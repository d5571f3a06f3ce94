package org.stiefelexplorer.relaxation;

import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * A pair X ⪰ 0 and Λ for the working objective. Where I ⊗ X + Λ ⊗ I ⪰ A, its value bounds the relaxation from above.
 * The dual is that of the paper's Lemma 6.
 *
 * @param root a matrix C with orthogonal rows and X = CᵀC; it has no rows for a binary problem
 * @param lambda Λ, or for a binary problem one row that holds its diagonal
 */
public record DualPoint(Matrix root, Matrix lambda) {
    static DualPoint diagonal(double[] lambda) {
        return new DualPoint(new Matrix(0, lambda.length), Matrix.of(lambda));
    }

    /** tr X + tr Λ. */
    public double value() {
        return root.dot(root) + Vectors.sum(lambda.rows() == 1 ? lambda.row(0) : lambda.diagonalEntries());
    }

    /** With Λ + t·I in place of Λ. */
    DualPoint raised(double t) {
        if (lambda.rows() == 1) {
            return new DualPoint(root, Matrix.of(Vectors.map(lambda.row(0), entry -> entry + t)));
        }
        Matrix raised = lambda.copy();
        raised.addToDiagonal(t);
        return new DualPoint(root, raised);
    }
}
