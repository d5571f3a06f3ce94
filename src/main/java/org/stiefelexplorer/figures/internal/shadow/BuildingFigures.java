package org.stiefelexplorer.figures.internal.shadow;

import java.util.List;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.figures.internal.shadow.MatrixRow.Item;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Objective;

/** How W is built from a small frame, or from two. */
public final class BuildingFigures {
    private BuildingFigures() {}

    /** U, and once it is mixed in, V in dashes. */
    public static Figure frames(Mixture mixture, boolean withSecond, Camera camera) {
        Figure first = FrameArrows.figure("The frame U", mixture.u(), camera);
        return !withSecond
                ? first
                : first.with(frame -> {
                    for (int j = 0; j < mixture.v().columns(); j++) {
                        double[] tip = camera.see(mixture.v().column(j));
                        frame.arrow(tip[0], tip[1], ColumnStyles.ink(j), 0.6, 1.6, true);
                        FrameArrows.beyond(frame, "v" + Numbers.subscript(j + 1), tip[0], tip[1], 0.2, Ink.MUTED);
                    }
                });
    }

    /** From U to vec(U) and, if asked, on to W. With a second frame, both vecs and the mixture. */
    public static Figure product(Mixture mixture, boolean withW, boolean withSecond) {
        int n = mixture.u().rows();
        Item vec = new Item("vec(U)", Matrix.fromVec(mixture.u().vec(), 1), 1, n);
        if (withSecond) {
            String name = "W = " + Numbers.fixed(1 - mixture.share(), 2) + " of U's + "
                    + Numbers.fixed(mixture.share(), 2) + " of V's";
            return new MatrixRow(
                            List.of(
                                    vec,
                                    new Item(
                                            "vec(V)", Matrix.fromVec(mixture.v().vec(), 1), 1, n),
                                    new Item(name, mixture.w(), 1, n)),
                            "")
                    .figure("Two frames and their mixture");
        }
        List<Item> items =
                List.of(new Item("U", mixture.u(), 1, 0), vec, new Item("W = vec(U)vec(U)ᵀ", mixture.w(), 1, n));
        return new MatrixRow(items.subList(0, withW ? 3 : 2), "→").figure("From U to W");
    }

    /** A, and its entries times W's, which add up to the value. */
    public static Figure objective(Mixture mixture, Objective objective) {
        Matrix a = objective.toMatrix();
        Matrix w = mixture.w();
        int n = objective.n();
        return new MatrixRow(
                        List.of(
                                new Item("A", a, a.maxAbs(), n),
                                new Item(
                                        "AᵢⱼWᵢⱼ: sum " + Numbers.value(mixture.value(objective)),
                                        Matrix.generate(a.rows(), a.rows(), (i, j) -> a.get(i, j) * w.get(i, j)),
                                        a.maxAbs() / 2,
                                        n)),
                        "")
                .figure("The objective is linear in W");
    }

    /** The two constraints. Where the block sum moves, its eigenvalues show what stays. */
    public static Figure constraints(Mixture mixture) {
        Matrix sum = mixture.blockSum();
        List<Item> items = List.of(
                new Item("Block traces", mixture.blockTraces(), 1, 0),
                new Item("Block sum", sum, 1, 0),
                new Item("Spectrum", Matrix.fromVec(Eigen.valuesOf(sum), 1), 1, 0));
        return new MatrixRow(items.subList(0, sum.rows() == mixture.u().columns() ? 2 : 3), "")
                .figure("The constraints");
    }
}
