package org.stiefelexplorer.experiment.internal.shadow;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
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

    /** Evenly spread directions are solved in chains of so many, each starting from the one before. */
    private static final int CHAIN = 18;

    private final Plane plane;
    private final List<Foothold> solved;

    /** Solves the four directions along the axes, and stretches C until the shadow is about as wide as it is high. */
    public Tracer(Plane unstretched) {
        List<Foothold> box = inParallel(4, k -> Foothold.solve(unstretched, 90 * k, Optional.empty()));
        // The frames are exact, so they tell a flat shadow from a thin one.
        Polygon frames =
                Polygon.around(box.stream().map(side -> side.support().frame().place()));
        double size = Math.max(Math.abs(frames.reach(90)), Math.abs(frames.reach(270)));
        boolean flat = frames.reach(90) + frames.reach(270) <= 1e-12 * size;
        double width = box.get(0).support().bound() + box.get(2).support().bound();
        double height = flat
                ? size
                : box.get(1).support().bound() + box.get(3).support().bound();
        double factor = width < 1e-3 || size == 0
                ? 1
                : new BigDecimal(height / width).round(new MathContext(2)).doubleValue();
        plane = unstretched.widened(factor);
        solved = new ArrayList<>(
                box.stream().map(side -> side.widened(plane, factor)).toList());
    }

    /** As far as it has been traced. */
    public Shadow shadow() {
        return new Shadow(plane, solved.stream().map(Foothold::support).toList());
    }

    /**
     * Adds directions until there are so many, and shows the listener each stage. Each halves the angle where the two
     * polygons are farthest apart: the sandwich algorithm.
     */
    public Shadow refine(int count, Consumer<Shadow> listener) {
        Shadow shadow = shadow();
        while (solved.size() < count) {
            List<Double> angles = widestGaps(shadow.supports(), Math.min(BATCH, count - solved.size()));
            solved.addAll(
                    inParallel(angles.size(), k -> Foothold.solve(plane, angles.get(k), startFor(angles.get(k)))));
            shadow = shadow();
            listener.accept(shadow);
        }
        return shadow;
    }

    /** The nearest direction; of two, that with the higher rank, since the solver sheds factors sooner than it finds them. */
    private Optional<Foothold> startFor(double degrees) {
        return solved.stream()
                .min(Comparator.comparingDouble((Foothold known) ->
                                Place.apart(degrees, known.support().degrees()))
                        .thenComparingInt(known -> -known.primal().factors().count()));
    }

    /** Solves the directions 360°·k/count, and tells the listener, on any thread, how many are done. */
    public static Shadow evenly(Plane plane, int count, IntConsumer listener) {
        requireCount(count);
        // The rank is highest at the top, so the chains run down both sides.
        List<List<Double>> chains = new ArrayList<>();
        for (boolean left : new boolean[] {false, true}) {
            List<Double> side = IntStream.range(0, count)
                    .mapToObj(k -> 360.0 * k / count)
                    .filter(degrees -> left == (degrees > Plane.UP && degrees <= Plane.DOWN))
                    .sorted(Comparator.comparingDouble(degrees -> Place.apart(degrees, Plane.UP)))
                    .toList();
            for (int from = 0; from < side.size(); from += CHAIN) {
                chains.add(side.subList(from, Math.min(side.size(), from + CHAIN)));
            }
        }
        // The bottom is slowest, and the threads end together if it comes first.
        chains.sort(Comparator.comparingDouble(chain -> Place.apart(chain.get(0), Plane.DOWN)));
        AtomicInteger done = new AtomicInteger();
        List<List<Support>> supports = inParallel(chains.size(), k -> {
            List<Support> chain = new ArrayList<>();
            Optional<Foothold> last = Optional.empty();
            for (double degrees : chains.get(k)) {
                Work.checkpoint();
                last = Optional.of(Foothold.solve(plane, degrees, last));
                chain.add(last.get().support());
                listener.accept(done.incrementAndGet());
            }
            return chain;
        });
        return new Shadow(plane, supports.stream().flatMap(List::stream).toList());
    }

    /** Fewer than three lines enclose nothing. */
    public static void requireCount(int directions) {
        Limits.requireBetween("the number of directions", directions, 3, MOST_DIRECTIONS);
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

    private static <T> List<T> inParallel(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        Work.forEach(count, k -> results.set(k, task.apply(k)));
        // A solver that is cancelled returns what it has, which is not to be drawn as an edge.
        Work.checkpoint();
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** About how long so many directions take. */
    public static double seconds(Shape shape, int directions) {
        double side = shape.binary() ? shape.m() : (double) shape.n() * shape.m();
        double product = shape.binary() ? 3 * side * side : shape.productCost();
        return directions * (1e-3 + 2e-10 * side * side * side + 1e-6 * product + 3e-5 * side);
    }
}
