package org.stiefelexplorer.experiment.internal.shadow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Shape;

/** Traces a shadow, direction by direction, in the current {@link Work} scope. */
public final class Tracer {
    public static final int DIRECTIONS = 72;
    public static final int MOST_DIRECTIONS = 3_600;

    /** How many directions are solved between two reports. It is fixed, so that threads leave no trace. */
    private static final int BATCH = 8;

    /** The close-up magnifies the top, so what is unknown there counts this many times. */
    private static final double TOP_WEIGHT = 6;

    /** Directions this many degrees apart get no other between them while any are farther apart. */
    private static final double FINEST = 0.05;

    private Tracer() {}

    /** The four directions along the axes, with C stretched until the shadow is about as wide as it is high. */
    public static Shadow outline(Plane plane) {
        List<Support> box = solve(plane, List.of(0.0, 90.0, 180.0, 270.0));
        double width = box.get(0).bound() + box.get(2).bound();
        double height = box.get(1).bound() + box.get(3).bound();
        double size = Math.max(Math.abs(box.get(1).bound()), Math.abs(box.get(3).bound()));
        boolean flat = height <= 1e-9 * size;
        double factor = width < 1e-6 || size == 0
                ? 1
                : new BigDecimal((flat ? size : height) / width)
                        .round(new MathContext(2))
                        .doubleValue();
        Plane wider = plane.widened(factor);
        return new Shadow(
                wider,
                box.stream().map(support -> support.widened(wider, factor)).toList());
    }

    /** Solves the directions 360°·k/count, and tells the listener how many are done. */
    public static Shadow evenly(Plane plane, int count, Consumer<Integer> listener) {
        requireCount(count);
        List<Support> solved = new ArrayList<>();
        for (int from = 0; from < count; from += 3 * BATCH) {
            solved.addAll(solve(
                    plane,
                    IntStream.range(from, Math.min(count, from + 3 * BATCH))
                            .mapToObj(k -> 360.0 * k / count)
                            .toList()));
            listener.accept(solved.size());
        }
        return new Shadow(plane, solved);
    }

    /** Fewer than three lines enclose nothing. */
    public static void requireCount(int directions) {
        Limits.requireBetween("the number of directions", directions, 3, MOST_DIRECTIONS);
    }

    /**
     * Adds directions until there are so many, and shows the listener each stage. Each halves the angle where the two
     * polygons are farthest apart: the sandwich algorithm, as analysed by Rote.
     */
    public static Shadow refine(Shadow start, int count, Consumer<Shadow> listener) {
        Shadow shadow = start;
        while (shadow.supports().size() < count) {
            List<Support> known = new ArrayList<>(shadow.supports());
            List<Double> angles = widestGaps(known, Math.min(BATCH, count - known.size()));
            known.addAll(solve(shadow.plane(), angles));
            shadow = new Shadow(shadow.plane(), known);
            listener.accept(shadow);
        }
        return shadow;
    }

    private static List<Double> widestGaps(List<Support> supports, int wanted) {
        record Gap(double middle, double angle, double size) {}
        return IntStream.range(0, supports.size())
                .mapToObj(k -> {
                    Support from = supports.get(k);
                    Support to = supports.get((k + 1) % supports.size());
                    double angle = Place.normalised(to.degrees() - from.degrees());
                    double middle = from.degrees() + angle / 2;
                    // The two lines meet at most this far from the chord between their points.
                    double chord = Math.max(
                            from.edge().distance(to.edge()),
                            from.frame().place().distance(to.frame().place()) / 4);
                    double size = chord / 2 * Math.tan(Math.toRadians(angle / 2));
                    return new Gap(middle, angle, Place.apart(middle, Plane.UP) < 30 ? TOP_WEIGHT * size : size);
                })
                .sorted(Comparator.comparing((Gap gap) -> gap.angle() > FINEST)
                        .thenComparingDouble(Gap::size)
                        .thenComparingDouble(Gap::angle)
                        .reversed())
                .limit(wanted)
                .map(Gap::middle)
                .toList();
    }

    private static List<Support> solve(Plane plane, List<Double> angles) {
        Support[] solved = new Support[angles.size()];
        Work.forEach(solved.length, k -> solved[k] = Support.solve(plane, angles.get(k)));
        // A solver that is cancelled returns what it has, which is not to be drawn as an edge.
        Work.checkpoint();
        return Arrays.asList(solved);
    }

    /** About how long so many directions take. */
    public static double seconds(Shape shape, int directions) {
        double side = shape.binary() ? shape.m() : (double) shape.n() * shape.m();
        double product = shape.binary() ? 3 * side * side : shape.productCost();
        return directions * (1e-3 + 2e-10 * side * side * side + 1e-6 * product + 3e-5 * side);
    }
}
