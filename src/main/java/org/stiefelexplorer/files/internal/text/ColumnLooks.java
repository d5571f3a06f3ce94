package org.stiefelexplorer.files.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Signs that a column of whole numbers holds identifiers or times, and so measures nothing. */
public final class ColumnLooks {
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:(.*[ _.#-])?ids?|id[ _.-].*|unnamed: \\d+(\\.\\d+)?|rownames|#|\\.\\.\\.1|level_0|(row|sample|subject|patient|user|record|obs|case|edge)id)|.*[a-z]I[dD]");

    /** These may also be measurements, as NO is. */
    private static final Pattern ROW_NUMBER = Pattern.compile("(?i:index|idx|row|no\\.?|nr\\.?|obs|n[°º])|X(\\.\\d)?");

    private static final Pattern CODE = Pattern.compile(
            "(.* )?(no|nr|num|number|nummer|code|key|index|serial|zip|fips)|.*code|sample|case|record|observation|entry");

    /** These name something that may have several rows. */
    private static final Pattern UNIT_OF_STUDY = Pattern.compile(
            "(.* )?(id|uid|uuid|guid)( .*)?|(subject|subj|patient|participant|respondent|specimen|individual)( (no|nr|num|number))?");

    private static final Pattern YEAR =
            Pattern.compile("(?i)(.*[ _.-])?(year|yr|jahr|ann[ée]e|a[ñn]o|anno|season)|year[ _.-]?(built|born|of.*)");
    /** These are years only if the values are, unlike "years of service" or "cohort size". */
    private static final Pattern WITH_YEAR =
            Pattern.compile(".*(year|jahr).*|(.* )?(yr|fy|cohort|vintage|born|birth|built|founded)( .*)?");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_.#-]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern CALENDAR = Pattern.compile("(?i)month|mo|mnth|day|weekday|week|quarter|hour");
    private static final Pattern MOMENT =
            Pattern.compile("(?i).*(time ?stamp|datetime)|(.*[ _.-])?date|ts|epoch|unix.*|.*ed_at");

    /** Fewer rows show a pattern by chance. */
    private static final int FEWEST_ROWS = 8;

    private ColumnLooks() {}

    /** Whether its heading leaves no doubt that it identifies the rows. */
    public static boolean isIdentifier(CellColumn column, boolean isFirst) {
        return column.isWhole()
                && (column.isCalled(IDENTIFIER)
                        || (column.isCalled(ROW_NUMBER) && (isFirst || stepsOfOne(column.numbers()) == 1)));
    }

    /** Whether both its heading and its values say that it holds moments. */
    public static boolean isTimeStamp(CellColumn column) {
        return column.isCalled(MOMENT)
                || (column.heading().matches("(?i).*time.*|t") && holdsMoments(column.numbers()));
    }

    /** Which kind of times it seems to hold, if any. */
    public static Optional<String> time(CellColumn column) {
        if (!column.hasOnlyNumbers()) {
            return Optional.empty();
        }
        if (isTimeStamp(column)) {
            return Optional.of("time stamps");
        }
        if (!column.isWhole()) {
            return Optional.empty();
        }
        double[] numbers = column.numbers();
        boolean unnamed = column.heading().isEmpty() && numbers.length >= 4;
        if (column.isCalled(YEAR) || ((unnamed || hasWords(column, WITH_YEAR)) && within(numbers, 1850, 2100))) {
            return Optional.of("years");
        }
        // A spreadsheet counts days from 1900.
        if (column.isCalled(CALENDAR) && (within(numbers, 0, 366) || within(numbers, 20_000, 60_000))) {
            return Optional.of("parts of dates");
        }
        return unnamed && holdsMoments(numbers) ? Optional.of("time stamps") : Optional.empty();
    }

    /** Which kind of identifiers it seems to hold, if any. */
    public static Optional<String> identifier(CellColumn column, boolean isFirst) {
        if (!column.isWhole()) {
            return Optional.empty();
        }
        double[] numbers = column.numbers();
        double steps = stepsOfOne(numbers);
        if (numbers.length >= FEWEST_ROWS ? steps >= 0.79 : isFirst && steps == 1 && numbers[0] <= 1) {
            return Optional.of("row numbers");
        }
        if (hasWords(column, UNIT_OF_STUDY)) {
            return Optional.of("identifiers");
        }
        if (numbers.length < 4 || column.hasAtMostNumbers((int) Math.min(50, 0.8 * numbers.length))) {
            return Optional.empty();
        }
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        double distinct = (1
                        + IntStream.range(1, sorted.length)
                                .filter(i -> sorted[i] != sorted[i - 1])
                                .count())
                / (double) sorted.length;
        boolean named = distinct > 0.8 && (hasWords(column, CODE) || column.isCalled(ROW_NUMBER));
        boolean many = numbers.length >= FEWEST_ROWS;
        boolean shuffled = stepsOfOne(sorted) == 1;
        boolean ascending = isFirst && distinct == 1 && Arrays.equals(numbers, sorted) && sorted[0] >= 0;
        boolean isLong = column.heading().isEmpty()
                ? distinct > 0.8 && sorted[sorted.length / 2] >= 1e4
                : distinct == 1 && sorted[0] >= 1e5 && sorted[sorted.length - 1] < 1.5 * sorted[0];
        return named || (many && (shuffled || ascending || isLong)) ? Optional.of("identifiers") : Optional.empty();
    }

    /** Matches the heading as lower-case words, however it joins them: SampleNo, sample_no and "Sample no." are alike. */
    private static boolean hasWords(CellColumn column, Pattern words) {
        return words.matcher(BETWEEN_WORDS
                        .matcher(column.heading())
                        .replaceAll(" ")
                        .strip()
                        .toLowerCase(Locale.ROOT))
                .matches();
    }

    /** Whether its values alone look like time stamps. */
    public static boolean holdsMoments(CellColumn column) {
        return column.hasOnlyNumbers() && holdsMoments(column.numbers());
    }

    /** The share of rows that hold one more than the row before. */
    private static double stepsOfOne(double[] numbers) {
        return IntStream.range(1, numbers.length)
                        .filter(i -> numbers[i] == numbers[i - 1] + 1)
                        .count()
                / Math.max(1.0, numbers.length - 1);
    }

    /** Unix times from 1985 to 2039 in seconds or finer, or dates written as 20240131. */
    private static boolean holdsMoments(double[] numbers) {
        return DoubleStream.of(1, 1e3, 1e6, 1e9).anyMatch(unit -> within(numbers, 4.7e8 * unit, 2.2e9 * unit))
                || (within(numbers, 19_000_101, 21_001_231)
                        && Arrays.stream(numbers).allMatch(date -> date % 100 <= 31 && date % 10_000 <= 1231));
    }

    private static boolean within(double[] numbers, double least, double most) {
        return numbers.length > 0 && Arrays.stream(numbers).allMatch(number -> number >= least && number <= most);
    }
}
