package org.stiefelexplorer.files.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Vectors;

/** One row of delimited text. Text is kept only for cells that are not numbers, and for identifiers too long for one. */
public final class Row {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "nan", "null", "none", "missing", "#n/a", "<na>", "?", ".", "-", "–");

    /** A tuple such as (0, 1) is a name. */
    private static final Pattern NUMBER_GONE_WRONG =
            Pattern.compile("(?is)(?!\\(.*, .*\\))[-+−(]?([\\d.$€£].*|inf(inity)?)|#.*!");

    private final int line;
    private final double[] numbers;
    private final @Nullable String @Nullable [] texts;
    private int extent;

    public Row(int line, List<String> cells, DecimalMark mark) {
        this.line = line;
        numbers = new double[cells.size()];
        @Nullable String[] kept = null;
        for (int j = 0; j < numbers.length; j++) {
            numbers[j] = mark.parse(cells.get(j));
            if (Double.isNaN(numbers[j])
                    || (Math.abs(numbers[j]) >= 0x1p53 && cells.get(j).matches("\\d+"))) {
                kept = kept == null ? new @Nullable String[numbers.length] : kept;
                kept[j] = Normalizer.normalize(cells.get(j), Normalizer.Form.NFC);
            }
        }
        texts = kept;
    }

    public int line() {
        return line;
    }

    /** How many cells were written, empty ones too. */
    public int written() {
        return Math.max(numbers.length, extent);
    }

    /** Counts empty cells up to this width as written. */
    void extendTo(int width) {
        extent = width;
    }

    /** How many cells there are up to the last that is not empty. */
    public int width() {
        int width = numbers.length;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    public boolean isNumber(int j) {
        return j < numbers.length && !Double.isNaN(numbers[j]);
    }

    public boolean isWhole(int j) {
        return isNumber(j) && numbers[j] == Math.rint(numbers[j]) && numbers[j] >= 0;
    }

    public boolean isEmpty(int j) {
        return !isNumber(j) && text(j).isEmpty();
    }

    public boolean isMissing(int j) {
        return !isNumber(j) && MISSING.contains(text(j).toLowerCase(Locale.ROOT));
    }

    /** Whether the cell is a word, rather than a number, a gap or a number gone wrong. */
    public boolean isWord(int j) {
        return !isNumber(j)
                && !isMissing(j)
                && !NUMBER_GONE_WRONG.matcher(text(j)).matches();
    }

    public int count(IntPredicate test) {
        int count = 0;
        for (int j = 0; j < numbers.length; j++) {
            count += test.test(j) ? 1 : 0;
        }
        return count;
    }

    /** Whether this is a title or a header rather than values. */
    public boolean isHeading() {
        return count(this::isWord) > count(this::isNumber);
    }

    public String text(int j) {
        if (isNumber(j) && (texts == null || texts[j] == null)) {
            return numbers[j] == Math.rint(numbers[j]) && Math.abs(numbers[j]) < 1e18
                    ? Long.toString((long) numbers[j])
                    : Double.toString(numbers[j]);
        }
        return texts == null || j >= texts.length ? "" : Objects.toString(texts[j], "");
    }

    /** The cell's number, or an error that names its place. */
    public double number(int j) {
        if (isNumber(j)) {
            return numbers[j];
        }
        String cell = text(j);
        throw Reading.error(
                line,
                "column " + (j + 1)
                        + (cell.isEmpty()
                                ? " is empty."
                                : " holds " + Reading.quoted(cell)
                                        + (cell.matches("\\.\\.\\.|[…⋮⋯⋱]")
                                                ? ": the matrix was abridged when it was printed. Save it to a file instead."
                                                : cell.matches(".*\\d ?(i|j|im)\\)?")
                                                        ? ", which is complex. Only real numbers are supported."
                                                        : ", which is not a finite number.")));
    }

    /** The numbers in a range of cells. It is the row's own array where that is all of them. */
    public double[] numbers(int from, int to) {
        return texts == null && from == 0 && to == numbers.length
                ? numbers
                : Vectors.generate(to - from, j -> number(from + j));
    }

    /** Whether the cells in this range count 0, 1, 2 and so on, or 1, 2, 3. */
    public boolean counts(int from, int to) {
        return to > from
                && isWhole(from)
                && numbers[from] <= 1
                && IntStream.range(from, to).allMatch(j -> isNumber(j) && numbers[j] == numbers[from] + j - from);
    }
}
