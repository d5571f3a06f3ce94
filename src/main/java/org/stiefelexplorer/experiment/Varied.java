package org.stiefelexplorer.experiment;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Stream;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;

/** What a sweep varies: a size of the instances, or a number in the recipe of each built scheme. */
public enum Varied {
    M("m", "Columns m"),
    N("n", "Rows n"),
    RANK("p", "Factor rank p"),
    POWER("power", "Power γ"),
    STEPS("steps", "Steps");

    private final String symbol;
    private final String title;

    Varied(String symbol, String title) {
        this.symbol = symbol;
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Varied byId(String id) {
        return Stream.of(values())
                .filter(varied -> varied.id().equals(id) || varied.symbol.equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("A sweep cannot vary \"" + id + "\". It can vary "
                        + Stream.of(values()).map(Varied::id).collect(joining(", ")) + "."));
    }

    /** As it stands before "=". */
    public String symbol() {
        return symbol;
    }

    public String title() {
        return title;
    }

    /** Whether it belongs to the schemes, so that all values share their instances. */
    public boolean isOfRecipe() {
        return this == POWER || this == STEPS;
    }

    public boolean appliesTo(Family family) {
        return this == N ? family.usesN() : this != RANK || family.usesRank();
    }

    /** Such as "m = 12". */
    public String at(double value) {
        return symbol + " = " + text(value);
    }

    /** A value with all its digits, as it can be typed again. */
    public static String text(double value) {
        return Math.abs(value) < 1e9 && (value == 0 || Math.abs(value) > 1e-6)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** Refuses a value that is wrong whatever the other settings are. */
    public void require(double value) {
        int least = isOfRecipe() ? 0 : 1;
        if (!(value >= least && Double.isFinite(value)) || (this != POWER && value != Math.rint(value))) {
            throw new InputException("Each value of " + symbol + " must be a " + (this == POWER ? "" : "whole ")
                    + "number of at least " + least + ", not " + text(value) + ".");
        }
        if (this != POWER && value > Integer.MAX_VALUE) {
            throw new InputException(at(value) + " is too large.");
        }
    }
}
