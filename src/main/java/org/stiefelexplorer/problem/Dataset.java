package org.stiefelexplorer.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * A table of observations, as heterogeneous PCA: block j of A is the sample covariance of group j. Without groups it
 * is plain PCA, and each of the m blocks is the covariance of all rows. Immutable.
 *
 * @param columns the names of the columns of numbers, ticked or not
 * @param groups the groups' names in the order of A's blocks, or none for plain PCA
 * @param rows all rows, with a value for each column, and NaN where one is missing
 * @param ticked the places in {@code columns} of the n variables, ascending
 * @param isStandardised whether each variable is divided by its standard deviation over all rows used
 * @param m the number of directions, which is the number of groups if there are any
 */
public record Dataset(
        List<String> columns,
        List<String> groups,
        List<Observation> rows,
        List<Integer> ticked,
        boolean isStandardised,
        int m) {
    /**
     * One row.
     *
     * @param label its name, or nothing
     * @param group its place among the groups, and 0 if there are none
     * @param values not to be changed
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Observation(String label, int group, double[] values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Observation that
                    && label.equals(that.label)
                    && group == that.group
                    && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * label.hashCode() + group) + Arrays.hashCode(values);
        }

        @Override
        public String toString() {
            return label + " in group " + group + ": " + Arrays.toString(values);
        }
    }

    /** Checks the shapes. Whether the rows make a problem is for {@link #objective} to say. */
    public Dataset {
        columns = List.copyOf(columns);
        groups = List.copyOf(groups);
        rows = List.copyOf(rows);
        ticked = ticked.stream().distinct().sorted().toList();
        int width = columns.size();
        int count = Math.max(1, groups.size());
        if (ticked.stream().anyMatch(j -> j < 0 || j >= width)
                || rows.stream().anyMatch(row -> row.values.length != width || row.group < 0 || row.group >= count)
                || !(groups.isEmpty() || m == groups.size())) {
            throw new InputException("The table's rows, columns and groups do not fit together.");
        }
    }

    /** With these columns as the variables. Rows that lack one of them are not used. */
    public Dataset withTicked(Collection<Integer> places) {
        return new Dataset(columns, groups, rows, List.copyOf(places), isStandardised, m);
    }

    public Dataset withStandardised(boolean standardise) {
        return new Dataset(columns, groups, rows, ticked, standardise, m);
    }

    /** Plain PCA with another number of directions. */
    public Dataset withDirections(int directions) {
        return new Dataset(columns, groups, rows, ticked, isStandardised, directions);
    }

    public boolean isGrouped() {
        return !groups.isEmpty();
    }

    /** The names of the frame's n rows. */
    public List<String> variables() {
        return ticked.stream().map(columns::get).toList();
    }

    /** The rows used, with the n variables as A sees them: standardised if that is on, and not centred. Computed anew. */
    public List<Observation> observations() {
        List<Observation> used = complete();
        if (isStandardised) {
            double[] deviations = deviations(used);
            for (int j = 0; j < deviations.length; j++) {
                if (!(deviations[j] > 0)) {
                    throw new InputException("The variable \"" + columns.get(ticked.get(j))
                            + "\" is the same in every row, so it cannot be standardised. Leave it out.");
                }
            }
            used.forEach(row -> Arrays.setAll(row.values, j -> row.values[j] / deviations[j]));
        }
        return used;
    }

    /** Each variable's standard deviation over all rows used, in its own unit, with the divisor count − 1. */
    public double[] deviations() {
        return deviations(complete());
    }

    /** How many rows have a value for every variable. */
    public int rowsUsed() {
        return (int) rows.stream().filter(this::isComplete).count();
    }

    private boolean isComplete(Observation row) {
        return ticked.stream().noneMatch(j -> Double.isNaN(row.values[j]));
    }

    private List<Observation> complete() {
        return rows.stream()
                .filter(this::isComplete)
                .map(row -> new Observation(
                        row.label, row.group, Vectors.generate(ticked.size(), j -> row.values[ticked.get(j)])))
                .toList();
    }

    /** Measured from the first row, so that a constant gives exactly 0, and scaled, so that no square overflows. */
    private double[] deviations(List<Observation> used) {
        return Vectors.generate(ticked.size(), j -> {
            Work.checkpoint();
            double[] offsets = Vectors.generate(used.size(), i -> used.get(i).values[j] - used.get(0).values[j]);
            double mean = Vectors.sum(offsets) / offsets.length;
            double largest = Vectors.maxAbs(offsets);
            return largest == 0
                    ? 0
                    : largest
                            * Vectors.norm(Vectors.map(offsets, offset -> (offset - mean) / largest))
                            / Math.sqrt(offsets.length - 1.0);
        });
    }

    /** The block diagonal A, or an {@link InputException} that says why these variables and rows give none. */
    public BlockObjective objective() {
        int n = ticked.size();
        if (m < 1 || m > n) {
            String variables = count(n, "numeric column");
            throw new InputException(
                    isGrouped()
                            ? "The table has " + count(m, "group") + " and " + variables
                                    + " in use. Each group needs a direction of its own, so there can be at most as many groups as variables."
                            : "The table has " + variables + " in use, so m must be between 1 and " + n + ", not " + m
                                    + ".");
        }
        Limits.requireShape(n, m);
        Limits.requireAtMost(
                "the number of entries of the covariance matrices",
                (long) n * n * Math.max(1, groups.size()),
                Limits.FACTOR_ENTRIES);
        for (int j = 0; j < Math.max(1, groups.size()); j++) {
            requireTwoRows(j);
        }
        List<Observation> used = observations();
        return new BlockObjective(
                isGrouped()
                        ? IntStream.range(0, m)
                                .mapToObj(j -> covariance(used, j))
                                .toList()
                        : Collections.nCopies(m, covariance(used, 0)));
    }

    private void requireTwoRows(int group) {
        long count = rows.stream()
                .filter(row -> row.group == group && isComplete(row))
                .limit(2)
                .count();
        if (count < 2) {
            throw new InputException((isGrouped() ? "The group \"" + groups.get(group) + "\"" : "The table") + " has "
                    + count(count, "complete row") + ", and a covariance needs at least 2.");
        }
    }

    /** Centres the group's rows in place. */
    private Objective covariance(List<Observation> used, int group) {
        Matrix members = Matrix.of(
                used.stream()
                        .filter(row -> row.group == group)
                        .map(Observation::values)
                        .toList(),
                ticked.size());
        int count = members.rows();
        double[] mean = members.combineRows(Vectors.generate(count, i -> 1.0 / count));
        members.rowList().forEach(row -> Vectors.addScaled(row, -1, mean));
        return new DenseObjective(members.columnGram().scaled(1.0 / (count - 1)), 1);
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
