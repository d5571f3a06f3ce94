package org.stiefelexplorer.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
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

    private static final double ROUNDING = 1e-13;
    private static final int MARKS = 512;

    private final String id;
    private final Matrix points;
    private final int look;
    private final boolean signs;
    private final double[] marks;
    private final double largestMove;

    private OutsideFrames(String id, Matrix points, int look, boolean signs, double[] marks, double largestMove) {
        this.id = SchemeNames.checked(id);
        this.points = points;
        this.look = look;
        this.signs = signs;
        this.marks = marks;
        this.largestMove = largestMove;
    }

    /**
     * Checks the frames. One that is orthonormal only to the tolerance is replaced by the nearest frame, so that no
     * value can pass the upper bound.
     *
     * @param points vec(Q) for each frame Q, or the signs
     */
    public static OutsideFrames of(String name, Instance instance, List<double[]> points) {
        Objective objective = instance.objective();
        if (points.isEmpty()) {
            throw new InputException("The scheme \"" + name + "\" has no frames.");
        }
        Limits.requireAtMost("the number of frames", points.size(), Limits.SAMPLES);
        Matrix feasible = new Matrix(points.size(), objective.dimension());
        double largestMove = 0;
        for (int k = 0; k < points.size(); k++) {
            Work.checkpoint();
            double[] point = points.get(k);
            double[] exact = exact(objective, point, "Of the scheme \"" + name + "\", frame " + (k + 1));
            System.arraycopy(exact, 0, feasible.row(k), 0, exact.length);
            largestMove =
                    Math.max(largestMove, Vectors.maxAbs(Vectors.generate(exact.length, i -> exact[i] - point[i])));
        }
        return new OutsideFrames(name, feasible, 0, instance.isBinary(), marks(objective), largestMove);
    }

    private static double[] exact(Objective objective, double[] point, String which) {
        if (point.length != objective.dimension()) {
            throw new InputException(
                    which + " has " + point.length + " entries, and the instance needs " + objective.dimension() + ".");
        }
        if (!Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new InputException(which + " has an entry that is not a finite number.");
        }
        if (objective.isBinary()) {
            for (int i = 0; i < point.length; i++) {
                if (Math.abs(Math.abs(point[i]) - 1) > TOLERANCE) {
                    throw new InputException(which + " is not made of signs: entry " + (i + 1) + " is " + point[i]
                            + ", and each must be 1 or −1.");
                }
            }
            return Vectors.signs(point);
        }
        double error = Matrix.split(point, objective.m()).rowGram().distanceFromIdentity();
        if (!(error <= TOLERANCE)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is not orthonormal: QᵀQ is off the identity by %.3g, and %.4f is allowed.",
                    which,
                    error,
                    TOLERANCE));
        }
        return error <= ROUNDING ? point : Polar.ofVec(point, objective.m());
    }

    /** The sizes and some entries of A, by which the instance is known again when it is generated or read anew. */
    private static double[] marks(Objective objective) {
        int side = objective.dimension();
        int count = Math.min(side, MARKS);
        return Vectors.generate(2 + 2 * count, k -> {
            int i = (int) ((long) (k / 2 - 1) * side / count);
            return k < 2 ? (k == 0 ? objective.n() : objective.m()) : objective.entry(i, (i + k % 2) % side);
        });
    }

    public OutsideFrames named(String name, int newLook) {
        return new OutsideFrames(name, points, newLook, signs, marks, largestMove);
    }

    public int count() {
        return points.rows();
    }

    /** vec(Q), or the signs, of each frame. */
    public List<double[]> frames() {
        return IntStream.range(0, count()).mapToObj(k -> points.row(k).clone()).toList();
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
            return points.row(index).clone();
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
                && points.equals(that.points);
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
