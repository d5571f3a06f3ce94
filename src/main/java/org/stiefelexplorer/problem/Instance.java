package org.stiefelexplorer.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named problem. It may have come from a recipe, and may carry an optimal W of its own.
 *
 * <p>Its objective, its n and m, and every point are those that the solver and the schemes work on. With a linear term
 * they belong to the embedding, so sizes, frames and values that a user is to see come from {@link #stated}.
 */
public final class Instance {
    private final String name;
    private final String description;
    private final Objective objective;
    private final StatedProblem stated;
    private final @Nullable Recipe recipe;
    private final @Nullable TightInstance construction;
    private final @Nullable Dataset table;
    private volatile @Nullable Lifted lifted;

    public Instance(String name, String description, Objective objective) {
        this(name, description, objective, new QuadraticProblem(objective), null, null, null);
        requireScale(objective);
    }

    public Instance(String name, String description, LinearProblem problem) {
        this(name, description, problem.embedded(), problem, null, null, null);
    }

    private Instance(
            String name,
            String description,
            Objective objective,
            StatedProblem stated,
            @Nullable Recipe recipe,
            @Nullable TightInstance construction,
            @Nullable Dataset table) {
        this.name = name;
        this.description = description;
        this.objective = objective;
        this.stated = stated;
        this.recipe = recipe;
        this.construction = construction;
        this.table = table;
    }

    public static Instance of(TightInstance tight) {
        String name = "Tight instance, " + tight.form().id() + " form, m = " + tight.m();
        Objective objective = tight.objective();
        return new Instance(name, "", objective, new QuadraticProblem(objective), null, tight, null);
    }

    public static Instance of(String name, String description, Dataset table) {
        return new Instance(name, description, table.objective()).remembering(table);
    }

    private static void requireScale(Objective objective) {
        if (objective instanceof Combination combination) {
            combination.terms().forEach(Instance::requireScale);
            return;
        }
        List<Objective> parts = objective instanceof BlockObjective blocks ? blocks.blocks() : List.of(objective);
        double largest = parts.stream()
                .distinct()
                .mapToDouble(part -> part instanceof FactoredObjective factored
                        ? factored.columns().maxAbs()
                        : part instanceof BinaryObjective binary
                                ? binary.q().maxAbs()
                                : part.toMatrix().maxAbs())
                .max()
                .orElseThrow();
        Limits.requireScale(largest, parts.get(0) instanceof FactoredObjective ? 2 : 1);
    }

    public Instance named(String newName, String newDescription) {
        return new Instance(newName, newDescription, objective, stated, recipe, construction, table);
    }

    /** The same instance, remembering the recipe that generates it. */
    public Instance from(Recipe origin) {
        return new Instance(name, description, objective, stated, origin, construction, table);
    }

    /** The instance of another table, or of this one with other ticks, under the same name. */
    public Instance withTable(Dataset other) {
        return of(name, description, other);
    }

    /** The same instance, remembering the table that gives its blocks. */
    public Instance remembering(Dataset origin) {
        return new Instance(name, description, objective, stated, recipe, construction, origin);
    }

    /** The table whose covariances make A, if it came from one. */
    public Optional<Dataset> table() {
        return Optional.ofNullable(table);
    }

    public String name() {
        return name;
    }

    /** What the instance is there to show, or nothing. */
    public String description() {
        return description;
    }

    public Objective objective() {
        return objective;
    }

    /** The user's own sizes, frames and values. */
    public StatedProblem stated() {
        return stated;
    }

    /** The user's own A, or Q. */
    public Objective quadratic() {
        return linear().map(LinearProblem::quadratic).orElse(objective);
    }

    /** The instance with another A, under the same name. A linear term stays, without the constant of least squares. */
    public Instance withQuadratic(Objective other) {
        return linear().map(problem -> new Instance(name, description, LinearProblem.of(other, problem.linear())))
                .orElseGet(() -> new Instance(name, description, other));
    }

    /** The user's problem, if it has a linear term. */
    public Optional<LinearProblem> linear() {
        return stated instanceof LinearProblem linear ? Optional.of(linear) : Optional.empty();
    }

    /** The user's problem, if it is to make a residual small. Its values are then minus the residual. */
    public Optional<LeastSquares> leastSquares() {
        return linear().flatMap(LinearProblem::leastSquares);
    }

    public int n() {
        return objective.n();
    }

    public int m() {
        return objective.m();
    }

    public boolean isBinary() {
        return objective.isBinary();
    }

    public Optional<Graph> graph() {
        return objective instanceof BinaryObjective binary ? binary.graph() : Optional.empty();
    }

    public Optional<Recipe> recipe() {
        return Optional.ofNullable(recipe);
    }

    public Optional<TightInstance> construction() {
        return Optional.ofNullable(construction);
    }

    /** The lifted objective, computed on first use. */
    public Lifted lifted() {
        Lifted known = lifted;
        if (known == null) {
            known = objective.lift();
            lifted = known;
        }
        return known;
    }
}
