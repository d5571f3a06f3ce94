package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.internal.instance.Example;

/** The instances that the Relaxation screen offers. */
final class Examples {
    /** Few random instances this small have a bulge, so the seed is chosen. */
    static final Recipe IN_SPACE = new Recipe(Family.LOW_RANK, 3, 2, Recipe.DEFAULT_RANK, 19);

    static final List<Example> ALL = List.of(
            Example.of("bulge", "A large bulge", () -> Loaded.of(Sample.byFile("bulge.json"))),
            Example.of("two-ellipses", "Two ellipses, 2×2", () -> Loaded.unsaved(twoEllipses())),
            Example.of("in-space", "Two columns in 3D", IN_SPACE),
            Example.of("low-rank", "Low rank, 10×8", new Recipe(Family.LOW_RANK, 10, 8, Recipe.DEFAULT_RANK, 1)),
            Example.of("ring", "Signs: a ring of five", new Recipe(Family.CYCLE, 5, 5, Recipe.DEFAULT_RANK, 1)));

    private Examples() {}

    /** Rotations by t are worth 5 + 3 sin 2t, and reflections 3 + 2 cos 2t + sin 2t, whose summit is a false one. */
    static Instance twoEllipses() {
        return square(
                "Two ellipses, n = m = 2", new double[][] {{3, 1, 0, 0}, {1, 2, -1, 1}, {0, -1, 1, -1}, {0, 1, -1, 2}});
    }

    /** An axis that sets those two ellipses side by side: −2.5 + 3 cos 2t, and 4 + cos 2t − 2 sin 2t. */
    static Instance twoEllipsesApart() {
        return square(
                "", new double[][] {{2.75, -1, 0, -1.125}, {-1, -1.25, 2.125, 1}, {0, 2.125, 0, 0}, {-1.125, 1, 0, 0}});
    }

    private static Instance square(String name, double[][] entries) {
        return new Instance(name, "", new DenseObjective(Matrix.of(entries), 2));
    }
}
