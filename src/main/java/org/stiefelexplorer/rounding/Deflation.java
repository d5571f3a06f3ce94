package org.stiefelexplorer.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Cholesky;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Lanczos;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.theory.Guarantees;

/**
 * Columns in random order, each ± the top eigenvector of its diagonal block within the complement of the earlier ones.
 * This is the paper's Algorithm 3, with the guarantees of its Proposition 10.
 */
final class Deflation implements Rounding {
    /** Up to this rank a block's Gram matrix is decomposed outright; beyond it Lanczos is quicker. */
    private static final int LARGEST_DECOMPOSED = 64;

    private static final int LARGEST_TESTED_FOR_DOMINANCE = 1_500;

    @Override
    public Sampler prepare(Objective working, Factors factors) {
        int n = working.n();
        List<Objective> blocks = blocks(working);
        return draws -> {
            double[] frame = new double[working.dimension()];
            List<double[]> chosen = new ArrayList<>();
            for (int j : draws.permutation(working.m())) {
                Work.checkpoint();
                double[] column = topInComplement(blocks.get(j), chosen, draws);
                Vectors.scale(column, draws.sign());
                chosen.add(column);
                System.arraycopy(column, 0, frame, j * n, n);
            }
            return frame;
        };
    }

    /** A's diagonal blocks, each in the form in which its top eigenvector is found soonest. */
    static List<Objective> blocks(Objective working) {
        Map<Objective, Objective> forms = new HashMap<>();
        return IntStream.range(0, working.m())
                .mapToObj(j -> forms.computeIfAbsent(working.diagonalBlock(j), Deflation::quickestForm))
                .toList();
    }

    private static Objective quickestForm(Objective block) {
        boolean thin = block instanceof FactoredObjective factored
                && factored.columns().rows() <= block.n();
        return thin || block.n() > LARGEST_DECOMPOSED
                ? block
                : new FactoredObjective(Eigen.of(block.toMatrix()).root(), 1);
    }

    static double[] topInComplement(Objective block, List<double[]> chosen, Draws draws) {
        Matrix earlier = Matrix.of(chosen, block.n());
        UnaryOperator<Matrix> project =
                rows -> rows.plus(-1, rows.timesTransposed(earlier).times(earlier));
        double[] top;
        if (block instanceof FactoredObjective factored && factored.columns().rows() <= LARGEST_DECOMPOSED) {
            Matrix rest = project.apply(factored.columns());
            top = rest.combineRows(Eigen.of(rest.rowGram()).vectors().row(0));
        } else {
            UnaryOperator<double[]> deflated = vector ->
                    project.apply(block.apply(project.apply(Matrix.of(vector)))).row(0);
            top = Lanczos.largest(deflated, draws.gaussians(block.n()), 1, 1e-9 * block.trace() / block.n(), 300)
                    .vectors()
                    .row(0);
        }
        // Where the block vanishes on the complement, every direction there is a top eigenvector.
        while (true) {
            Vectors.normalise(top);
            Vectors.orthogonalise(top, chosen);
            if (Vectors.normalise(top) > 1e-4) {
                return top;
            }
            top = draws.gaussians(block.n());
        }
    }

    @Override
    public OptionalDouble guarantee(Instance instance) {
        Objective working = instance.lifted().objective();
        int m = working.m();
        return OptionalDouble.of(
                working instanceof BlockObjective
                        ? Guarantees.deflationBlockDiagonal(m)
                        : isDominant(working) ? Guarantees.deflationDominant(m) : Guarantees.deflation(m));
    }

    /** Whether A is at most twice its block diagonal, which is what block diagonal dominance gives the proof. */
    private static boolean isDominant(Objective working) {
        int n = working.n();
        Cholesky.LowerRows excess =
                (i, row) -> Arrays.setAll(row, j -> (i / n == j / n ? -1 : 1) * working.entry(i, j));
        return working instanceof DenseObjective
                && working.dimension() <= LARGEST_TESTED_FOR_DOMINANCE
                && Cholesky.boundLargestEigenvalue(working.dimension(), excess, 1e-12)
                        .isPresent();
    }

    @Override
    public double cost(Shape shape) {
        double n = shape.n();
        double m = shape.m();
        double rank = shape.blockRank();
        double steps = Math.min(rank, LARGEST_DECOMPOSED);
        return m * (2 * steps * n * (m + rank) + 25 * steps * steps * steps);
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
