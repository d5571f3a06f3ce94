package org.stiefelexplorer.figures.internal.shadow;

import java.util.List;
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

/** Small matrices side by side, under their names. Their colours have fixed scales, so what does not change stays still. */
record MatrixRow(List<Item> items, String between) implements Mark {
    /**
     * One of the matrices.
     *
     * @param limit the entry that has the deepest colour
     * @param block the side of the blocks to set apart, or 0
     */
    record Item(String name, Matrix matrix, double limit, int block) {}

    /** In ems. */
    private static final double HEADING = 1.7;

    private static final double GAP = 1.7;
    private static final double LARGEST_CELL = 4.6;

    Figure figure(String title) {
        List<List<?>> rows = items.stream()
                .flatMap(item -> IntStream.range(0, item.matrix.rows() * item.matrix.columns())
                        .<List<?>>mapToObj(k -> {
                            int i = k / item.matrix.columns();
                            int j = k % item.matrix.columns();
                            return List.of(item.name, i + 1, j + 1, item.matrix.get(i, j));
                        }))
                .toList();
        return new Figure(
                title,
                Axis.hidden(0, 1),
                Axis.hidden(0, 1),
                List.of(this),
                Table.of(List.of("matrix", "row", "column", "entry"), rows));
    }

    @Override
    public void draw(Frame frame) {
        Box whole = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
        Pen pen = Pen.upright(frame);
        double em = frame.em();
        int columns = items.stream().mapToInt(item -> item.matrix.columns()).sum();
        int rows = items.stream().mapToInt(item -> item.matrix.rows()).max().orElseThrow();
        double gaps = GAP * em * (items.size() - 1);
        double width = Math.min(LARGEST_CELL * em, (whole.width() - gaps - 1.8 * em) / columns);
        double height = Math.min(Math.max(width, 1.6 * em), (whole.height() - HEADING * em - 2) / rows);
        double left = whole.centreX() - (columns * width + gaps) / 2;
        double middle = whole.centreY() + HEADING * em / 2;
        for (int k = 0; k < items.size(); k++) {
            Item item = items.get(k);
            Box box = new Box(
                    left,
                    middle - item.matrix.rows() * height / 2,
                    item.matrix.columns() * width,
                    item.matrix.rows() * height);
            double size = Math.min(
                    1, (box.width() + (GAP - 0.6) * em) / frame.surface().textWidth(item.name, em, true));
            pen.text(item.name, box.centreX(), box.top() - HEADING * em / 2, Ink.TEXT, size, true, 0.5);
            drawCells(pen, item, box);
            drawDiagonalBlocks(frame, item, box);
            if (k > 0 && !between.isEmpty()) {
                pen.text(between, left - GAP * em / 2, middle, Ink.MUTED, 1.1, false, 0.5);
            }
            left = box.right() + GAP * em;
        }
    }

    private static void drawCells(Pen pen, Item item, Box whole) {
        Frame frame = pen.frame();
        double width = whole.width() / item.matrix.columns();
        double height = whole.height() / item.matrix.rows();
        double size = Math.min(0.95, Math.min(width / 2.9, height / 1.2) / frame.em());
        for (int i = 0; i < item.matrix.rows(); i++) {
            for (int j = 0; j < item.matrix.columns(); j++) {
                double value = item.matrix.get(i, j);
                double depth = Math.min(1, Math.abs(value) / item.limit);
                Box cell = Box.between(
                        whole.left() + j * width + inset(j, item.block),
                        whole.top() + i * height + inset(i, item.block),
                        whole.left() + (j + 1) * width - inset(item.matrix.columns() == 1 ? 0 : j + 1, item.block),
                        whole.top() + (i + 1) * height - inset(i + 1, item.block));
                frame.surface().rectangle(cell, frame.colour(Ink.GRID, 0.6));
                frame.surface().rectangle(cell, frame.colour(value < 0 ? Ink.ORANGE : Ink.VIOLET, 0.55 * depth));
                if (size >= 0.68) {
                    String text = Numbers.fixed(value, item.limit < 5 ? 2 : 1);
                    pen.text(
                            text,
                            cell.centreX(),
                            cell.centreY(),
                            depth < 0.005 ? Ink.MUTED : Ink.TEXT,
                            size,
                            false,
                            0.5);
                }
                String where = item.name + ", row " + (i + 1) + ", column " + (j + 1);
                frame.hover(cell, () -> where + "\n" + Numbers.fixed(value, 4), null);
            }
        }
    }

    /** The blocks that the block sum adds up, each in the colour of its column of U. */
    private static void drawDiagonalBlocks(Frame frame, Item item, Box whole) {
        int blocks = item.block == 0 ? 0 : item.matrix.rows() / item.block;
        boolean column = item.matrix.columns() == 1;
        for (int j = 0; j < blocks; j++) {
            double width = column ? whole.width() : whole.width() / blocks;
            double height = whole.height() / blocks;
            Box box = new Box(whole.left() + (column ? 0 : j * width), whole.top() + j * height, width, height)
                    .grown(-1.5);
            frame.surface()
                    .stroke(
                            new double[] {box.left(), box.right(), box.right(), box.left(), box.left()},
                            new double[] {box.top(), box.top(), box.bottom(), box.bottom(), box.top()},
                            frame.colour(ColumnStyles.ink(j), 1),
                            frame.em() / 8,
                            false);
        }
    }

    /** How far a cell stands back from the line before this row or column, in pixels. */
    private static double inset(int line, int block) {
        return block > 0 && line % block == 0 ? 2.5 : 0.5;
    }
}
