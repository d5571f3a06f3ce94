package org.stiefelexplorer.files.internal.meaning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.NumberBlock;
import org.stiefelexplorer.files.internal.arrays.Triplets;
import org.stiefelexplorer.files.internal.graphs.EdgeList;
import org.stiefelexplorer.files.internal.graphs.NeighbourList;
import org.stiefelexplorer.files.internal.tables.DataTable;
import org.stiefelexplorer.files.internal.tables.TableLayout;
import org.stiefelexplorer.files.internal.text.CellColumn;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.ColumnLooks;
import org.stiefelexplorer.files.internal.text.NamedColumns;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;

/** Which kind of problem rows of cells hold: as the user says, as they show, or after a question. */
final class KindOfCells {
    private static final List<Kind> ALL = List.of(Kind.values());
    private static final Set<String> GRAPH_ENDINGS =
            Set.of("edges", "edgelist", "el", "rud", "rudy", "gset", "ncol", "adjlist");

    private final CellTable cells;
    private final Reading reading;
    private final int columns;

    private KindOfCells(CellTable cells, Reading reading) {
        this.cells = cells;
        this.reading = reading;
        this.columns = cells.width() - cells.margin();
    }

    static Kind choose(CellTable cells, Reading reading) {
        return reading.hasAny(Option.AS)
                ? Kind.choose(reading, ALL, null, "")
                : new KindOfCells(cells, reading).guess();
    }

    private Kind clearly(Kind kind) {
        return Kind.choose(reading, ALL, kind, "");
    }

    /** For what is not square, and so can be A or Q only as triplets. */
    private Kind ask(@Nullable Kind likely, String doubt) {
        return Kind.ask(
                reading, Triplets.couldBe(cells) ? ALL : List.of(Kind.DATA, Kind.FACTOR, Kind.GRAPH), likely, doubt);
    }

    private Kind guess() {
        if (reading.hasAny(Option.GROUP, Option.COLUMNS, Option.LABEL, Option.STANDARDISE)) {
            return clearly(Kind.DATA);
        }
        String ending = reading.source().extension();
        if (reading.hasAny(Option.WEIGHT, Option.ENDS, Option.PARALLEL) || GRAPH_ENDINGS.contains(ending)) {
            return clearly(Kind.GRAPH);
        }
        // Offered first, so that a file which fails as one kind can still be tried as another.
        reading.offer(Option.AS, Kind.choices(ALL), null);
        NeighbourList.refuseOtherLists(cells);
        if (Triplets.couldBe(cells)
                && cells.rows().size() > 4
                && EdgeList.namedEnds(cells).isEmpty()
                && (ending.equals("sparse") || Triplets.useDiagonal(cells))) {
            return Kind.ask(
                    reading,
                    List.of(Kind.BINARY, Kind.GRAPH, Kind.MATRIX, Kind.FACTOR, Kind.DATA),
                    Kind.BINARY,
                    "The rows look like a matrix's entries, as row, column and value. Read as edges, they would lose the diagonal.");
        }
        if (EdgeList.hasSizes(cells) && cells.rows().size() > 4) {
            return clearly(Kind.GRAPH);
        }
        if (EdgeList.hasSizes(cells) && !reading.hasAny(Option.M)) {
            return ask(
                    Kind.GRAPH, "The first line could give the numbers of nodes and edges, or the size of a matrix.");
        }
        if (NeighbourList.couldBe(cells)) {
            return ask(Kind.GRAPH, "The rows look like a graph's adjacency list.");
        }
        TableLayout table = TableLayout.of(cells);
        return byNamedEnds(table).or(() -> byText(table)).orElseGet(() -> byShape(table));
    }

    /** Columns called source and target are ends, unless they stand among measurements and sort them into groups. */
    private Optional<Kind> byNamedEnds(TableLayout table) {
        List<Integer> places = EdgeList.namedEnds(cells);
        if (places.isEmpty()) {
            return Optional.empty();
        }
        List<CellColumn> ends = table.columns().all().stream()
                .filter(column -> places.contains(column.place()))
                .toList();
        List<CellColumn> measurements = table.numericColumns().stream()
                .filter(column -> !ends.contains(column)
                        && !column.heading().isEmpty()
                        && !ColumnLooks.isIdentifier(column, true)
                        && ColumnLooks.time(column).isEmpty())
                .toList();
        if (ends.size() < 2 || measurements.size() < 2) {
            return Optional.of(clearly(Kind.GRAPH));
        }
        boolean adjacent = ends.get(1).place() == ends.get(0).place() + 1;
        if (adjacent
                && columns < 9
                && (EdgeList.lookLikeEnds(ends.get(0), ends.get(1))
                        || (EdgeList.couldBeEnds(ends.get(0), ends.get(1))
                                && measurements.stream().anyMatch(EdgeList::isCalledWeight)))) {
            return Optional.of(clearly(Kind.GRAPH));
        }
        boolean couldBeEnds = EdgeList.couldBeEnds(ends.get(0), ends.get(1));
        boolean likeEnds = EdgeList.lookLikeEnds(ends.get(0), ends.get(1));
        if (!likeEnds && (columns >= 9 || ends.stream().anyMatch(CellColumn::hasFractions))) {
            return Optional.empty();
        }
        return Optional.of(ask(
                couldBeEnds && adjacent ? Kind.GRAPH : Kind.DATA,
                "The columns " + NamedColumns.listed(ends)
                        + " stand among measurements, so this could be a table or a list of edges."));
    }

    /** A matrix has words only in its header and its first column, and those do not repeat. */
    private Optional<Kind> byText(TableLayout table) {
        List<CellColumn> all = table.columns().all();
        boolean hasText =
                !table.repeatingText().isEmpty() || all.stream().skip(1).anyMatch(CellColumn::isText);
        if (!hasText || table.body().size() < 2) {
            return Optional.empty();
        }
        if (startsWithEnds(table) && (all.get(0).isText() || !table.hasHeader())) {
            return Optional.of(
                    ask(
                            Kind.GRAPH,
                            "The first two columns share their values, as the ends of edges do, but the file does not say what it holds."));
        }
        int numeric = table.numericColumns().size();
        return table.body().size() > 2
                        && (numeric > 1
                                || (numeric == 1
                                        && table.hasHeader()
                                        && table.repeatingText().size() == 1
                                        && columns == 2))
                ? Optional.of(clearly(Kind.DATA))
                : columns <= 4
                                && columns > 1
                                && all.get(0).isText()
                                && all.get(1).isText()
                        ? Optional.of(ask(
                                Kind.GRAPH,
                                "The first two columns hold names, but the file does not say what it holds."))
                        : Optional.empty();
    }

    private static boolean startsWithEnds(TableLayout table) {
        List<CellColumn> all = table.columns().all();
        return all.size() > 1
                && !all.get(0).hasFractions()
                && !all.get(1).hasFractions()
                && EdgeList.lookLikeEnds(all.get(0), all.get(1));
    }

    private Kind byShape(TableLayout table) {
        int rows = table.body().size();
        int width = columns;
        if (Math.abs(rows - columns) <= 3 || table.numericColumns().isEmpty()) {
            Matrix numbers = NumberBlock.of(cells, true, reading).numbers();
            if (numbers.rows() == numbers.columns()) {
                return ArrayMeaning.kindOfSquare(NumberArray.of(numbers), ALL, reading);
            }
            rows = numbers.rows();
            width = numbers.columns();
        }
        Kind likely = columns <= 4 && startsWithEnds(table)
                ? Kind.GRAPH
                : (table.hasHeader() && !table.hasBlankCorner()) || DataTable.hasLikelyGroups(table) ? Kind.DATA : null;
        return ask(
                likely,
                "The file has " + Numbers.count(rows, "row") + " of " + Numbers.count(width, "column")
                        + ", so it is not a square matrix, and it does not say what it holds.");
    }
}
