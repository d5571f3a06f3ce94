package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Dataset;

/**
 * A table's observations, by group, along two axes. Axes are counted through the answer's directions and then through
 * the variables themselves. Along a direction, 0 is the mean of all observations.
 */
public final class Scatter {
    /** Of more observations, every so many is drawn. */
    private static final int MOST_DRAWN = 3_000;

    /** The letters that an axis's title has for spelling out its direction. */
    private static final int RECIPE_LENGTH = 52;

    private final TableAnswer answer;
    private final int across;
    private final int up;
    private final double[] x;
    private final double[] y;
    private final List<Dataset.Observation> rows;

    private Scatter(TableAnswer answer, int across, int up) {
        this.answer = answer;
        this.across = across;
        this.up = up;
        this.rows = answer.table().observations();
        this.x = along(across);
        this.y = along(up);
    }

    /** An axis that the table does not have falls back on the last that it has. */
    public static Scatter of(TableAnswer answer, int across, int up) {
        int last = axes(answer).size() - 1;
        return new Scatter(answer, Math.min(across, last), Math.min(up, last));
    }

    /** The names of all the axes. */
    public static List<String> axes(TableAnswer answer) {
        return Stream.concat(
                        answer.directions().stream().map(name -> answer.isGrouped() ? name + "'s direction" : name),
                        answer.variables().stream())
                .toList();
    }

    public int across() {
        return across;
    }

    public int up() {
        return up;
    }

    private double[] along(int axis) {
        int m = answer.frame().columns();
        double[] direction = axis < m
                ? answer.frame().column(axis)
                : Vectors.unit(answer.frame().rows(), axis - m);
        Work.checkpoint();
        double[] places = rows.stream()
                .mapToDouble(row -> Vectors.dot(row.values(), direction))
                .toArray();
        double mean = axis < m ? Vectors.sum(places) / places.length : 0;
        return Vectors.map(places, place -> place - mean);
    }

    /** With one group picked out, or none for −1. */
    public Figure figure(int lit) {
        List<String> axes = axes(answer);
        int stride = (x.length + MOST_DRAWN - 1) / MOST_DRAWN;
        return new Figure(
                answer.name() + ": " + Numbers.count(x.length, "observation") + " along two directions",
                axis(across, x),
                axis(up, y),
                List.of(new Points(stride, answer.isGrouped() ? lit : -1)),
                table(axes));
    }

    private Table table(List<String> axes) {
        boolean labelled = rows.stream().anyMatch(row -> !row.label().isEmpty());
        Function<List<?>, List<?>> known = cells -> IntStream.range(0, cells.size())
                .filter(j -> j > 1 || (j == 0 ? labelled : answer.isGrouped()))
                .mapToObj(cells::get)
                .toList();
        return new Table(
                known.apply(List.of("observation", "group", axes.get(across), axes.get(up))).stream()
                        .map(Object::toString)
                        .toList(),
                x.length,
                i -> known.apply(List.of(
                        rows.get(i).label(), answer.direction(rows.get(i).group()), x[i], y[i])));
    }

    private Axis axis(int axis, double[] places) {
        DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
        double margin = 0.05 * (range.getMax() - range.getMin());
        String title = axis >= answer.frame().columns()
                ? TextPen.shortened(axes(answer).get(axis)) + (answer.table().isStandardised() ? ", standardised" : "")
                : TextPen.shortened(answer.direction(axis)) + ": " + recipe(answer, axis, RECIPE_LENGTH);
        return Axis.linear(title, range.getMin() - margin, range.getMax() + margin);
    }

    /** A direction as a sum of variables, the heaviest first, in about so many letters. */
    public static String recipe(TableAnswer answer, int direction, int length) {
        double[] weights = answer.frame().column(direction);
        List<Integer> order = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(weights[i])))
                .toList();
        StringBuilder sum = new StringBuilder();
        for (int i : order) {
            String term = (weights[i] < 0 ? " − " : sum.isEmpty() ? "" : " + ") + Numbers.fixed(Math.abs(weights[i]), 2)
                    + " " + TextPen.shortened(answer.variables().get(i));
            if (!sum.isEmpty() && (Math.abs(weights[i]) < 0.005 || sum.length() + term.length() > length)) {
                return Math.abs(weights[i]) < 1e-9 ? sum.toString() : sum + " + …";
            }
            sum.append(term);
        }
        return sum.toString();
    }

    private final class Points implements Mark {
        private final int stride;
        private final int lit;

        Points(int stride, int lit) {
            this.stride = stride;
            this.lit = lit;
        }

        @Override
        public List<Style> legend() {
            List<Style> legend = new ArrayList<>();
            // A legend of more groups than there are colours and shapes would tell none apart.
            for (int j = 0;
                    j < answer.table().groups().size()
                            && answer.table().groups().size() <= 30;
                    j++) {
                legend.add(ColumnStyles.of(j, TextPen.shortened(answer.direction(j))));
            }
            return legend;
        }

        @Override
        public void draw(Frame frame) {
            List<String> axes = axes(answer);
            double radius = x.length > 1_000 ? 0.16 : x.length > 100 ? 0.23 : 0.3;
            // Counted within each group, since a table's groups may take turns.
            int[] met = new int[answer.frame().columns()];
            for (int i = 0; i < x.length; i++) {
                int index = i;
                int group = rows.get(i).group();
                if (met[group]++ % stride != 0) {
                    continue;
                }
                String label = rows.get(i).label();
                Style style = ColumnStyles.of(group, "");
                frame.marker(
                        x[i], y[i], style.marker(), style.ink(), lit < 0 ? 0.68 : lit == group ? 0.9 : 0.12, radius);
                frame.hover(
                        Box.around(frame.px(x[i]), frame.py(y[i]), 0.5 * frame.em()),
                        () -> (label.isEmpty() ? "" : label + "\n")
                                + (answer.isGrouped() ? answer.direction(group) + "\n" : "")
                                + axes.get(across) + ": " + Numbers.significant(x[index], 4) + "\n"
                                + axes.get(up) + ": " + Numbers.significant(y[index], 4),
                        answer.isGrouped() ? new TableFigures.Direction(group) : null);
            }
            if (stride > 1) {
                frame.label(
                        "One observation in " + Numbers.count(stride) + " is drawn",
                        frame.area().right(),
                        frame.area().top(),
                        Ink.MUTED,
                        -1,
                        1);
            }
        }
    }
}
