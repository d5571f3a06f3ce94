package org.stiefelexplorer.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** The last results that were on show, from which settings that return, by undo or by hand, get theirs back. */
final class Recent<T> {
    private static final int MOST = 40;

    private final List<T> results = new ArrayList<>();
    private final BiPredicate<T, T> supersedes;

    /** The test says whether its first result holds all that its second does. */
    Recent(BiPredicate<T, T> supersedes) {
        this.supersedes = supersedes;
    }

    void add(T result) {
        results.removeIf(older -> supersedes.test(result, older));
        results.add(result);
        if (results.size() > MOST) {
            results.remove(0);
        }
    }

    /** Oldest first. */
    List<T> all() {
        return List.copyOf(results);
    }
}
