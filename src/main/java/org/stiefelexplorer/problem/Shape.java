package org.stiefelexplorer.problem;

/**
 * The sizes that decide how long work on an objective takes, which are known before it is generated.
 *
 * @param productCost the multiply-adds in one product with a point
 * @param blockRank the rank of a diagonal block, as far as its structure tells
 */
public record Shape(int n, int m, double productCost, int blockRank, boolean binary, boolean dense) {
    public static Shape of(Objective objective) {
        Objective part = objective instanceof BlockObjective blocks ? blocks.diagonalBlock(0) : objective;
        int rank = part instanceof FactoredObjective factored
                ? Math.min(objective.n(), factored.columns().rows())
                : objective.n();
        return new Shape(
                objective.n(),
                objective.m(),
                objective.productCost(),
                rank,
                objective.isBinary(),
                objective instanceof DenseObjective);
    }

    public static Shape of(Recipe recipe) {
        Family family = recipe.family();
        if (family.isLeastSquares()) {
            double side = (double) family.denseSide(recipe.n(), recipe.m());
            return new Shape(recipe.n() + 1, recipe.m() + 1, side * side, recipe.n() + 1, false, true);
        }
        double size = (double) recipe.n() * recipe.m();
        int rank = family.usesRank() ? recipe.rank() : family == Family.INDEFINITE ? recipe.n() : 1;
        double product = family == Family.INDEFINITE
                ? size * size
                : family == Family.COMPLETE ? 3 * size : family.isGraph() ? 20.0 * recipe.m() : 2 * size * rank;
        return new Shape(
                recipe.n(),
                recipe.m(),
                product,
                Math.min(rank, recipe.n()),
                family.isGraph(),
                family == Family.INDEFINITE);
    }
}
