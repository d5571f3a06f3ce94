package org.stiefelexplorer.problem;

import org.stiefelexplorer.linalg.Matrix;

/** A problem without a linear term, whose points are the user's own. */
record QuadraticProblem(Objective objective) implements StatedProblem {
    @Override
    public int n() {
        return objective.n();
    }

    @Override
    public int m() {
        return objective.m();
    }

    @Override
    public double[] decode(double[] drawn) {
        return drawn;
    }

    @Override
    public Matrix frame(double[] point) {
        return part(point);
    }

    @Override
    public Matrix part(double[] vector) {
        return Matrix.fromVec(vector, objective.isBinary() ? 1 : m());
    }

    @Override
    public Factors part(Factors factors) {
        return factors;
    }

    @Override
    public double[] point(Matrix frame) {
        return frame.vec();
    }

    @Override
    public double value(Matrix frame) {
        return objective.value(frame.vec());
    }

    @Override
    public double value(double[] point) {
        return objective.value(point);
    }
}
