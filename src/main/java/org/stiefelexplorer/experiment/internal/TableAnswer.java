package org.stiefelexplorer.experiment.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/**
 * A frame read as directions over a table's variables.
 *
 * <p>A direction's sign changes no variance, so its heaviest weight is made positive. Without groups no turn within
 * the frame's span changes the total either, so the frame is turned to the principal directions in that span.
 */
public final class TableAnswer {
    /** A standard deviation this many times the typical one is more likely a unit's doing than the data's. */
    private static final double SWAMPING_DEVIATION = 10;

    private static final double SWAMPING_SHARE = 0.9;

    private final String name;
    private final Dataset table;
    private final List<String> variables;
    private final List<String> directions;
    private final Matrix frame;
    private final double[] variances;
    private final double[] alone;
    private final double total;

    /** Each variable's variance, added over the groups. */
    private final double[] spreads;

    private TableAnswer(Instance instance, Dataset table, Matrix found) {
        this.name = instance.name();
        this.table = table;
        Objective objective = instance.objective();
        int m = found.columns();
        variables = table.variables();
        directions = directions(table);
        frame = signed(table.isGrouped() ? found : principal(objective.diagonalBlock(0), found));
        variances =
                Vectors.generate(m, j -> Math.max(0, objective.diagonalBlock(j).value(frame.column(j))));
        double[] tops = Vectors.generate(table.isGrouped() ? m : 1, j -> {
            Work.checkpoint();
            return Eigen.valuesOf(objective.diagonalBlock(j).toMatrix())[0];
        });
        alone = Vectors.generate(m, j -> Math.max(variances[j], tops[table.isGrouped() ? j : 0]));
        total = objective.diagonalBlock(0).trace();
        int n = variables.size();
        spreads = Vectors.generate(
                n,
                i -> IntStream.range(0, m)
                        .mapToDouble(j -> objective.entry(j * n + i, j * n + i))
                        .sum());
    }

    /** There is none unless the instance came from a table. */
    public static Optional<TableAnswer> of(Instance instance, Matrix frame) {
        return instance.table().map(table -> new TableAnswer(instance, table, frame));
    }

    private static Matrix principal(Objective covariance, Matrix frame) {
        Matrix within = covariance.apply(frame.transpose()).times(frame).symmetricPart();
        return frame.timesTransposed(Eigen.of(within).vectors());
    }

    private static Matrix signed(Matrix frame) {
        double[] signs = Vectors.signs(Vectors.generate(
                frame.columns(),
                j -> Arrays.stream(frame.column(j))
                        .boxed()
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow()));
        return Matrix.generate(frame.rows(), frame.columns(), (i, j) -> signs[j] * frame.get(i, j) + 0.0);
    }

    /** The names of the frame's columns: the groups', or numbers where there are no groups. A bare number would pass for a value. */
    public static List<String> directions(Dataset table) {
        return table.isGrouped()
                ? table.groups().stream()
                        .map(name -> name.matches("-?[\\d.]+") ? "Group " + name : name)
                        .toList()
                : IntStream.rangeClosed(1, table.m())
                        .mapToObj(j -> "Direction " + j)
                        .toList();
    }

    /** The instance's name. */
    public String name() {
        return name;
    }

    public Dataset table() {
        return table;
    }

    public boolean isGrouped() {
        return table.isGrouped();
    }

    public List<String> variables() {
        return variables;
    }

    public List<String> directions() {
        return directions;
    }

    public String direction(int j) {
        return directions.get(j);
    }

    public Matrix frame() {
        return frame;
    }

    /** The variance of group j along its direction. */
    public double variance(int j) {
        return variances[j];
    }

    /** What group j would keep if it needed no right angles: its covariance's top eigenvalue. */
    public double alone(int j) {
        return alone[j];
    }

    /** The variable's share of all the variance within the groups. */
    public double shareOfVariable(int i) {
        return spreads[i] / Vectors.sum(spreads);
    }

    /** The variable whose variance dwarfs the others', if the table is not standardised and has one. */
    public OptionalInt swamping() {
        double[] sorted =
                Arrays.stream(spreads).filter(spread -> spread > 0).sorted().toArray();
        if (table.isStandardised() || sorted.length < 2) {
            return OptionalInt.empty();
        }
        double largest = sorted[sorted.length - 1];
        return IntStream.range(0, spreads.length)
                .filter(i -> spreads[i] == largest
                        && (shareOfVariable(i) >= SWAMPING_SHARE
                                || largest >= Math.pow(SWAMPING_DEVIATION, 2) * sorted[(sorted.length - 1) / 2]))
                .findFirst();
    }

    /** The variance as a share of what the group would keep alone, or without groups of the table's total. */
    public double share(int j) {
        double whole = isGrouped() ? alone[j] : total;
        return whole > 0 ? variances[j] / whole : isGrouped() ? 1 : 0;
    }
}
