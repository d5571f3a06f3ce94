package org.stiefelexplorer.files;

import java.util.Locale;

/** Something that a file may leave unsaid. The commands take it as a flag, and the import dialog as a choice. */
public enum Option {
    AS("The file holds"),
    M("Sizes"),
    VARIABLE("Array or sheet"),
    GROUP("Group column"),
    DECIMAL("Decimal mark"),
    HEADER("First row"),
    INDEX("First column"),
    LAYOUT("Layout"),
    COLUMNS("Variables"),
    IGNORE("Columns left out"),
    LABEL("Label column"),
    STANDARDISE("Variables"),
    NA("The group NA"),
    ENDS("Ends of an edge"),
    WEIGHT("Weight column"),
    PARALLEL("Repeated edges"),
    HASH("Words with #");

    private final String title;

    Option(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }
}
