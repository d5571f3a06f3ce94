package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.figures.internal.frame.FrameArrows;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;

/**
 * For n ≤ 3: a cloud of points for each column of the frame, whose covariance is that column's diagonal block of A. A
 * column gains the variance of its cloud along it, and so wants the cloud's long axis.
 *
 * @param axes the names of the n coordinates
 */
public record Clouds(List<String> axes, List<Cloud> clouds) {
    /**
     * One column's cloud.
     *
     * @param points a row for each, around the origin
     * @param spread the eigenpairs of their covariance
     */
    public record Cloud(String name, Matrix points, Eigen spread) {}

    private static final int POINTS = 160;

    /** More of a table's rows would only slow a drag. */
    private static final int MOST_POINTS = 400;

    /** The standard deviations of the longest cloud that fit in the unit sphere. */
    private static final double DEVIATIONS = 2.1;

    /** Whether the instance's frames can be drawn among clouds. Least squares has pictures of its own. */
    public static boolean fit(Instance instance) {
        return !instance.isBinary()
                && instance.leastSquares().isEmpty()
                && instance.stated().n() <= 3;
    }

    public static Clouds of(Instance instance) {
        return instance.table().map(table -> of(table, instance.objective())).orElseGet(() -> of(instance.quadratic()));
    }

    /** Made-up points with exactly the blocks' covariances, after the least shift by cI that makes the blocks covariances. */
    private static Clouds of(Objective objective) {
        List<Eigen> blocks = IntStream.range(0, objective.m())
                .mapToObj(j -> Eigen.of(objective.diagonalBlock(j).toMatrix()))
                .toList();
        double shift = blocks.stream()
                .mapToDouble(block -> -block.value(block.count() - 1))
                .reduce(0, Math::max);
        List<Cloud> clouds = new ArrayList<>();
        for (Eigen block : blocks) {
            Matrix white = Polar.ofColumns(centred(new Draws(7, clouds.size()).gaussians(POINTS, objective.n())));
            Eigen spread = block.shifted(shift);
            clouds.add(new Cloud(
                    "Cloud " + (clouds.size() + 1),
                    white.times(spread.apply(value -> Math.sqrt((POINTS - 1) * Math.max(0, value)))),
                    spread));
        }
        return new Clouds(FrameArrows.axisNames(objective.n()), clouds);
    }

    /** A table's own observations, each group around its mean. Without groups there is one cloud for all columns. */
    private static Clouds of(Dataset table, Objective objective) {
        List<Dataset.Observation> rows = table.observations();
        List<Cloud> clouds = new ArrayList<>();
        for (String group : table.isGrouped() ? table.groups() : List.of("Observations")) {
            int j = clouds.size();
            Matrix points = centred(Matrix.of(
                    rows.stream()
                            .filter(row -> row.group() == j)
                            .map(Dataset.Observation::values)
                            .toList(),
                    objective.n()));
            int shown = Math.min(points.rows(), MOST_POINTS);
            clouds.add(new Cloud(
                    group,
                    Matrix.generate(
                            shown, points.columns(), (i, k) -> points.get((int) ((long) i * points.rows() / shown), k)),
                    Eigen.of(objective.diagonalBlock(j).toMatrix())));
        }
        return new Clouds(table.variables(), clouds);
    }

    private static Matrix centred(Matrix points) {
        double[] mean = points.combineRows(Vectors.generate(points.rows(), i -> 1.0 / points.rows()));
        return Matrix.generate(points.rows(), points.columns(), (i, j) -> points.get(i, j) - mean[j]);
    }

    /** The frame among the clouds. */
    public Figure figure(Matrix u, Camera camera) {
        double largest =
                clouds.stream().mapToDouble(cloud -> cloud.spread.value(0)).reduce(0, Math::max);
        double scale = largest > 0 ? 1 / (DEVIATIONS * Math.sqrt(largest)) : 0;
        List<Mark> marks = new ArrayList<>(
                List.of(FrameArrows.sphere(axes.stream().map(TextPen::shortened).toList(), camera)));
        for (int j = 0; j < clouds.size(); j++) {
            marks.add(new Drawn(clouds.get(j), j, u, camera, scale, j == clouds.size() - 1));
        }
        marks.add(new FrameArrows(u, camera));
        List<String> columns = IntStream.range(0, u.columns())
                .mapToObj(j -> clouds.size() == u.columns() ? clouds.get(j).name : "Direction " + (j + 1))
                .toList();
        Table table = new Names("axis", axes, columns).table(u);
        return Figure.drawing("A frame among its clouds", FrameArrows.REACH, FrameArrows.REACH, marks, table);
    }

    private record Drawn(Cloud cloud, int column, Matrix u, Camera camera, double scale, boolean isLast)
            implements Mark {
        @Override
        public List<Style> legend() {
            return List.of(
                    ColumnStyles.of(column, TextPen.shortened(cloud.name)),
                    Style.dashed(isLast ? "Long axis" : "", Ink.MUTED),
                    Style.points(isLast ? "Spread along the arrow" : "", Ink.AXIS, Marker.SQUARE));
        }

        @Override
        public void draw(Frame frame) {
            Style style = ColumnStyles.of(column, "");
            Matrix view = camera.basis(u.rows()).scaled(scale);
            Matrix covariance = cloud.spread.apply(value -> Math.max(0, value) * DEVIATIONS * DEVIATIONS);
            outline(frame, view.rowRange(0, 2).times(covariance).timesTransposed(view.rowRange(0, 2)));
            double[] arrow = u.column(column);
            double[] reach = view.times(arrow);
            Vectors.scale(reach, Math.sqrt(Math.max(0, Vectors.dot(arrow, covariance.times(arrow)))));
            frame.line(-reach[0], -reach[1], reach[0], reach[1], style.ink(), 0.26, 13, false);
            Matrix seen = cloud.points.timesTransposed(view);
            for (double[] point : seen.rowList()) {
                double nearness = Math.max(-1, Math.min(1, point[2]));
                frame.marker(
                        point[0], point[1], style.marker(), style.ink(), 0.42 + 0.2 * nearness, 0.18 + 0.05 * nearness);
            }
            // A round cloud has no long axis.
            if (cloud.spread.count() > 1 && cloud.spread.value(1) < (1 - 1e-6) * cloud.spread.value(0)) {
                double[] end = camera.see(cloud.spread.vectors().row(0));
                frame.line(-end[0], -end[1], end[0], end[1], style.ink(), 0.95, 1.3, true);
            }
        }

        /** Tints the ellipse whose squared half-axes are this 2×2 matrix's eigenvalues. */
        private void outline(Frame frame, Matrix squared) {
            Matrix root = Eigen.of(squared.symmetricPart()).apply(value -> Math.sqrt(Math.max(0, value)));
            Matrix rim = root.times(Matrix.generate(2, 72, (axis, i) -> Math.cos(Math.PI * (i / 36.0 - axis / 2.0))));
            frame.polygon(rim.row(0), rim.row(1), ColumnStyles.ink(column), 0.08);
        }
    }
}
