package org.stiefelexplorer.files.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;

/** What a file holds. */
public enum Kind {
    MATRIX("the matrix A"),
    FACTOR("a factor F, with A = FFᵀ"),
    BINARY("the matrix Q of a problem over signs"),
    GRAPH("a graph for Max-Cut"),
    DATA("a table of observations");

    private final String meaning;

    Kind(String meaning) {
        this.meaning = meaning;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<Offer.Choice> choices(List<Kind> kinds) {
        return kinds.stream()
                .map(kind -> new Offer.Choice(kind.id(), kind.meaning))
                .toList();
    }

    /** The kind that the user named, or else the one that the file shows, which is then noted. */
    public static Kind choose(Reading reading, List<Kind> possible, @Nullable Kind shown, String doubt) {
        Kind kind = byId(reading.choose(Option.AS, choices(possible), shown == null ? null : shown.id(), doubt));
        if (reading.given(Option.AS).isEmpty() && possible.size() > 1) {
            reading.note("Read as " + kind.meaning + ".");
        }
        return kind;
    }

    /** The kind that the user named, or else a question that starts with the likely one, if any. */
    public static Kind ask(Reading reading, List<Kind> possible, @Nullable Kind likely, String doubt) {
        List<Kind> ordered = possible.stream()
                .sorted(Comparator.comparing(kind -> kind != likely))
                .toList();
        return byId(reading.suggest(Option.AS, choices(ordered), likely == null ? null : likely.id(), doubt));
    }

    private static Kind byId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }
}
