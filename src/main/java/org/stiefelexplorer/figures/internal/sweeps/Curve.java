package org.stiefelexplorer.figures.internal.sweeps;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.plot.Style;

/**
 * One line of a plot.
 *
 * @param nodes what it joins, from left to right
 * @param dots the single results behind the nodes
 */
record Curve(Style style, List<Node> nodes, List<Node> dots) {
    /** A place, with the spread around it, what it says under the pointer, and what a click on it means. */
    record Node(
            double x,
            double y,
            double low,
            double high,
            Supplier<String> text,
            @Nullable Object key) {
        Node(double x, double y, Supplier<String> text, @Nullable Object key) {
            this(x, y, y, y, text, key);
        }
    }

    Curve(Style style, List<Node> nodes) {
        this(style, nodes, List.of());
    }

    double[] each(ToDoubleFunction<Node> coordinate) {
        return nodes.stream().mapToDouble(coordinate).toArray();
    }

    /** The range of the curves' heights, spreads included. */
    static DoubleSummaryStatistics heights(Stream<Curve> curves) {
        return curves.flatMap(curve -> curve.nodes.stream())
                .flatMapToDouble(node -> DoubleStream.of(node.low, node.high))
                .summaryStatistics();
    }
}
