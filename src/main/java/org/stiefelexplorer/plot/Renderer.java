package org.stiefelexplorer.plot;

import java.util.Optional;

/** Lays a figure out in a box, and draws its legend, axes and marks. */
public final class Renderer {
    private static final String NO_ROOM = "No room for the names";

    private final Surface surface;
    private final Palette palette;
    private final double em;

    /** The em is the size of the type in pixels. */
    public Renderer(Surface surface, Palette palette, double em) {
        this.surface = surface;
        this.palette = palette;
        this.em = em;
    }

    /** Draws a figure that stands by itself: on its own background, under its title. */
    public void drawTitled(Figure figure, Zoom zoom, double width, double height) {
        surface.rectangle(new Box(0, 0, width, height), palette.argb(Ink.BACKGROUND, 1));
        double size =
                Math.min(1.2 * em, em * (width - 2 * em) / Math.max(1, surface.textWidth(figure.title(), em, true)));
        surface.text(figure.title(), em, 1.4 * em, new Surface.Type(palette.argb(Ink.TEXT, 1), size, true, 0, false));
        draw(figure, zoom, new Box(em / 2, 2.6 * em, width - em, height - 3.1 * em));
    }

    public Frame draw(Figure figure, Zoom zoom, Box box) {
        Axis x = figure.x().part(zoom.x0(), zoom.x1());
        Axis y = figure.y().part(zoom.y0(), zoom.y1());
        Optional<HeatMap> heatMap = figure.marks().stream()
                .filter(HeatMap.class::isInstance)
                .map(HeatMap.class::cast)
                .findFirst();
        boolean bare = x.kind() == Axis.Kind.HIDDEN;

        double top = box.top() + new Legend(surface, palette, em).draw(figure, box) + (bare ? 0 : 0.6 * em);
        double right = box.right() - (heatMap.isPresent() ? heatMap.get().scaleWidth(surface, em) : bare ? 0 : em);
        double bottom = box.bottom() - (bare ? 0 : x.title().isEmpty() ? 1.7 * em : 3 * em);
        Box room = new Box(box.left(), top, right - box.left(), bottom - top);
        TickLabels yLabels = labelsDown(figure, x, y, room);
        Box area = beside(yLabels, room);
        if (figure.equalAspect() && bare) {
            // A drawing takes the whole area, and shows more around it.
            double unit =
                    Math.min(area.width() / Math.abs(x.to() - x.from()), area.height() / Math.abs(y.to() - y.from()));
            x = widened(x, area.width() / unit);
            y = widened(y, area.height() / unit);
        } else if (figure.equalAspect()) {
            area = fitted(area, x, y);
        }

        Frame frame = new Frame(surface, palette, em, area, x, y);
        drawX(frame, x, labelsAcross(x, y, yLabels, area), heatMap.isEmpty(), box);
        drawY(frame, y, yLabels, heatMap.isEmpty());
        surface.clipped(
                area.grown(bare || heatMap.isPresent() || !zoom.equals(Zoom.NONE) ? 0.5 : 0.5 * em),
                () -> figure.marks().forEach(mark -> mark.draw(frame)));
        frame.drawLabels();
        heatMap.ifPresent(map -> map.drawScale(frame));
        return frame;
    }

    private TickLabels labelsDown(Figure figure, Axis x, Axis y, Box room) {
        if (!TickLabels.isNamed(y)) {
            return new TickLabels(Ticks.of(y, (int) Math.max(2, room.height() / (2.8 * em))), em, y.title());
        }
        // The names take their width from a square map, which may then be too low for them.
        return TickLabels.down(y, room.height(), em)
                .map(names -> beside(names, room))
                .flatMap(area -> TickLabels.down(y, (figure.equalAspect() ? fitted(area, x, y) : area).height(), em))
                .orElseGet(() -> TickLabels.unnamed(x.rows().equals(y.rows()) ? "" : NO_ROOM, em));
    }

    private TickLabels labelsAcross(Axis x, Axis y, TickLabels down, Box area) {
        if (TickLabels.isNamed(x)) {
            boolean likeRows = x.rows().equals(y.rows()) && !down.ticks().isEmpty();
            return TickLabels.across(x, area.width(), surface, em)
                    .orElseGet(() -> TickLabels.unnamed(likeRows ? "In the rows' order" : NO_ROOM, em));
        }
        TickLabels many = new TickLabels(
                Ticks.of(x, (int) Math.max(2, area.width() / ((x.kind() == Axis.Kind.WHOLE ? 2.6 : 4) * em))),
                em,
                x.title());
        double widest = many.width(surface);
        return widest > 2 * em && many.ticks().size() * (widest + em) > area.width()
                ? new TickLabels(Ticks.of(x, (int) Math.max(1, area.width() / (widest + 1.5 * em))), em, x.title())
                : many;
    }

    private double margin(TickLabels down) {
        return down.ticks().isEmpty() ? 0 : down.width(surface) + 0.7 * em;
    }

    /** What the vertical axis's labels leave of the room. */
    private Box beside(TickLabels down, Box room) {
        double left = room.left() + margin(down) + (down.title().isEmpty() ? 0.2 * em : 1.6 * em);
        return new Box(left, room.top(), Math.max(1, room.right() - left), Math.max(1, room.height()));
    }

    private static Axis widened(Axis axis, double length) {
        double extra = (length / Math.abs(axis.to() - axis.from()) - 1) / 2;
        return axis.part(-extra, 1 + extra);
    }

    private static Box fitted(Box area, Axis x, Axis y) {
        double aspect = Math.abs((x.to() - x.from()) / (y.to() - y.from()));
        double width = Math.min(area.width(), area.height() * aspect);
        return new Box(area.centreX() - width / 2, area.centreY() - width / aspect / 2, width, width / aspect);
    }

    private void drawX(Frame frame, Axis axis, TickLabels labels, boolean grid, Box box) {
        if (axis.kind() == Axis.Kind.HIDDEN) {
            return;
        }
        Box area = frame.area();
        double free = box.left();
        for (Ticks.Tick tick : labels.ticks()) {
            double px = crisp(frame.px(tick.value()));
            line(px, grid ? area.top() : area.bottom(), px, area.bottom() + 0.25 * em, grid ? Ink.GRID : Ink.AXIS);
            double half = surface.textWidth(tick.label(), labels.size(), false) / 2;
            if (px - half >= free && px + half <= box.right()) {
                text(tick.label(), px, area.bottom() + 0.95 * em, 0.5, false, Ink.MUTED, labels.size());
                free = px + half + (TickLabels.isNamed(axis) ? 0 : 0.4 * em);
            }
        }
        line(area.left(), crisp(area.bottom()), area.right(), crisp(area.bottom()), Ink.AXIS);
        double size = fitting(labels.title(), box.width());
        double half = surface.textWidth(labels.title(), size, false) / 2;
        text(
                labels.title(),
                Math.max(box.left() + half, Math.min(area.centreX(), box.right() - half)),
                area.bottom() + (TickLabels.isNamed(axis) && labels.ticks().isEmpty() ? 0.95 : 2.25) * em,
                0.5,
                false,
                Ink.TEXT,
                size);
    }

    private void drawY(Frame frame, Axis axis, TickLabels labels, boolean grid) {
        Box area = frame.area();
        double last = Double.NEGATIVE_INFINITY;
        boolean rows = axis.kind() == Axis.Kind.ROWS;
        for (Ticks.Tick tick : labels.ticks()) {
            double py = crisp(frame.py(tick.value()));
            if (grid && !rows) {
                line(area.left(), py, area.right(), py, Ink.GRID);
            }
            if (TickLabels.isNamed(axis) || Math.abs(py - last) >= em) {
                text(tick.label(), area.left() - 0.5 * em, py, 1, false, rows ? Ink.TEXT : Ink.MUTED, labels.size());
                last = py;
            }
        }
        // A long title overhangs at the foot, where there is room, and keeps clear of the legend.
        double size = fitting(labels.title(), area.height() + 1.5 * em);
        double centre = Math.max(area.centreY(), area.top() + surface.textWidth(labels.title(), size, false) / 2);
        text(labels.title(), area.left() - margin(labels) - 0.8 * em, centre, 0.5, true, Ink.TEXT, size);
    }

    /** The type size, reduced if the text would not fit. */
    private double fitting(String text, double room) {
        return Math.max(0.6 * em, Math.min(em, em * room / Math.max(1, surface.textWidth(text, em, false))));
    }

    private void text(String text, double x, double y, double anchor, boolean upward, Ink ink, double size) {
        if (!text.isEmpty()) {
            surface.text(text, x, y, new Surface.Type(palette.argb(ink, 1), size, false, anchor, upward));
        }
    }

    private void line(double x0, double y0, double x1, double y1, Ink ink) {
        surface.stroke(new double[] {x0, x1}, new double[] {y0, y1}, palette.argb(ink, 1), 1, false);
    }

    private static double crisp(double pixel) {
        return Math.floor(pixel) + 0.5;
    }
}
