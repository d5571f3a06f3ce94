package org.stiefelexplorer.figures.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;

/** A table's directions and the variances that they keep. Each figure can pick out one direction, or none for −1. */
public final class TableFigures {
    /** The key of whatever belongs to one direction, or to its group. */
    public record Direction(int index) {}

    /** More directions than this are shown as a heat map. */
    private static final int MOST_PANELS = 10;

    private TableFigures() {}

    public static Figure directions(TableAnswer answer, int lit) {
        String title = answer.name() + ": "
                + (answer.isGrouped()
                        ? "directions at right angles chosen to keep each group's variance"
                        : "the principal directions");
        Names names = new Names("variable", answer.variables(), answer.directions());
        return answer.frame().columns() > MOST_PANELS
                ? names.heatMap(title, answer.frame())
                : new Figure(
                        title,
                        Axis.hidden(0, 1),
                        Axis.hidden(0, 1),
                        List.of(new DirectionBars(answer, lit)),
                        names.table(answer.frame()));
    }

    public static Figure variances(TableAnswer answer, int lit) {
        int m = answer.frame().columns();
        double top = IntStream.range(0, m)
                .mapToDouble(j -> answer.isGrouped() ? answer.alone(j) : answer.variance(j))
                .reduce(0, Math::max);
        return new Figure(
                answer.name() + ": the variance that each direction keeps",
                Axis.linear(
                        "Variance along the direction" + (answer.table().isStandardised() ? ", standardised" : ""),
                        0,
                        top > 0 ? 1.42 * top : 1),
                Axis.rows(
                        "", answer.directions().stream().map(TextPen::shortened).toList()),
                List.of(new VarianceBars(answer, lit)),
                answer.isGrouped()
                        ? new Table(
                                List.of("group", "variance", "varianceAlone"),
                                m,
                                j -> List.of(answer.direction(j), answer.variance(j), answer.alone(j)))
                        : new Table(
                                List.of("direction", "variance", "share"),
                                m,
                                j -> List.of(answer.direction(j), answer.variance(j), answer.share(j))));
    }

    private record VarianceBars(TableAnswer answer, int lit) implements Mark {
        @Override
        public List<Style> legend() {
            return answer.isGrouped()
                    ? List.of(
                            Style.points("Kept, at right angles to the others", Ink.GREY, Marker.SQUARE),
                            Style.points("Alone", Ink.TEXT, Marker.DIAMOND))
                    : List.of();
        }

        @Override
        public void draw(Frame frame) {
            double pitch = frame.py(1) - frame.py(0);
            double half = Math.min(0.34 * pitch, frame.em());
            for (int j = 0; j < answer.frame().columns(); j++) {
                int index = j;
                double y = frame.py(j + 0.5);
                double end = answer.isGrouped() ? answer.alone(j) : answer.variance(j);
                Ink ink = ColumnStyles.ink(j);
                Box reach = Box.between(frame.px(0), y - half, frame.px(end), y + half);
                frame.surface().rectangle(reach, frame.colour(ink, 0.16));
                frame.surface()
                        .rectangle(
                                Box.between(frame.px(0), y - half, frame.px(answer.variance(j)), y + half),
                                frame.colour(ink, opacity(j, lit)));
                String text = variance(answer.variance(j));
                if (answer.isGrouped()) {
                    frame.marker(end, j + 0.5, Marker.DIAMOND, Ink.TEXT, 1, Math.min(0.27, half / frame.em()));
                    text += " of " + variance(end);
                }
                if (pitch >= frame.em()) {
                    frame.label(text, reach.right() + 0.3 * frame.em(), y, Ink.TEXT, 1, 0);
                }
                frame.hover(
                        Box.between(frame.area().left(), y - half, frame.area().right(), y + half),
                        () -> describe(answer, index),
                        new Direction(j));
            }
        }
    }

    /** A sentence on the variable whose unit swamps the rest, if one does. */
    public static Optional<String> swamping(TableAnswer answer) {
        return answer.swamping().stream()
                .mapToObj(i -> TextPen.shortened(answer.variables().get(i)) + " alone has "
                        + percent(answer.shareOfVariable(i)) + " of the variance. That may be only its unit.")
                .findFirst();
    }

    static String describe(TableAnswer answer, int j) {
        return answer.direction(j) + "\nKeeps a variance of " + variance(answer.variance(j))
                + (answer.isGrouped()
                        ? "\nAlone it would keep " + variance(answer.alone(j))
                        : "\n" + percent(answer.share(j)) + " of the table's");
    }

    /** A variance, rounded the same way wherever it shows. */
    public static String variance(double value) {
        return Numbers.significant(value, value >= 1_000 && value < 1e7 ? (int) Math.log10(value) + 1 : 3);
    }

    /** A share in whole percent, with a decimal where it would read as all or nothing and is not. */
    public static String percent(double share) {
        if (share > 1e-9 && share < 0.001) {
            return "under 0.1 %";
        }
        if (share > 0.999 && share < 1 - 1e-6) {
            return "over 99.9 %";
        }
        boolean isNearEnd = (share > 1e-9 && share < 0.01) || (share > 0.99 && share < 1 - 1e-6);
        return Numbers.fixed(100 * share, isNearEnd ? 1 : 0) + " %";
    }

    static double opacity(int j, int lit) {
        return lit < 0 || lit == j ? 0.9 : 0.25;
    }
}
