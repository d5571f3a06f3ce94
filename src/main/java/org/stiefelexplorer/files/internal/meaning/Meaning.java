package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Kind;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.ParsedArray;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.files.internal.graphs.AttributedGraph;
import org.stiefelexplorer.files.internal.graphs.ParsedGraph;
import org.stiefelexplorer.files.internal.own.Saved;
import org.stiefelexplorer.files.internal.tables.DataTable;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.problem.BinaryObjective;

/** The one step between parsing and an instance: it chooses what the content means, says so, or asks. */
public final class Meaning {
    private Meaning() {}

    public static Opened of(Content content, Reading reading) throws IOException {
        if (content instanceof CellTable cells) {
            return CellsMeaning.open(cells, reading);
        }
        if (content instanceof Variables variables) {
            return VariablesMeaning.open(variables, reading);
        }
        if (content instanceof ParsedArray parsed) {
            return ArrayMeaning.open(parsed.array(), parsed.hint(), OptionalInt.empty(), OptionalInt.empty(), reading);
        }
        if (content instanceof ParsedGraph parsed) {
            Kind.choose(reading, List.of(Kind.GRAPH), Kind.GRAPH, "");
            return reading.instance(BinaryObjective.of(parsed.graph()));
        }
        if (content instanceof AttributedGraph attributed) {
            Kind.choose(reading, List.of(Kind.GRAPH), Kind.GRAPH, "");
            return reading.instance(BinaryObjective.of(attributed.graph(reading)));
        }
        return saved(((Saved) content).opened(), reading);
    }

    /** Other variables make another problem, to which saved results do not belong. */
    private static Opened saved(Opened opened, Reading reading) {
        return opened.instance()
                .table()
                .flatMap(
                        table -> Optional.of(DataTable.adjusted(table, reading)).filter(other -> !other.equals(table)))
                .map(table -> Reading.opened(opened.instance().withTable(table)))
                .orElse(opened);
    }
}
