package org.stiefelexplorer.figures.internal.graph;

import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.problem.Graph;

/** How a node and an edge look and are called, in every picture. */
public final class NodeMarks {
    public static final Style PLUS = Style.points("Side +1", Ink.VERMILION, Marker.CIRCLE);
    public static final Style MINUS = Style.points("Side −1", Ink.BLUE, Marker.SQUARE);
    private static final Style UNDECIDED = Style.points("", Ink.GREY, Marker.CIRCLE);
    private static final int LONGEST_LABEL = 24;

    private NodeMarks() {}

    static Style style(double sign) {
        return sign == 0 ? UNDECIDED : sign > 0 ? PLUS : MINUS;
    }

    static String name(Graph graph, Graph.Edge edge) {
        return "Edge " + graph.names().get(edge.from()) + " – " + graph.names().get(edge.to());
    }

    /** Draws a node whose radius is in ems, keeps labels off it, and returns its box. */
    static Box draw(Frame frame, double x, double y, double sign, double radius, boolean ringed, double opacity) {
        Style style = style(sign);
        if (ringed) {
            frame.marker(x, y, style.marker(), Highlight.INK, 1, radius + 0.3);
        }
        frame.marker(x, y, style.marker(), Ink.BACKGROUND, 1, radius + Math.min(0.1, radius / 5));
        frame.marker(x, y, style.marker(), style.ink(), opacity, radius);
        Box box = Box.around(frame.px(x), frame.py(y), radius * frame.em());
        frame.reserve(box);
        return box;
    }

    /** Sets a name beside its node if there is room, away from the picture's middle by preference. */
    static void label(Frame frame, String name, Box node, Ink ink) {
        int out = node.centreX() < frame.px(0) ? -1 : 1;
        int down = node.centreY() > frame.py(0) ? 1 : -1;
        String text = name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
        frame.labelBeside(text, node.grown(-0.12 * frame.em()), ink, out, 0, 0, down, 0, -down, -out, 0);
    }
}
