package org.stiefelexplorer.plot;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;
import org.stiefelexplorer.linalg.Matrix;

/**
 * A grid of cells coloured by value, over a matrix whose entry (i, j), counted from 1, is centred on x = j and y = i.
 * There may be fewer cells than entries.
 */
public final class HeatMap implements Mark {
    /** An entry under this share of the largest is left blank, as a zero is. Pointing at it still gives its value. */
    private static final double ROUND_OFF = 1e-12;

    private final Matrix cells;
    private final int rows;
    private final int columns;
    private final int block;
    private final double limit;
    private final boolean capped;
    private final boolean signed;
    private final int[] scattered;
    private final Map<Palette, int[]> colours = new ConcurrentHashMap<>();

    /**
     * Covers a matrix of this many rows and columns.
     *
     * @param block the size of the square blocks to rule, or 0
     */
    public HeatMap(Matrix cells, int rows, int columns, int block) {
        this.cells = cells;
        this.rows = rows;
        this.columns = columns;
        this.block = block;
        this.signed = cells.rows() == rows && cells.columns() == columns;
        this.limit = colourLimit(cells);
        this.capped = limit < cells.maxAbs() * (1 - 1e-3);
        double[] flat = cells.flatten();
        int[] nonzero = IntStream.range(0, flat.length)
                .filter(place -> flat[place] != 0)
                .toArray();
        this.scattered = nonzero.length <= Math.min(200, flat.length / 50) ? nonzero : new int[0];
    }

    /** A few large entries would leave the rest pale, so in a large map the top hundredth share the last colour. */
    private static double colourLimit(Matrix cells) {
        double largest = cells.maxAbs();
        double[] sizes = cells.flatten();
        int count = 0;
        for (double entry : sizes) {
            if (Math.abs(entry) > 1e-6 * largest) {
                sizes[count++] = Math.abs(entry);
            }
        }
        return count == 0
                ? 1
                : count < 1_000
                        ? largest
                        : new KthSelector().select(Arrays.copyOf(sizes, count), null, (int) (0.99 * count));
    }

    @Override
    public void draw(Frame frame) {
        Box whole = Box.between(frame.px(0.5), frame.py(0.5), frame.px(columns + 0.5), frame.py(rows + 0.5));
        frame.surface().raster(colours.computeIfAbsent(frame.palette(), this::colour), cells.columns(), whole);
        double pitch = block * whole.width() / columns;
        for (int edge = block; block > 1 && pitch >= 2 && edge < columns; edge += block) {
            double opacity = Math.min(0.6, pitch / 30);
            frame.line(edge + 0.5, 0.5, edge + 0.5, rows + 0.5, Ink.TEXT, opacity, 0.6, false);
            frame.line(0.5, edge + 0.5, columns + 0.5, edge + 0.5, Ink.TEXT, opacity, 0.6, false);
        }
        double width = whole.width() / cells.columns();
        double height = whole.height() / cells.rows();
        if (signed && width > 2.9 * frame.em() && height > 1.2 * frame.em()) {
            drawValues(frame, width);
        }
        if (width < 0.4 * frame.em()) {
            drawScattered(frame, whole, width, height);
        }
        frame.probeWith((px, py) -> {
            int i = (int) Math.floor((py - whole.top()) / height);
            int j = (int) Math.floor((px - whole.left()) / width);
            return i < 0 || j < 0 || i >= cells.rows() || j >= cells.columns()
                    ? Optional.empty()
                    : Optional.of(new Hit(
                            new Box(whole.left() + j * width, whole.top() + i * height, width, height),
                            () -> describe(frame, i, j),
                            null));
        });
    }

    private int[] colour(Palette palette) {
        return Arrays.stream(cells.flatten())
                .mapToInt(value -> palette.heat(value / limit))
                .toArray();
    }

    /** The few entries of a sparse matrix would be specks, so they are drawn larger than their cells. */
    private void drawScattered(Frame frame, Box whole, double width, double height) {
        for (int place : scattered) {
            int i = place / cells.columns();
            int j = place % cells.columns();
            frame.surface()
                    .rectangle(
                            Box.around(
                                    whole.left() + (j + 0.5) * width,
                                    whole.top() + (i + 0.5) * height,
                                    0.2 * frame.em()),
                            frame.palette().heat(cells.get(i, j) / limit));
        }
    }

    private void drawValues(Frame frame, double cellWidth) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double value = cells.get(i, j);
                if (Math.abs(value) > ROUND_OFF * limit && frame.area().contains(frame.px(j + 1), frame.py(i + 1))) {
                    String text = limit > 0.05 && limit < 10 ? Numbers.fixed(value, 2) : Numbers.significant(value, 2);
                    int argb = frame.colour(Math.abs(value) > 0.62 * limit ? Ink.BACKGROUND : Ink.TEXT, 1);
                    double size = Math.min(
                            0.92 * frame.em(),
                            0.92 * cellWidth * frame.em() / frame.surface().textWidth(text, frame.em(), false));
                    frame.surface()
                            .text(
                                    text,
                                    frame.px(j + 1),
                                    frame.py(i + 1),
                                    new Surface.Type(argb, size, false, 0.5, false));
                }
            }
        }
    }

    private String describe(Frame frame, int i, int j) {
        String value = Numbers.significant(cells.get(i, j), 4);
        if (signed) {
            String place = "Row " + (i + 1) + ", column " + (j + 1)
                    + (block > 1 && block < rows
                            ? ", in block (" + (i / block + 1) + ", " + (j / block + 1) + ")"
                            : "");
            return frame.namesAt(i, j).orElse(place) + "\n" + value;
        }
        return "Rows " + range(i, rows, cells.rows()) + ", columns " + range(j, columns, cells.columns())
                + "\nRoot mean square " + value;
    }

    private static String range(int cell, int entries, int cells) {
        return (firstEntry(cell, entries, cells) + 1) + "–" + firstEntry(cell + 1, entries, cells);
    }

    /** The first of the entries, from 0, that a cell stands for. */
    public static int firstEntry(int cell, int entries, int cells) {
        return (int) ((long) cell * entries / cells);
    }

    private String topLabel() {
        return (capped ? "≥" : "") + Numbers.significant(limit, 2);
    }

    private String footLabel() {
        return !signed ? "0" : topLabel().startsWith("≥") ? "≤−" + topLabel().substring(1) : "−" + topLabel();
    }

    double scaleWidth(Surface surface, double em) {
        return 1.9 * em
                + Math.max(
                        surface.textWidth(topLabel(), 0.85 * em, false),
                        surface.textWidth(footLabel(), 0.85 * em, false));
    }

    /** The colour scale, to the right of the map. */
    void drawScale(Frame frame) {
        double em = frame.em();
        double height = Math.max(2.5 * em, Math.min(frame.area().height(), 12 * em));
        Box bar = new Box(frame.area().right() + 0.7 * em, frame.area().centreY() - height / 2, 0.7 * em, height);
        frame.surface()
                .raster(
                        IntStream.range(0, 65)
                                .map(i -> frame.palette().heat(1 - i / (signed ? 32.0 : 64.0)))
                                .toArray(),
                        1,
                        bar);
        Surface.Type type = new Surface.Type(frame.colour(Ink.MUTED, 1), 0.85 * em, false, 0, false);
        frame.surface().text(topLabel(), bar.right() + 0.3 * em, bar.top() + 0.4 * em, type);
        frame.surface().text(footLabel(), bar.right() + 0.3 * em, bar.bottom() - 0.4 * em, type);
        if (signed && height > 4 * em) {
            frame.surface().text("0", bar.right() + 0.3 * em, bar.centreY(), type);
        }
    }
}
