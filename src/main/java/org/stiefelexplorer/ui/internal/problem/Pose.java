package org.stiefelexplorer.ui.internal.problem;

import java.util.Optional;
import org.stiefelexplorer.figures.internal.frame.Turns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.Instance;

/**
 * Where the frame that is turned by hand stands, and who put it there.
 *
 * @param turned where the user or a local search left it, if either has touched it
 * @param draws how often the method has tried
 */
record Pose(Holder holder, Optional<Matrix> turned, int draws) {
    /** Whose frame is on show. */
    enum Holder {
        USER("Your frame"),
        SEARCH("Local search"),
        METHOD("The method's"),
        BEST("This frame");

        private final String title;

        Holder(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    static final Pose START = new Pose(Holder.USER, Optional.empty(), 0);

    /** How far the first frame is turned from the axes, so that it hides none of them. */
    private static final double TILT = -0.3;

    Pose turnedTo(Matrix frame) {
        return new Pose(Holder.USER, Optional.of(frame), draws);
    }

    /** The frame, unless it is the method's and the study is still to come. */
    Optional<Matrix> frame(Instance instance, Optional<Study> study) {
        Matrix users = users(instance.stated().n(), instance.stated().m());
        return holder == Holder.USER || holder == Holder.SEARCH
                ? Optional.of(users)
                : study.filter(known -> known.instance().equals(instance))
                        .map(known -> holder == Holder.BEST
                                ? known.answer().frame()
                                : known.draws().get(draw() - 1))
                        .map(found -> nearest(instance, found, users));
    }

    /** The number of the method's sample, from 1. */
    int draw() {
        return (draws - 1) % Study.DRAWS + 1;
    }

    private Matrix users(int n, int m) {
        return turned.filter(frame -> frame.rows() == n && frame.columns() == m).orElseGet(() -> {
            Matrix frame = Matrix.identity(n).columnRange(0, m);
            for (int axis = 1; axis < n; axis++) {
                frame = Turns.inPlane(frame, Vectors.unit(n, 0), Vectors.unit(n, axis), axis == 1 ? TILT : -TILT);
            }
            return frame;
        });
    }

    /** Reverses columns where that changes no value, so that the frame does not swing round for nothing. */
    private static Matrix nearest(Instance instance, Matrix found, Matrix users) {
        if (instance.linear().isPresent()) {
            return found;
        }
        double[] signs = Vectors.signs(Vectors.generate(
                found.columns(),
                j -> instance.objective() instanceof BlockObjective
                        ? Vectors.dot(found.column(j), users.column(j))
                        : found.dot(users)));
        return found.times(Matrix.diagonal(signs));
    }
}
