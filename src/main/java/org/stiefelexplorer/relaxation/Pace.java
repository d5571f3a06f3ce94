package org.stiefelexplorer.relaxation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How fast an error falls, and what that foretells. It counts evaluations and never seconds, so that the solver's
 * choices, and with them W, depend on the instance alone.
 */
final class Pace {
    /** The least error reached, by the number of evaluations. */
    private final NavigableMap<Integer, Double> errors = new TreeMap<>(Map.of(0, 1.0));

    void note(int evaluations, double error) {
        errors.put(evaluations, Math.min(error, latest()));
    }

    private double latest() {
        return errors.lastEntry().getValue();
    }

    /** How many more evaluations it takes to reach the target, at the rate of the second half of those so far. */
    double remaining(double target) {
        Map.Entry<Integer, Double> halfway = errors.floorEntry(errors.lastKey() / 2);
        double rate = Math.log(halfway.getValue() / latest()) / (errors.lastKey() - halfway.getKey());
        // An error that meets the target but has not been certified yet is not done, and may never be.
        return rate > 0 ? Math.max(1, Math.log(latest() / target)) / rate : Double.POSITIVE_INFINITY;
    }

    /** Whether the last so many evaluations have not halved the error. */
    boolean isStuckFor(int evaluations) {
        Map.Entry<Integer, Double> before = errors.floorEntry(errors.lastKey() - evaluations);
        return before != null && !(latest() < before.getValue() / 2);
    }
}
