package org.stiefelexplorer.figures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Surface;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;

/**
 * W's factors as tiles with their weights, and the G that they add up to, all on one scale of colour. A factor's key
 * is its k, from 0, as a weight's is.
 *
 * @param factors the first of the Bₖ
 * @param z a weight for every factor, shown or not
 * @param sum G, once it has been built
 */
public record FactorSum(List<Matrix> factors, List<Double> z, Optional<Sum> sum) implements Mark {
    /** A sample, and what it is called. */
    public record Sum(String name, Matrix matrix) {}

    private static final int MOST_FACTORS = 8;

    /** A larger matrix is shown by evenly spaced rows and columns, for which the sum still holds. */
    private static final int MOST_CELLS = 30;

    private static final int MOST_SIGNS = 100;

    /** In ems. */
    private static final double NARROWEST_TILE = 4.4;

    private static final double SIGN_WIDTH = 1.7;

    /** The factors to show, in the user's shape. */
    public static List<Matrix> leading(Run run) {
        return IntStream.range(0, Math.min(MOST_FACTORS, run.factors().count()))
                .mapToObj(k -> tile(run.instance(), run.factors().factor(k)))
                .toList();
    }

    /** The user's part of a vector, without the sign that decoding a linear term gives it, which would spoil the sum. */
    private static Matrix tile(Instance instance, double[] vector) {
        return thinned(
                instance.isBinary()
                        ? Matrix.of(vector)
                        : Matrix.fromVec(vector, instance.m())
                                .rowRange(0, instance.stated().n())
                                .columnRange(0, instance.stated().m()));
    }

    private static Matrix thinned(Matrix matrix) {
        int rows = Math.min(MOST_CELLS, matrix.rows());
        int columns = Math.min(rows == 1 ? MOST_SIGNS : MOST_CELLS, matrix.columns());
        return Matrix.generate(
                rows, columns, (i, j) -> matrix.get(i * matrix.rows() / rows, j * matrix.columns() / columns));
    }

    /** The sum for one sample. It is −G where decoding a linear term has turned G round. */
    public static Sum sum(Run run, RoundingSteps steps) {
        Matrix sum = tile(
                run.instance(), run.factors().combine(Vectors.generate(steps.z().size(), steps.z()::get)));
        boolean turned = sum.dot(thinned(steps.g().orElseThrow())) < 0;
        return new Sum(turned ? "−G" : "G", sum);
    }

    public Figure figure() {
        int rows = factors.get(0).rows();
        int columns = factors.get(0).columns();
        Table table = new Table(List.of("k", "z", "row", "column", "entry"), factors.size() * rows * columns, i -> {
            int k = i / columns / rows;
            return List.of(
                    k + 1,
                    z.get(k),
                    i / columns % rows + 1,
                    i % columns + 1,
                    factors.get(k).get(i / columns % rows, i % columns));
        });
        return new Figure("The factors that are added up", Axis.hidden(0, 1), Axis.hidden(0, 1), List.of(this), table);
    }

    @Override
    public void draw(Frame frame) {
        Box area = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
        double em = frame.em();
        int fitting = Math.max(2, (int) (area.width() / ((NARROWEST_TILE + SIGN_WIDTH) * em)));
        int shown = Math.min(factors.size(), fitting - 1);
        int left = z.size() - shown;
        double signs = (shown + (left > 0 ? 2 : 0)) * SIGN_WIDTH * em;
        double shape = (double) factors.get(0).columns() / factors.get(0).rows();
        double room = Math.max(1, area.height() - 1.7 * em);
        double width = Math.max(
                1, Math.min((area.width() - signs - em) / (shown + 1), room * Math.max(0.7, Math.min(1.5, 2 * shape))));
        double height = Math.min(room, 2.2 * width);
        double top = area.centreY() - (height - 1.4 * em) / 2;
        double limit = Stream.concat(factors.stream(), sum.stream().map(Sum::matrix))
                .mapToDouble(Matrix::maxAbs)
                .reduce(Double.MIN_NORMAL, Math::max);
        double x = area.centreX() - (signs + (shown + 1) * width) / 2;
        for (int k = 0; k < shown; k++) {
            Box tile = new Box(x, top, width, height);
            String name = "B" + Numbers.subscript(k + 1);
            String weight = Numbers.fixed(z.get(k), 2);
            drawTile(frame, tile, factors.get(k), limit, weight + " × " + name);
            frame.hover(tile.grown(2), () -> "The factor " + name + "\nIts weight is " + weight, k);
            x += width;
            boolean last = k == shown - 1;
            double sign = (last && left > 0 ? 3 : 1) * SIGN_WIDTH * em;
            text(frame, !last ? "+" : left > 0 ? "+ … =" : "=", x + sign / 2, tile.centreY(), 1.2, Ink.TEXT);
            if (last && left > 0) {
                text(frame, left + " more", x + sign / 2, tile.centreY() + 1.3 * em, 0.85, Ink.MUTED);
            }
            x += sign;
        }
        Box result = new Box(x, top, width, height);
        sum.ifPresentOrElse(g -> drawTile(frame, result, g.matrix, limit, g.name), () -> {
            frame.surface().rectangle(result, frame.colour(Ink.GRID, 1));
            text(frame, "G", result.centreX(), result.top() - 0.8 * em, 0.92, Ink.TEXT);
            text(frame, "?", result.centreX(), result.centreY(), 1.2, Ink.MUTED);
        });
    }

    private static void drawTile(Frame frame, Box tile, Matrix matrix, double limit, String title) {
        frame.surface().rectangle(tile.grown(1), frame.colour(Ink.AXIS, 1));
        int[] colours = Arrays.stream(matrix.flatten())
                .mapToInt(entry -> frame.palette().heat(entry / limit))
                .toArray();
        frame.surface().raster(colours, matrix.columns(), tile);
        text(frame, title, tile.centreX(), tile.top() - 0.8 * frame.em(), 0.92, Ink.TEXT);
        double width = tile.width() / matrix.columns();
        double height = tile.height() / matrix.rows();
        for (int i = 0; width > 2.8 * frame.em() && height > 1.1 * frame.em() && i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                double entry = matrix.get(i, j);
                Ink ink = Math.abs(entry) > 0.62 * limit ? Ink.BACKGROUND : Ink.TEXT;
                text(
                        frame,
                        Numbers.fixed(entry, 2),
                        tile.left() + (j + 0.5) * width,
                        tile.top() + (i + 0.5) * height,
                        0.88,
                        ink);
            }
        }
    }

    private static void text(Frame frame, String text, double x, double y, double size, Ink ink) {
        frame.surface().text(text, x, y, new Surface.Type(frame.colour(ink, 1), size * frame.em(), false, 0.5, false));
    }
}
