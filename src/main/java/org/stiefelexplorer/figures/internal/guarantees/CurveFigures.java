package org.stiefelexplorer.figures.internal.guarantees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.theory.Guarantees;

/** The guarantees against the size. */
public final class CurveFigures {
    private static final int LARGEST_M = 100;

    /** A line that stays out of the legend. */
    private record Unlisted(Mark line) implements Mark {
        @Override
        public void draw(Frame frame) {
            line.draw(frame);
        }
    }

    private CurveFigures() {}

    /**
     * Some guarantees against m, up to n. The few that matter are named on their lines, and the others in the legend.
     *
     * @param n the number of rows, which may be infinite
     * @param rank a rank of W*, for β in the form that uses it
     */
    public static Figure curves(Set<GuaranteeCurve> shown, double n, int rank, boolean logarithmic) {
        int last = (int) Math.min(n, LARGEST_M);
        int[] places = IntStream.concat(
                        IntStream.of(1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70).filter(m -> m < last),
                        IntStream.of(last))
                .toArray();
        List<Mark> marks = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        double lowest = 0.15;
        for (GuaranteeCurve curve : shown.stream().sorted().toList()) {
            Style style = curve.style(rank);
            double[] x = Arrays.stream(places)
                    .filter(m -> curve != GuaranteeCurve.TIGHT || m > 1)
                    .asDoubleStream()
                    .toArray();
            if (curve == GuaranteeCurve.BARRIER) {
                marks.add(Rule.atY(Guarantees.TWO_OVER_PI, style.name(), style.ink(), true));
            } else if (x.length > 0 && (curve != GuaranteeCurve.UNIFORM || Double.isFinite(n))) {
                double[] y = Vectors.map(x, m -> curve.at(n, (int) m, rank));
                Mark line = new Series(style, x, y)
                        .saying(i -> style.name() + "\n" + Numbers.fixed(y[i], 6) + " at m = " + (int) x[i]);
                // Among a few points, lines lie on one another and leave no room for names.
                boolean named = last >= 5
                        && (GuaranteeCurve.FEW.contains(curve)
                                || (curve == GuaranteeCurve.ONE_THIRD
                                        && !shown.contains(GuaranteeCurve.RELAX_AND_PROJECT)));
                marks.add(named ? new Unlisted(line) : line);
                if (named) {
                    marks.add(name(curve, style, x, y, logarithmic));
                }
                IntStream.range(0, x.length).forEach(i -> rows.add(List.of(style.name(), (int) x[i], y[i])));
                lowest = Math.min(lowest, y[y.length - 1]);
            }
        }
        return new Figure(
                "Guarantees for n = " + Numbers.significant(n, 7),
                Axis.log("Columns m", 0.93, Math.max(2, last) * 1.08),
                logarithmic
                        ? Axis.log("Guaranteed mean ratio", lowest / 1.5, 1.3)
                        : Axis.linear("Guaranteed mean ratio", 0, 1.04),
                marks,
                Table.of(List.of("curve", "m", "ratio"), rows));
    }

    /** Each name stands where its line runs clear of the others. */
    private static Mark name(GuaranteeCurve curve, Style style, double[] x, double[] y, boolean logarithmic) {
        int place = switch (curve) {
            case TIGHT -> x.length > 4 ? 1 : 0;
            case DEFLATION -> x.length > 5 && logarithmic ? 4 : 2;
            case UNIFORM -> 0;
            default -> x.length - 1;
        };
        int[] sides =
                place == x.length - 1 ? new int[] {-1, 1, -1, -1} : new int[] {1, -1, 1, 0, 1, 1, 0, -1, 0, 1, -1, 1};
        return frame -> frame.label(
                style.name(), frame.px(x[place]), frame.py(y[place]) + 0.2 * sides[1] * frame.em(), style.ink(), sides);
    }

    /** m·β, which depends on N alone, and stays above 2/π. */
    public static Figure beta() {
        double[] size = {1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70, 100, 200, 500, 1_000};
        double[] scaled = Vectors.map(size, count -> Guarantees.betaForRank(count, 1));
        return new Figure(
                "β against the size",
                Axis.log("N: nm, or the rank of W*", 0.93, 1_080),
                Axis.linear("m × β", 0.55, 1.04),
                List.of(
                        Rule.atY(Guarantees.TWO_OVER_PI, "2/π", Ink.MUTED, true),
                        new Series(GuaranteeCurve.RELAX_AND_PROJECT.style(1).named(""), size, scaled)),
                Table.ofColumns(List.of("N", "mTimesBeta"), size, scaled));
    }
}
