package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.CellTable;
import org.stiefelexplorer.files.internal.text.RowSource;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;

/** An array as the cells of a table without a header, so that its columns get their roles as a CSV file's do. */
record ArrayCells(Matrix array) implements RowSource {
    static CellTable of(Matrix array, Reading reading) {
        try {
            return CellTable.of(new ArrayCells(array), reading);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public void forEachRow(@Nullable DecimalMark mark, Rows rows) {
        for (int i = 0; mark != null && i < array.rows(); i++) {
            Work.checkpoint();
            List<String> cells = Arrays.stream(array.row(i))
                    .mapToObj(value -> Double.toString(value).replace('.', mark == DecimalMark.POINT ? '.' : ','))
                    .toList();
            if (!rows.accept(i + 1, cells)) {
                return;
            }
        }
    }

    @Override
    public char separator() {
        return '\t';
    }
}
