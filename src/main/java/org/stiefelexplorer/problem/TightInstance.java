package org.stiefelexplorer.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * The instance on which every sample has the ratio (m + 2)/(3m), with the optimal W that makes it so. This is the
 * paper's Proposition 4.
 *
 * <p>A = I ⊗ e₁e₁ᵀ, so only Q's first row counts. For x ~ N(0, I) the sample G has the rows xᵀ/√m and ρ·xᵀRᵢ/√m,
 * with ρ² = (m − 1)/(n − 1).
 */
public final class TightInstance {
    private final TightForm form;
    private final int m;
    private final List<SparseMatrix> matrices;

    public TightInstance(TightForm form, int m) {
        this.form = form;
        this.m = m;
        this.matrices = List.copyOf(form.matrices(m));
    }

    public TightForm form() {
        return form;
    }

    public int m() {
        return m;
    }

    public int n() {
        return matrices.size() + 1;
    }

    /** R₁ to Rₙ₋₁. */
    public List<SparseMatrix> matrices() {
        return matrices;
    }

    public Objective objective() {
        return new BlockObjective(Collections.nCopies(m, new FactoredObjective(Matrix.of(Vectors.unit(n(), 0)), 1)));
    }

    /** The constructed W, whose factor Bₖ is G at x = eₖ. */
    public Factors factors() {
        return mixture(0);
    }

    /**
     * (1 − share) times the constructed W plus share times vec(E)vec(E)ᵀ with E = [e₁ … eₘ]. Both are optimal, so
     * every mixture is, and the second rounds without loss.
     */
    public Factors mixture(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException("The share of the good W must be between 0 and 1, not " + share + ".");
        }
        int n = n();
        SparseMatrix.Builder builder = new SparseMatrix.Builder(share == 0 ? m : m + 1, n * m);
        double weight = Math.sqrt((1 - share) / m);
        double rho = Math.sqrt((m - 1.0) / (n - 1));
        for (int k = 0; k < m; k++) {
            builder.add(k, k * n, weight);
            if (share > 0) {
                builder.add(m, k * n + k, Math.sqrt(share));
            }
        }
        for (int i = 1; i < n; i++) {
            int row = i;
            matrices.get(i - 1).forEach((k, j, value) -> builder.add(k, j * n + row, weight * rho * value));
        }
        return new SparseFactors(share == 0 ? builder.build() : orthogonalised(builder.build()));
    }

    /**
     * The Bₖ are orthogonal and equally long, so only the one combination of them that meets E has to turn. Keeping
     * the others apart from it by a reflection, rather than by arbitrary eigenvectors, keeps them sparse.
     */
    private SparseMatrix orthogonalised(SparseMatrix rows) {
        double[] good = rows.combineRows(Vectors.unit(m + 1, m));
        double[] overlap = Arrays.copyOf(rows.times(good), m + 1);
        overlap[m] = 0;
        if (Vectors.normalise(overlap) == 0) {
            overlap[0] = 1;
        }
        Matrix plane = Matrix.of(overlap, Vectors.unit(m + 1, m));
        Eigen pair = Eigen.of(Matrix.of(rows.combineRows(overlap), good).rowGram());
        double[] mirror = overlap.clone();
        mirror[0] += overlap[0] < 0 ? -1 : 1;
        Vectors.normalise(mirror);
        List<double[]> weights = new ArrayList<>(pair.vectors().times(plane).rowList());
        for (int k = 1; k < m; k++) {
            double[] reflected = Vectors.unit(m + 1, k);
            Vectors.addScaled(reflected, -2 * mirror[k], mirror);
            // The pair's eigenvalues lie on either side of the others.
            weights.add(k, reflected);
        }
        List<double[]> kept = weights.stream()
                .filter(weight -> Vectors.norm(rows.combineRows(weight)) > 1e-12)
                .toList();
        SparseMatrix.Builder result = new SparseMatrix.Builder(kept.size(), rows.columns());
        for (int k = 0; k < kept.size(); k++) {
            double[] factor = rows.combineRows(kept.get(k));
            for (int place = 0; place < factor.length; place++) {
                result.add(k, place, factor[place]);
            }
        }
        return result.build();
    }

    /** The average of (Rᵢx)(Rᵢx)ᵀ, which the twirling identity gives in closed form. */
    public Matrix twirl(double[] x) {
        Matrix images = Matrix.of(matrices.stream().map(r -> r.times(x)).toList(), m);
        return images.columnGram().scaled(1.0 / matrices.size());
    }
}
