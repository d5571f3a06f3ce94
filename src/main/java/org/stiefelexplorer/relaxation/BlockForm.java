package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.Objective;

/**
 * A block diagonal A in standard form. Flipping a column's sign changes nothing, so some optimal W is block diagonal
 * too, and the constraints are Σ Wⱼ + S = I and tr Wⱼ = 1: only n(n + 1)/2 + m of them, on blocks of side n.
 */
final class BlockForm extends FrameForm {
    BlockForm(Objective objective) {
        super(objective);
    }

    @Override
    public int constraints() {
        return lambdaStart + m;
    }

    @Override
    public List<Integer> sides() {
        return withSlack(Collections.nCopies(m, n), n);
    }

    @Override
    public double schurCost() {
        return Math.pow(n, 4) * (m + 12) / 4;
    }

    @Override
    public List<Matrix> cost() {
        return withSlack(
                IntStream.range(0, m)
                        .mapToObj(j -> objective.diagonalBlock(j).toMatrix())
                        .toList(),
                new Matrix(n, n));
    }

    @Override
    public double[] targets() {
        double[] targets = Vectors.generate(constraints(), i -> 1);
        Triangles.measure(n, (a, b) -> a == b ? 1 : 0, targets, 0);
        return targets;
    }

    @Override
    public List<Matrix> centre() {
        return centre(m, n);
    }

    @Override
    public List<Matrix> combine(double[] y) {
        Matrix x = Triangles.combine(n, y, 0);
        List<Matrix> blocks = new ArrayList<>();
        for (int j = 0; j < m; j++) {
            blocks.add(x.copy());
            blocks.get(j).addToDiagonal(y[lambdaStart + j]);
        }
        return withSlack(blocks, x);
    }

    @Override
    public double[] measure(List<Matrix> blocks) {
        Matrix sum = new Matrix(n, n);
        blocks.forEach(block -> sum.addScaled(1, block));
        double[] measured = new double[constraints()];
        Triangles.measure(n, sum::get, measured, 0);
        for (int j = 0; j < m; j++) {
            measured[lambdaStart + j] = blocks.get(j).trace();
        }
        return measured;
    }

    @Override
    public double[][] schur(List<Matrix> w, List<Matrix> inverse) {
        double[][] lower = Triangles.zeros(constraints());
        Triangles.addKronecker(lower, 0, w, inverse, 1);
        for (int j = 0; j < m; j++) {
            Matrix product = w.get(j).times(inverse.get(j));
            Triangles.measure(n, product::get, lower[lambdaStart + j], 0);
            lower[lambdaStart + j][lambdaStart + j] = product.trace();
        }
        return nonsingular(lower);
    }

    @Override
    public Matrix factors(List<Matrix> roots) {
        List<double[]> rows = new ArrayList<>();
        for (int j = 0; j < m; j++) {
            for (double[] column : roots.get(j).rowList()) {
                double[] factor = new double[n * m];
                System.arraycopy(column, 0, factor, j * n, n);
                rows.add(factor);
            }
        }
        return Matrix.of(rows, n * m);
    }

    @Override
    Matrix lambda(double[] y) {
        return Matrix.diagonal(Vectors.generate(m, j -> y[lambdaStart + j]));
    }
}
