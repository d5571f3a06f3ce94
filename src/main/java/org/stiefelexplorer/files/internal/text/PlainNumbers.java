package org.stiefelexplorer.files.internal.text;

import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Reading;

/** Numbers of formats that know only the decimal point, and no grouping. */
public final class PlainNumbers {
    private PlainNumbers() {}

    /** The number, or an error that names the line. */
    public static double require(String text, int line) {
        double value = text.indexOf(',') >= 0 ? Double.NaN : DecimalMark.POINT.parse(text);
        if (Double.isNaN(value)) {
            throw Reading.error(line, Reading.quoted(text) + " is not a finite number.");
        }
        return value;
    }

    public static long requireWhole(String text, int line) {
        double value = require(text, line);
        if (value != Math.rint(value) || value < 0) {
            throw Reading.error(line, Reading.quoted(text) + " is not a whole number from 0 up.");
        }
        return (long) value;
    }
}
