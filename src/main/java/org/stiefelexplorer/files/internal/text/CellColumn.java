package org.stiefelexplorer.files.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Work;

/** One column of a table or of a list of edges, below its header. */
public final class CellColumn {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+]?)([$€£]?) ?([-+]?[\\d.,]*\\d) ?(%|[$€£°]|[a-zA-Z]{1,3})?");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,4}\\.\\d\\d?\\.\\d{1,4}");

    private final int place;
    private final String heading;
    private final String name;
    private final List<Row> rows;
    private int present;
    private int numbers;
    private boolean words;
    private boolean fractions;
    private @Nullable Map<String, Integer> counts;

    CellColumn(int place, String heading, String name, List<Row> rows) {
        this.place = place;
        this.heading = heading;
        this.name = name;
        this.rows = rows;
        Work.checkpoint();
        for (Row row : rows) {
            if (row.isNumber(place)) {
                present++;
                numbers++;
                fractions |= row.number(place) != Math.rint(row.number(place));
            } else if (!row.isMissing(place)) {
                present++;
                words = words || row.isWord(place);
            }
        }
    }

    /** Its index in a row. */
    public int place() {
        return place;
    }

    /** What the header calls it, or nothing. */
    public String heading() {
        return heading;
    }

    /** Its heading made unique, or else "column 3". */
    public String name() {
        return name;
    }

    /** As a sentence names it. */
    public String phrase() {
        return heading.isEmpty() ? name : "column " + Reading.quoted(name);
    }

    public boolean isCalled(Pattern pattern) {
        return pattern.matcher(heading).matches();
    }

    public List<Row> rows() {
        return rows;
    }

    /** How many cells are not missing. */
    public int present() {
        return present;
    }

    /** Whether most of its values are numbers. */
    public boolean isNumeric() {
        return 2 * numbers > present;
    }

    public boolean hasOnlyNumbers() {
        return numbers > 0 && numbers == present;
    }

    public boolean isWhole() {
        return hasOnlyNumbers() && !fractions;
    }

    public boolean hasFractions() {
        return fractions;
    }

    /** Whether it holds words, rather than numbers, dates or nothing. */
    public boolean isText() {
        return !isNumeric() && words;
    }

    /** Its numbers, in the order of the rows. */
    public double[] numbers() {
        return rows.stream()
                .filter(row -> row.isNumber(place))
                .mapToDouble(row -> row.number(place))
                .toArray();
    }

    /** How often each text occurs, in the order of appearance. Empty cells are not counted. */
    public Map<String, Integer> counts() {
        if (counts == null) {
            Work.checkpoint();
            Map<String, Integer> counted = new LinkedHashMap<>();
            rows.stream()
                    .filter(row -> !row.isEmpty(place))
                    .forEach(row -> counted.merge(row.text(place), 1, Integer::sum));
            counts = counted;
        }
        return counts;
    }

    /** Whether it has at most this many different numbers. It stops early, and keeps nothing. */
    public boolean hasAtMostNumbers(int most) {
        return rows.stream()
                        .filter(row -> row.isNumber(place))
                        .map(row -> row.number(place))
                        .distinct()
                        .limit(most + 1L)
                        .count()
                <= most;
    }

    /** The first row whose cell is neither a number nor missing. */
    public Optional<Row> firstOddRow() {
        return numbers == present
                ? Optional.empty()
                : rows.stream()
                        .filter(row -> !row.isNumber(place) && !row.isMissing(place))
                        .findFirst();
    }

    /** Whether its first value is a number with a unit, such as 12% or $5. */
    public boolean startsWithUnit() {
        return !isNumeric()
                && rows.stream()
                        .filter(row -> !row.isMissing(place))
                        .limit(1)
                        .anyMatch(row -> WITH_UNIT.matcher(row.text(place)).matches()
                                && !DOTTED_DATE.matcher(row.text(place)).matches());
    }

    /** Whether all its values are numbers with one and the same unit. */
    public boolean hasOneUnit() {
        if (!startsWithUnit()) {
            return false;
        }
        List<String> units = rows.stream()
                .filter(row -> !row.isMissing(place))
                .map(row -> WITH_UNIT.matcher(row.text(place)))
                .map(matcher -> matcher.matches() ? matcher.group(2) + Objects.toString(matcher.group(4), "") : "")
                .distinct()
                .limit(2)
                .toList();
        return units.size() == 1 && !units.contains("");
    }

    /** A cell's number without its unit, or an error that names its place. */
    public double withoutUnit(Row row, DecimalMark mark) {
        Matcher matcher = WITH_UNIT.matcher(row.text(place));
        double value = matcher.matches() ? mark.parse(matcher.group(1) + matcher.group(3)) : Double.NaN;
        return Double.isNaN(value) ? row.number(place) : value;
    }
}
