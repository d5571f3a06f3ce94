package org.stiefelexplorer.figures.internal.guarantees;

import static org.stiefelexplorer.theory.internal.ShapedDistribution.BARS;
import static org.stiefelexplorer.theory.internal.ShapedDistribution.FLOOR;
import static org.stiefelexplorer.theory.internal.ShapedDistribution.SPACING;

import java.util.List;
import java.util.stream.IntStream;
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
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.theory.internal.ShapedDistribution;

/** A distribution of s with mean 1 and second moment 3, its E √s, and the parabola that holds that up. */
public final class OneNumberFigures {
    private static final double[] PLACES = Vectors.generate(BARS, ShapedDistribution::at);
    private static final double LAST = PLACES[BARS - 1];
    private static final double HALF_BAR = 0.4 * SPACING;

    private OneNumberFigures() {}

    /** Bars with handles, of which one is picked out. A bar's key is its index. */
    public static Figure shaped(ShapedDistribution distribution, int picked) {
        Mark handles = frame -> {
            for (int bar = 0; bar < BARS; bar++) {
                double top = distribution.chance(bar);
                frame.marker(PLACES[bar], top, Marker.CIRCLE, bar == picked ? Ink.ORANGE : Ink.BLUE, 1, 0.42);
                frame.marker(PLACES[bar], top, Marker.CIRCLE, Ink.BACKGROUND, 1, 0.2);
            }
            double top = distribution.chance(picked);
            frame.label(
                    "↕ " + Numbers.fixed(top, 3),
                    frame.px(PLACES[picked]),
                    frame.py(top) - 0.5 * frame.em(),
                    Ink.TEXT,
                    0,
                    -1,
                    1,
                    -1,
                    -1,
                    -1);
        };
        return bars("A distribution of s with mean 1 and second moment 3", distribution.chances(), "s", -0.03)
                .with(handles);
    }

    /** The s of an instance's samples, beside the worst case. */
    public static Figure measured(List<Double> chances, String instance) {
        double[] worst = ShapedDistribution.WORST.chances();
        Mark outline =
                frame -> IntStream.range(0, BARS).filter(bar -> worst[bar] > 0).forEach(bar -> {
                    double left = PLACES[bar] - HALF_BAR;
                    double right = PLACES[bar] + HALF_BAR;
                    frame.path(
                            new double[] {left, left, right, right},
                            new double[] {0, worst[bar], worst[bar], 0},
                            Ink.VERMILION,
                            1,
                            1.4,
                            true);
                    frame.label("the worst case", frame.px(right), frame.py(worst[bar]), Ink.VERMILION, 1, 0, 1, -1);
                });
        return bars(
                        "The squared stretches of G: " + instance,
                        Vectors.generate(BARS, chances::get),
                        "Squared stretch s, with all above 8 in the last bar",
                        0)
                .with(outline);
    }

    private static Figure bars(String title, double[] chances, String across, double foot) {
        Mark bars = frame -> IntStream.range(0, BARS).forEach(bar -> {
            double s = PLACES[bar];
            Box box = Box.between(frame.px(s - HALF_BAR), frame.py(0), frame.px(s + HALF_BAR), frame.py(chances[bar]));
            frame.surface().rectangle(box, frame.colour(Ink.BLUE, 0.75));
            frame.hover(
                    Box.between(
                            frame.px(s - SPACING / 2),
                            frame.area().top(),
                            frame.px(s + SPACING / 2),
                            frame.area().bottom()),
                    () -> "s = " + Numbers.significant(s, 3) + "\nchance " + Numbers.fixed(chances[bar], 3),
                    bar);
        });
        return new Figure(
                title,
                Axis.linear(across, -SPACING, LAST + SPACING),
                Axis.linear("Chance", foot, 1),
                List.of(bars),
                Table.ofColumns(List.of("s", "chance"), PLACES, chances));
    }

    /** E √s on a scale, against the floor. */
    public static Figure meter(ShapedDistribution distribution) {
        double root = distribution.meanRoot();
        double normal = Math.sqrt(Guarantees.TWO_OVER_PI);
        Mark scale = frame -> {
            frame.polygon(new double[] {0, FLOOR, FLOOR, 0}, new double[] {0, 0, 1, 1}, Ink.VERMILION, 0.14);
            frame.line(FLOOR, 0.36, root, 0.36, Ink.BLUE, 0.5, 6, false);
            frame.marker(root, 0.36, Marker.CIRCLE, Ink.BLUE, 1, 0.5);
            frame.labelBeside(
                    "yours: " + Numbers.fixed(root, 3),
                    Box.around(frame.px(root), frame.py(0.36), 0.4 * frame.em()),
                    Ink.BLUE,
                    0,
                    1,
                    0,
                    -1,
                    1,
                    0);
            frame.label("out of reach", frame.px(FLOOR) - frame.em(), frame.py(0.36), Ink.VERMILION, -1, 0);
            frame.hover(root, 0.36, () -> "E √s = " + Numbers.fixed(root, 6), null);
        };
        return new Figure(
                "The mean of √s",
                Axis.linear("E √s", 0.45, 1),
                Axis.hidden(0, 1),
                List.of(
                        Rule.atX(FLOOR, "1/√3 = " + Numbers.fixed(FLOOR, 3), Ink.VERMILION, false),
                        Rule.atX(normal, "a normal x: " + Numbers.fixed(normal, 3), Ink.MUTED, true),
                        scale),
                Table.of(
                        List.of("meanRoot", "floor", "normal", "mean", "secondMoment"),
                        List.of(List.of(
                                root, FLOOR, normal, distribution.mean(s -> s), distribution.mean(s -> s * s)))));
    }

    /** √s and the parabola, with the distribution as dots whose areas are its chances. */
    public static Figure parabola(ShapedDistribution distribution) {
        // Denser near 0, where the root is steep.
        double[] s = Vectors.generate(81, i -> LAST * Math.pow(i / 80.0, 2));
        Mark curves = frame -> {
            frame.path(s, Vectors.map(s, ShapedDistribution::parabola), Ink.VERMILION, 1, 1.8, true);
            frame.path(s, Vectors.map(s, Math::sqrt), Ink.TEXT, 1, 1.8, false);
            frame.label("√s", frame.px(7), frame.py(Math.sqrt(7)) - 0.3 * frame.em(), Ink.TEXT, -1, -1);
            frame.label("the parabola", frame.px(7), frame.py(ShapedDistribution.parabola(7)), Ink.VERMILION, -1, 1);
            frame.label(
                    "they touch at 0 and 3",
                    frame.px(3.2),
                    frame.py(Math.sqrt(3)) - frame.em(),
                    Ink.MUTED,
                    -1,
                    -1,
                    0,
                    -2);
            IntStream.range(0, BARS).forEach(bar -> dot(frame, PLACES[bar], distribution.chance(bar)));
        };
        return new Figure(
                "√s lies above a parabola",
                Axis.linear("s", -SPACING, LAST + SPACING),
                Axis.linear("Height", -0.3, 3.1),
                List.of(curves),
                Table.ofColumns(
                        List.of("s", "chance", "root", "parabola"),
                        PLACES,
                        distribution.chances(),
                        Vectors.map(PLACES, Math::sqrt),
                        Vectors.map(PLACES, ShapedDistribution::parabola)));
    }

    private static void dot(Frame frame, double s, double chance) {
        double root = Math.sqrt(s);
        double below = ShapedDistribution.parabola(s);
        frame.line(s, below, s, root, Ink.BLUE, Math.min(1, 3 * Math.sqrt(chance)), 1.4, false);
        frame.marker(s, root, Marker.CIRCLE, Ink.BLUE, 0.8, 1.1 * Math.sqrt(chance));
        frame.hover(
                s,
                root,
                () -> "s = " + Numbers.significant(s, 3) + ", chance " + Numbers.fixed(chance, 3) + "\n√s is "
                        + Numbers.fixed(root - below, 3) + " above the parabola",
                null);
    }
}
