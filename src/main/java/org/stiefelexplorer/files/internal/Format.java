package org.stiefelexplorer.files.internal;

import java.io.IOException;

/** A format that can be read. Formats are told by their content, not by their names. */
public interface Format {
    boolean recognises(FileStart start);

    /** Parses the file. What its content means is decided afterwards. */
    Content parse(Reading reading) throws IOException;
}
