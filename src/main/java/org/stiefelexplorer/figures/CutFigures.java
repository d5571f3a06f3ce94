package org.stiefelexplorer.figures;

import java.util.OptionalDouble;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.internal.graph.EdgeCurves;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Lifted;

/** What random cuts of a graph achieve, edge by edge and in all. */
public final class CutFigures {
    private CutFigures() {}

    /** Each edge as a dot on the two curves whose least ratio is 0.87856. */
    public static Figure edges(Graph graph, double[] angles) {
        return EdgeCurves.figure(graph, angles);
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
                        Ink.VIOLET,
                        false));
    }

    /** With a pointer at the cut on show. */
    public static Figure withCut(Figure cuts, Run run, double cut) {
        return RoundingFigures.withSample(cuts, ratioOf(run, cut), "This hyperplane");
    }

    /** The ratio of a cut of this weight. */
    public static double ratioOf(Run run, double cut) {
        Lifted lifted = run.instance().lifted();
        return run.relaxation().ratio((cut + lifted.offset()) / lifted.unit());
    }
}
