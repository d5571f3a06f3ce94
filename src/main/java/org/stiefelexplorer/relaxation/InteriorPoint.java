package org.stiefelexplorer.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Cholesky;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;

/**
 * A primal-dual interior-point method, for the instances on which descent crawls. Newton's method does not feel how the
 * columns or the data are scaled.
 *
 * <p>It follows the central path WZ = μI from a feasible start, by Mehrotra's predictor and corrector with the
 * direction of Helmberg, Kojima and Monteiro. Its iterates are only candidates, and are certified like any other.
 */
final class InteriorPoint {
    private static final int USUAL_STEPS = 22;
    private static final int MOST_STEPS = 70;
    private static final int LARGEST_SIDE = 1_600;
    private static final int MOST_CONSTRAINTS = 5_400;

    /** The share of the way to the cone's edge that a step may go. */
    private static final double DAMPING = 0.95;

    /** A step, with dy as one row, and with turned = dZ·Z⁻¹, which the corrector needs again. */
    private record Direction(Matrix dy, List<Matrix> dW, List<Matrix> dZ, List<Matrix> turned) {}

    private final StandardForm form;
    private final double[] targets;
    private final int order;
    private final double[] y;
    private List<Matrix> w;
    private List<Matrix> z;
    private int steps;
    private int shortSteps;

    InteriorPoint(StandardForm form) {
        this.form = form;
        targets = form.targets();
        order = form.sides().stream().mapToInt(Integer::intValue).sum();
        w = form.centre();
        List<Matrix> cost = form.cost();
        y = form.identity();
        Vectors.scale(y, 1.5 * cost.stream().mapToDouble(Matrix::norm).max().orElseThrow());
        z = plus(form.combine(y), -1, cost);
    }

    /** About how many multiply-adds a whole solve takes. It is infinite for a size whose matrices are too large to keep. */
    static double cost(StandardForm form) {
        double constraints = form.constraints();
        double numbers = constraints * constraints
                + form.sides().stream().mapToDouble(side -> 20.0 * side * side).sum();
        if (constraints > MOST_CONSTRAINTS
                || form.sides().get(0) > LARGEST_SIDE
                || 8 * numbers > 0.7 * Runtime.getRuntime().maxMemory()) {
            return Double.POSITIVE_INFINITY;
        }
        double blocks = form.sides().stream()
                .mapToDouble(side -> (6.0 * side + 500) * side * side + 50_000)
                .sum();
        return USUAL_STEPS * (form.schurCost() + Math.pow(constraints, 3) / 6 + blocks);
    }

    int steps() {
        return steps;
    }

    /** ⟨W, Z⟩ relative to the dual value. */
    double gap() {
        return dot(w, z) / Vectors.dot(y, targets);
    }

    DualPoint dual() {
        return form.dual(y);
    }

    /** Factors of W without what is left of each block once its diagonal is below the floor, or after so many. */
    Matrix factors(double floor, int most) {
        int each = Math.max(2, most / Math.max(1, w.size() - 1));
        return form.factors(w.stream().map(block -> root(block, floor, each)).toList());
    }

    /** The Cholesky factorisation with the largest pivot first, which reveals the rank. */
    private static Matrix root(Matrix block, double floor, int most) {
        List<double[]> rows = new ArrayList<>();
        double[] left = block.diagonalEntries();
        while (rows.size() < Math.min(most, left.length)) {
            Work.checkpoint();
            int pivot = IntStream.range(0, left.length)
                    .reduce((a, b) -> left[b] > left[a] ? b : a)
                    .orElseThrow();
            if (left[pivot] <= floor) {
                break;
            }
            double[] row = block.row(pivot).clone();
            rows.forEach(earlier -> Vectors.addScaled(row, -earlier[pivot], earlier));
            Vectors.scale(row, 1 / Math.sqrt(left[pivot]));
            Arrays.setAll(left, i -> left[i] - row[i] * row[i]);
            rows.add(row);
        }
        return Matrix.of(rows, left.length);
    }

    /** Takes a step, unless rounding has brought the method to its end. */
    boolean step() {
        List<Optional<Matrix>> inverted = each(i -> Cholesky.of(z.get(i)).map(Cholesky::inverse));
        if (steps >= MOST_STEPS || shortSteps >= 3 || inverted.stream().anyMatch(Optional::isEmpty)) {
            return false;
        }
        List<Matrix> inverse = inverted.stream().map(Optional::orElseThrow).toList();
        Optional<Cholesky> schur = factorise(form.schur(w, inverse));
        if (schur.isEmpty()) {
            return false;
        }

        // The predictor aims at μ = 0. How far it gets tells how much to centre, and its square corrects for the curve.
        Direction predictor = direction(schur.get(), inverse, each(i -> new Matrix(side(i), side(i))));
        double primal = length(w, predictor.dW, 0.8);
        double dual = length(z, predictor.dZ, 0.8);
        double now = dot(w, z);
        double reached = dot(plus(w, primal, predictor.dW), plus(z, dual, predictor.dZ)) / now;
        double mu = Math.min(1, reached * reached) * now / order;
        Direction corrector = direction(
                schur.get(),
                inverse,
                each(i -> inverse.get(i).scaled(mu).plus(-1, predictor.dW.get(i).times(predictor.turned.get(i)))));

        primal = length(w, corrector.dW, 0.88);
        dual = length(z, corrector.dZ, 0.88);
        w = plus(w, primal, corrector.dW);
        z = plus(z, dual, corrector.dZ);
        Vectors.addScaled(y, dual, corrector.dy.row(0));
        shortSteps = Math.min(primal, dual) < 0.1 ? shortSteps + 1 : 0;
        steps++;
        return true;
    }

    /** The step with W + dW = aim − W·dZ·Z⁻¹, symmetrised, that meets the constraints. */
    private Direction direction(Cholesky schur, List<Matrix> inverse, List<Matrix> aim) {
        double[] right = form.measure(aim);
        Vectors.addScaled(right, -1, targets);
        double[] dy = schur.solve(right);
        List<Matrix> dZ = form.combine(dy);
        // A large block of dZ is I ⊗ dX + dΛ ⊗ I or a diagonal, and so mostly zeros.
        List<Matrix> turned = each(i -> side(i) > 100
                ? SparseMatrix.of(dZ.get(i)).times(inverse.get(i))
                : dZ.get(i).times(inverse.get(i)));
        List<Matrix> dW = each(i -> {
            Matrix change = aim.get(i).plus(-1, w.get(i).times(turned.get(i))).symmetricPart();
            change.addScaled(-1, w.get(i));
            return change;
        });
        return new Direction(Matrix.of(dy), dW, dZ, turned);
    }

    /** Near the optimum the matrix is singular to rounding, and a little more on its diagonal still gives a good step. */
    private static Optional<Cholesky> factorise(double[][] lower) {
        for (double extra = 1e-15; extra < 1e-8; extra *= 30) {
            double factor = 1 + extra;
            Optional<Cholesky> factorised = Cholesky.of(lower.length, (i, entries) -> {
                System.arraycopy(lower[i], 0, entries, 0, i + 1);
                entries[i] *= factor;
            });
            if (factorised.isPresent()) {
                return factorised;
            }
        }
        return Optional.empty();
    }

    /** A full step, or most of the way to the edge of the cone, found by shortening until every block factorises. */
    private static double length(List<Matrix> at, List<Matrix> direction, double shortening) {
        double reach = 1 / DAMPING;
        for (int block = 0; block < at.size(); block++) {
            while (!isInside(at.get(block), reach, direction.get(block))) {
                reach *= reach > 0.4 ? shortening : shortening * shortening * shortening;
                if (reach < 1e-4) {
                    return 0;
                }
            }
        }
        return DAMPING * reach;
    }

    private static boolean isInside(Matrix at, double length, Matrix direction) {
        return Cholesky.of(at.rows(), (i, entries) -> {
                    System.arraycopy(at.row(i), 0, entries, 0, i + 1);
                    Vectors.addScaled(entries, length, direction.row(i));
                })
                .isPresent();
    }

    private int side(int block) {
        return w.get(block).rows();
    }

    /** Many blocks are shared among the threads. One or two are not, since their own products then are. */
    private <T> List<T> each(IntFunction<T> compute) {
        if (w.size() <= 2 || side(0) < 12) {
            return IntStream.range(0, w.size()).mapToObj(compute).toList();
        }
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(w.size());
        Work.forEach(w.size(), i -> results.set(i, compute.apply(i)));
        return IntStream.range(0, w.size()).mapToObj(results::get).toList();
    }

    private static List<Matrix> plus(List<Matrix> a, double weight, List<Matrix> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).plus(weight, b.get(i)))
                .toList();
    }

    private static double dot(List<Matrix> a, List<Matrix> b) {
        return Vectors.sum(Vectors.generate(a.size(), i -> a.get(i).dot(b.get(i))));
    }
}
