package org.stiefelexplorer.plot;

import java.util.ArrayList;
import java.util.List;

/** The key above a plot, in as many lines as it needs. */
final class Legend {
    private record Placed(Style style, double x, int line, double keyWidth) {}

    private final Surface surface;
    private final Palette palette;
    private final double em;

    Legend(Surface surface, Palette palette, double em) {
        this.surface = surface;
        this.palette = palette;
        this.em = em;
    }

    /** Returns the height that it took. */
    double draw(Figure figure, Box box) {
        List<Style> entries = figure.marks().stream()
                .flatMap(mark -> mark.legend().stream())
                .filter(style -> !style.name().isEmpty())
                .distinct()
                .toList();
        if (entries.isEmpty()) {
            return 0;
        }
        List<Placed> roomy = place(entries, box, false);
        List<Placed> tight = place(entries, box, true);
        List<Placed> chosen = lines(tight) < lines(roomy) ? tight : roomy;
        chosen.forEach(entry -> draw(entry, box.top() + (0.7 + 1.3 * entry.line) * em));
        return (0.1 + 1.3 * lines(chosen)) * em;
    }

    private static int lines(List<Placed> placed) {
        return placed.get(placed.size() - 1).line + 1;
    }

    /** Set tightly, a solid line with a marker is shown by the marker alone. */
    private List<Placed> place(List<Style> entries, Box box, boolean tightly) {
        List<Placed> placed = new ArrayList<>();
        double x = box.left() + 0.3 * em;
        int line = 0;
        for (Style entry : entries) {
            Style style = tightly && entry.line() == Style.Line.SOLID && entry.marker() != Marker.NONE
                    ? Style.points(entry.name(), entry.ink(), entry.marker())
                    : entry;
            double key = (style.line() != Style.Line.NONE ? 1.5 : tightly ? 0.6 : 0.9) * em;
            double width = key + 0.35 * em + surface.textWidth(style.name(), 0.92 * em, false);
            if (x + width > box.right() && x > box.left() + em) {
                x = box.left() + 0.3 * em;
                line++;
            }
            placed.add(new Placed(style, x, line, key));
            x += width + (tightly ? 0.6 : 0.9) * em;
        }
        return placed;
    }

    private void draw(Placed entry, double y) {
        Style style = entry.style;
        int argb = palette.argb(style.ink(), 1);
        if (style.line() != Style.Line.NONE) {
            surface.stroke(
                    new double[] {entry.x, entry.x + entry.keyWidth},
                    new double[] {y, y},
                    argb,
                    em / 7,
                    style.line() == Style.Line.DASHED);
        }
        style.marker().draw(surface, entry.x + entry.keyWidth / 2, y, 0.3 * em, argb);
        surface.text(
                style.name(),
                entry.x + entry.keyWidth + 0.35 * em,
                y,
                new Surface.Type(palette.argb(Ink.MUTED, 1), 0.92 * em, false, 0, false));
    }
}
