package org.stiefelexplorer.figures.internal.sweeps;

import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Style;

/**
 * The curves of a pinned result, faint and dashed under those on show.
 *
 * @param tag what marks the end of each curve, where there are several ghosts
 */
record Ghost(String name, String tag, List<Curve> curves) {
    private static final double FAINT = 0.5;
    private static final int LONGEST_NAME = 44;

    private record Key(List<Style> legend) implements Mark {
        @Override
        public void draw(Frame frame) {}
    }

    /** Its entries in the legend: its name, and those of its curves that have no solid namesake. */
    Mark key(List<Curve> solid) {
        boolean fits = name.codePointCount(0, name.length()) <= LONGEST_NAME;
        String shown = fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
        Stream<Style> alone = curves.stream()
                .map(Curve::style)
                .filter(style ->
                        solid.stream().noneMatch(curve -> curve.style().name().equals(style.name())))
                .map(style -> new Style(style.name(), style.ink(), style.marker(), Style.Line.DASHED));
        return new Key(
                Stream.concat(Stream.of(Style.dashed(shown, Ink.MUTED)), alone).toList());
    }

    void draw(Frame frame) {
        for (Curve curve : curves) {
            Style style = curve.style();
            if (curve.nodes().size() > 1) {
                frame.path(curve.each(Curve.Node::x), curve.each(Curve.Node::y), style.ink(), FAINT, 1.4, true);
            }
            for (Curve.Node node : curve.nodes()) {
                frame.marker(node.x(), node.y(), style.marker(), style.ink(), FAINT, 0.2);
                frame.hover(
                        Box.around(frame.px(node.x()), frame.py(node.y()), 0.3 * frame.em()),
                        () -> name + "\n" + node.text().get(),
                        null);
            }
            if (!tag.isEmpty() && !curve.nodes().isEmpty()) {
                Curve.Node end = curve.nodes().get(curve.nodes().size() - 1);
                frame.label(tag, frame.px(end.x()), frame.py(end.y()), Ink.MUTED, 1, 0, -1, -1, -1, 1);
            }
        }
    }
}
