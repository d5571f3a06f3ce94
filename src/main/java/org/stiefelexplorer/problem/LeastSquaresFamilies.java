package org.stiefelexplorer.problem;

import java.util.Optional;
import org.stiefelexplorer.linalg.Draws;

/** Generators of least squares problems with standard normal matrices, the two kinds that Burer and Park test on. */
final class LeastSquaresFamilies {
    private LeastSquaresFamilies() {}

    /** C is 2n×n and D is 2n×m. */
    static LeastSquares procrustes(Recipe recipe) {
        Draws draws = recipe.draws();
        int points = 2 * recipe.n();
        return new LeastSquares(draws.gaussians(points, recipe.n()), draws.gaussians(points, recipe.m()));
    }

    /** C is 2n×n, D is 2n×2m and E is m×2m. */
    static LeastSquares penrose(Recipe recipe) {
        Draws draws = recipe.draws();
        int points = 2 * recipe.n();
        return new LeastSquares(
                draws.gaussians(points, recipe.n()),
                draws.gaussians(points, 2 * recipe.m()),
                Optional.of(draws.gaussians(recipe.m(), 2 * recipe.m())));
    }
}
