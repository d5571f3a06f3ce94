package org.stiefelexplorer.files.internal.text;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;

/** Rows of cells as text, from a file that can be read more than once. */
public interface RowSource {
    /** Receives a row that is not blank, and returns whether to go on. */
    @FunctionalInterface
    interface Rows {
        boolean accept(int line, List<String> cells);
    }

    /**
     * Reads the rows from the start.
     *
     * @param mark how to spell cells that are stored as numbers. Without one the caller is looking for the mark, so such
     *     cells are 0, and rows with neither a point nor a comma may be left out
     */
    void forEachRow(@Nullable DecimalMark mark, Rows rows) throws IOException;

    /** What stands between cells. A space stands for any run of white space. */
    char separator();

    /** Whether each row goes on with empty cells, as in a sheet, so that none is too short. */
    default boolean hasEndlessRows() {
        return false;
    }
}
