package org.stiefelexplorer.files.internal.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.NumberBlock;
import org.stiefelexplorer.files.internal.arrays.Triplets;
import org.stiefelexplorer.files.internal.graphs.Adjacency;
import org.stiefelexplorer.files.internal.graphs.EdgeList;
import org.stiefelexplorer.files.internal.graphs.NeighbourList;
import org.stiefelexplorer.files.internal.tables.DataTable;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.InputException;

/** Rows of cells as the kind that was chosen for them. */
final class CellsMeaning {
    private static final Offer.Choice EDGES = new Offer.Choice("edges", "one edge in each row");
    private static final Offer.Choice ADJACENCY = new Offer.Choice("adjacency", "an adjacency matrix");
    private static final Offer.Choice NEIGHBOURS = new Offer.Choice("neighbours", "an adjacency list");
    private static final Offer.Choice MATRIX = new Offer.Choice("matrix", "a 3×3 matrix");
    private static final Offer.Choice TRIPLETS =
            new Offer.Choice("triplets", "an entry's row, column and value in each row");

    private CellsMeaning() {}

    static Opened open(CellTable cells, Reading reading) {
        Kind kind = KindOfCells.choose(cells, reading);
        if (kind == Kind.DATA) {
            return Reading.opened(DataTable.read(cells, reading));
        }
        if (kind == Kind.GRAPH) {
            return reading.instance(BinaryObjective.of(graph(cells, reading)));
        }
        if (kind == Kind.FACTOR && cells.couldBeOneColumn()) {
            CellTable.askMark(
                    reading, null, "The commas could be decimal commas in one column, or separate two columns.");
        }
        return ArrayMeaning.as(
                kind != Kind.FACTOR && holdsTriplets(cells, reading)
                        ? Triplets.read(cells, reading)
                        : NumberArray.of(NumberBlock.of(cells, kind != Kind.FACTOR, reading)
                                .numbers()),
                kind,
                reading);
    }

    /** Three triplets make a square too. It is a matrix unless it is lopsided, and its rows are places in a triangle. */
    private static boolean holdsTriplets(CellTable cells, Reading reading) {
        if (!Triplets.couldBe(cells)) {
            return false;
        }
        Optional<Matrix> square = cells.rows().size() < 10 ? smallSquare(cells, reading) : Optional.empty();
        if (square.isEmpty() || square.get().rows() != 3) {
            return square.isEmpty();
        }
        Matrix a = square.get();
        boolean doubtful = !a.equals(a.transpose())
                && a.rowList().stream().allMatch(row -> row[0] >= 1 && row[0] <= row[1] && row[1] <= 3);
        return (doubtful || reading.hasAny(Option.LAYOUT))
                && reading.choose(
                                Option.LAYOUT,
                                List.of(MATRIX, TRIPLETS),
                                null,
                                "This small square could be a matrix or three of its entries.")
                        .equals(TRIPLETS.value());
    }

    private static Graph graph(CellTable cells, Reading reading) {
        String layout = reading.given(Option.LAYOUT).orElse("");
        if (layout.isEmpty()) {
            NeighbourList.refuseOtherLists(cells);
        }
        boolean certain = layout.equals(NEIGHBOURS.value())
                || reading.source().extension().equals("adjlist");
        if (certain || (NeighbourList.couldBe(cells) && !layout.equals(ADJACENCY.value()))) {
            List<Offer.Choice> layouts = List.of(NEIGHBOURS, EDGES);
            String chosen = certain
                    ? reading.choose(Option.LAYOUT, layouts, NEIGHBOURS.value(), "")
                    : reading.suggest(
                            Option.LAYOUT,
                            layouts,
                            NEIGHBOURS.value(),
                            "The rows look like an adjacency list: a node, and then its neighbours.");
            return chosen.equals(EDGES.value()) ? EdgeList.read(cells, reading) : NeighbourList.read(cells, reading);
        }
        int columns = cells.width() - cells.margin();
        long numeric = cells.rows().stream()
                .filter(row -> row.count(row::isNumber) >= columns - 1)
                .count();
        boolean couldBeSquare = numeric >= columns - 1
                && numeric <= columns + 1
                && !(EdgeList.hasSizes(cells) && cells.rows().size() > 4)
                && (EdgeList.namedEnds(cells).isEmpty() || columns > 8)
                && !reading.hasAny(Option.ENDS, Option.WEIGHT);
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
                ? ADJACENCY.value()
                : mirrored ? null : EDGES.value();
        return reading.choose(
                                Option.LAYOUT,
                                List.of(EDGES, ADJACENCY),
                                likely,
                                "This small square could be a list of edges or an adjacency matrix.")
                        .equals(EDGES.value())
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
