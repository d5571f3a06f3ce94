package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Objective;

/**
 * What the standard forms of a frame problem share. The first constraints are Σ W^(i,i) + S = I, whose multiplier is X,
 * and the slack S is the last block. For n = m the traces force S = 0, which would leave no interior, so that block is
 * left out and X is free; a multiple of I then passes between X and Λ at no cost.
 */
abstract class FrameForm implements StandardForm {
    final Objective objective;
    final int n;
    final int m;

    /** Where Λ's coordinates start, after X's. */
    final int lambdaStart;

    FrameForm(Objective objective) {
        this.objective = objective;
        n = objective.n();
        m = objective.m();
        lambdaStart = Triangles.size(n);
    }

    abstract Matrix lambda(double[] y);

    /** These blocks, and then the slack's if there is one. */
    final <T> List<T> withSlack(List<T> blocks, T slack) {
        List<T> all = new ArrayList<>(blocks);
        if (n > m) {
            all.add(slack);
        }
        return all;
    }

    /** The uniform frame's W = I/n, as so many blocks of this side. */
    final List<Matrix> centre(int count, int side) {
        List<Matrix> blocks = new ArrayList<>();
        while (blocks.size() < count) {
            blocks.add(Matrix.identity(side).scaled(1.0 / n));
        }
        return withSlack(blocks, Matrix.identity(n).scaled(1 - (double) m / n));
    }

    @Override
    public final double[] identity() {
        double[] y = new double[constraints()];
        for (int a = 0; a < n; a++) {
            y[Triangles.size(a) + a] = 0.5;
        }
        return y;
    }

    /** For n = m, picks among the equivalent steps the one that leaves X's first entry alone. */
    final double[][] nonsingular(double[][] schur) {
        schur[0][0] *= n == m ? 2 : 1;
        return schur;
    }

    @Override
    public final DualPoint dual(double[] y) {
        Eigen x = Eigen.of(Triangles.combine(n, y, 0));
        double passed = n == m ? x.value(n - 1) : 0;
        return new DualPoint(x.shifted(-passed).above(0).root(), lambda(y)).raised(passed);
    }
}
