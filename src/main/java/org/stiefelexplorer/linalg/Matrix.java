package org.stiefelexplorer.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A dense real matrix, stored as one array for each row, which is the layout that the JIT vectorises.
 *
 * <p>Methods that return a matrix leave their operands alone. Those that return nothing change this one.
 */
public final class Matrix {
    /** An entry as a function of its place. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    private final double[][] data;
    private final int columns;

    /** A matrix of zeros. Either size may be 0. */
    public Matrix(int rows, int columns) {
        this(new double[rows][], columns);
        // One allocation for each row is compiled inline; new double[rows][columns] calls into the JVM.
        Arrays.setAll(data, row -> new double[columns]);
    }

    private Matrix(double[][] data, int columns) {
        this.data = data;
        this.columns = columns;
    }

    /** A matrix that uses these arrays, at least one, as its rows without copying them. */
    public static Matrix of(double[]... rows) {
        return of(Arrays.asList(rows), rows[0].length);
    }

    /** A matrix that uses these arrays as its rows without copying them. */
    public static Matrix of(List<double[]> rows, int columns) {
        for (double[] row : rows) {
            require(row.length == columns, "rows of different lengths");
        }
        return new Matrix(rows.toArray(new double[0][]), columns);
    }

    public static Matrix generate(int rows, int columns, Entries entries) {
        Matrix result = new Matrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            double[] row = result.data[i];
            for (int j = 0; j < columns; j++) {
                row[j] = entries.at(i, j);
            }
        }
        return result;
    }

    public static Matrix identity(int size) {
        Matrix result = new Matrix(size, size);
        result.addToDiagonal(1);
        return result;
    }

    public static Matrix diagonal(double... entries) {
        return generate(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
    }

    /** The matrix whose rows are consecutive pieces of the vector. For vec(U) and U's number of columns this is Uᵀ. */
    public static Matrix split(double[] vector, int rows) {
        return of(vector).reshape(rows, vector.length / rows);
    }

    /** The inverse of {@link #vec}. */
    public static Matrix fromVec(double[] vec, int columns) {
        return split(vec, columns).transpose();
    }

    public int rows() {
        return data.length;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        return data[row][column];
    }

    public void set(int row, int column, double value) {
        data[row][column] = value;
    }

    public void add(int row, int column, double value) {
        data[row][column] += value;
    }

    /** The row itself, not a copy. */
    public double[] row(int row) {
        return data[row];
    }

    /** The rows themselves, not copies. */
    public List<double[]> rowList() {
        return List.of(data);
    }

    public double[] column(int column) {
        return Vectors.generate(rows(), i -> data[i][column]);
    }

    public double[] diagonalEntries() {
        return Vectors.generate(Math.min(rows(), columns), i -> data[i][i]);
    }

    /** The rows, one after another. */
    public double[] flatten() {
        return reshape(1, rows() * columns).row(0);
    }

    /** The columns, one after another. */
    public double[] vec() {
        return transpose().flatten();
    }

    public Matrix copy() {
        double[][] rows = new double[rows()][];
        forEachRow(i -> rows[i] = data[i].clone());
        return new Matrix(rows, columns);
    }

    /** A view of the rows from {@code from} up to, but not including, {@code to}. */
    public Matrix rowRange(int from, int to) {
        return new Matrix(Arrays.copyOfRange(data, from, to), columns);
    }

    /** A copy of the columns from {@code from} up to, but not including, {@code to}. */
    public Matrix columnRange(int from, int to) {
        double[][] rows = new double[rows()][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(data[i], from, to));
        return new Matrix(rows, to - from);
    }

    /** A view of this matrix's rows followed by the other's. */
    public Matrix above(Matrix other) {
        require(columns == other.columns, "different numbers of columns");
        double[][] rows = Arrays.copyOf(data, rows() + other.rows());
        System.arraycopy(other.data, 0, rows, rows(), other.rows());
        return new Matrix(rows, columns);
    }

    /** The same entries in reading order, in another shape. */
    public Matrix reshape(int rows, int newColumns) {
        require((long) rows * newColumns == (long) rows() * columns, "a different number of entries");
        Matrix result = new Matrix(rows, newColumns);
        int row = 0;
        int filled = 0;
        for (double[] source : data) {
            for (int taken = 0; taken < columns; ) {
                int length = Math.min(columns - taken, newColumns - filled);
                System.arraycopy(source, taken, result.data[row], filled, length);
                taken += length;
                filled += length;
                if (filled == newColumns) {
                    row++;
                    filled = 0;
                }
            }
        }
        return result;
    }

    public Matrix transpose() {
        Matrix result = new Matrix(columns, rows());
        result.setToTransposeOf(this);
        return result;
    }

    /** Overwrites this matrix, which must not share a row with the other. */
    public void setToTransposeOf(Matrix other) {
        require(rows() == other.columns && columns == other.rows(), "shapes that are not each other's transpose");
        double[][] source = other.data;
        int i = 0;
        for (; i + 3 < columns; i += 4) {
            double[] s0 = source[i];
            double[] s1 = source[i + 1];
            double[] s2 = source[i + 2];
            double[] s3 = source[i + 3];
            for (int j = 0; j < data.length; j++) {
                double[] target = data[j];
                target[i + 3] = s3[j];
                target[i + 2] = s2[j];
                target[i + 1] = s1[j];
                target[i] = s0[j];
            }
        }
        for (; i < columns; i++) {
            for (int j = 0; j < data.length; j++) {
                data[j][i] = source[i][j];
            }
        }
    }

    /** Adds weight·AB to this matrix, which must not share a row with either. */
    public void addProduct(double weight, Matrix a, Matrix b) {
        require(a.columns == b.rows() && rows() == a.rows() && columns == b.columns, "sizes that do not fit a product");
        Products.addProduct(this, weight == 1 ? a : a.scaled(weight), b);
    }

    public Matrix times(Matrix other) {
        require(columns == other.rows(), "sizes that cannot be multiplied");
        return Products.times(this, other);
    }

    public double[] times(double[] vector) {
        return of(vector).timesTransposed(this).row(0);
    }

    /** This matrix times the other's transpose: the dot products of their rows. */
    public Matrix timesTransposed(Matrix other) {
        require(columns == other.columns, "sizes that cannot be multiplied");
        return Products.timesTransposed(this, other);
    }

    /** The sum of the rows with these weights. */
    public double[] combineRows(double[] weights) {
        return of(weights).times(this).row(0);
    }

    /** MMᵀ, exactly symmetric. */
    public Matrix rowGram() {
        return Products.rowGram(this);
    }

    /** MᵀM, exactly symmetric. */
    public Matrix columnGram() {
        return Products.gram(transpose(), this);
    }

    /** MMᵀ from a transpose that the caller already has. */
    public Matrix rowGram(Matrix transposed) {
        require(
                rows() == transposed.columns && columns == transposed.rows(),
                "shapes that are not each other's transpose");
        return Products.gram(this, transposed);
    }

    /** The smaller of MMᵀ and MᵀM, which have the same nonzero eigenvalues. */
    public Matrix smallerGram() {
        return rows() <= columns ? rowGram() : columnGram();
    }

    public Matrix scaled(double factor) {
        Matrix result = copy();
        result.scale(factor);
        return result;
    }

    /** diag(factors) times this matrix. */
    public Matrix rowsScaled(double[] factors) {
        Matrix result = copy();
        for (int i = 0; i < rows(); i++) {
            Vectors.scale(result.data[i], factors[i]);
        }
        return result;
    }

    /** This matrix plus weight times the other. */
    public Matrix plus(double weight, Matrix other) {
        Matrix result = copy();
        result.addScaled(weight, other);
        return result;
    }

    /** (M + Mᵀ)/2. */
    public Matrix symmetricPart() {
        return generate(columns, columns, (i, j) -> data[i][j] / 2 + data[j][i] / 2);
    }

    public void scale(double factor) {
        for (double[] row : data) {
            Vectors.scale(row, factor);
        }
    }

    public void addScaled(double weight, Matrix other) {
        require(rows() == other.rows() && columns == other.columns, "different shapes");
        forEachRow(i -> Vectors.addScaled(data[i], weight, other.data[i]));
    }

    public void addToDiagonal(double value) {
        for (int i = 0; i < columns; i++) {
            data[i][i] += value;
        }
    }

    /** The sum of the products of corresponding entries. */
    public double dot(Matrix other) {
        if (isLarge()) {
            double[] sums = new double[rows()];
            Work.forEach(rows(), i -> sums[i] = Vectors.dot(data[i], other.data[i]));
            return Vectors.sum(sums);
        }
        double sum = 0;
        for (int i = 0; i < data.length; i++) {
            sum += Vectors.dot(data[i], other.data[i]);
        }
        return sum;
    }

    /** Passes over large matrices wait on memory, which two threads read faster than one. */
    private boolean isLarge() {
        return columns >= 500 && (long) rows() * columns >= 60_000;
    }

    private void forEachRow(IntConsumer body) {
        if (isLarge()) {
            Work.forEach(rows(), body);
        } else {
            for (int i = 0; i < rows(); i++) {
                body.accept(i);
            }
        }
    }

    /** The Frobenius norm. */
    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double maxAbs() {
        double largest = 0;
        for (double[] row : data) {
            largest = Math.max(largest, Vectors.maxAbs(row));
        }
        return largest;
    }

    public double trace() {
        return Vectors.sum(diagonalEntries());
    }

    /** The largest entry of M − I in absolute value. */
    public double distanceFromIdentity() {
        return plus(-1, identity(columns)).maxAbs();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && columns == matrix.columns && Arrays.deepEquals(data, matrix.data);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(data);
    }

    @Override
    public String toString() {
        return (long) rows() * columns <= 100 ? Arrays.deepToString(data) : rows() + "×" + columns + " matrix";
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException("Matrices with " + problem);
        }
    }
}
