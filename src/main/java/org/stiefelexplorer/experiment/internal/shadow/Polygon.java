package org.stiefelexplorer.experiment.internal.shadow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A convex polygon, by its corners in anticlockwise order. It may be flat, or a single point. */
public record Polygon(List<Place> corners) {
    public Polygon {
        corners = List.copyOf(corners);
    }

    public static Polygon rectangle(double left, double right, double bottom, double top) {
        return new Polygon(List.of(
                new Place(left, bottom), new Place(right, bottom), new Place(right, top), new Place(left, top)));
    }

    /** The convex hull, by Andrew's monotone chain. */
    public static Polygon around(Stream<Place> places) {
        List<Place> sorted = places.distinct()
                .sorted(Comparator.comparingDouble(Place::x).thenComparingDouble(Place::y))
                .toList();
        if (sorted.size() < 3) {
            return new Polygon(sorted);
        }
        List<Place> corners = new ArrayList<>();
        for (boolean back : new boolean[] {false, true}) {
            int start = corners.size();
            for (int i = 0; i < sorted.size(); i++) {
                Place next = sorted.get(back ? sorted.size() - 1 - i : i);
                while (corners.size() >= start + 2
                        && !turnsLeft(corners.get(corners.size() - 2), corners.get(corners.size() - 1), next)) {
                    corners.remove(corners.size() - 1);
                }
                corners.add(next);
            }
            corners.remove(corners.size() - 1);
        }
        return new Polygon(corners);
    }

    private static boolean turnsLeft(Place from, Place by, Place to) {
        // Values reach 1e280, so one step is made a unit vector before any two are multiplied.
        Place step = by.plus(-1, from);
        double length = Math.hypot(step.x(), step.y());
        return to.plus(-1, from)
                        .seenFrom(new Place(step.x() / length, step.y() / length))
                        .x()
                < 0;
    }

    /** The part whose height along the normal is at most the limit. */
    public Polygon below(Place normal, double limit) {
        List<Place> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Place from = corners.get(i);
            Place to = corners.get((i + 1) % corners.size());
            double before = from.dot(normal) - limit;
            double after = to.dot(normal) - limit;
            if (before <= 0) {
                kept.add(from);
            }
            if ((before < 0 && after > 0) || (before > 0 && after < 0)) {
                kept.add(from.mixed(before / (before - after), to));
            }
        }
        return new Polygon(kept);
    }

    /** The part whose height along the normal is at least the limit. */
    public Polygon above(Place normal, double limit) {
        return below(new Place(-normal.x(), -normal.y()), -limit);
    }

    /** The corner that lies farthest along the normal. */
    public Place top(Place normal) {
        return corners.stream().max(Comparator.comparingDouble(normal::dot)).orElseThrow();
    }

    /** The greatest height along the direction of this angle. */
    public double reach(double degrees) {
        Place normal = Place.toward(degrees);
        return top(normal).dot(normal);
    }

    /** The image under a map that keeps it convex. */
    public Polygon moved(UnaryOperator<Place> map) {
        return new Polygon(corners.stream().map(map).toList());
    }
}
