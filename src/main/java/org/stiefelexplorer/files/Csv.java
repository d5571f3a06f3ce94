package org.stiefelexplorer.files;

import org.stiefelexplorer.files.internal.writing.CsvText;
import org.stiefelexplorer.plot.Table;

/** Tables as text, with every digit of each number. */
public final class Csv {
    private Csv() {}

    /** With tabs, as spreadsheets take cells from the clipboard. */
    public static String tabbed(Table table) {
        return CsvText.tabbed(table);
    }
}
