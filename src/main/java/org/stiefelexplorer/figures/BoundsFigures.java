package org.stiefelexplorer.figures;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.relaxation.Bounds;

/** The solver's progress. */
public final class BoundsFigures {
    private BoundsFigures() {}

    /** The two certified bounds closing in, in the user's values. */
    public static Figure bounds(Lifted lifted, List<Bounds> history) {
        return bounds(lifted, history, ValueWords.VALUE);
    }

    /** The same, in residuals where the instance is least squares. */
    public static Figure bounds(Instance instance, List<Bounds> history) {
        return bounds(instance.lifted(), history, ValueWords.of(instance));
    }

    private static Figure bounds(Lifted lifted, List<Bounds> history, ValueWords words) {
        DoubleUnaryOperator shown = working -> words.shown(lifted.toUser(working));
        // The bound that the dual point proves is violet, on whichever side it lies.
        boolean turned = words.isResidual();
        Ink above = turned ? Ink.TEXT : Ink.VIOLET;
        Ink below = turned ? Ink.VIOLET : Ink.TEXT;
        double[] at = history.stream().mapToDouble(Bounds::iterations).toArray();
        double[] lower = history.stream()
                .mapToDouble(bounds -> shown.applyAsDouble(turned ? bounds.upper() : bounds.lower()))
                .toArray();
        double[] upper = history.stream()
                .mapToDouble(bounds -> shown.applyAsDouble(turned ? bounds.lower() : bounds.upper()))
                .toArray();
        // The first bounds cost no work and are far apart, so the axis fits the later ones.
        Bounds last = history.get(history.size() - 1);
        Bounds early = history.get(Math.min(1, history.size() - 1));
        double reach = Math.max(
                1e-3 * last.upper(), 1.3 * Math.max(early.upper() - last.lower(), last.upper() - early.lower()));
        List<Mark> marks = List.of(
                steps(Style.solid("Upper bound", above), at, upper),
                steps(Style.dashed("Lower bound", below), at, lower),
                new Series(Style.points("", above, Marker.INVERTED_TRIANGLE), at, upper)
                        .saying(i -> "At most " + Numbers.up(upper[i], 9) + "\n" + after(history.get(i))),
                new Series(Style.points("", below, Marker.TRIANGLE), at, lower)
                        .saying(i -> "At least " + Numbers.down(lower[i], 9) + "\n" + after(history.get(i))));
        double depth = Math.max(1e-3 * last.upper(), 1.3 * (last.upper() - early.lower()));
        double from = shown.applyAsDouble(Math.max(0, last.upper() - depth));
        double to = shown.applyAsDouble(last.lower() + reach);
        return new Figure(
                "The bounds closing in",
                evaluations(last),
                Axis.linear("Relaxation's " + words.noun(), Math.min(from, to), Math.max(from, to)),
                marks,
                Table.ofColumns(List.of("evaluations", "lowerBound", "upperBound"), at, lower, upper));
    }

    /** The gap between them, down to the tolerance. */
    public static Figure gap(List<Bounds> history, double tolerance) {
        // The solver goes on past the tolerance where the user's units or a light column need it.
        double floor = Math.max(
                1e-16, Math.min(tolerance / 100, history.get(history.size() - 1).gap() / 3));
        double[] at = history.stream().mapToDouble(Bounds::iterations).toArray();
        double[] gaps = history.stream().mapToDouble(Bounds::gap).toArray();
        Series series = new Series(
                        new Style("", Ink.VIOLET, Marker.CIRCLE, Style.Line.SOLID),
                        at,
                        Vectors.map(gaps, gap -> Math.max(floor, gap)))
                .saying(i -> "Gap " + Numbers.up(gaps[i], 2) + "\n" + after(history.get(i)));
        return new Figure(
                "The gap between the bounds",
                evaluations(history.get(history.size() - 1)),
                Axis.log("Relative gap", floor, 2),
                List.of(Rule.atY(tolerance, "tolerance", Ink.MUTED, true), series),
                Table.ofColumns(List.of("evaluations", "gap"), at, gaps));
    }

    private static Axis evaluations(Bounds last) {
        return Axis.whole("Evaluations", 0, Math.max(1, 1.03 * last.iterations()));
    }

    private static String after(Bounds bounds) {
        return "after " + Numbers.count(bounds.iterations(), "evaluation");
    }

    /** A bound holds from one proof until the next, so it moves in steps. */
    private static Series steps(Style style, double[] x, double[] y) {
        return new Series(
                style,
                Vectors.generate(2 * x.length - 1, i -> x[(i + 1) / 2]),
                Vectors.generate(2 * x.length - 1, i -> y[i / 2]));
    }
}
