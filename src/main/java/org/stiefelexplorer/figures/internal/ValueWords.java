package org.stiefelexplorer.figures.internal;

import java.util.Optional;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;

/**
 * How an instance's values are named and written. Least squares has the values −‖CUE − D‖², so that larger stays
 * better, but people speak of the residual. Every method takes values, and turns them into residuals where that is due.
 *
 * @param negligible a power of ten under which residuals are lost in the rounding of the offset, and read alike
 */
public record ValueWords(boolean isResidual, double negligible) {
    public static final ValueWords VALUE = new ValueWords(false, 0);

    private static final double LOST_SHARE = 1e-14;

    public static ValueWords of(Instance instance) {
        return instance.leastSquares().isEmpty()
                ? VALUE
                : new ValueWords(
                        true,
                        Math.pow(
                                10,
                                Math.ceil(Math.log10(LOST_SHARE
                                        * instance.linear().orElseThrow().offset()))));
    }

    public String noun() {
        return isResidual ? "residual" : "value";
    }

    /** The noun with a capital, for an axis or a label. */
    public String title() {
        return capitalised(noun());
    }

    /** What the relaxation's bound is to the number on show. */
    public String boundNoun() {
        return isResidual ? "lower bound" : "upper bound";
    }

    public String boundTitle() {
        return capitalised(boundNoun());
    }

    public String optimumNoun() {
        return isResidual ? "least residual" : "optimum";
    }

    /** The number to plot for a value or a bound. No residual is negative, so 0 bounds it where the relaxation says less. */
    public double shown(double value) {
        return isResidual ? Math.max(0, -value) : value;
    }

    /** A solution's value or residual, rounded to the worse side. */
    public String value(double value) {
        return isResidual
                ? asNegligible(shown(value)).orElseGet(() -> unsigned(Numbers.value(Math.min(0, value))))
                : Numbers.value(value);
    }

    /** What stands for a residual, or a difference of two, that is too small to have digits of its own. */
    public Optional<String> asNegligible(double size) {
        return size < negligible ? Optional.of("<\u00a0" + Numbers.significant(negligible, 1)) : Optional.empty();
    }

    /** The relaxation's bound, rounded so that it stays one. */
    public String bound(double upperBound) {
        return isResidual ? unsigned(Numbers.bound(Math.min(0, upperBound))) : Numbers.bound(upperBound);
    }

    /** "value 3.5" or "residual 3.5". */
    public String named(double value) {
        return noun() + " " + value(value);
    }

    /** "between 3.5 and 3.6", with the smaller number first. */
    public String bracket(double bestValue, double upperBound) {
        return isResidual
                ? "between " + bound(upperBound) + " and " + value(bestValue)
                : "between " + value(bestValue) + " and " + bound(upperBound);
    }

    private static String unsigned(String number) {
        return number.startsWith("−") ? number.substring(1) : number;
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
