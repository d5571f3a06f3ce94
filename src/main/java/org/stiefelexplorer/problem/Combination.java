package org.stiefelexplorer.problem;

import java.util.List;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;

/**
 * Σ wᵢAᵢ + shift·I over frames, applied term by term, so that a difference of thin factors costs what they do and not
 * what its full matrix would.
 */
final class Combination implements Objective {
    private final List<Objective> terms;
    private final double[] weights;
    private final double shift;

    /** No eigenvalue lies below this. */
    private final double floor;

    Combination(List<Objective> terms, double[] weights, double shift, double floor) {
        this.terms = List.copyOf(terms);
        this.weights = weights.clone();
        this.shift = shift;
        this.floor = floor;
    }

    List<Objective> terms() {
        return terms;
    }

    @Override
    public int n() {
        return terms.get(0).n();
    }

    @Override
    public int m() {
        return terms.get(0).m();
    }

    @Override
    public Matrix apply(Matrix points) {
        Matrix sum = points.scaled(shift);
        for (int i = 0; i < weights.length; i++) {
            sum.addScaled(weights[i], terms.get(i).apply(points));
        }
        return sum;
    }

    @Override
    public double entry(int row, int column) {
        double sum = row == column ? shift : 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * terms.get(i).entry(row, column);
        }
        return sum;
    }

    @Override
    public Objective diagonalBlock(int j) {
        int n = n();
        return new DenseObjective(Matrix.generate(n, n, (row, column) -> entry(j * n + row, j * n + column)), 1);
    }

    @Override
    public double productCost() {
        return terms.stream()
                .mapToDouble(term -> term.productCost() + dimension())
                .sum();
    }

    @Override
    public Lifted lift() {
        double lift = Math.max(0, -floor);
        double unit = Lifted.unitFor(Vectors.maxAbs(Vectors.generate(dimension(), i -> entry(i, i) + lift)));
        return new Lifted(
                new Combination(
                        terms,
                        Vectors.map(weights, weight -> weight / unit),
                        (shift + lift) / unit,
                        (floor + lift) / unit),
                unit,
                lift * m());
    }
}
