package org.stiefelexplorer.figures.internal.graph;

import java.util.List;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;

/** The way from a frame back to signs, node by node. A node's key is a {@link GraphFigures.NodeKey}. */
public final class DecodingFigures {
    private static final String NODES = "Node, in the order moved";

    private DecodingFigures() {}

    /** Each diagonal entry of the frame, and the sign that it moves to. */
    public static Figure moves(Graph graph, double[] diagonal, double[] signs) {
        Style start = Style.points("Uᵢᵢ", Ink.TEXT, Marker.DIAMOND);
        Mark moves = new Mark() {
            @Override
            public void draw(Frame frame) {
                double pitch = frame.px(2) - frame.px(1);
                double radius = Math.min(0.3, 0.4 * pitch / frame.em());
                for (int i = 0; i < signs.length; i++) {
                    int node = i;
                    frame.line(
                            i + 1,
                            diagonal[i],
                            i + 1,
                            signs[i],
                            NodeMarks.style(signs[i]).ink(),
                            0.7,
                            1.5,
                            false);
                    NodeMarks.draw(frame, i + 1, signs[i], signs[i], radius, false, 1);
                    frame.marker(i + 1, diagonal[i], start.marker(), start.ink(), 1, 0.8 * radius);
                    frame.hover(
                            Box.between(frame.px(i + 0.5), frame.py(-1.15), frame.px(i + 1.5), frame.py(1.15)),
                            () -> "Node " + graph.names().get(node) + "\nFrom " + Numbers.fixed(diagonal[node], 3)
                                    + " to " + (signs[node] > 0 ? "+1" : "−1"),
                            new GraphFigures.NodeKey(i));
                }
            }

            @Override
            public List<Style> legend() {
                return List.of(start, NodeMarks.PLUS, NodeMarks.MINUS);
            }
        };
        return new Figure(
                "A frame's diagonal, moved to signs",
                Axis.whole(NODES, 0.4, signs.length + 0.6),
                Axis.linear("Entry", -1.2, 1.2),
                List.of(Rule.atY(0, "", Ink.AXIS, false), moves),
                new Table(
                        List.of("node", "diagonal", "side"),
                        signs.length,
                        i -> List.of(graph.names().get(i), diagonal[i], (int) signs[i])));
    }

    /** The frame's value, and then the value after each move. */
    public static Figure climb(Graph graph, double[] values, double upperBound) {
        double[] moved = Vectors.generate(values.length, i -> i);
        double least = Math.min(0, values[0]);
        Series climb = new Series(new Style("", Ink.VIOLET, Marker.CIRCLE, Style.Line.SOLID), moved, values)
                .saying(i -> (i == 0
                                ? "The frame"
                                : "After moving node " + graph.names().get(i - 1)) + "\nValue "
                        + Numbers.value(values[i]))
                .keyed(i -> i == 0 ? null : new GraphFigures.NodeKey(i - 1));
        return new Figure(
                "The value on the way from a frame to signs",
                Axis.whole("Nodes moved", -0.4, values.length - 0.6),
                Axis.linear("Value", least, upperBound + 0.05 * (upperBound - least)),
                List.of(
                        Rule.atY(upperBound, "", Ink.TEXT, false),
                        frame -> frame.label(
                                "bound " + Numbers.bound(upperBound),
                                frame.area().left(),
                                frame.py(upperBound),
                                Ink.TEXT,
                                1,
                                1),
                        climb),
                Table.ofColumns(List.of("nodesMoved", "value"), moved, values));
    }

    /** Outlines the lit nodes' entries on the diagonal of a heat map. */
    public static Mark diagonal(Highlight lit) {
        return frame -> lit.nodes()
                .forEach(node -> Glow.outline(
                        frame,
                        Box.between(
                                frame.px(node + 0.5),
                                frame.py(node + 0.5),
                                frame.px(node + 1.5),
                                frame.py(node + 1.5))));
    }
}
