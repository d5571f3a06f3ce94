package org.stiefelexplorer.relaxation;

import java.util.stream.DoubleStream;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.Lifted;
import org.stiefelexplorer.problem.Objective;

/**
 * How closely the bounds must meet to say something in the user's own units. A tolerance on the lifted value is not
 * enough: an offset, or a part of the value that nearly every solution earns, can swamp all that the user asked about.
 */
final class Accuracy {
    /** A common part of the value counts as swamping the rest once it is this many times larger. */
    private static final double SWAMPING = 10;

    /** However little the solutions differ, the scale is at least this share of the value. */
    private static final double LEAST_SHARE = 1e-5;

    private final Lifted lifted;

    /** For frames, the mean value of a uniform one. For signs, what all couplings would be worth at the median size. */
    private final double reference;

    Accuracy(Lifted lifted) {
        this.lifted = lifted;
        Objective working = lifted.objective();
        reference = working instanceof BinaryObjective binary ? typicalWorth(binary) : working.trace() / working.n();
    }

    private static double typicalWorth(BinaryObjective binary) {
        DoubleStream.Builder couplings = DoubleStream.builder();
        binary.q().forEach((i, j, value) -> {
            if (j < i && value != 0) {
                couplings.add(Math.abs(value));
            }
        });
        double[] sorted = couplings.build().sorted().toArray();
        return sorted.length == 0 ? 0 : 4.0 * sorted.length * sorted[(sorted.length - 1) / 2];
    }

    /** The working size against which a distance from this upper bound is to be measured. */
    double scale(double upper) {
        double atStake = lifted.objective().isBinary() ? reference : upper - reference;
        double own = Math.abs(lifted.toUser(upper)) / lifted.unit();
        return Math.min(Math.min(upper, own), Math.max(SWAMPING * atStake, LEAST_SHARE * upper));
    }

    /** The relative gap between working bounds that meets the tolerance in the user's units, if rounding allows one. */
    double required(double tolerance, double upper) {
        return upper == 0 ? tolerance : Math.min(tolerance, Math.max(floor(), tolerance * scale(upper) / upper));
    }

    /** A relative gap that the certificate's allowances for rounding leave little hope of passing. */
    double floor() {
        return 16 * (lifted.objective().dimension() + 8) * Math.ulp(1.0);
    }
}
