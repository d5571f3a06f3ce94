package org.stiefelexplorer.rounding;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;

/** The step that makes a matrix feasible. */
public final class Projection {
    private Projection() {}

    /** vec(polar(G)) from vec(G). For a binary problem G is diagonal, and its polar factor is its signs. */
    public static double[] of(Objective objective, double[] g) {
        return objective.isBinary() ? Vectors.signs(g) : Polar.ofVec(g, objective.m());
    }

    /** Gram and Schmidt's frame from vec(G). A column that depends on the earlier ones gives way to a random one. */
    static double[] inOrder(Objective objective, double[] g, Draws draws) {
        if (objective.isBinary()) {
            return Vectors.signs(g);
        }
        List<double[]> columns = new ArrayList<>();
        for (double[] given : Matrix.split(g, objective.m()).rowList()) {
            Work.checkpoint();
            double[] column = given.clone();
            while (!isNewDirection(column, columns)) {
                column = draws.gaussians(column.length);
            }
            columns.add(column);
        }
        return Matrix.of(columns, objective.n()).flatten();
    }

    /** Makes the vector a unit one that is orthogonal to the orthonormal others, unless it lies in their span. */
    static boolean isNewDirection(double[] vector, List<double[]> others) {
        Vectors.normalise(vector);
        Vectors.orthogonalise(vector, others);
        return Vectors.normalise(vector) > 1e-9;
    }

    static double cost(Shape shape) {
        double m = shape.m();
        return shape.binary() ? 40 * m : 2 * shape.n() * m * m + 20 * m * m * m + 20 * shape.n() * m;
    }
}
