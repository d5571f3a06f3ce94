package org.stiefelexplorer.experiment;

import java.util.List;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** For the accessors whose type is {@link Scheme}, and which therefore know only the built-in schemes. */
final class BuiltIns {
    private BuiltIns() {}

    static List<Scheme> among(List<? extends Heuristic> schemes) {
        return schemes.stream()
                .filter(Scheme.class::isInstance)
                .map(Scheme.class::cast)
                .toList();
    }

    static Scheme require(Heuristic heuristic) {
        if (heuristic instanceof Scheme scheme) {
            return scheme;
        }
        throw new IllegalStateException("The scheme " + heuristic.id() + " is not built in. Ask for heuristic().");
    }
}
