package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/** A frame's value, or its residual, against the best that was found and the bound. */
public final class Meters {
    private static final int BLIND_FRAMES = 60;

    private Meters() {}

    /** The answer between a blind guess and the bound. */
    public static Figure ofAnswer(Answer answer) {
        Instance instance = answer.instance();
        ValueWords words = ValueWords.of(instance);
        double blind = blindMean(instance);
        List<Meter.Bar> bars = new ArrayList<>(
                List.of(new Meter.Bar("Mean blind guess", words.shown(blind), words.value(blind), Ink.AXIS, false)));
        bars.addAll(targets(instance, answer.run().verdict(), Ink.BLUE));
        return figure(
                instance,
                new Meter(bars, 1, 1.2 * Math.min(0, Math.min(words.shown(blind), words.shown(answer.value())))));
    }

    /** The mean over uniform frames, whose entries are uncorrelated with mean 0 and variance 1/n, or over coin flips. */
    static double blindMean(Instance instance) {
        Objective quadratic = instance.quadratic();
        return quadratic.trace() / (instance.isBinary() ? 1 : quadratic.n())
                - instance.leastSquares().map(fit -> fit.d().dot(fit.d())).orElse(0.0);
    }

    /**
     * A small frame that the user holds. Where each column has a share of its own, the bar shows the shares.
     *
     * @param verdict of the instance's run, once there is one
     */
    public static Figure ofHeld(Instance instance, String name, Matrix u, Optional<Verdict> verdict) {
        ValueWords words = ValueWords.of(instance);
        double value = instance.stated().value(u);
        // The floor depends on the instance alone, so that the axis stands still under a drag.
        Draws draws = new Draws(1);
        double lowest = IntStream.range(0, words.isResidual() ? 0 : BLIND_FRAMES)
                .mapToDouble(i ->
                        words.shown(instance.stated().value(Polar.ofColumns(draws.gaussians(u.rows(), u.columns())))))
                .reduce(0, Math::min);
        List<Meter.Piece> shares = lowest < 0 ? List.of() : shares(instance, u);
        List<Meter.Bar> bars = new ArrayList<>(List.of(
                shares.isEmpty()
                        ? new Meter.Bar(name, words.shown(value), words.value(value), Ink.BLUE, false)
                        : new Meter.Bar(name, value, words.value(value), shares, false)));
        verdict.ifPresent(known -> bars.addAll(targets(instance, known.with(value), Ink.AXIS)));
        return figure(instance, new Meter(bars, 0, Math.min(1.3 * lowest, Math.min(0, words.shown(value)))));
    }

    private static List<Meter.Piece> shares(Instance instance, Matrix u) {
        List<Meter.Piece> pieces = new ArrayList<>();
        if (instance.objective() instanceof BlockObjective blocks) {
            double sum = 0;
            for (int j = 0; j < u.columns(); j++) {
                double share = blocks.diagonalBlock(j).value(u.column(j));
                sum += share;
                if (share < 0) {
                    return List.of();
                }
                pieces.add(new Meter.Piece(
                        sum, ColumnStyles.ink(j), "u" + Numbers.subscript(j + 1) + " adds " + Numbers.value(share)));
            }
        }
        return pieces;
    }

    private static List<Meter.Bar> targets(Instance instance, Verdict verdict, Ink ofBest) {
        ValueWords words = ValueWords.of(instance);
        List<Meter.Bar> bars = new ArrayList<>();
        verdict.lower()
                .ifPresent(best ->
                        bars.add(new Meter.Bar("Best found", words.shown(best), words.value(best), ofBest, true)));
        bars.add(new Meter.Bar(
                words.boundTitle(), words.shown(verdict.upper()), words.bound(verdict.upper()), Ink.VIOLET, true));
        return bars;
    }

    private static Figure figure(Instance instance, Meter meter) {
        ValueWords words = ValueWords.of(instance);
        return meter.figure(instance.name() + ": the " + words.noun() + " and its bound", words.title());
    }
}
