package org.stiefelexplorer.figures;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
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
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.theory.Guarantees;

/** What random cuts of a graph achieve, edge by edge and in all. */
public final class CutFigures {
    private CutFigures() {}

    /** Each edge as a dot on the two curves whose least ratio is 0.87856. */
    public static Figure edges(Graph graph, double[] angles) {
        double[] along = Vectors.generate(91, i -> 2.0 * i);
        DoubleUnaryOperator chance = degrees -> degrees / 180;
        DoubleUnaryOperator share = degrees -> (1 - Math.cos(Math.toRadians(degrees))) / 2;
        int stride = 1 + angles.length / 1_500;
        double[] dots =
                Vectors.generate((angles.length + stride - 1) / stride, i -> Math.toDegrees(angles[i * stride]));
        IntFunction<String> text =
                i -> GraphFigures.name(graph, graph.edges().get(i * stride)) + ", at " + Numbers.fixed(dots[i], 1)
                        + "°\nCut with chance " + Numbers.fixed(chance.applyAsDouble(dots[i]), 3) + "\nCounted as "
                        + Numbers.fixed(share.applyAsDouble(dots[i]), 3) + " by the relaxation";
        double worst = Math.toDegrees(Guarantees.goemansWilliamsonAngle());
        Mark curves = frame -> {
            frame.path(along, Vectors.map(along, chance), Ink.BLUE, 0.6, 1.5, false);
            frame.path(along, Vectors.map(along, share), Ink.VIOLET, 0.6, 1.5, true);
            frame.line(worst, 0, worst, 1, Ink.MUTED, 1, 1, true);
            frame.label(
                    "worst ratio, " + SchemeStyles.guarantee(Guarantees.MAX_CUT),
                    frame.px(worst),
                    frame.py(0.1),
                    Ink.MUTED,
                    -1,
                    0);
        };
        List<Mark> marks = List.of(
                curves,
                new Series(
                                Style.points("Chance of a cut, θ/π", Ink.BLUE, Marker.CIRCLE),
                                dots,
                                Vectors.map(dots, chance))
                        .saying(text),
                new Series(
                                Style.points("Relaxed, (1 − cos θ)/2", Ink.VIOLET, Marker.DIAMOND),
                                dots,
                                Vectors.map(dots, share))
                        .saying(text));
        Table table = new Table(List.of("from", "to", "weight", "degrees"), angles.length, i -> {
            Graph.Edge edge = graph.edges().get(i);
            return List.of(
                    graph.names().get(edge.from()),
                    graph.names().get(edge.to()),
                    edge.weight(),
                    Math.toDegrees(angles[i]));
        });
        return new Figure(
                "Edges on the two curves",
                Axis.linear(
                        "Angle θ of an edge, in degrees" + (stride > 1 ? " (one edge in " + stride + ")" : ""), 0, 183),
                Axis.linear("Share of the edge", 0, 1.04),
                marks,
                table);
    }

    /** The histogram of random cuts, with the exact optimum where it is known. */
    public static Figure cuts(Run run, OptionalDouble optimum) {
        Figure histogram = RatioFigures.histograms(run, false);
        double lowest =
                run.results().stream().mapToDouble(Samples::worstRatio).min().orElse(0);
        Axis x = Axis.linear(
                histogram.x().title().replace("value", "cut"), Math.max(-0.01, Math.min(0.72, lowest - 0.1)), 1.01);
        Figure figure = new Figure(
                "Random cuts: " + run.instance().name(), x, histogram.y(), histogram.marks(), histogram.table());
        return optimum.isEmpty()
                ? figure
                : figure.with(Rule.atX(
                        ratioOf(run, optimum.getAsDouble()),
                        "optimum " + Numbers.value(optimum.getAsDouble()),
                        Ink.GREEN,
                        false));
    }

    /** With a pointer at the cut on show. */
    public static Figure withCut(Figure cuts, Run run, double cut) {
        return RoundingFigures.withSample(cuts, ratioOf(run, cut), "This cut");
    }

    private static double ratioOf(Run run, double cut) {
        Lifted lifted = run.instance().lifted();
        return run.relaxation().ratio((cut + lifted.offset()) / lifted.unit());
    }
}
