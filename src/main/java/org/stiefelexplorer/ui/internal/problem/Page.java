package org.stiefelexplorer.ui.internal.problem;

import java.util.Optional;
import javafx.scene.Node;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.Part;

/** What the screen shows for one {@link PageKind}. */
interface Page {
    Part part();

    /**
     * Draws the page, while it is on show, whenever a setting or the result has changed. It is called without either
     * when the page is left.
     *
     * @param instance one that fits the page, once it is built
     * @param study of an instance that fits the page. For a blink after a change it is still that of the one before
     */
    void show(Optional<Instance> instance, Optional<Study> study);

    /** What to look at, from the numbers on show. */
    String headline(Study study);

    /** What is asked, in words. */
    default String question(Instance instance) {
        return Goal.sentence(instance);
    }

    /** Builds the page's section of the sidebar. */
    default Optional<Node> settings() {
        return Optional.empty();
    }
}
