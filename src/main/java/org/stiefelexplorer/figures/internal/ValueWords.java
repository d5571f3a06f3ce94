package org.stiefelexplorer.figures.internal;

import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;

/**
 * How an instance's values are named and written. Least squares has the values −‖CUE − D‖², so that larger stays
 * better, but people speak of the residual. Every method takes values, and turns them into residuals where that is due.
 */
public enum ValueWords {
    VALUE("value", "upper bound", "optimum"),
    RESIDUAL("residual", "lower bound", "least residual");

    private final String noun;
    private final String boundNoun;
    private final String optimumNoun;

    ValueWords(String noun, String boundNoun, String optimumNoun) {
        this.noun = noun;
        this.boundNoun = boundNoun;
        this.optimumNoun = optimumNoun;
    }

    public static ValueWords of(Instance instance) {
        return instance.leastSquares().isPresent() ? RESIDUAL : VALUE;
    }

    /** "value" or "residual". */
    public String noun() {
        return noun;
    }

    /** The noun with a capital, for an axis or a label. */
    public String title() {
        return capitalised(noun);
    }

    /** What the relaxation's bound is to the number on show: "upper bound" or "lower bound". */
    public String boundNoun() {
        return boundNoun;
    }

    public String boundTitle() {
        return capitalised(boundNoun);
    }

    /** "optimum" or "least residual". */
    public String optimumNoun() {
        return optimumNoun;
    }

    /** The number to plot for a value or a bound. No residual is negative, so 0 bounds it where the relaxation says less. */
    public double shown(double value) {
        return this == VALUE ? value : Math.max(0, -value);
    }

    /** A solution's value or residual, rounded to the worse side. */
    public String value(double value) {
        return this == VALUE ? Numbers.value(value) : unsigned(Numbers.value(Math.min(0, value)));
    }

    /** The relaxation's bound, rounded so that it stays one. */
    public String bound(double upperBound) {
        return this == VALUE ? Numbers.bound(upperBound) : unsigned(Numbers.bound(Math.min(0, upperBound)));
    }

    /** "value 3.5" or "residual 3.5". */
    public String named(double value) {
        return noun + " " + value(value);
    }

    /** "between 3.5 and 3.6", with the smaller number first. */
    public String bracket(double bestValue, double upperBound) {
        return this == VALUE
                ? "between " + value(bestValue) + " and " + bound(upperBound)
                : "between " + bound(upperBound) + " and " + value(bestValue);
    }

    private static String unsigned(String number) {
        return number.startsWith("−") ? number.substring(1) : number;
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
