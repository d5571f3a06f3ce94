package org.stiefelexplorer.figures.internal.shadow;

import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Polygon;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Style;

/**
 * The shadow's top, stretched upward. It turns with the objective, so that height is always what is maximised, and the
 * samples' histogram and the two losses can be read along its side.
 */
public record CloseUp(Scenery scenery) implements Mark {
    /** Shares of the plot's width: all that stands beside the shadow, and of that the histogram. */
    private static final double SIDE = 0.32;

    private static final double HISTOGRAM = 0.11;

    /** This share of the samples may fall below the plot, so that a few stragglers do not flatten the bulge. */
    private static final double STRAGGLERS = 0.02;

    public Figure figure() {
        Sight sight = scenery.sight();
        double size = sight.survey().size();
        double depth = Math.max(0.08 * size, Math.max(depth(sight.survey().upright()), depth(sight.aim())));
        Polygon top = sight.shadow()
                .outer()
                .moved(place -> place.seenFrom(sight.normal()))
                .above(new Place(0, 1), sight.bound() - depth);
        double middle = (top.reach(0) - top.reach(180)) / 2;
        double half = 1.04 * Math.max(0.1 * size, (top.reach(0) + top.reach(180)) / 2);
        ShadowWords words = scenery.words();
        return new Figure(
                "The top of the relaxation's shadow: "
                        + sight.aim().run().instance().name(),
                Axis.linear(
                        sight.aim().isUpright() ? words.acrossTitle() : "Across the objective's direction",
                        middle - half,
                        middle - half + 2 * half / (1 - SIDE)),
                Axis.linear(
                        sight.aim().isUpright() ? words.heightTitle() : "The turned objective",
                        sight.bound() - depth,
                        sight.bound() + 0.19 * depth),
                List.of(this),
                scenery.table());
    }

    private static double depth(Aim aim) {
        double[] heights = aim.heights();
        Arrays.sort(heights);
        double low = Math.min(
                heights[(int) (STRAGGLERS * heights.length)],
                Arrays.stream(heights).average().orElseThrow());
        return 1.15 * (aim.support().bound() - low);
    }

    @Override
    public List<Style> legend() {
        return scenery.methodLegend();
    }

    @Override
    public void draw(Frame frame) {
        Sight sight = scenery.sight();
        Pen pen = new Pen(frame, sight.normal());
        Box area = frame.area();
        frame.surface().clipped(area, () -> scenery.drawRegions(pen));
        rule(frame, scenery.bound(), Scenery.RELAXATION, false);
        if (scenery.isSolved()) {
            drawLosses(pen);
            new SideHistogram(
                            Arrays.stream(sight.aim().heights()).boxed().toList(),
                            sight.bestHeight(),
                            "rounded samples",
                            Scenery.ROUNDING,
                            height -> new Scenery.Sample(sight.aim().sampleNear(height)))
                    .draw(frame, HISTOGRAM);
        }
        frame.surface().clipped(area, () -> scenery.drawMethod(pen, 0.2));
        frame.label("bound", area.left(), frame.py(scenery.bound()), Scenery.RELAXATION, 1, -1, 1, -3, 1, 1);
    }

    private static void rule(Frame frame, double height, Ink ink, boolean dashed) {
        Box area = frame.area();
        frame.line(
                frame.valueX(area.left()),
                height,
                frame.valueX(area.right()),
                height,
                ink,
                dashed ? 0.75 : 1,
                1.2,
                dashed);
    }

    private void drawLosses(Pen pen) {
        Sight sight = scenery.sight();
        Frame frame = pen.frame();
        ShadowWords words = scenery.words();
        double bound = frame.py(sight.bound());
        double best = frame.py(sight.bestHeight());
        double mean = frame.py(sight.mean());
        double room = 1.3 * frame.em();
        // Where a loss is too thin for its words, the relaxation's move up and the rounding's down.
        double first = best - bound < 2 * room ? bound - room : (bound + best) / 2;
        double second = mean - best < 1.7 * room ? mean + room : (best + mean) / 2;
        if (sight.relaxationLoss() > 0) {
            rule(frame, sight.bestHeight(), Ink.TEXT, true);
        }
        if (sight.roundingLoss() > 0) {
            rule(frame, sight.mean(), Scenery.ROUNDING, true);
        }
        bracket(pen, bound, best, first, Scenery.RELAXATION, "Relaxation", "loses " + words.relaxationLoss());
        bracket(pen, best, mean, second, Scenery.ROUNDING, "Rounding", "loses " + words.roundingLoss());
        if (mean > second) {
            frame.label("mean", left(frame), mean, Scenery.ROUNDING, 1, 1);
        }
    }

    private static double left(Frame frame) {
        return Math.rint(frame.area().right() - SIDE * frame.area().width() + 0.2 * frame.em());
    }

    /** A bar between two heights in pixels, and two lines of words beside it. */
    private static void bracket(Pen pen, double from, double to, double middle, Ink ink, String name, String amount) {
        Frame frame = pen.frame();
        double em = frame.em();
        double left = left(frame);
        frame.surface().rectangle(Box.between(left, from, frame.area().right(), to), frame.colour(ink, 0.1));
        frame.surface().rectangle(Box.between(left, from, left + Math.rint(0.3 * em), to), frame.colour(ink, 1));
        double widest = Math.max(
                frame.surface().textWidth(name, em, true), frame.surface().textWidth(amount, em, false));
        double size = Math.min(0.95, ((SIDE - HISTOGRAM) * frame.area().width() - em) / widest);
        pen.text(name, left + 0.7 * em, middle - 0.58 * em, ink, Math.max(0.7, size), true, 0);
        pen.text(amount, left + 0.7 * em, middle + 0.58 * em, Ink.TEXT, Math.max(0.7, size), false, 0);
        frame.reserve(new Box(left, middle - 1.1 * em, widest + em, 2.2 * em));
    }
}
