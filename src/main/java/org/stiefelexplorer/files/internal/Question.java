package org.stiefelexplorer.files.internal;

import static java.util.stream.Collectors.joining;

import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.problem.InputException;

/** A file that could be read in more than one way. The message ends with the flag that settles it. */
public final class Question extends InputException {
    private static final long serialVersionUID = 1L;

    private final String doubt;

    public Question(String doubt, Offer offer) {
        super(doubt + " Give "
                + offer.choices().stream()
                        .limit(12)
                        .map(choice -> offer.option().flag() + " " + choice.value()
                                + (choice.meaning().equals(choice.value()) ? "" : " (" + choice.meaning() + ")"))
                        .collect(joining(" or "))
                + (offer.choices().size() > 12 ? ", or another." : "."));
        this.doubt = doubt;
    }

    /** What is unclear, without the flags. */
    public String doubt() {
        return doubt;
    }
}
