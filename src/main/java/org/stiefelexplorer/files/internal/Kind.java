package org.stiefelexplorer.files.internal;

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
    DATA("observations with a group column");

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

    /** The kind that the user named, or else the one that the file suggests, which is then noted. */
    public static Kind choose(Reading reading, List<Kind> possible, @Nullable Kind suggested, String doubt) {
        Kind kind =
                valueOf(reading.choose(Option.AS, choices(possible), suggested == null ? null : suggested.id(), doubt)
                        .toUpperCase(Locale.ROOT));
        if (reading.given(Option.AS).isEmpty() && possible.size() > 1) {
            reading.note("Read as " + kind.meaning + ".");
        }
        return kind;
    }
}
