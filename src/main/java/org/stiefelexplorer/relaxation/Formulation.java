package org.stiefelexplorer.relaxation;

import java.util.function.UnaryOperator;
import org.stiefelexplorer.linalg.Matrix;

/** The relaxation as a smooth function of W's factors, on the manifold that its equality constraint defines. */
interface Formulation {
    /** How many factors to start with. */
    int initialRank();

    /** A number of factors that always suffices. */
    int largestRank();

    /** The nearest factors that satisfy the equality constraint. */
    Matrix retract(Matrix factors);

    Point evaluate(Matrix factors);

    /** Takes back the matrices of a point that nobody holds any more, to fill them again. */
    default void recycle(Point point) {}

    /** An approximate inverse of the Hessian near this point, up to a constant. */
    UnaryOperator<Matrix> preconditioner(Point point);

    /** Whether the point is close enough to a minimum for the multiplier to move. */
    boolean isSettled(Point point);

    /** Moves the multiplier to its estimate at a settled point, which took this many evaluations to reach. */
    void updateMultiplier(Point point, int evaluations);

    /** About how fast the cost curves upward as W leaves its optimum. */
    double stiffness(Point point);

    /** About how many multiply-adds an evaluation takes with this many factors, with the step that leads to it. */
    double cost(int rank);

    /** Starts the multiplier at X = rootᵀ·root, which solved a nearby problem. */
    void startFrom(Matrix root);

    /** A feasible dual point that takes no work to find. */
    DualPoint crudeDual();
}
