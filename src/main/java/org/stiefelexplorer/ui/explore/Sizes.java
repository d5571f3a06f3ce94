package org.stiefelexplorer.ui.explore;

import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;

/** The settings of the generator. Frames, graphs and the tight instance each remember a size of their own. */
record Sizes(Family family, int n, int frameColumns, int nodes, int tightColumns, int rank, TightForm preferredForm) {
    static final Sizes DEFAULT = new Sizes(
            CurrentInstance.OPENING.family(),
            CurrentInstance.OPENING.n(),
            CurrentInstance.OPENING.m(),
            30,
            4,
            Recipe.DEFAULT_RANK,
            TightForm.GROUP);

    int m() {
        return family.isGraph() ? nodes : family == Family.TIGHT ? tightColumns : frameColumns;
    }

    TightForm form() {
        return preferredForm.allows(tightColumns) ? preferredForm : TightForm.defaultFor(tightColumns);
    }

    /** Refuses sizes that cannot be generated. */
    Recipe recipe(long seed) {
        return new Recipe(family, n, m(), rank, seed, form());
    }

    Sizes withFamily(Family chosen) {
        return new Sizes(chosen, n, frameColumns, nodes, tightColumns, rank, preferredForm);
    }

    Sizes withN(int rows) {
        return new Sizes(family, rows, frameColumns, nodes, tightColumns, rank, preferredForm);
    }

    Sizes withM(int m) {
        return new Sizes(
                family,
                n,
                family.usesN() ? m : frameColumns,
                family.isGraph() ? m : nodes,
                family == Family.TIGHT ? m : tightColumns,
                rank,
                preferredForm);
    }

    Sizes withRank(int p) {
        return new Sizes(family, n, frameColumns, nodes, tightColumns, p, preferredForm);
    }

    Sizes withForm(TightForm form) {
        form.require(tightColumns);
        return new Sizes(family, n, frameColumns, nodes, tightColumns, rank, form);
    }

    Sizes matching(Recipe recipe) {
        Sizes sized = withFamily(recipe.family())
                .withN(recipe.family().usesN() ? recipe.n() : n)
                .withM(recipe.m())
                .withRank(recipe.family().usesRank() ? recipe.rank() : rank);
        return recipe.family() == Family.TIGHT && sized.form() != recipe.form() ? sized.withForm(recipe.form()) : sized;
    }
}
