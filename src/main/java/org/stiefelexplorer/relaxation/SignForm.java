package org.stiefelexplorer.relaxation;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BinaryObjective;

/** A binary problem in standard form: one block with a unit diagonal (Helmberg, Rendl, Vanderbei and Wolkowicz, 1996). */
record SignForm(BinaryObjective objective) implements StandardForm {
    @Override
    public int constraints() {
        return objective.m();
    }

    @Override
    public List<Integer> sides() {
        return List.of(objective.m());
    }

    @Override
    public double schurCost() {
        return (double) objective.m() * objective.m();
    }

    @Override
    public List<Matrix> cost() {
        return List.of(objective.q().toDense());
    }

    @Override
    public double[] targets() {
        return identity();
    }

    @Override
    public List<Matrix> centre() {
        return combine(identity());
    }

    @Override
    public double[] identity() {
        return Vectors.generate(objective.m(), i -> 1);
    }

    @Override
    public List<Matrix> combine(double[] y) {
        return List.of(Matrix.diagonal(y));
    }

    @Override
    public double[] measure(List<Matrix> blocks) {
        return blocks.get(0).diagonalEntries();
    }

    @Override
    public double[][] schur(List<Matrix> w, List<Matrix> inverse) {
        double[][] lower = new double[objective.m()][];
        Arrays.setAll(
                lower,
                i -> Vectors.generate(
                        i + 1, j -> w.get(0).get(i, j) * inverse.get(0).get(i, j)));
        return lower;
    }

    @Override
    public Matrix factors(List<Matrix> roots) {
        return roots.get(0);
    }

    @Override
    public DualPoint dual(double[] y) {
        return DualPoint.diagonal(y.clone());
    }
}
