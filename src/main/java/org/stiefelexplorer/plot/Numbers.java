package org.stiefelexplorer.plot;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text for people, the same in every locale. */
public final class Numbers {
    private static final int VALUE_DIGITS = 6;

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return text.matches("-[0.]*") ? text.substring(1) : text.replace('-', '−');
    }

    /** A ratio to three decimals, or with two digits if it is tiny. It reads 1.000 only if it is within 1e-5 of 1. */
    public static String ratio(double value) {
        if (Math.abs(value) < 0.01 && Math.abs(value) > 1e-12) {
            return significant(value, 2);
        }
        return fixed(value, value > 0.9994 && value < 0.99999 ? 5 : 3);
    }

    /** With so many significant digits and no trailing zeros. */
    public static String significant(double value, int digits) {
        return rounded(value, digits, RoundingMode.HALF_EVEN);
    }

    /** Rounded up, so that an upper bound stays one. */
    public static String up(double value, int digits) {
        return rounded(value, digits, RoundingMode.CEILING);
    }

    /**
     * A solver's upper bound in few digits. It is rounded up, unless it passes a round number by less than the solver's
     * tolerance of a millionth, where rounding up would show a gap that is not there.
     */
    public static String bound(double value, int digits) {
        return up(value - 1e-6 * Math.abs(value), digits);
    }

    /**
     * The value of a solution, as it is shown everywhere: rounded down to six digits, and a whole number in full. It is
     * therefore never shown above a {@link #bound(double)} that holds for it.
     */
    public static String value(double value) {
        return directed(value, RoundingMode.FLOOR);
    }

    /** An upper bound on values, as it is shown everywhere: as a {@link #value}, but rounded up. */
    public static String bound(double value) {
        return directed(value, RoundingMode.CEILING);
    }

    private static String directed(double value, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return rounded(value, VALUE_DIGITS, mode);
        }
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < 1e15) {
            return rounded(value, 15, mode);
        }
        // Within the solver's tolerance of a round number, 8.99999 or 9.00001 would show a gap that is not there.
        double round = nearest(value, 4);
        boolean isRound = size < 1e5 && Math.abs(value - round) <= 1e-6 * size;
        // Twelve digits drop the error of a sum, and a seventh digit keeps a rounded 0 out of the units' place.
        return rounded(isRound ? round : nearest(value, 12), size < 1e6 ? VALUE_DIGITS : VALUE_DIGITS + 1, mode);
    }

    private static double nearest(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** Rounded down, so that a lower bound stays one. */
    public static String down(double value, int digits) {
        return rounded(value, digits, RoundingMode.FLOOR);
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        String text = exponent >= -4 && exponent < Math.max(7, digits)
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A count and its noun, which takes an s unless there is one. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    public static String seconds(double seconds) {
        if (seconds < 0.9995) {
            return seconds < 0.001 ? "< 1 ms" : Math.round(seconds * 1000) + " ms";
        }
        return seconds < 100 ? significant(seconds, 3) + " s" : significant(seconds / 60, 3) + " min";
    }

    public static String subscript(int index) {
        return shifted(index, "₀₁₂₃₄₅₆₇₈₉");
    }

    static String powerOfTen(int exponent) {
        return exponent == 0 ? "1" : "10" + (exponent < 0 ? "⁻" : "") + shifted(Math.abs(exponent), "⁰¹²³⁴⁵⁶⁷⁸⁹");
    }

    private static String shifted(int value, String digits) {
        return Integer.toString(value)
                .chars()
                .mapToObj(digit -> digits.substring(digit - '0', digit - '0' + 1))
                .collect(joining());
    }
}
