package org.stiefelexplorer.relaxation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Objective;

/** The dual test for a block diagonal A. The best diagonal Λ for a given X has the entries λmax(A^(j,j) − X). */
final class BlockCheck implements DualCheck {
    private final BlockObjective objective;

    BlockCheck(BlockObjective objective) {
        this.objective = objective;
    }

    @Override
    public boolean isFeasible(DualPoint dual, double room) {
        Matrix lambda = dual.lambda();
        return lambda.equals(Matrix.diagonal(lambda.diagonalEntries()))
                && IntStream.range(0, objective.m())
                        .allMatch(j -> checkFor(objective.diagonalBlock(j))
                                .isFeasible(new DualPoint(dual.root(), Matrix.diagonal(lambda.get(j, j))), room));
    }

    @Override
    public DualPoint prove(DualPoint dual) {
        double[] diagonal = Vectors.generate(
                objective.m(),
                j -> checkFor(objective.diagonalBlock(j))
                        .prove(new DualPoint(
                                dual.root(), Matrix.diagonal(dual.lambda().get(j, j))))
                        .lambda()
                        .get(0, 0));
        return new DualPoint(dual.root(), Matrix.diagonal(diagonal));
    }

    @Override
    public Finding examine(DualPoint dual, Matrix known, double accuracy) {
        int n = objective.n();
        Map<Objective, Proved> tested = new HashMap<>();
        List<Proved> blocks = objective.blocks().stream()
                .map(block -> tested.computeIfAbsent(block, key -> prove(key, dual.root(), accuracy)))
                .toList();
        double[] diagonal = blocks.stream()
                .mapToDouble(block -> block.feasible().lambda().get(0, 0))
                .toArray();
        return new Proved(new DualPoint(dual.root(), Matrix.diagonal(diagonal)), () -> {
            Matrix candidates = new Matrix(objective.m(), objective.dimension());
            for (int j = 0; j < diagonal.length; j++) {
                System.arraycopy(blocks.get(j).candidates().row(0), 0, candidates.row(j), j * n, n);
            }
            return candidates;
        });
    }

    private static Proved prove(Objective block, Matrix root, double accuracy) {
        DualPoint dual = new DualPoint(root, new Matrix(1, 1));
        if (checkFor(block) instanceof FactoredCheck test) {
            return (Proved) test.examine(dual, new Matrix(0, block.n()), accuracy);
        }
        Slack slack = new Slack(block, dual);
        Eigen top = slack.estimateLargest(1, accuracy / 10, 300);
        double bound = slack.boundLargest(top.value(0), Math.max(accuracy / 100, slack.rounding()));
        return new Proved(dual.raised(bound + slack.rounding()), top::vectors);
    }

    private static DualCheck checkFor(Objective block) {
        return block instanceof FactoredObjective factored
                        && 2 * factored.columns().rows() < block.n()
                ? new FactoredCheck(factored)
                : new CholeskyCheck(block);
    }
}
