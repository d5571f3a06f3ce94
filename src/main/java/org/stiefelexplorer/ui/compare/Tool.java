package org.stiefelexplorer.ui.compare;

import java.util.List;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/** The settings and work of one {@link Mode}. Each has a lane of its own, and goes on while another is on show. */
interface Tool extends OnShow {
    /** Of the work that {@link #compute} would start unasked. */
    double forecastSeconds();

    /** How long that work may take. */
    double patienceSeconds();

    /**
     * Starts whatever work is due, and leaves alone what is running.
     *
     * @param asked whether the user pressed Run
     */
    void compute(boolean asked);

    void reset();

    List<String> command();
}
