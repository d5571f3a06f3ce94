package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stiefelexplorer.relaxation.Relaxation;

/**
 * What a result may claim. Every sentence, table and field that says "proved" or "exact", or gives W*'s rank or a
 * guarantee, reads it here. The claims hold in the user's own units, to {@link #SHARP} of {@link Relaxation#scale}.
 */
public final class Verdict {
    /** Two numbers meet when they differ by no more than this share: the default tolerance, once for each bound. */
    public static final double SHARP = 2e-6;

    /** An offset this many times the scale squeezes the ratios enough to mislead. */
    private static final double SWAMPING_OFFSET = 4;

    private static final double CROWDED_RATIO = 0.9;

    /** Working bounds this close are as close as the allowances for rounding let them come. */
    private static final double ROUNDING_GAP = 1e-9;

    /** A residual under this share of ‖D‖² means misses under 1e-7 of D. */
    private static final double PERFECT = 1e-14;

    /** Why W may not be called W*. */
    public enum Doubt {
        UNFINISHED("The solve did not finish, so this W is not W*."),
        LOOSE("The bounds are further apart than a millionth of the value, so this W is only near W*."),
        PRECISION("The value is so small beside the offset that double precision cannot narrow the bracket further."),
        /** No bracket is narrow beside a value of 0. */
        PERFECT_FIT("The best frame fits perfectly: it matches D to seven digits or more.");

        private final String sentence;

        Doubt(String sentence) {
            this.sentence = sentence;
        }

        public String sentence() {
            return sentence;
        }
    }

    private final Relaxation relaxation;
    private final OptionalDouble best;
    private final List<Samples> results;
    private final double scale;

    /** Whether every solution has been tried. */
    private final boolean exhaustive;

    private Verdict(
            Relaxation relaxation, OptionalDouble best, List<Samples> results, double scale, boolean exhaustive) {
        this.exhaustive = exhaustive;
        this.relaxation = relaxation;
        this.best = best;
        this.results = results;
        this.scale = scale;
    }

    /** Before any solution is known. */
    public static Verdict of(Relaxation relaxation) {
        return new Verdict(relaxation, OptionalDouble.empty(), List.of(), relaxation.scale(), false);
    }

    public static Verdict of(Run run) {
        return new Verdict(
                run.relaxation(),
                run.results().stream().mapToDouble(run::bestValue).max(),
                run.results(),
                run.relaxation().scale(),
                false);
    }

    /** Knowing also a solution of this value in the user's units, such as one found by hand. */
    public Verdict with(double value) {
        return new Verdict(
                relaxation, OptionalDouble.of(Math.max(value, best.orElse(value))), results, scale, exhaustive);
    }

    /** Knowing also that all solutions were tried, and that the best has this value. */
    public Verdict afterTryingAll(double optimum) {
        return new Verdict(relaxation, OptionalDouble.of(optimum), results, scale, true);
    }

    /** The optimum, where a solution meets the bound or all were tried. Only the first makes the relaxation exact. */
    public OptionalDouble optimum() {
        return exhaustive || isProved() ? best : OptionalDouble.empty();
    }

    /** Whether a solution of this value is known to be optimal. Sums in another order may differ in their last bits. */
    public boolean isOptimal(double value) {
        return optimum().stream().anyMatch(optimum -> value >= optimum - 1e-12 * Math.abs(optimum));
    }

    /** The best value that a known solution has, and so a lower bound on the optimum. */
    public OptionalDouble lower() {
        return best.isPresent() ? OptionalDouble.of(Math.min(best.getAsDouble(), upper())) : best;
    }

    /** The certified upper bound on the optimum. */
    public double upper() {
        return relaxation.upperBound();
    }

    /** Whether a solution of this value meets the upper bound, which proves it optimal. */
    public boolean proves(double value) {
        return upper() - value <= SHARP * scale + 1e-13 * Math.abs(upper());
    }

    /** Whether the best known solution is proved optimal. The relaxation is then exact. */
    public boolean isProved() {
        return best.isPresent() && proves(best.getAsDouble());
    }

    /** Whether W is optimal in the user's units, and so may be called W*. */
    public boolean isSolved() {
        return relaxation.isOptimal() && proves(relaxation.lowerBound());
    }

    /** The rank of W*, where it was found. */
    public OptionalInt rank() {
        return isSolved() ? OptionalInt.of(relaxation.rank()) : OptionalInt.empty();
    }

    /** Whether W* is itself an optimal solution, so that rounding it loses nothing. */
    public boolean isExactAtRankOne() {
        return isProved() && rank().orElse(0) == 1;
    }

    /** Whether a known frame of a least squares problem has next to no residual. The relaxation alone cannot tell. */
    public boolean isPerfectFit() {
        return best.isPresent()
                && relaxation
                        .instance()
                        .leastSquares()
                        .filter(fit -> -best.getAsDouble() <= PERFECT * fit.d().dot(fit.d()))
                        .isPresent();
    }

    /** Why W may not be called W*, if it may not. */
    public Optional<Doubt> doubt() {
        if (isSolved()) {
            return Optional.empty();
        }
        if (!relaxation.isOptimal()) {
            return Optional.of(Doubt.UNFINISHED);
        }
        if (isPerfectFit()) {
            return Optional.of(Doubt.PERFECT_FIT);
        }
        return Optional.of(relaxation.gap() <= ROUNDING_GAP && isSwamped() ? Doubt.PRECISION : Doubt.LOOSE);
    }

    /**
     * Whether the guarantees on mean ratios apply. Their proofs need an optimal W and divide by its lifted value, as
     * ratios do, so a loose bound voids them and an offset does not.
     */
    public static boolean bearsGuarantees(Relaxation relaxation) {
        return relaxation.isOptimal() && relaxation.gap() <= SHARP;
    }

    /** Whether the offset is so large that a small loss of ratio is a large loss of the user's value. */
    public boolean isSwamped() {
        double offset = relaxation.instance().lifted().offset();
        return offset > SWAMPING_OFFSET * Math.abs(upper());
    }

    /** Whether the offset has pushed the roundings' ratios together near 1, so that values would tell more. */
    public boolean isCrowded() {
        return isSwamped() && results.stream().anyMatch(samples -> samples.meanRatio() > CROWDED_RATIO);
    }
}
