package org.stiefelexplorer.files;

/** The two ways of writing numbers. In each, the other's mark may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String OTHER_GROUPERS = " '’\u00A0\u202F\u2009";

    private final char mark;
    private final char grouper;

    DecimalMark(char mark, char grouper) {
        this.mark = mark;
        this.grouper = grouper;
    }

    /** The finite number that the text spells, or NaN. Unlike Java's own parser it takes no "1f", "0x1p3" or "NaN". */
    public double parse(String text) {
        int length = text.length();
        long whole = shortWhole(text);
        if (whole >= 0) {
            return (double) whole;
        }
        if (length > 2
                && text.charAt(0) == '('
                && text.charAt(length - 1) == ')'
                && Character.isDigit(text.charAt(1))) {
            return -parse(text.substring(1, length - 1));
        }
        StringBuilder plain = new StringBuilder(length);
        int start = sign(text, 0, plain);
        int i = digits(text, start, plain);
        boolean any = i > start;
        if (any
                && i - start <= 3
                && text.charAt(start) != '0'
                && i < length
                && (text.charAt(i) == grouper || OTHER_GROUPERS.indexOf(text.charAt(i)) >= 0)) {
            for (char used = text.charAt(i); i < length && text.charAt(i) == used; i += 4) {
                if (digits(text, i + 1, plain) != i + 4) {
                    return Double.NaN;
                }
            }
            if (i < length && text.charAt(i) != mark) {
                return Double.NaN;
            }
        }
        if (i < length && text.charAt(i) == mark) {
            int end = digits(text, i + 1, plain.append('.'));
            // NumPy prints "1." for a whole number, but "1," is a number and a separator.
            any = end > i + 1 || (any && this == POINT);
            i = end;
        }
        if (i < length && "eEdD".indexOf(text.charAt(i)) >= 0) {
            int first = sign(text, i + 1, plain.append('e'));
            i = digits(text, first, plain);
            any &= i > first;
        }
        double value = any && i == length ? Double.parseDouble(plain.toString()) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The commonest cell, a few plain digits, without the work of the general case. Anything else gives −1. */
    private static long shortWhole(String text) {
        long value = text.isEmpty() || text.length() > 15 ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            char digit = text.charAt(i);
            value = digit >= '0' && digit <= '9' ? 10 * value + digit - '0' : -1;
        }
        return value;
    }

    private static int sign(String text, int at, StringBuilder plain) {
        int which = at < text.length() ? "+-−–".indexOf(text.charAt(at)) : -1;
        if (which > 0) {
            plain.append('-');
        }
        return which < 0 ? at : at + 1;
    }

    private static int digits(String text, int from, StringBuilder plain) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        plain.append(text, from, end);
        return end;
    }
}
