package org.stiefelexplorer.figures.internal;

import java.util.List;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Solver;

/** A running solve in words, for the window and the commands alike. */
public final class SolveProgress {
    /** A solve that ends sooner than this needs no warning, however slow its rate. */
    private static final long PATIENT_NANOS = 2_000_000_000;

    private final long start = System.nanoTime();
    private final double tolerance;

    public SolveProgress(double tolerance) {
        this.tolerance = tolerance;
    }

    public String describe(List<Bounds> history) {
        Bounds latest = history.get(history.size() - 1);
        boolean crawling = System.nanoTime() - start > PATIENT_NANOS && Solver.isCrawling(history, tolerance);
        return "gap " + Numbers.up(latest.gap(), 2) + " after " + Numbers.count(latest.iterations(), "evaluation")
                + (crawling ? ", and hardly closing" : "");
    }
}
