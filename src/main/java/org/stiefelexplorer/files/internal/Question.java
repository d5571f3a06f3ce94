package org.stiefelexplorer.files.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.problem.InputException;

/** A file that could be read in more than one way. The message ends with the flags that settle it. */
public final class Question extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CHOICES = 12;

    private final String doubt;

    public Question(String doubt, String advice) {
        super(doubt + " " + advice);
        this.doubt = doubt;
    }

    private Question(Question first, Question second) {
        super(first.getMessage() + " " + second.getMessage());
        this.doubt = first.doubt + " " + second.doubt;
    }

    Question and(Question next) {
        return new Question(this, next);
    }

    public Question(String doubt, Offer offer) {
        this(doubt, "Give " + flags(offer.option(), offer.choices()) + ".");
    }

    /** The choices as flags, with their meanings. */
    public static String flags(Option option, List<Offer.Choice> choices) {
        return choices.stream()
                        .limit(MOST_CHOICES)
                        .map(choice -> flag(option, choice.value())
                                + (choice.meaning().equals(choice.value()) ? "" : " (" + choice.meaning() + ")"))
                        .collect(joining(" or "))
                + (choices.size() > MOST_CHOICES ? ", or another" : "");
    }

    /** A flag as it is typed. The value comes from the file, so no shell may find a command in it. */
    public static String flag(Option option, String value) {
        String printable = value.replaceAll("\\p{Cntrl}", " ");
        return option.flag()
                + (value.startsWith("-") ? "=" : " ")
                + (value.matches("[\\p{L}\\w.,-]+")
                        ? value
                        : printable.matches("[^\"$`\\\\!]*")
                                ? "\"" + printable + "\""
                                : "'" + printable.replace("'", "'\\''") + "'");
    }

    /** What is unclear, without the flags. */
    public String doubt() {
        return doubt;
    }
}
