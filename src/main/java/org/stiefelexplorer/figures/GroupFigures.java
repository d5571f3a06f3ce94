package org.stiefelexplorer.figures;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Surface;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.CliffordGroup;
import org.stiefelexplorer.problem.TightInstance;

/** The Clifford group: its action on the octagon, and its elements as tiles. */
public final class GroupFigures {
    private GroupFigures() {}

    /**
     * For m = 2: the octagon that the group preserves, x, its reflections Rᵢx, and the ellipse of GᵀG, whose half-axes
     * are its eigenvalues over ‖x‖. The sixteen images fall on four places. Those at one place add up, in GᵀG, to one
     * row of half x's length, which is the arrow: five rows of equal length would stretch 3 : 2, and these stretch 3 : 1.
     *
     * @param element a symmetry H of the octagon, whose mirror HDHᵀ is picked out
     * @param index its place in the group
     */
    public static Figure octagon(TightInstance tight, double[] x, Matrix element, int index) {
        List<double[]> images = tight.matrices().stream().map(r -> r.times(x)).toList();
        List<double[]> rows = octagonRows(tight, x);
        Matrix gram = Matrix.split(tight.factors().combine(x), 2).rowGram();
        Matrix axes = gram.scaled(1 / Math.max(1e-9, Vectors.norm(x)));
        double[] mirror = element.column(0);
        double[] chosen = CliffordGroup.reflection(element).times(x);
        Mark drawing = frame -> {
            double[] cornersX = Vectors.generate(9, i -> Math.cos(i * Math.PI / 4));
            double[] cornersY = Vectors.generate(9, i -> Math.sin(i * Math.PI / 4));
            frame.polygon(cornersX, cornersY, Ink.GRID, 0.5);
            frame.path(cornersX, cornersY, Ink.AXIS, 1, 1.5, false);
            IntStream.range(0, 4)
                    .forEach(i -> frame.line(
                            cornersX[i], cornersY[i], -cornersX[i], -cornersY[i], Ink.AXIS, 0.7, 0.8, false));
            frame.line(
                    1.15 * mirror[0], 1.15 * mirror[1], -1.15 * mirror[0], -1.15 * mirror[1], Ink.ORANGE, 1, 1.6, true);
            frame.line(x[0], x[1], chosen[0], chosen[1], Ink.ORANGE, 0.8, 1, true);
            Circles.ellipse(frame, axes.row(0), axes.row(1), Ink.VIOLET, 1, 2, 0.14);
            for (double[] image : images) {
                frame.line(0, 0, image[0], image[1], Ink.BLUE, 0.2, 1, true);
                frame.marker(image[0], image[1], Marker.CIRCLE, Ink.BLUE, 1, 0.22);
                frame.hover(image[0], image[1], () -> "A mirror image of x\n" + point(image), null);
            }
            for (double[] row : rows) {
                frame.arrow(row[0], row[1], Ink.BLUE, 1, 1.8, false);
                frame.hover(
                        row[0], row[1], () -> "Half as long as x, so it weighs ¼ as much in GᵀG\n" + point(row), null);
            }
            frame.marker(chosen[0], chosen[1], Marker.DIAMOND, Ink.ORANGE, 1, 0.35);
            frame.arrow(x[0], x[1], Ink.VERMILION, 1, 2.6, false);
            frame.marker(x[0], x[1], Marker.CIRCLE, Ink.VERMILION, 0.25, 0.9);
            frame.label("x", frame.px(1.1 * x[0]), frame.py(1.1 * x[1]), Ink.VERMILION, 1, -1, -1, 1);
            frame.hover(x[0], x[1], () -> "x = " + point(x) + "\nDrag it.", null);
        };
        List<Style> legend = List.of(
                Style.solid("x, weight 1", Ink.VERMILION),
                Style.solid("Mirror images, weight ¼ each", Ink.BLUE),
                Style.solid("GᵀG", Ink.VIOLET),
                Style.dashed(
                        "Mirror of R" + Numbers.subscript(index + 1) + " (H" + Numbers.subscript(index + 1) + " is "
                                + describe(element) + ")",
                        Ink.ORANGE));
        return Figure.drawing(
                "The octagon, x and its reflections",
                1.2,
                1.2,
                List.of(new Layer(drawing, legend)),
                Table.of(
                        List.of("vector", "first", "second"),
                        IntStream.rangeClosed(0, images.size())
                                .mapToObj(i -> i == 0
                                        ? List.of("x", x[0], x[1])
                                        : List.of("R" + i + " x", images.get(i - 1)[0], images.get(i - 1)[1]))
                                .toList()));
    }

    /** For each of x's four mirror images, the one row that stands for all of G's rows there, on the scale of x. */
    static List<double[]> octagonRows(TightInstance tight, double[] x) {
        List<Matrix> distinct = new ArrayList<>();
        for (SparseMatrix matrix : tight.matrices()) {
            Matrix r = matrix.toDense();
            if (distinct.stream().noneMatch(other -> other.plus(-1, r).maxAbs() < 1e-9)) {
                distinct.add(r);
            }
        }
        return distinct.stream()
                .map(r -> r.scaled(1 / Math.sqrt(distinct.size())).times(x))
                .toList();
    }

    /** A symmetry of the octagon in words. */
    private static String describe(Matrix element) {
        long degrees = Math.floorMod(Math.round(Math.toDegrees(Math.atan2(element.get(1, 0), element.get(0, 0)))), 360);
        boolean turns = element.get(0, 0) * element.get(1, 1) > element.get(0, 1) * element.get(1, 0);
        return turns ? "a turn by " + degrees + "°" : "a flip about " + Numbers.significant(degrees / 2.0, 4) + "°";
    }

    private static String point(double[] x) {
        return "(" + Numbers.fixed(x[0], 3) + ", " + Numbers.fixed(x[1], 3) + ")";
    }

    /**
     * Square matrices as tiles, each scaled to its own largest entry. The key of a tile is its index among all.
     *
     * @param first the index of the first of them
     */
    public static Figure tiles(String title, String symbol, List<Matrix> matrices, int first, int selected) {
        Map<Palette, List<int[]>> colours = new EnumMap<>(Palette.class);
        for (Palette palette : Palette.values()) {
            colours.put(
                    palette,
                    matrices.stream()
                            .map(matrix -> Arrays.stream(
                                            matrix.scaled(1 / matrix.maxAbs()).flatten())
                                    .mapToInt(palette::heat)
                                    .toArray())
                            .toList());
        }
        Mark drawing = frame -> {
            Box area = Box.between(frame.px(0), frame.py(0), frame.px(1), frame.py(1));
            IntToDoubleFunction pitchFor = across -> Math.min(
                    area.width() / across,
                    area.height() / Math.ceil((double) matrices.size() / across) - 1.1 * frame.em());
            int across = IntStream.rangeClosed(1, matrices.size())
                    .boxed()
                    .max(Comparator.comparingDouble(pitchFor::applyAsDouble))
                    .orElse(1);
            double pitch = Math.max(4, pitchFor.applyAsDouble(across));
            for (int i = 0; i < matrices.size(); i++) {
                int row = i / across;
                int index = first + i;
                Matrix matrix = matrices.get(i);
                Box tile = new Box(
                        area.centreX() + (i % across - across / 2.0 + 0.08) * pitch,
                        area.top() + 0.08 * pitch + row * (pitch + 1.1 * frame.em()),
                        0.84 * pitch,
                        0.84 * pitch);
                frame.surface()
                        .rectangle(
                                tile.grown(index == selected ? 3 : 1),
                                frame.colour(index == selected ? Ink.ORANGE : Ink.AXIS, 1));
                frame.surface()
                        .raster(requireNonNull(colours.get(frame.palette())).get(i), matrix.columns(), tile);
                String name = symbol + Numbers.subscript(index + 1);
                frame.surface()
                        .text(
                                name,
                                tile.centreX(),
                                tile.bottom() + 0.8 * frame.em(),
                                new Surface.Type(frame.colour(Ink.MUTED, 1), 0.92 * frame.em(), false, 0.5, false));
                frame.hover(
                        tile,
                        () -> name
                                + (matrix.rows() > 4
                                        ? ""
                                        : matrix.rowList().stream()
                                                .map(entries -> "\n"
                                                        + Arrays.stream(entries)
                                                                .mapToObj(entry -> Numbers.fixed(entry, 2))
                                                                .collect(joining("   ")))
                                                .collect(joining())),
                        index);
            }
        };
        int side = matrices.get(0).rows();
        Table table = new Table(
                List.of("matrix", "row", "column", "entry"),
                matrices.size() * side * side,
                i -> List.of(
                        first + i / side / side + 1,
                        i / side % side + 1,
                        i % side + 1,
                        matrices.get(i / side / side).get(i / side % side, i % side)));
        List<Style> legend = List.of(
                Style.points("Positive", Ink.VERMILION, Marker.SQUARE),
                Style.points("Negative", Ink.BLUE, Marker.SQUARE));
        return new Figure(title, Axis.hidden(0, 1), Axis.hidden(0, 1), List.of(new Layer(drawing, legend)), table);
    }
}
