package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.internal.answer.Clouds;
import org.stiefelexplorer.figures.internal.answer.PointMatch;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.internal.instance.Example;

/** The screen's tabs, in their order. A new one also needs a {@link Page} in {@link ProblemView}. */
enum PageKind {
    HAND("by-hand", "By hand", 1, Clouds::fit, Examples.BY_HAND),
    TABLE("table", "A table", 2, instance -> instance.table().isPresent(), Examples.TABLES),
    POINTS("matching-points", "Matching points", 2, PointMatch::fits, Examples.POINTS),
    GRAPH("graph", "A graph", 2, instance -> instance.graph().isPresent(), Examples.GRAPHS),
    FRAME(
            "anything-else",
            "Anything else",
            0,
            instance -> instance.table().isEmpty() && instance.graph().isEmpty(),
            Examples.OTHERS);

    private final String id;
    private final String title;
    private final int precedence;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<Instance> fits;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Example> examples;

    /** Of the pages that fit an instance, it opens on the one of the highest precedence. */
    PageKind(String id, String title, int precedence, Predicate<Instance> fits, List<Example> examples) {
        this.id = id;
        this.title = title;
        this.precedence = precedence;
        this.fits = fits;
        this.examples = examples;
    }

    static PageKind of(Instance instance) {
        return Stream.of(values())
                .filter(kind -> kind.fits(instance))
                .reduce((a, b) -> b.precedence > a.precedence ? b : a)
                .orElseThrow();
    }

    /** Its name in lessons. */
    String id() {
        return id;
    }

    String title() {
        return title;
    }

    boolean fits(Instance instance) {
        return fits.test(instance);
    }

    /** The page shows the first when the user's instance does not fit it. */
    List<Example> examples() {
        return examples;
    }
}
