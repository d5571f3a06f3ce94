package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;

/**
 * Curves of which none hides another. Where several run together they take turns along the line, and their markers
 * stand side by side.
 */
public final class Lines implements Mark {
    private static final double WIDTH = 1.8;
    private static final double DIMMED = 0.2;

    /** In ems: how near counts as together, how long a turn is, and how far apart markers are set. */
    private static final double NEAR = 0.14;

    private static final double TURN = 0.6;
    private static final double BESIDE = 0.55;

    private final List<Curve> curves;
    private final Optional<String> lit;

    Lines(List<Curve> curves) {
        this(curves, Optional.empty());
    }

    private Lines(List<Curve> curves, Optional<String> lit) {
        this.curves = List.copyOf(curves);
        this.lit = lit;
    }

    /** The figure with all curves dimmed but that of this name. */
    public static Figure lighting(Figure figure, String name) {
        List<Mark> marks = figure.marks().stream()
                .map(mark ->
                        mark instanceof Lines lines && lines.curves.stream().anyMatch(curve -> isNamed(curve, name))
                                ? new Lines(lines.curves, Optional.of(name))
                                : mark)
                .toList();
        return new Figure(figure.title(), figure.x(), figure.y(), marks, figure.table());
    }

    private static boolean isNamed(Curve curve, String name) {
        return curve.style().name().equals(name);
    }

    @Override
    public List<Style> legend() {
        return curves.stream().map(Curve::style).toList();
    }

    @Override
    public void draw(Frame frame) {
        List<Curve> backToFront = new ArrayList<>(curves);
        Collections.reverse(backToFront);
        backToFront.forEach(curve -> spread(frame, curve));
        for (Curve curve : backToFront) {
            for (int i = 1; i < curve.nodes().size() && curve.style().line() != Style.Line.NONE; i++) {
                segment(frame, curve, curve.nodes().get(i - 1), curve.nodes().get(i));
            }
        }
        // A curve of one point has no line to be found by, so nothing may cover it.
        backToFront.sort(Comparator.comparing(curve -> curve.nodes().size() == 1));
        backToFront.forEach(curve -> markers(frame, curve));
    }

    private double opacity(Curve curve) {
        return lit.map(name -> isNamed(curve, name) ? 1 : DIMMED).orElse(1.0);
    }

    private void spread(Frame frame, Curve curve) {
        List<Curve.Node> nodes = curve.nodes();
        int count = nodes.size();
        if (nodes.stream().anyMatch(node -> node.low() < node.high())) {
            frame.polygon(
                    Vectors.generate(
                            2 * count,
                            i -> nodes.get(i < count ? i : 2 * count - 1 - i).x()),
                    Vectors.generate(
                            2 * count,
                            i -> i < count
                                    ? nodes.get(i).low()
                                    : nodes.get(2 * count - 1 - i).high()),
                    curve.style().ink(),
                    0.16 * opacity(curve));
        }
        for (Curve.Node dot : curve.dots()) {
            frame.marker(dot.x(), dot.y(), Marker.CIRCLE, curve.style().ink(), 0.55 * opacity(curve), 0.12);
            frame.hover(Box.around(frame.px(dot.x()), frame.py(dot.y()), 0.3 * frame.em()), dot.text(), dot.key());
        }
    }

    /** The curves that pass through the places, in the legend's order. */
    private List<Curve> through(Frame frame, double near, Curve.Node... places) {
        return curves.stream()
                .filter(curve -> Stream.of(places)
                        .allMatch(place -> curve.nodes().stream()
                                .anyMatch(node -> node.x() == place.x()
                                        && Math.abs(frame.py(node.y()) - frame.py(place.y())) <= near * frame.em())))
                .toList();
    }

    private void segment(Frame frame, Curve curve, Curve.Node from, Curve.Node to) {
        List<Curve> together = opacity(curve) == 1 && lit.isPresent() ? List.of(curve) : through(frame, NEAR, from, to);
        double x = frame.px(from.x());
        double y = frame.py(from.y());
        double dx = frame.px(to.x()) - x;
        double dy = frame.py(to.y()) - y;
        int count = together.size();
        // Under a deep zoom a segment is far longer than the plot, and longer turns keep their number small.
        int turns = count == 1 ? 1 : (int) Math.max(count, Math.min(600, Math.hypot(dx, dy) / (TURN * frame.em())));
        for (int turn = together.indexOf(curve); turn < turns; turn += count) {
            frame.surface()
                    .stroke(
                            new double[] {x + dx * turn / turns, x + dx * (turn + 1) / turns},
                            new double[] {y + dy * turn / turns, y + dy * (turn + 1) / turns},
                            frame.colour(curve.style().ink(), opacity(curve)),
                            (count == 1 ? WIDTH : 1.3 * WIDTH) * frame.em() / 12,
                            count == 1 && curve.style().line() == Style.Line.DASHED);
        }
    }

    private void markers(Frame frame, Curve curve) {
        List<Curve.Node> nodes = curve.nodes();
        for (int i = 0; i < nodes.size(); i++) {
            Curve.Node node = nodes.get(i);
            double x = frame.px(node.x());
            double room = Math.min(
                    i == 0
                            ? Double.POSITIVE_INFINITY
                            : x - frame.px(nodes.get(i - 1).x()),
                    i == nodes.size() - 1
                            ? Double.POSITIVE_INFINITY
                            : frame.px(nodes.get(i + 1).x()) - x);
            List<Curve> together = through(frame, 2 * NEAR, node);
            double step = Math.min(BESIDE * frame.em(), room / together.size());
            double beside = x + step * (together.indexOf(curve) - (together.size() - 1) / 2.0);
            double y = frame.py(node.y());
            curve.style()
                    .marker()
                    .draw(
                            frame.surface(),
                            beside,
                            y,
                            (nodes.size() == 1 ? 0.4 : 0.29) * frame.em(),
                            frame.colour(curve.style().ink(), opacity(curve)));
            frame.hover(Box.around(beside, y, 0.7 * frame.em()), node.text(), node.key());
        }
    }
}
