package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeRecipe;

/**
 * Runs over several values of one quantity, and several instances for each. Instance number i, from 0, is generated
 * and sampled with the seed {@code run.seed() + i}.
 *
 * @param columns the values of m; only one, unless m is varied
 * @param values those of the varied quantity, which take the place of n, the columns or the rank
 * @param given the one instance to take in place of the family's, whose sizes are then ignored
 */
public record SweepSettings(
        Family family,
        int n,
        List<Integer> columns,
        int instances,
        int rank,
        RunSettings run,
        Varied varied,
        List<Double> values,
        Optional<Instance> given) {
    /** The scheme whose power or steps are varied where the settings have no built scheme. */
    public static final BuiltScheme PLAIN_RECIPE = new BuiltScheme("recipe", SchemeRecipe.DEFAULT);

    /** The values of m in the paper's experiment. */
    public static final List<Integer> PAPER_COLUMNS = List.of(1, 2, 5, 10, 15, 20, 25, 30, 40, 60, 80, 100);

    public static final SweepSettings PAPER = new SweepSettings(
            Family.LOW_RANK, 100, PAPER_COLUMNS, 5, Recipe.DEFAULT_RANK, new RunSettings(Scheme.PAPER, 100, 1));
    public static final SweepSettings QUICK = new SweepSettings(
            Family.LOW_RANK,
            20,
            List.of(1, 2, 4, 8, 12, 16, 20),
            3,
            Recipe.DEFAULT_RANK,
            new RunSettings(Scheme.PAPER, 100, 1));

    public SweepSettings {
        // Adding 0 turns −0 into 0.
        values = values.stream().map(value -> value + 0).distinct().sorted().toList();
        if (values.isEmpty()) {
            throw new InputException("Give at least one value of " + varied.symbol() + ".");
        }
        values.forEach(varied::require);
        columns = varied == Varied.M ? values.stream().map(Double::intValue).toList() : List.copyOf(columns);
        if (varied != Varied.M && columns.size() != 1) {
            throw new InputException("Give one value of m while the sweep varies " + varied.symbol() + ".");
        }
        Limits.requireBetween("the number of instances", instances, 1, 1_000);
        if (given.isPresent() && !varied.isOfRecipe()) {
            throw new InputException(
                    "One instance has one size, so a sweep on it can vary a recipe's power or steps, but not "
                            + varied.symbol() + ".");
        }
        if (!varied.appliesTo(family)) {
            throw new InputException("The family " + family.id() + " has no " + varied.symbol() + " to vary.");
        }
        // A value that cannot be run is refused now, not after hours of work on the others.
        for (double value : values) {
            Heuristic unusedScheme = withValue(varied, PLAIN_RECIPE, value);
            if (given.isEmpty()) {
                Recipe unused = recipe(family, n, columns, rank, varied, value, 1);
            }
        }
    }

    /** A sweep over m. */
    public SweepSettings(Family family, int n, List<Integer> columns, int instances, int rank, RunSettings run) {
        this(family, n, columns, instances, rank, run, Varied.M, asValues(columns), Optional.empty());
    }

    /** A sweep of the built schemes' power or steps on one instance. */
    public static SweepSettings on(Instance instance, Varied varied, List<Double> values, RunSettings run) {
        return new SweepSettings(
                Family.LOW_RANK,
                instance.stated().n(),
                List.of(instance.stated().m()),
                1,
                Recipe.DEFAULT_RANK,
                run,
                varied,
                values,
                Optional.of(instance));
    }

    private static List<Double> asValues(List<Integer> columns) {
        return columns.stream().map(Integer::doubleValue).toList();
    }

    /** Those of the values that the family can take with this n, or 1 if there are none. */
    public static List<Integer> fitting(Family family, int n, List<Integer> columns) {
        IntPredicate fits = m -> family == Family.TIGHT
                ? TightForm.BASIS.allows(m)
                : family.isGraph() || (m <= n && family.denseSide(n, m) <= Limits.DENSE_SIDE);
        List<Integer> fitting = columns.stream().filter(fits::test).toList();
        return fitting.isEmpty() ? List.of(family == Family.TIGHT ? 2 : 1) : fitting;
    }

    /** Keeps the values of m that the family can take. */
    public SweepSettings withFamily(Family chosen) {
        return with(chosen, n, fitting(chosen, n, columns), instances, rank, run);
    }

    /** Keeps the values of m that fit this n. */
    public SweepSettings withN(int rows) {
        return with(family, rows, fitting(family, rows, columns), instances, rank, run);
    }

    public SweepSettings withColumns(List<Integer> ms) {
        return with(family, n, ms, instances, rank, run);
    }

    public SweepSettings withInstances(int count) {
        return with(family, n, columns, count, rank, run);
    }

    public SweepSettings withRank(int p) {
        return with(family, n, columns, instances, p, run);
    }

    public SweepSettings withRun(RunSettings each) {
        return with(family, n, columns, instances, rank, each);
    }

    private SweepSettings with(Family kind, int rows, List<Integer> ms, int count, int p, RunSettings each) {
        return new SweepSettings(
                kind, rows, ms, count, p, each, varied, varied == Varied.M ? asValues(ms) : values, given);
    }

    public Recipe recipe(int m, long seed) {
        return new Recipe(family, n, m, rank, seed, form(columns, m));
    }

    /** What generates the instance for a value of the varied quantity, unless the instance is given. */
    public Optional<Recipe> recipeAt(double value, long seed) {
        return given.isPresent()
                ? Optional.empty()
                : Optional.of(recipe(family, n, columns, rank, varied, value, seed));
    }

    private static Recipe recipe(
            Family family, int n, List<Integer> columns, int rank, Varied varied, double value, long seed) {
        int m = varied == Varied.M ? (int) value : columns.get(0);
        return new Recipe(
                family,
                varied == Varied.N ? (int) value : n,
                m,
                varied == Varied.RANK ? (int) value : rank,
                seed,
                family == Family.TIGHT ? form(columns, m) : TightForm.BASIS);
    }

    /** The tight instance keeps one form over all m. The forms differ in n, which would make the curves zigzag. */
    private static TightForm form(List<Integer> columns, int m) {
        return Stream.of(TightForm.values())
                .filter(form -> form.allows(m) && columns.stream().allMatch(form::allows))
                .findFirst()
                .orElse(TightForm.BASIS);
    }

    public Shape shapeAt(double value) {
        return recipeAt(value, 1)
                .map(Shape::of)
                .orElseGet(() -> Shape.of(given.orElseThrow().objective()));
    }

    /** The chosen schemes that are offered for the instances. Frames from outside belong to one instance. */
    public List<Heuristic> heuristics() {
        List<Heuristic> offered = run.heuristics().stream()
                .filter(scheme -> given.map(scheme::supports)
                        .orElse(!(scheme instanceof OutsideFrames) && (scheme.takesSigns() || !family.isGraph())))
                .toList();
        return varied.isOfRecipe() && offered.stream().noneMatch(this::varies)
                ? Stream.concat(offered.stream(), Stream.of(PLAIN_RECIPE)).toList()
                : offered;
    }

    /** Whether the scheme itself changes along the sweep. */
    public boolean varies(Heuristic scheme) {
        return varied.isOfRecipe() && scheme instanceof BuiltScheme;
    }

    /** The scheme as it is run at a value. */
    public Heuristic schemeAt(Heuristic scheme, double value) {
        return withValue(varied, scheme, value);
    }

    private static Heuristic withValue(Varied varied, Heuristic scheme, double value) {
        return varied.isOfRecipe() && scheme instanceof BuiltScheme built
                ? built.withRecipe(
                        varied == Varied.POWER
                                ? built.recipe().withPower(value)
                                : built.recipe().withSteps((int) value))
                : scheme;
    }

    /** The settings of the one run that gives a point. */
    public RunSettings runAt(double value, long seed) {
        return run.withSeed(seed)
                .withHeuristics(heuristics().stream()
                        .map(scheme -> schemeAt(scheme, value))
                        .toList());
    }

    /** The number of points: one for each value and instance. */
    public int size() {
        return values.size() * instances;
    }

    /** Of the point with this index, from 0, in the order in which they are run. */
    double valueOf(int index) {
        return values.get(index / instances);
    }

    long seedOf(int index) {
        return run.seed() + index % instances;
    }
}
