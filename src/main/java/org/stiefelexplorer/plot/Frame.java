package org.stiefelexplorer.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.linalg.Vectors;

/** A figure's plotting area while it is drawn: its scales, its pens, the labels placed so far and the places to hover. */
public final class Frame {
    private final Surface surface;
    private final Palette palette;
    private final double em;
    private final Box area;
    private final Axis x;
    private final Axis y;
    private final List<Box> taken = new ArrayList<>();
    private final List<Runnable> labels = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();
    private BiFunction<Double, Double, Optional<Hit>> probe = (px, py) -> Optional.empty();

    Frame(Surface surface, Palette palette, double em, Box area, Axis x, Axis y) {
        this.surface = surface;
        this.palette = palette;
        this.em = em;
        this.area = area;
        this.x = x;
        this.y = y;
    }

    public Surface surface() {
        return surface;
    }

    public Palette palette() {
        return palette;
    }

    /** The size of the type, in pixels. Everything else is measured in it, so that figures grow with the text. */
    public double em() {
        return em;
    }

    public Box area() {
        return area;
    }

    /** The names of a row and a column, counted from 0, where both axes have names. */
    Optional<String> namesAt(int row, int column) {
        return row < y.rows().size() && column < x.rows().size()
                ? Optional.of(y.rows().get(row) + "\n" + x.rows().get(column))
                : Optional.empty();
    }

    public double px(double value) {
        return area.left() + tame(x.share(value)) * area.width();
    }

    public double py(double value) {
        return area.bottom() - tame(y.share(value)) * area.height();
    }

    /** Keeps what lies far outside a deep zoom within reach of the rasteriser. */
    private static double tame(double share) {
        return Math.max(-1_000, Math.min(1_000, share));
    }

    public double valueX(double px) {
        return x.valueAt((px - area.left()) / area.width());
    }

    public double valueY(double py) {
        return y.valueAt((area.bottom() - py) / area.height());
    }

    public int colour(Ink ink, double opacity) {
        return palette.argb(ink, opacity);
    }

    /** A line through points in data coordinates. The width is in pixels at the standard type size. */
    public void path(double[] xs, double[] ys, Ink ink, double opacity, double width, boolean dashed) {
        surface.stroke(
                Vectors.map(xs, this::px), Vectors.map(ys, this::py), colour(ink, opacity), width * em / 12, dashed);
    }

    public void line(
            double x0, double y0, double x1, double y1, Ink ink, double opacity, double width, boolean dashed) {
        path(new double[] {x0, x1}, new double[] {y0, y1}, ink, opacity, width, dashed);
    }

    public void polygon(double[] xs, double[] ys, Ink ink, double opacity) {
        surface.fill(Vectors.map(xs, this::px), Vectors.map(ys, this::py), colour(ink, opacity));
    }

    /** An arrow from the origin. */
    public void arrow(double toX, double toY, Ink ink, double opacity, double width, boolean dashed) {
        double dx = px(toX) - px(0);
        double dy = py(toY) - py(0);
        double length = Math.hypot(dx, dy);
        if (length < 1) {
            return;
        }
        double head = Math.min(1, (0.45 + 0.15 * width) * em / length);
        double baseX = px(toX) - head * dx;
        double baseY = py(toY) - head * dy;
        surface.stroke(
                new double[] {px(0), baseX},
                new double[] {py(0), baseY},
                colour(ink, opacity),
                width * em / 12,
                dashed);
        surface.fill(
                new double[] {px(toX), baseX - 0.42 * head * dy, baseX + 0.42 * head * dy},
                new double[] {py(toY), baseY + 0.42 * head * dx, baseY - 0.42 * head * dx},
                colour(ink, opacity));
    }

    /** A marker whose radius is in ems. */
    public void marker(double atX, double atY, Marker marker, Ink ink, double opacity, double radius) {
        marker.draw(surface, px(atX), py(atY), radius * em, colour(ink, opacity));
    }

    /** Keeps labels out of a box. */
    public void reserve(Box box) {
        taken.add(box);
    }

    /**
     * Sets a label beside a place in pixels, once all marks are drawn, on the first side where it fits and covers no
     * other. Sides are pairs of −1, 0 or 1, rightward and downward. A label that fits nowhere is left out.
     */
    public void label(String text, double px, double py, Ink ink, int... sides) {
        labelBeside(text, new Box(px, py, 0, 0), ink, sides);
    }

    /** Sets a label as {@link #label} does, but clear of a box. */
    public void labelBeside(String text, Box beside, Ink ink, int... sides) {
        labels.add(() -> {
            double size = 0.92 * em;
            double width = surface.textWidth(text, size, false);
            for (int i = 0; i < sides.length; i += 2) {
                double centreX = beside.centreX() + sides[i] * ((beside.width() + width) / 2 + 0.35 * em);
                double centreY = beside.centreY() + sides[i + 1] * (beside.height() / 2 + 0.75 * em);
                Box box = new Box(centreX - width / 2, centreY - 0.5 * em, width, em);
                // A drawing has no margin on its right for a label to reach into.
                boolean overhangs = x.kind() == Axis.Kind.HIDDEN && box.right() > area.right();
                if (!overhangs
                        && area.grown(0.3 * em).contains(box)
                        && taken.stream().noneMatch(box::overlaps)) {
                    taken.add(box.grown(1));
                    surface.rectangle(box.grown(1), colour(Ink.BACKGROUND, 0.72));
                    surface.text(text, centreX, centreY, new Surface.Type(colour(ink, 1), size, false, 0.5, false));
                    return;
                }
            }
        });
    }

    void drawLabels() {
        labels.forEach(Runnable::run);
        labels.clear();
    }

    /** Makes a box say something under the pointer. */
    public void hover(Box box, Supplier<String> text, @Nullable Object key) {
        if (area.grown(1).overlaps(box)) {
            hits.add(new Hit(box, text, key));
        }
    }

    /** Makes a point in data coordinates say something under the pointer. */
    public void hover(double atX, double atY, Supplier<String> text, @Nullable Object key) {
        hover(Box.around(px(atX), py(atY), 0.7 * em), text, key);
    }

    /** Answers for the places that no box covers, where there are too many to list. */
    public void probeWith(BiFunction<Double, Double, Optional<Hit>> newProbe) {
        probe = newProbe;
    }

    /** The places to hover, in the order drawn, for stepping through them by keyboard. */
    public List<Hit> hits() {
        return Collections.unmodifiableList(hits);
    }

    /** Of the boxes under a place, the one whose centre is nearest. */
    public Optional<Hit> hitAt(double px, double py) {
        if (!area.grown(0.5 * em).contains(px, py)) {
            return Optional.empty();
        }
        return hits.stream()
                .filter(hit -> hit.box().contains(px, py))
                .min(Comparator.comparingDouble(
                        hit -> Math.hypot(hit.box().centreX() - px, hit.box().centreY() - py)))
                .or(() -> probe.apply(px, py));
    }
}
