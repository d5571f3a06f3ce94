package org.stiefelexplorer.files.internal.writing;

import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Table;

/**
 * Tables as CSV files. Excel on Windows reads UTF-8 only after a byte-order mark, which many programs take for part of
 * the first heading, so the two get different files where it matters.
 */
public final class TableFiles {
    private TableFiles() {}

    /** Writes NAME.csv without a mark, and NAME-excel.csv with one if there is more than ASCII in it. */
    public static void write(Table table, Path folder, String name) {
        AtomicFile.writeText(folder.resolve(name + ".csv"), out -> CsvText.write(table, out));
        if (needsMark(table)) {
            forSpreadsheet(table, folder.resolve(name + "-excel.csv"));
        }
    }

    /** Writes one file, with a mark if it needs one. */
    public static void forSpreadsheet(Table table, Path file) {
        AtomicFile.writeText(file, out -> {
            out.write(needsMark(table) ? "\uFEFF" : "");
            CsvText.write(table, out);
        });
    }

    private static boolean needsMark(Table table) {
        Predicate<Object> beyondAscii =
                cell -> !(cell instanceof Number) && cell.toString().chars().anyMatch(c -> c > 127);
        return table.columns().stream().anyMatch(beyondAscii)
                || IntStream.range(0, table.size()).anyMatch(i -> {
                    Work.checkpoint();
                    return table.row().apply(i).stream().anyMatch(beyondAscii);
                });
    }
}
