package org.stiefelexplorer.files.internal.text;

import java.io.IOException;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;

/** CSV, TSV and spaced text. It takes whatever no other format does. */
public final class DelimitedFormat implements Format {
    @Override
    public boolean recognises(FileStart start) {
        return true;
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        return CellTable.read(reading);
    }
}
