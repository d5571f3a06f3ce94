package org.stiefelexplorer.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Vectors;

/** zᵀQz over signs z, in its small form: a point is the m signs. For a graph Q = L/4, and values are cut weights. */
public final class BinaryObjective implements Objective {
    private final SparseMatrix q;
    private final @Nullable Graph graph;

    private BinaryObjective(SparseMatrix q, @Nullable Graph graph) {
        this.q = q;
        this.graph = graph;
    }

    public static BinaryObjective of(Matrix symmetric) {
        DenseObjective.requireSymmetric(symmetric, "Q");
        Limits.requireBetween("the side of Q", symmetric.rows(), 1, Limits.NODES);
        return new BinaryObjective(SparseMatrix.of(symmetric), null);
    }

    public static BinaryObjective of(Graph graph) {
        return new BinaryObjective(quarterLaplacian(graph, weight -> weight, 1), graph);
    }

    private static SparseMatrix quarterLaplacian(Graph graph, DoubleUnaryOperator onDiagonal, double unit) {
        SparseMatrix.Builder q = new SparseMatrix.Builder(graph.size(), graph.size());
        double[] diagonal = new double[graph.size()];
        for (Graph.Edge edge : graph.edges()) {
            double quarter = edge.weight() / unit / 4;
            q.add(edge.from(), edge.to(), -quarter);
            q.add(edge.to(), edge.from(), -quarter);
            diagonal[edge.from()] += onDiagonal.applyAsDouble(quarter);
            diagonal[edge.to()] += onDiagonal.applyAsDouble(quarter);
        }
        for (int i = 0; i < diagonal.length; i++) {
            q.add(i, i, diagonal[i]);
        }
        return q.build();
    }

    public SparseMatrix q() {
        return q;
    }

    public Optional<Graph> graph() {
        return Optional.ofNullable(graph);
    }

    @Override
    public int n() {
        return q.rows();
    }

    @Override
    public int m() {
        return q.rows();
    }

    @Override
    public int dimension() {
        return q.rows();
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public Matrix apply(Matrix points) {
        return q.times(points.transpose()).transpose();
    }

    @Override
    public double[] apply(double[] point) {
        return q.times(point);
    }

    /** A cut is added up edge by edge, since Q's diagonal loses the light edges beside a very heavy one. */
    @Override
    public double value(double[] point) {
        return graph != null && Arrays.equals(point, Vectors.signs(point))
                ? graph.cut(point)
                : Vectors.dot(point, apply(point));
    }

    @Override
    public double entry(int row, int column) {
        return q.get(row, column);
    }

    @Override
    public Objective diagonalBlock(int j) {
        return new DenseObjective(Matrix.diagonal(q.get(j, j)), 1);
    }

    @Override
    public double productCost() {
        return 3.0 * q.size();
    }

    /**
     * Lifts Q's diagonal. A negative edge then counts when it is not cut, which keeps the guarantee of 0.87856 and
     * adds its absolute weight to every value.
     */
    @Override
    public Lifted lift() {
        if (graph != null) {
            double unit = Lifted.unitFor(graph.edges().stream()
                    .mapToDouble(edge -> Math.abs(edge.weight()))
                    .max()
                    .orElse(0));
            double offset = graph.edges().stream()
                    .mapToDouble(edge -> Math.max(0, -edge.weight()))
                    .sum();
            return new Lifted(new BinaryObjective(quarterLaplacian(graph, Math::abs, unit), null), unit, offset);
        }
        Matrix working = q.toDense();
        double lift = Lift.of(working);
        working.addToDiagonal(lift);
        double unit = Lifted.unitFor(working.maxAbs());
        working.scale(1 / unit);
        return new Lifted(new BinaryObjective(SparseMatrix.of(working), null), unit, lift * m());
    }
}
