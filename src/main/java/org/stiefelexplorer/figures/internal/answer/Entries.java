package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;

/**
 * The numbers of a small problem side by side: U, its columns stacked into vec(U), and A, whose rows stand level with
 * the entries of vec(U) that they multiply. The drawing is one unit wide and high.
 *
 * @param chosen the entry of A to outline
 */
public record Entries(Matrix u, Matrix a, Optional<Cell> chosen) implements Mark {
    /** The key of an entry of A, counted from 0. */
    public record Cell(int row, int column) {
        /** As a user counts. */
        public String name() {
            return "A(" + (row + 1) + ", " + (column + 1) + ")";
        }
    }

    /** In ems. */
    private static final double CELL_WIDTH = 2.9;

    private static final double CELL_HEIGHT = 2.5;
    private static final double HEADING = 1.6;
    private static final double ARROW = 1.3;
    private static final double GAP = 0.8;

    public Figure figure() {
        double[] vec = u.vec();
        List<String> header = new ArrayList<>(List.of("vec(U)"));
        IntStream.rangeClosed(1, vec.length).forEach(j -> header.add("A, column " + j));
        Table table = new Table(header, vec.length, i -> {
            List<Object> row = new ArrayList<>(List.of(vec[i]));
            Arrays.stream(a.row(i)).forEach(row::add);
            return row;
        });
        return new Figure("U, vec(U) and A", Axis.hidden(0, 1), Axis.hidden(0, 1), List.of(this), table);
    }

    @Override
    public void draw(Frame frame) {
        Box whole = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
        double em = frame.em();
        int n = u.rows();
        int side = a.rows();
        double free = whole.width() - (ARROW + GAP) * em - 2;
        double roomy = Math.min(1.5 * CELL_WIDTH * em, free / (u.columns() + 1 + side));
        // Where A is too wide for its numbers, U and vec(U) keep theirs.
        double width = Math.max(roomy, Math.min(CELL_WIDTH * em, 0.5 * free / (u.columns() + 1)));
        double narrow = Math.min(width, (free - width * (u.columns() + 1)) / side);
        double height = Math.min(Math.max(CELL_HEIGHT * em, 0.8 * narrow), (whole.height() - HEADING * em - 2) / side);
        double left = whole.centreX() - (width * (u.columns() + 1) + narrow * side + (ARROW + GAP) * em) / 2;
        double top = whole.centreY() - (height * side - HEADING * em) / 2;
        double vecLeft = left + width * u.columns() + ARROW * em;
        Box matrix = new Box(vecLeft + width + GAP * em, top, narrow * side, height * side);

        TextPen heading = new TextPen(frame, Ink.TEXT, 1, true);
        heading.write("U", left + width * u.columns() / 2, top - HEADING * em / 2, 0.5);
        heading.write("vec(U)", vecLeft + width / 2, top - HEADING * em / 2, 0.5);
        heading.write("A", matrix.centreX(), top - HEADING * em / 2, 0.5);
        new TextPen(frame, Ink.MUTED, 1).write("→", vecLeft - ARROW * em / 2, top + n * height / 2, 0.5);
        for (int j = 0; j < u.columns(); j++) {
            for (int i = 0; i < n; i++) {
                entry(frame, new Box(left + j * width, top + i * height, width, height), i, j);
                entry(frame, new Box(vecLeft, top + (j * n + i) * height, width, height), i, j);
            }
        }
        matrix(frame, matrix);
    }

    private void entry(Frame frame, Box box, int i, int j) {
        double value = u.get(i, j);
        frame.surface().rectangle(box.grown(-0.75), frame.colour(ColumnStyles.ink(j), 0.1 + 0.3 * Math.abs(value)));
        number(frame, box, Ink.TEXT, Numbers.fixed(value, 2), Numbers.fixed(value, 1));
    }

    private void matrix(Frame frame, Box whole) {
        int side = a.rows();
        double largest = a.maxAbs() == 0 ? 1 : a.maxAbs();
        double width = whole.width() / side;
        double height = whole.height() / side;
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                double value = a.get(i, j);
                Cell cell = new Cell(i, j);
                Box box = new Box(whole.left() + j * width, whole.top() + i * height, width, height);
                // Blue and vermilion belong to the columns here, so the hue tells only the sign.
                frame.surface()
                        .rectangle(
                                box.grown(-0.75),
                                frame.colour(
                                        value > 0 ? Ink.VIOLET : Ink.GREY, 0.07 + 0.45 * Math.abs(value) / largest));
                number(
                        frame,
                        box,
                        value == 0 ? Ink.AXIS : Ink.TEXT,
                        Numbers.significant(value, 3),
                        Numbers.significant(value, 2),
                        Numbers.significant(value, 1));
                frame.hover(box, () -> cell.name() + " = " + Numbers.significant(value, 4), cell);
            }
        }
        int n = u.rows();
        for (int j = 0; j < u.columns(); j++) {
            outline(
                    frame,
                    new Box(whole.left() + j * n * width, whole.top() + j * n * height, n * width, n * height),
                    ColumnStyles.ink(j));
        }
        chosen.filter(cell -> Math.max(cell.row, cell.column) < side)
                .map(cell ->
                        new Box(whole.left() + cell.column * width, whole.top() + cell.row * height, width, height))
                .ifPresent(box -> outline(frame, box.grown(-1.5), Ink.TEXT));
    }

    private static void number(Frame frame, Box box, Ink ink, String... forms) {
        TextPen pen = new TextPen(frame, ink, Math.min(0.92, 0.85 * box.height() / frame.em()));
        pen.write(pen.firstFitting(box.width() - 1, forms), box.centreX(), box.centreY(), 0.5);
    }

    private static void outline(Frame frame, Box box, Ink ink) {
        frame.surface()
                .stroke(
                        new double[] {box.centreX(), box.right(), box.right(), box.left(), box.left(), box.centreX()},
                        new double[] {box.top(), box.top(), box.bottom(), box.bottom(), box.top(), box.top()},
                        frame.colour(ink, 1),
                        frame.em() / 8,
                        false);
    }
}
