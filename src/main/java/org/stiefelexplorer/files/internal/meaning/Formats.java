package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.util.List;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.BracketedFormat;
import org.stiefelexplorer.files.internal.arrays.Mat4Format;
import org.stiefelexplorer.files.internal.arrays.MatFormat;
import org.stiefelexplorer.files.internal.arrays.MatrixMarketFormat;
import org.stiefelexplorer.files.internal.arrays.NpyFormat;
import org.stiefelexplorer.files.internal.arrays.NpzFormat;
import org.stiefelexplorer.files.internal.arrays.OctaveFormat;
import org.stiefelexplorer.files.internal.graphs.DimacsFormat;
import org.stiefelexplorer.files.internal.graphs.DotFormat;
import org.stiefelexplorer.files.internal.graphs.GmlFormat;
import org.stiefelexplorer.files.internal.graphs.XmlGraphFormat;
import org.stiefelexplorer.files.internal.own.OwnFormat;
import org.stiefelexplorer.files.internal.text.DelimitedFormat;
import org.stiefelexplorer.files.internal.text.Workbook;
import org.stiefelexplorer.files.internal.text.WorkbookFormat;
import org.stiefelexplorer.problem.InputException;

/** The formats that are read. */
public final class Formats {
    /** In the order in which they are tried. The last takes whatever is left. */
    private static final List<Format> FORMATS = List.of(
            new ForeignFormats(),
            new NpyFormat(),
            new WorkbookFormat(),
            new NpzFormat(),
            new MatFormat(),
            new Mat4Format(),
            new OctaveFormat(),
            new OwnFormat(),
            new MatrixMarketFormat(),
            new XmlGraphFormat(),
            new GmlFormat(),
            new DotFormat(),
            new DimacsFormat(),
            new BracketedFormat(),
            new DelimitedFormat());

    private Formats() {}

    /** Parses a file with the first format that knows it, and of a workbook one sheet. The content can be used until the reading is closed. */
    public static Content parse(Reading reading) throws IOException {
        FileStart start = FileStart.of(reading.source());
        if (start.text().isBlank() && start.isWhole()) {
            throw new InputException("The file is empty.");
        }
        Content content = FORMATS.stream()
                .filter(format -> format.recognises(start))
                .findFirst()
                .orElseThrow()
                .parse(reading);
        return content instanceof Workbook workbook ? workbook.chosenSheet(reading) : content;
    }
}
