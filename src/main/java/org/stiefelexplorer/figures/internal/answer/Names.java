package org.stiefelexplorer.figures.internal.answer;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.internal.TableAnswer;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;

/**
 * The user's names for the rows and columns of a matrix.
 *
 * @param kind what a row is, which heads the column of names
 */
public record Names(String kind, List<String> rows, List<String> columns) {
    /** For a frame over a table's variables or points' coordinates, or a graph's signs as one column. */
    public static Optional<Names> ofFrame(Instance instance) {
        return instance.graph()
                .map(graph -> new Names("node", graph.names(), List.of("side")))
                .or(() -> instance.table()
                        .map(table -> new Names("variable", table.variables(), TableAnswer.directions(table))))
                .or(() -> instance.leastSquares()
                        .filter(fit -> fit.e().isEmpty())
                        .map(LeastSquares::landmarks)
                        .filter(named -> !named.coordinates().isEmpty()
                                && !named.targetCoordinates().isEmpty())
                        .map(named -> new Names("coordinate", named.coordinates(), named.targetCoordinates())));
    }

    /** Names a heat map of something shaped as a frame, or as signs in a row or a column, if the instance has names. */
    public static Figure onFrame(Instance instance, Figure map) {
        boolean isRow = instance.isBinary() && map.table().size() == 1;
        return ofFrame(instance)
                .map(names -> (isRow ? new Names("", List.of(""), names.rows) : names).onto(map))
                .orElse(map);
    }

    /** Names a heat map of A or W, whose rows and columns are the entries of a point. */
    public static Figure onSquare(Instance instance, Figure map) {
        return ofFrame(instance)
                .map(names -> new Names(names.kind, names.entries(), names.entries()).onto(map))
                .orElse(map);
    }

    /** The names of the entries, column after column, each made when it is asked for. */
    public List<String> entries() {
        return columns.size() == 1
                ? rows
                : new AbstractList<>() {
                    @Override
                    public String get(int index) {
                        return columns.get(index / rows.size()) + ": " + rows.get(index % rows.size());
                    }

                    @Override
                    public int size() {
                        return rows.size() * columns.size();
                    }
                };
    }

    public Table table(Matrix matrix) {
        return named(Table.of(matrix));
    }

    private Table named(Table bare) {
        List<String> header = new ArrayList<>(List.of(kind));
        header.addAll(columns);
        return new Table(header, rows.size(), i -> {
            List<Object> row = new ArrayList<>(List.of(rows.get(i)));
            row.addAll(bare.row().apply(i));
            return row;
        });
    }

    Figure heatMap(String title, Matrix matrix) {
        return onto(MatrixFigures.of(title, matrix));
    }

    /** Names the axes and the numbers of a heat map, unless its numbers are those of a reduced picture. */
    private Figure onto(Figure map) {
        if (map.table().size() != rows.size() || map.table().columns().size() != columns.size()) {
            return map;
        }
        return new Figure(
                map.title(),
                axis(map.x(), columns),
                axis(map.y(), rows),
                map.marks(),
                named(map.table()),
                map.equalAspect());
    }

    private static Axis axis(Axis numbered, List<String> names) {
        return numbered.named(names.stream().map(TextPen::shortened).toList());
    }
}
