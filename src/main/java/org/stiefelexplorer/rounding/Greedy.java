package org.stiefelexplorer.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;

/**
 * Deflation that also counts each column's cross terms with the earlier ones. Column j maximises uᵀA^(j,j)u + 2bᵀu,
 * with b = Σ A^(j,i)uᵢ over the earlier columns, among the unit vectors orthogonal to them.
 *
 * <p>That is a trust-region subproblem. Its solution lies in the Krylov space of b, together with the top eigenvector
 * for the "hard case" of Moré and Sorensen, and is found there from the secular equation.
 */
final class Greedy implements Rounding {
    /** The Krylov space is complete where the block's rank, or the room that is left, is below this. */
    private static final int LARGEST_SPACE = 66;

    private final Deflation deflation = new Deflation();

    @Override
    public Sampler prepare(Objective working, Factors factors) {
        int n = working.n();
        List<Objective> blocks = Deflation.blocks(working);
        return draws -> {
            double[] frame = new double[working.dimension()];
            List<double[]> chosen = new ArrayList<>();
            for (int j : draws.permutation(working.m())) {
                Work.checkpoint();
                double[] top = Deflation.topInComplement(blocks.get(j), chosen, draws);
                Vectors.scale(top, draws.sign());
                double[] pull = Arrays.copyOfRange(working.apply(frame), j * n, (j + 1) * n);
                double[] column = bestColumn(blocks.get(j), pull, top, chosen);
                chosen.add(column);
                System.arraycopy(column, 0, frame, j * n, n);
            }
            return frame;
        };
    }

    private static double[] bestColumn(Objective block, double[] pull, double[] top, List<double[]> chosen) {
        List<double[]> taken = new ArrayList<>(chosen);
        taken.add(top);
        List<double[]> images = new ArrayList<>(List.of(block.apply(top)));
        double[] next = pull.clone();
        while (images.size() < LARGEST_SPACE && taken.size() < block.n() && Projection.isNewDirection(next, taken)) {
            taken.add(next);
            images.add(block.apply(next));
            next = images.get(images.size() - 1).clone();
        }
        Matrix basis = Matrix.of(taken.subList(chosen.size(), taken.size()), block.n());
        Eigen small =
                Eigen.of(basis.timesTransposed(Matrix.of(images, block.n())).symmetricPart());
        double[] weights = onSphere(small.values(), small.vectors().times(basis.times(pull)));
        double[] column = basis.combineRows(small.vectors().combineRows(weights));
        // With no pull the sign is free, and is deflation's random one.
        double side = Vectors.maxAbs(pull) == 0 && Vectors.dot(column, top) < 0 ? -1 : 1;
        Vectors.scale(column, side / Vectors.norm(column));
        return column;
    }

    /** The unit x that maximises Σ λᵢxᵢ² + 2bᵢxᵢ, for λ largest first: xᵢ = bᵢ/(λ₁ − λᵢ + s), with s ≥ 0. */
    private static double[] onSphere(double[] lambda, double[] b) {
        double low = 0;
        double high = Vectors.norm(b);
        double[] x = new double[b.length];
        for (int halving = 0; halving < 64 && high > 0; halving++) {
            double shift = (low + high) / 2;
            double[] tried = Vectors.generate(b.length, i -> b[i] / (lambda[0] - lambda[i] + shift));
            if (Vectors.dot(tried, tried) > 1) {
                low = shift;
            } else {
                high = shift;
                x = tried;
            }
        }
        // The top eigenvector takes up the length that is left, which is all that the hard case needs.
        x[0] = 0;
        x[0] = Math.copySign(Math.sqrt(Math.max(0, 1 - Vectors.dot(x, x))), b[0]);
        return x;
    }

    /** Deflation's proofs count only the first column, which is the same here, and no later column loses value. */
    @Override
    public OptionalDouble guarantee(Instance instance) {
        return deflation.guarantee(instance);
    }

    @Override
    public double cost(Shape shape) {
        return 3 * deflation.cost(shape) + shape.m() * shape.productCost();
    }

    @Override
    public boolean takesSigns() {
        return false;
    }

    @Override
    public boolean usesRelaxation() {
        return false;
    }
}
