package org.stiefelexplorer.figures.internal.answer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;

/**
 * A panel for each direction, with a bar for each variable's weight in it. Where the variables are too many for the
 * height, those with the largest weights are shown, and the axis says so. The drawing is one unit wide and high.
 *
 * @param lit the direction to pick out, or −1
 */
record DirectionBars(TableAnswer answer, int lit) implements Mark {
    /** In ems. */
    private static final double HEADING = 3;

    private static final double FOOT = 2.9;
    private static final double LOWEST_ROW = 1.15;
    private static final double GAP = 0.7;

    @Override
    public void draw(Frame frame) {
        double em = frame.em();
        Box whole = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
        double height = Math.max(em, whole.height() - (HEADING + FOOT) * em);
        List<Integer> rows = heaviest(Math.max(1, (int) (height / (LOWEST_ROW * em))));
        TextPen text = new TextPen(frame, Ink.TEXT, 1);
        List<String> names = rows.stream()
                .map(i -> text.fitted(answer.variables().get(i), 0.32 * whole.width()))
                .toList();
        double left = whole.left() + text.widest(names) + (0.2 + GAP) * em;
        double top = whole.top() + HEADING * em;
        for (int row = 0; row < rows.size(); row++) {
            text.write(names.get(row), left - GAP * em, top + (row + 0.5) * height / rows.size(), 1);
        }
        int m = answer.frame().columns();
        double gap = Math.min(GAP * em, 0.08 * (whole.right() - left) / m);
        double pitch = (whole.right() - left + gap) / m;
        for (int j = 0; j < m; j++) {
            Box panel = new Box(left + j * pitch, top, pitch - gap, height);
            heading(frame, panel, j);
            scale(frame, panel);
            bars(frame, panel, j, rows);
        }
        int n = answer.variables().size();
        String title = rows.size() == n
                ? "Weight of each " + (answer.table().isStandardised() ? "standardised " : "")
                        + "variable in the direction"
                : "Weights of the " + rows.size() + " heaviest of " + Numbers.count(n, "variable");
        text.write(
                title,
                Math.min((left + whole.right()) / 2, whole.right() - text.width(title) / 2),
                top + height + 2.2 * em,
                0.5);
    }

    /** So many variables, in the table's order. */
    private List<Integer> heaviest(int count) {
        return IntStream.range(0, answer.variables().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Vectors.maxAbs(answer.frame().row(i))))
                .limit(count)
                .sorted()
                .toList();
    }

    private void heading(Frame frame, Box panel, int j) {
        double em = frame.em();
        Style style = ColumnStyles.of(j, answer.direction(j));
        TextPen bold = new TextPen(frame, Ink.TEXT, 1, true);
        double key = panel.width() > 4 * em ? em : 0;
        // Of "Group 10", the number matters most.
        boolean isTight = answer.isGrouped() && bold.widest(answer.directions()) > panel.width() - key;
        String name = bold.fitted(isTight ? answer.table().groups().get(j) : style.name(), panel.width() - key);
        double start = panel.centreX() - (bold.width(name) + key) / 2;
        double y = panel.top() - 2.1 * em;
        if (key > 0) {
            style.marker().draw(frame.surface(), start + 0.35 * em, y, 0.3 * em, frame.colour(style.ink(), 1));
        }
        bold.write(name, start + key, y, 0);
        TextPen muted = new TextPen(frame, Ink.MUTED, 0.88);
        // All panels use the same words: the longest that fit in each.
        String kept = Stream.of(
                        "keeps %s" + (answer.isGrouped() ? " of its own best" : " of the variance"), "keeps %s", "%s")
                .filter(words -> IntStream.range(0, answer.frame().columns())
                        .allMatch(other -> muted.width(kept(words, other)) <= panel.width()))
                .findFirst()
                .orElse("");
        muted.write(kept(kept, j), panel.centreX(), panel.top() - 0.85 * em, 0.5);
        frame.hover(
                new Box(panel.left(), y - 0.7 * em, panel.width(), 2.6 * em),
                () -> TableFigures.describe(answer, j),
                new TableFigures.Direction(j));
    }

    private String kept(String words, int j) {
        return words.replace("%s", TableFigures.percent(answer.share(j)));
    }

    private static void scale(Frame frame, Box panel) {
        frame.surface().rectangle(panel, frame.colour(Ink.GRID, 0.45));
        frame.surface()
                .rectangle(
                        new Box(Math.floor(panel.centreX()), panel.top(), 1, panel.height()),
                        frame.colour(Ink.AXIS, 1));
        TextPen tick = new TextPen(frame, Ink.MUTED, 0.88);
        double y = panel.bottom() + 0.85 * frame.em();
        tick.write("0", panel.centreX(), y, 0.5);
        if (panel.width() > 4 * frame.em()) {
            tick.write("−1", panel.left(), y, 0);
            tick.write("1", panel.right(), y, 1);
        }
    }

    private void bars(Frame frame, Box panel, int j, List<Integer> rows) {
        double pitch = panel.height() / rows.size();
        double half = Math.min(0.34 * pitch, 1.1 * frame.em());
        TextPen number = new TextPen(frame, Ink.TEXT, 0.88);
        boolean numbered = number.width("−0.00") + 0.5 * frame.em() <= panel.width() / 2;
        for (int row = 0; row < rows.size(); row++) {
            int i = rows.get(row);
            double weight = answer.frame().get(i, j);
            double y = panel.top() + (row + 0.5) * pitch;
            frame.surface()
                    .rectangle(
                            Box.between(
                                    panel.centreX(), y - half, panel.centreX() + weight * panel.width() / 2, y + half),
                            frame.colour(ColumnStyles.ink(j), TableFigures.opacity(j, lit)));
            String text = Numbers.fixed(weight, 2);
            if (numbered) {
                boolean negative = text.startsWith("−");
                number.write(text, panel.centreX() + (negative ? 0.4 : -0.4) * frame.em(), y, negative ? 0 : 1);
            }
            frame.hover(
                    new Box(panel.left(), y - pitch / 2, panel.width(), pitch),
                    () -> answer.direction(j) + "\nWeight of "
                            + answer.variables().get(i) + ": " + Numbers.fixed(weight, 4),
                    new TableFigures.Direction(j));
        }
    }
}
