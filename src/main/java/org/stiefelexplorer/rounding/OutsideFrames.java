package org.stiefelexplorer.rounding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;

/** Frames, or vectors of signs, that another program made for one instance. Sample k is frame k. */
public final class OutsideFrames implements Heuristic {
    /** How far an entry of QᵀQ may be from the identity's. It admits single precision, and five printed decimals. */
    public static final double TOLERANCE = 1e-4;

    private static final double ROUNDING = 1e-11;
    private static final int MARKS = 512;

    private final String id;
    private final List<Matrix> frames;
    private final int look;
    private final boolean signs;
    private final double[] marks;
    private final double largestMove;
    private final @Nullable Path file;

    private OutsideFrames(
            String id,
            List<Matrix> frames,
            int look,
            boolean signs,
            double[] marks,
            double largestMove,
            @Nullable Path file) {
        this.id = SchemeNames.checked(id);
        this.frames = frames;
        this.look = look;
        this.signs = signs;
        this.marks = marks;
        this.largestMove = largestMove;
        this.file = file;
    }

    /**
     * Checks the frames. One that is orthonormal only to the tolerance is replaced by the nearest frame, so that no
     * value can pass the upper bound.
     *
     * @param frames each n×m, or the signs as one column. With a linear term they may also have the size of the
     *     embedding, as W's factors do, and are then decoded.
     */
    public static OutsideFrames of(String name, Instance instance, List<Matrix> frames) {
        if (frames.isEmpty()) {
            throw new InputException("The scheme \"" + name + "\" has no frames.");
        }
        Limits.requireAtMost("the number of frames", frames.size(), Limits.SAMPLES);
        List<Matrix> feasible = new ArrayList<>();
        double largestMove = 0;
        for (Matrix frame : frames) {
            Work.checkpoint();
            String which = "In the scheme \"" + name + "\", frame " + (feasible.size() + 1);
            requireFit(instance, frame, which);
            Matrix exact = instance.isBinary() ? signs(frame, which) : orthonormal(frame, which);
            largestMove = Math.max(largestMove, exact.plus(-1, frame).maxAbs());
            boolean embedded =
                    !instance.isBinary() && frame.columns() != instance.stated().m();
            feasible.add(embedded ? instance.stated().frame(instance.stated().decode(exact.vec())) : exact);
        }
        return new OutsideFrames(
                name, List.copyOf(feasible), 0, instance.isBinary(), marks(instance.objective()), largestMove, null);
    }

    private static void requireFit(Instance instance, Matrix frame, String which) {
        int rows = instance.isBinary() ? instance.m() : instance.stated().n();
        int columns = instance.isBinary() ? 1 : instance.stated().m();
        boolean working = !instance.isBinary() && frame.rows() == instance.n() && frame.columns() == instance.m();
        if (!working && (frame.rows() != rows || frame.columns() != columns)) {
            throw new InputException(which + " is " + frame.rows() + "×" + frame.columns() + ", and the instance needs "
                    + (instance.isBinary() ? "a column of " + rows + " signs" : rows + "×" + columns) + ".");
        }
        if (!Arrays.stream(frame.flatten()).allMatch(Double::isFinite)) {
            throw new InputException(which + " has an entry that is not a finite number.");
        }
    }

    private static Matrix signs(Matrix column, String which) {
        for (int i = 0; i < column.rows(); i++) {
            if (Math.abs(Math.abs(column.get(i, 0)) - 1) > TOLERANCE) {
                throw new InputException(which + " is not made of signs: entry " + (i + 1) + " is " + column.get(i, 0)
                        + ", and each must be 1 or −1.");
            }
        }
        return Matrix.fromVec(Vectors.signs(column.vec()), 1);
    }

    private static Matrix orthonormal(Matrix frame, String which) {
        double error = frame.columnGram().distanceFromIdentity();
        if (!(error <= TOLERANCE)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is not orthonormal: QᵀQ is off the identity by %.3g, and %.4f is allowed.",
                    which,
                    error,
                    TOLERANCE));
        }
        return error <= ROUNDING ? frame.copy() : Polar.ofColumns(frame);
    }

    /** The sizes and some entries of A, by which the instance is known again when it is generated or read anew. */
    private static double[] marks(Objective objective) {
        int side = objective.dimension();
        int count = Math.min(side, MARKS);
        DoubleStream entries = IntStream.range(0, count)
                .map(k -> (int) ((long) k * side / count))
                .mapToObj(i -> DoubleStream.of(
                        objective.entry(i, i), objective.entry(i, (i + 1) % side), objective.entry(i, side - 1)))
                .flatMapToDouble(three -> three);
        return DoubleStream.concat(DoubleStream.of(objective.n(), objective.m()), entries)
                .toArray();
    }

    public OutsideFrames named(String name, int newLook) {
        return new OutsideFrames(name, frames, newLook, signs, marks, largestMove, file);
    }

    /** The same frames, remembering the file that they were read from, so that a command can name it. */
    public OutsideFrames from(Path origin) {
        return new OutsideFrames(id, frames, look, signs, marks, largestMove, origin);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public int count() {
        return frames.size();
    }

    /** Each is n×m, or one column of signs. */
    public List<Matrix> frames() {
        return frames.stream().map(Matrix::copy).toList();
    }

    /** The most that an entry was changed to make its frame exactly orthonormal. */
    public double largestMove() {
        return largestMove;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return String.format(
                Locale.ROOT,
                "%,d %s that another program made for this instance.",
                count(),
                signs ? (count() == 1 ? "vector" : "vectors") + " of signs" : count() == 1 ? "frame" : "frames");
    }

    @Override
    public int look() {
        return look;
    }

    @Override
    public boolean takesSigns() {
        return signs;
    }

    /** Only the instance that they were made for. They would be feasible for others of its size, but say nothing there. */
    @Override
    public boolean supports(Instance instance) {
        return instance.isBinary() == signs && Arrays.equals(marks, marks(instance.objective()));
    }

    @Override
    public boolean isRandom() {
        return count() > 1;
    }

    @Override
    public boolean usesRelaxation() {
        return false;
    }

    @Override
    public double cost(Shape shape) {
        return shape.productCost();
    }

    @Override
    public int sampleCount(int asked) {
        return count();
    }

    @Override
    public IntFunction<double[]> points(Instance instance, Factors factors, long seed) {
        if (!supports(instance)) {
            throw new InputException("The frames of the scheme \"" + id + "\" were made for another instance.");
        }
        return index -> {
            if (index >= count()) {
                throw new InputException("The scheme \"" + id + "\" has no frame " + (index + 1)
                        + ": its last is frame " + count() + ".");
            }
            return instance.stated().point(frames.get(index));
        };
    }

    /** One of the frames at random. */
    @Override
    public Sampler prepare(Instance instance, Factors factors) {
        IntFunction<double[]> numbered = points(instance, factors, 0);
        return draws -> numbered.apply(draws.below(count()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OutsideFrames that
                && id.equals(that.id)
                && look == that.look
                && Arrays.equals(marks, that.marks)
                && frames.equals(that.frames);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, look, count());
    }

    @Override
    public String toString() {
        return id;
    }
}
