package org.stiefelexplorer.experiment.internal.shadow;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The shadow as far as it has been traced. The relaxation's image lies between {@link #inner} and {@link #outer}. The
 * frames' hull contains {@link #frames}, and is known only from inside.
 */
public final class Shadow {
    private final Plane plane;
    private final List<Support> supports;
    private final Polygon outer;
    private final Polygon inner;
    private final Polygon frames;

    /** The directions must leave no gap of 180° or more. */
    Shadow(Plane plane, List<Support> solved) {
        this.plane = plane;
        supports = solved.stream()
                .map(support -> support.with(highest(solved, support.normal())))
                .sorted(Comparator.comparingDouble(Support::degrees))
                .toList();
        frames = Polygon.around(supports.stream().map(support -> support.frame().place()));
        inner = Polygon.around(
                Stream.concat(frames.corners().stream(), supports.stream().map(Support::edge)));
        // No gap is wider than 120°, so the corners lie within twice the largest bound of the origin.
        double far = 3
                * supports.stream()
                        .mapToDouble(support -> Math.abs(support.bound()))
                        .max()
                        .orElseThrow();
        Polygon cut = Polygon.rectangle(-far, far, -far, far);
        for (Support support : supports) {
            // Without the allowance, rounding in the corners would cut away a part of a flat shadow.
            cut = cut.below(support.normal(), support.bound() + 1e-14 * far);
        }
        outer = cut;
    }

    private static Spot highest(List<Support> supports, Place normal) {
        return supports.stream()
                .map(Support::frame)
                .max(Comparator.comparingDouble(frame -> frame.place().dot(normal)))
                .orElseThrow();
    }

    public Plane plane() {
        return plane;
    }

    /** In the order of their angles. Each has the highest frame that any direction found. */
    public List<Support> supports() {
        return supports;
    }

    /** What all certified lines leave. */
    public Polygon outer() {
        return outer;
    }

    /** The hull of the feasible W that were found. */
    public Polygon inner() {
        return inner;
    }

    /** The hull of the frames that were found. */
    public Polygon frames() {
        return frames;
    }

    /** The highest frame found along the direction of this angle. */
    public Spot bestFrame(double degrees) {
        return highest(supports, Place.toward(degrees));
    }

    public boolean isConverged() {
        return supports.stream().allMatch(Support::converged);
    }
}
