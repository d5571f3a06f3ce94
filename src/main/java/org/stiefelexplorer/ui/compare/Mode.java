package org.stiefelexplorer.ui.compare;

import java.util.Locale;

/** Compare's three tools, of which one is on show. */
enum Mode {
    SWEEP("Sweep", "Vary a size, or a number in a recipe, over many instances"),
    INSTANCE("Instance", "All schemes on one instance: their histograms, and their best value against time"),
    ADVERSARY("Adversary", "Search for an instance on which a scheme, or the relaxation, does badly");

    private final String title;
    private final String hint;

    Mode(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    String hint() {
        return hint;
    }
}
