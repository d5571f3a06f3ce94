package org.stiefelexplorer.figures;

import java.util.List;
import org.stiefelexplorer.figures.internal.answer.Names;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.HeatMap;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;

/** Heat maps. A matrix too large to show entry by entry is shown by the root mean square of each cell. */
public final class MatrixFigures {
    private MatrixFigures() {}

    /** A with its blocks ruled, or Q for a binary problem. */
    public static Figure ofObjective(Objective objective, String title) {
        int block = objective.isBinary() ? 1 : objective.n();
        return ruled(
                title,
                Thumbnails.of(objective, Thumbnails.cells(objective.dimension(), block)),
                objective.dimension(),
                block);
    }

    /** W with its blocks ruled, or Z for a binary problem. */
    public static Figure ofW(Relaxation relaxation) {
        Factors factors = relaxation.instance().stated().part(relaxation.factors());
        int side = factors.dimension();
        int block = relaxation.instance().isBinary()
                ? 1
                : relaxation.instance().stated().n();

        return Names.onSquare(
                relaxation.instance(),
                ruled(
                        "W*: " + relaxation.instance().name(),
                        Thumbnails.of(factors, Thumbnails.cells(side, block)),
                        side,
                        block));
    }

    /** The factor Bₖ, counted from 0; for a binary problem, its diagonal as one row. */
    public static Figure ofFactor(Relaxation relaxation, int k) {
        double[] factor = relaxation.factors().factor(k);
        Instance instance = relaxation.instance();
        return Names.onFrame(
                instance,
                of(
                        "B" + Numbers.subscript(k + 1) + ": " + instance.name(),
                        instance.isBinary()
                                ? Matrix.of(factor)
                                : instance.stated().part(factor)));
    }

    public static Figure of(String title, Matrix matrix) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        Matrix cells = (long) rows * columns <= 200_000
                ? matrix
                : Thumbnails.of(matrix, Math.min(rows, 300), Math.min(columns, 300));
        return new Figure(
                title,
                Axis.whole("Column", 0.5, columns + 0.5),
                Axis.whole("Row", rows + 0.5, 0.5),
                List.of(new HeatMap(cells, rows, columns, 0)),
                Table.of(matrix),
                rows == columns);
    }

    private static Figure ruled(String title, Matrix cells, int side, int block) {
        String across = cells.rows() == side ? "Column" : "Column (cells: root mean square)";
        return new Figure(
                title,
                Axis.whole(across, 0.5, side + 0.5),
                Axis.whole("Row", side + 0.5, 0.5),
                List.of(new HeatMap(cells, side, side, block)),
                Table.of(cells),
                true);
    }
}
