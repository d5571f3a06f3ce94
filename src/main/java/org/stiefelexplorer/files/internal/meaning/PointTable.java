package org.stiefelexplorer.files.internal.meaning;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.files.internal.arrays.NumberBlock;
import org.stiefelexplorer.files.internal.arrays.ParsedArray;
import org.stiefelexplorer.files.internal.arrays.Variables;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.Row;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.InputException;

/**
 * A file read as points, one in each row. A list of names is empty where the file has none.
 *
 * @param names of the rows
 * @param coordinates the names of the columns
 */
public record PointTable(Matrix points, List<String> names, List<String> coordinates) {
    public static PointTable of(Content content, Reading reading) throws IOException {
        if (content instanceof CellTable cells) {
            NumberBlock block = NumberBlock.of(cells, false, reading);
            return new PointTable(block.numbers(), block.names(), header(cells, block.numbers()));
        }
        NumberArray array;
        if (content instanceof Variables variables) {
            Variables.Variable chosen = VariableChoice.of(variables, reading);
            Variables.requireFlat(chosen.shape());
            array = chosen.loader().load();
        } else if (content instanceof ParsedArray parsed) {
            array = parsed.array();
        } else {
            throw new InputException("The file holds a graph or a whole instance, not a table of points.");
        }
        return new PointTable(LinearMeaning.finite(array, "the array"), List.of(), List.of());
    }

    /** The words that stand right above the numbers, if each column has one. */
    private static List<String> header(CellTable cells, Matrix numbers) {
        int above = cells.rows().size() - numbers.rows() - 1;
        if (above < 0 || cells.rows().get(above).width() < numbers.columns()) {
            return List.of();
        }
        Row row = cells.rows().get(above);
        List<String> words = IntStream.range(row.width() - numbers.columns(), row.width())
                .filter(row::isWord)
                .mapToObj(row::text)
                .toList();
        return words.size() == numbers.columns() ? words : List.of();
    }

    /** Whether the names tell the points apart. */
    public boolean isKeyed() {
        return !names.isEmpty() && Set.copyOf(names).size() == names.size();
    }

    /** The points of these names, in their order. The table must be keyed. */
    public PointTable only(List<String> wanted) {
        Map<String, Integer> rows = IntStream.range(0, names.size()).boxed().collect(toMap(names::get, i -> i));
        return new PointTable(
                Matrix.of(wanted.stream().map(rows::get).map(points::row).toList(), points.columns()),
                wanted,
                coordinates);
    }
}
