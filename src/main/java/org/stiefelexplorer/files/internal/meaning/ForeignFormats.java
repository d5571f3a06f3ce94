package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;

/** Formats that users bring but that are not read, each with what to do instead. */
final class ForeignFormats implements Format {
    private static Optional<String> advice(FileStart start) {
        if (start.has(0, "MATLAB 7.3") || start.has(0, "\u0089HDF")) {
            return Optional.of(
                    "This is HDF5, as MATLAB version 7.3 writes, which is not read. Save it again with save('file.mat', '-v7').");
        }
        if (start.has(0, "\u00D0\u00CF\u0011\u00E0")
                || (start.has(0, "PK")
                        && Stream.of("[Content_Types].xml", "xl/", "opendocument", "_rels/")
                                .anyMatch(start.text()::contains))) {
            return Optional.of(
                    "This is a workbook or document. Save the sheet as CSV, or copy its cells and paste them into the window.");
        }
        if (start.has(0, "BZh9") || start.has(1, "7zXZ") || start.has(257, "ustar")) {
            return Optional.of("This archive is not read. Unpack it first; gzip alone needs no unpacking.");
        }
        if (start.text().startsWith("# Created by Octave")) {
            return Optional.of("This is Octave's own text format. Save it again with save -v7.");
        }
        return Optional.empty();
    }

    @Override
    public boolean recognises(FileStart start) {
        return advice(start).isPresent();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        throw new InputException(advice(FileStart.of(reading.source())).orElseThrow());
    }
}
