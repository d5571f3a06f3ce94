package org.stiefelexplorer.figures.internal.shadow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Polygon;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Surface;

/** Draws places of the plane in a figure that is turned so that a unit vector points up. */
record Pen(Frame frame, Place up) {
    static Pen upright(Frame frame) {
        return new Pen(frame, new Place(0, 1));
    }

    double px(Place place) {
        return frame.px(place.seenFrom(up).x());
    }

    double py(Place place) {
        return frame.py(place.seenFrom(up).y());
    }

    void fill(Polygon polygon, Ink ink, double opacity) {
        List<Place> corners = polygon.corners();
        if (corners.size() > 2) {
            frame.surface().fill(each(corners, 0, this::px), each(corners, 0, this::py), frame.colour(ink, opacity));
        }
    }

    /** Fills what lies between a polygon and one inside it, as one path that goes round the second backward. */
    void fillBetween(Polygon outside, Polygon inside, Ink ink, double opacity) {
        List<Place> path = new ArrayList<>(outside.corners());
        // Some PDF viewers draw the bridge between the two as a hairline, so it is kept short.
        Place nearest = Collections.min(
                path, Comparator.comparingDouble(inside.corners().get(0)::distance));
        Collections.rotate(path, -path.indexOf(nearest));
        path.add(nearest);
        int count = inside.corners().size();
        for (int i = count; i >= 0; i--) {
            path.add(inside.corners().get(i % count));
        }
        frame.surface().fill(each(path, 0, this::px), each(path, 0, this::py), frame.colour(ink, opacity));
    }

    void outline(Polygon polygon, Ink ink, double opacity, double width) {
        stroke(polygon.corners(), 1, ink, opacity, width, false);
    }

    void path(List<Place> places, Ink ink, double opacity, double width, boolean dashed) {
        stroke(places, 0, ink, opacity, width, dashed);
    }

    private void stroke(List<Place> places, int again, Ink ink, double opacity, double width, boolean dashed) {
        if (places.size() > 1) {
            frame.surface()
                    .stroke(
                            each(places, again, this::px),
                            each(places, again, this::py),
                            frame.colour(ink, opacity),
                            width * frame.em() / 12,
                            dashed);
        }
    }

    private static double[] each(List<Place> places, int again, ToDoubleFunction<Place> pixel) {
        return Vectors.generate(places.size() + again, i -> pixel.applyAsDouble(places.get(i % places.size())));
    }

    /** The line at a height along the normal, as far as this reach on each side of a place. */
    void level(Place normal, double height, Place near, double reach, Ink ink, double opacity, double width) {
        double middle = near.seenFrom(normal).x();
        path(
                List.of(
                        new Place(middle - reach, height).turnedBack(normal),
                        new Place(middle + reach, height).turnedBack(normal)),
                ink,
                opacity,
                width,
                false);
    }

    /** Many small dots. They are squares, which cost a fraction of circles to paint while the picture turns. */
    void dust(List<Place> places, Ink ink, double opacity, double radius) {
        int colour = frame.colour(ink, opacity);
        for (Place place : places) {
            if (frame.area().contains(px(place), py(place))) {
                frame.surface().rectangle(Box.around(px(place), py(place), radius * frame.em()), colour);
            }
        }
    }

    void dot(Place place, Ink ink, double opacity, double radius) {
        Marker.CIRCLE.draw(frame.surface(), px(place), py(place), radius * frame.em(), frame.colour(ink, opacity));
    }

    /** A marker with a rim of the background, which labels keep clear of. */
    void landmark(Place place, Style style, double radius) {
        double pixels = radius * frame.em();
        style.marker().draw(frame.surface(), px(place), py(place), 1.4 * pixels, frame.colour(Ink.BACKGROUND, 1));
        style.marker().draw(frame.surface(), px(place), py(place), pixels, frame.colour(style.ink(), 1));
        frame.reserve(Box.around(px(place), py(place), 0.9 * pixels));
    }

    /** A label beside a place, this many ems from it in the direction of a unit vector. */
    void label(String text, Place place, Place away, double clearance, Ink ink) {
        Place seen = away.seenFrom(up);
        int right = Math.abs(seen.x()) < 0.38 ? 0 : seen.x() < 0 ? -1 : 1;
        int down = Math.abs(seen.y()) < 0.38 ? 0 : seen.y() < 0 ? 1 : -1;
        double px = px(place) + clearance * frame.em() * seen.x();
        double py = py(place) - clearance * frame.em() * seen.y();
        frame.label(text, px, py, ink, right, down, 1, down, -1, down, 0, -2, 0, 2, 1, -2, -1, -2, 1, 2, -1, 2);
    }

    void hover(Place place, double radius, Supplier<String> text, @Nullable Object key) {
        frame.hover(Box.around(px(place), py(place), radius * frame.em()), text, key);
    }

    /** Text at a place in pixels, of a size in ems. */
    void text(String text, double px, double py, Ink ink, double size, boolean bold, double anchor) {
        frame.surface()
                .text(text, px, py, new Surface.Type(frame.colour(ink, 1), size * frame.em(), bold, anchor, false));
    }
}
