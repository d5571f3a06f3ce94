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

    /** Where no coupling is negative, equal signs are best, and any other value is at least this much lower. */
    private final double leastStep;

    Accuracy(Lifted lifted) {
        this.lifted = lifted;
        Objective working = lifted.objective();
        if (working instanceof BinaryObjective binary) {
            double[] couplings = couplings(binary);
            double[] sizes = DoubleStream.of(couplings).map(Math::abs).sorted().toArray();
            reference = sizes.length == 0 ? 0 : 4.0 * sizes.length * sizes[(sizes.length - 1) / 2];
            leastStep = sizes.length > 0 && DoubleStream.of(couplings).allMatch(value -> value > 0) ? 4 * sizes[0] : 0;
        } else {
            reference = working.trace() / working.n();
            leastStep = 0;
        }
    }

    private static double[] couplings(BinaryObjective binary) {
        DoubleStream.Builder couplings = DoubleStream.builder();
        binary.q().forEach((i, j, value) -> {
            if (j < i && value != 0) {
                couplings.add(value);
            }
        });
        return couplings.build().toArray();
    }

    /** The working size against which a distance from this upper bound is to be measured. */
    double scale(double upper) {
        double atStake = lifted.objective().isBinary() ? reference : upper - reference;
        double own = Math.max(leastStep, Math.abs(lifted.toUser(upper)) / lifted.unit());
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
