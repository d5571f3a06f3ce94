package org.stiefelexplorer.files.internal.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.NumberBlock;
import org.stiefelexplorer.files.internal.graphs.Adjacency;
import org.stiefelexplorer.files.internal.graphs.EdgeList;
import org.stiefelexplorer.files.internal.tables.DataTable;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;

/** What rows of cells mean. They may hold any kind. */
final class CellsMeaning {
    private static final Set<String> EDGE_LIST_ENDINGS =
            Set.of("edges", "edgelist", "el", "rud", "rudy", "gset", "ncol");

    private CellsMeaning() {}

    static Opened open(CellTable cells, Reading reading) {
        Kind suggested = reading.given(Option.AS).isPresent() ? null : suggest(cells, reading);
        Kind kind = Kind.choose(
                reading,
                List.of(Kind.values()),
                suggested,
                "The file has " + Numbers.count(cells.rows().size(), "row") + " of "
                        + Numbers.count(cells.width() - cells.margin(), "column")
                        + ", so it is not a square matrix, and it does not say what it holds.");
        if (kind == Kind.DATA) {
            return Reading.opened(Instance.of(reading.source().name(), "", DataTable.read(cells, reading)));
        }
        if (kind == Kind.GRAPH) {
            return reading.instance(BinaryObjective.of(graph(cells, reading)));
        }
        if (kind == Kind.FACTOR && cells.couldBeOneColumn()) {
            CellTable.askMark(
                    reading, null, "The commas could be decimal commas in one column, or separate two columns.");
        }
        return ArrayMeaning.as(
                NumberArray.of(
                        NumberBlock.of(cells, kind != Kind.FACTOR, reading).numbers()),
                kind,
                reading);
    }

    private static @Nullable Kind suggest(CellTable cells, Reading reading) {
        if (reading.given(Option.GROUP).isPresent()) {
            return Kind.DATA;
        }
        if (EDGE_LIST_ENDINGS.contains(reading.source().extension()) || EdgeList.announcesItself(cells)) {
            return Kind.GRAPH;
        }
        if (DataTable.hasGroups(cells)) {
            return Kind.DATA;
        }
        int columns = cells.width() - cells.margin();
        if (columns <= 3 && cells.rows().size() > columns + 3) {
            return null;
        }
        // Offered first, so that a file which fails as a matrix can still be tried as something else.
        reading.offer(Option.AS, Kind.choices(List.of(Kind.values())), null);
        Matrix numbers = NumberBlock.of(cells, true, reading).numbers();
        return numbers.rows() == numbers.columns() ? Kind.MATRIX : null;
    }

    private static Graph graph(CellTable cells, Reading reading) {
        int columns = cells.width() - cells.margin();
        long numeric = cells.rows().stream()
                .filter(row -> row.count(row::isNumber) >= columns - 1)
                .count();
        boolean couldBeSquare = numeric >= columns - 1 && numeric <= columns + 1 && !EdgeList.announcesItself(cells);
        if (couldBeSquare && columns > 4) {
            return adjacency(cells, reading);
        }
        Optional<Matrix> square = couldBeSquare ? smallSquare(cells, reading) : Optional.empty();
        if (square.isEmpty()) {
            return EdgeList.read(cells, reading);
        }
        // A few edges with weights make a square too. An adjacency matrix is symmetric or triangular, with a zero
        // diagonal.
        Matrix a = square.get();
        boolean mirrored = a.equals(a.transpose()) || Adjacency.isTriangular(NumberArray.of(a));
        String likely = a.rows() > 3 || (mirrored && Vectors.maxAbs(a.diagonalEntries()) == 0)
                ? "adjacency"
                : mirrored ? null : "edges";
        List<Offer.Choice> layouts = List.of(
                new Offer.Choice("edges", "one edge in each row"),
                new Offer.Choice("adjacency", "an adjacency matrix"));
        return reading.choose(
                                Option.LAYOUT,
                                layouts,
                                likely,
                                "This small square could be a list of edges or an adjacency matrix.")
                        .equals("edges")
                ? EdgeList.read(cells, reading)
                : adjacency(cells, reading);
    }

    private static Optional<Matrix> smallSquare(CellTable cells, Reading reading) {
        try {
            Matrix numbers = NumberBlock.of(cells, true, new Reading(reading.source(), Map.of()))
                    .numbers();
            return numbers.rows() == numbers.columns() ? Optional.of(numbers) : Optional.empty();
        } catch (InputException notAGrid) {
            return Optional.empty();
        }
    }

    private static Graph adjacency(CellTable cells, Reading reading) {
        NumberBlock grid = NumberBlock.of(cells, true, reading);
        return Adjacency.read(NumberArray.of(grid.numbers()).named(grid.names()), reading);
    }
}
