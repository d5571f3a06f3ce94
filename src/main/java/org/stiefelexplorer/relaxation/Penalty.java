package org.stiefelexplorer.relaxation;

import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/** The constraint on S = Σ BₖBₖᵀ as a term of the augmented Lagrangian, with its multiplier X (Rockafellar, 1973). */
sealed interface Penalty {
    /**
     * The term at some factors.
     *
     * @param pushed X₊ applied to every column of every factor, each as a row
     * @param distance ‖X₊ − X‖
     * @param next the penalty whose multiplier is X₊
     */
    record Term(double cost, Matrix pushed, double distance, Penalty next) {}

    /** The rows are the factors' columns. The scratch matrices are kept from one call to the next. */
    Term at(Matrix columns, double sigma, Scratch scratch);

    /** The multiplier with this Λ, as a dual point. */
    DualPoint dual(Matrix lambda);

    static Penalty of(int m, Matrix root) {
        return root.columns() == m ? new Equality(root.columnGram()) : new Ceiling(root);
    }

    /** S ⪯ I, by ‖X₊‖²/(2σ) with X₊ = [X + σ(S − I)]₊ and X = rootᵀ·root. */
    record Ceiling(Matrix root) implements Penalty {
        @Override
        public Term at(Matrix columns, double sigma, Scratch scratch) {
            int n = columns.columns();
            // X + σS is the Gram matrix of these rows, which are often far fewer than n.
            Eigen next = (root.rows() + columns.rows() <= n
                            ? Eigen.ofColumnGramAbove(root.above(columns.scaled(Math.sqrt(sigma))), sigma)
                            : Eigen.upToSigns(root.columnGram().plus(sigma, scratch.columnGram(columns)))
                                    .above(sigma))
                    .shifted(-sigma);
            Matrix nextRoot = next.root();
            Matrix pushed = scratch.zeros(Scratch.Use.PUSHED, columns.rows(), n);
            if (2 * next.count() < n || columns.rows() < n) {
                pushed.addProduct(1, columns.timesTransposed(nextRoot), nextRoot);
            } else {
                pushed.addProduct(1, columns, nextRoot.columnGram());
            }
            double[] x = next.values();
            return new Term(Vectors.dot(x, x) / (2 * sigma), pushed, distanceTo(next), new Ceiling(nextRoot));
        }

        /** Split along X₊'s range, so that neither n×n matrices nor differences of large squares are needed. */
        private double distanceTo(Eigen next) {
            Matrix inside = root.timesTransposed(next.vectors());
            Matrix outside = root.plus(-1, inside.times(next.vectors()));
            Matrix outsideGram = outside.rowGram();
            Matrix change = inside.columnGram().plus(-1, Matrix.diagonal(next.values()));
            return Math.sqrt(Math.max(
                    0, change.dot(change) + 2 * inside.rowGram().dot(outsideGram) + outsideGram.dot(outsideGram)));
        }

        @Override
        public DualPoint dual(Matrix lambda) {
            return new DualPoint(root, lambda);
        }
    }

    /** For n = m the traces force S = I. X is then free, X₊ = X + σ(S − I), and no eigenvalue is needed. */
    record Equality(Matrix x) implements Penalty {
        @Override
        public Term at(Matrix columns, double sigma, Scratch scratch) {
            Matrix excess = scratch.columnGram(columns);
            excess.addToDiagonal(-1);
            Matrix next = x.plus(sigma, excess);
            Matrix pushed = scratch.zeros(Scratch.Use.PUSHED, columns.rows(), x.rows());
            pushed.addProduct(1, columns, next);
            double size = excess.norm();
            return new Term(x.dot(excess) + sigma * size * size / 2, pushed, sigma * size, new Equality(next));
        }

        /** A multiple of I passes from Λ to X, at no cost, so that X ⪰ 0. */
        @Override
        public DualPoint dual(Matrix lambda) {
            Eigen eigen = Eigen.upToSigns(x);
            double least = eigen.value(x.rows() - 1);
            return new DualPoint(eigen.shifted(-least).above(0).root(), lambda).raised(least);
        }
    }
}
