package org.stiefelexplorer.experiment.internal.shadow;

import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.relaxation.Relaxation;

/**
 * The plane that a shadow falls on: each W stands at (⟨C, W⟩, ⟨A, W⟩), and a frame U where vec(U)vec(U)ᵀ does. The map
 * is linear, so the relaxation's image is convex, and its edge in the direction θ solves cos θ·C + sin θ·A.
 */
public final class Plane {
    /** The longest point, since every direction factorises a matrix of this side. */
    public static final int LARGEST_DIMENSION = 1_000;

    /** The angle at which the objective is A itself. */
    public static final double UP = 90;

    static final double DOWN = 270;

    private final Relaxation upright;
    private final Instance instance;
    private final Form height;
    private final Form across;

    /** Where the entries of the user's frame stand in a point, and after them the sign t of a linear term. */
    private final int[] coordinates;

    /** C is this multiple of the form. */
    private final double width;

    private Plane(Relaxation upright, Form height, Form across, double width) {
        this.upright = upright;
        instance = upright.instance();
        this.height = height;
        this.across = across;
        this.width = width;
        coordinates = coordinates(instance);
    }

    /** With another objective over the same frames as C. */
    public static Plane of(Relaxation relaxation, Instance axis) {
        Instance instance = relaxation.instance();
        requireSize(instance);
        if (!shape(instance).equals(shape(axis))) {
            throw new InputException(
                    "The axis is for " + shape(axis) + ", but the instance is for " + shape(instance) + ".");
        }
        if (axis.linear().isPresent() && instance.linear().isEmpty()) {
            throw new InputException("The axis has a linear term, but the instance has none.");
        }
        return new Plane(relaxation, Form.of(instance), Form.of(axis), 1);
    }

    /**
     * With C = b₁b₁ᵀ − b₂b₂ᵀ from the two leading unit eigenvectors of W*, along which the relaxation bulges at W* and the
     * samples spread out. At rank 1, two random neighbours of b₁ stand in, which keeps W* near the middle of the top.
     */
    public static Plane of(Relaxation relaxation) {
        Instance instance = relaxation.instance();
        requireSize(instance);
        int[] coordinates = coordinates(instance);
        double[][] ends = new double[2][];
        for (int k = 0; k < 2; k++) {
            double[] factor = relaxation.factors().factor(relaxation.rank() > 1 ? k : 0);
            ends[k] = Vectors.generate(coordinates.length, i -> factor[coordinates[i]]);
            Vectors.normalise(ends[k]);
            if (relaxation.rank() < 2) {
                double[] aside = new Draws(k, coordinates.length).gaussians(coordinates.length);
                Vectors.orthogonalise(aside, List.of(ends[k]));
                Vectors.normalise(aside);
                Vectors.addScaled(ends[k], 1, aside);
                Vectors.normalise(ends[k]);
            }
        }
        return new Plane(relaxation, Form.of(instance), difference(instance, ends[0], ends[1]), 1);
    }

    /** The form ppᵀ − qqᵀ in (u, t), for unit vectors, without its constant. */
    private static Form difference(Instance instance, double[] p, double[] q) {
        boolean linear = instance.linear().isPresent();
        int size = p.length - (linear ? 1 : 0);
        int m = instance.stated().m();
        Matrix matrix = Matrix.generate(size, size, (i, j) -> p[i] * p[j] - q[i] * q[j]);
        Matrix ends = Matrix.of(p, q).columnRange(0, size);
        Objective quadratic = instance.isBinary()
                ? BinaryObjective.of(matrix)
                : Objective.combination(
                        List.of(
                                new FactoredObjective(ends.rowRange(0, 1), m),
                                new FactoredObjective(ends.rowRange(1, 2), m)),
                        new double[] {1, -1},
                        -1);
        double[] g = Vectors.generate(size, i -> linear ? p[i] * p[size] - q[i] * q[size] : 0);
        return new Form(quadratic, matrix, -1 - 1e-12, 1 + 1e-12, Matrix.fromVec(g, instance.isBinary() ? 1 : m), 0);
    }

    public static void requireSize(Instance instance) {
        Limits.requireAtMost(
                instance.isBinary()
                        ? "the number of signs in a shadow"
                        : instance.linear().isPresent() ? "(n + 1)·(m + 1) for a shadow" : "n·m for a shadow",
                instance.objective().dimension(),
                LARGEST_DIMENSION);
    }

    private static String shape(Instance instance) {
        StatedProblem stated = instance.stated();
        return instance.isBinary() ? stated.m() + " signs" : "frames of " + stated.n() + "×" + stated.m();
    }

    private static int[] coordinates(Instance instance) {
        StatedProblem stated = instance.stated();
        double[] marked = stated.point(Matrix.generate(stated.n(), instance.isBinary() ? 1 : stated.m(), (i, j) -> 1));
        return IntStream.range(0, marked.length).filter(i -> marked[i] != 0).toArray();
    }

    /** With this multiple of C in its place. */
    Plane widened(double factor) {
        return new Plane(upright, height, across, width * factor);
    }

    public Instance instance() {
        return instance;
    }

    /** The factor by which C was stretched. */
    public double width() {
        return width;
    }

    /** C, or with a linear term its quadratic part. */
    public Matrix axis() {
        return across.matrix().scaled(width);
    }

    /** The n×m linear part of C, which is 0 unless the instance has a linear term. */
    public Matrix linearAxis() {
        return across.linear().scaled(width);
    }

    /** The place of a point that holds a frame, or signs. */
    public Place place(double[] point) {
        return place(Matrix.of(point));
    }

    public Place place(Factors factors) {
        return place(factors.toMatrix());
    }

    /** The place of the W whose factors are these rows. */
    Place place(Matrix factors) {
        double x = across.constant();
        double y = height.constant();
        int size = height.matrix().rows();
        for (double[] factor : factors.rowList()) {
            double[] u = Vectors.generate(size, i -> factor[coordinates[i]]);
            double t = coordinates.length > size ? factor[coordinates[size]] : 0;
            x += across.share(u, t);
            y += height.share(u, t);
        }
        return new Place(width * x, y);
    }

    /** The instance whose objective is cos θ·C + sin θ·A. Its values lack {@link #constant}. */
    public Instance toward(double degrees) {
        if (degrees == UP) {
            return instance;
        }
        Place normal = Place.toward(degrees);
        double onC = normal.x() * width;
        double onA = normal.y();
        int m = instance.stated().m();
        String name = instance.name() + ", turned to " + Math.round(degrees) + "°";
        double side = height.matrix().rows();
        boolean thin = across.quadratic().productCost() + height.quadratic().productCost() < side * side / 3;
        if (thin && !instance.isBinary() && instance.linear().isEmpty()) {
            // By Weyl's inequality, the least eigenvalues of the terms add up to at most that of their sum.
            return new Instance(
                    name,
                    "",
                    Objective.combination(
                            List.of(across.quadratic(), height.quadratic()),
                            new double[] {onC, onA},
                            across.floor(onC) + height.floor(onA)));
        }
        Matrix sum = across.matrix().scaled(onC).plus(onA, height.matrix()).symmetricPart();
        if (instance.linear().isEmpty()) {
            return new Instance(name, "", instance.isBinary() ? BinaryObjective.of(sum) : Objective.ofMatrix(sum, m));
        }
        Matrix linear = linearAxis().scaled(normal.x()).plus(onA, height.linear());
        return new Instance(name, "", LinearProblem.of(new DenseObjective(sum, m), linear));
    }

    /**
     * How much finer than usual a direction must be solved, from 1 down. Tolerances are shares of the lifted value,
     * which an offset can make far larger than the shadow.
     */
    double fineness() {
        double meanOfAll = height.matrix().trace()
                        / (instance.isBinary() ? 1 : instance.stated().n())
                + height.constant();
        double lifted = upright.upperBound() + instance.lifted().offset();
        return lifted > 0 ? Math.max(1e-6, Math.min(1, 4 * (upright.upperBound() - meanOfAll) / lifted)) : 1;
    }

    /** Without a linear term no W is lower than this, since each is positive semidefinite and has the trace m. */
    double floor() {
        return instance.m() * height.least();
    }

    /** What to add to a value of {@link #toward} to make it a height in that direction. */
    public double constant(double degrees) {
        return degrees == UP ? 0 : Place.toward(degrees).dot(new Place(width * across.constant(), height.constant()));
    }
}
