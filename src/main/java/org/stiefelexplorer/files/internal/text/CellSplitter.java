package org.stiefelexplorer.files.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Reading;

/** Splits delimited text into rows of cells, with the separator that fits its first lines. Comments and blank rows are dropped. */
final class CellSplitter implements RowSource {
    /** A space stands for any run of white space. Of equally fitting separators the first wins. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?\\s*");

    /** It never backtracks, since with the wrong separator a cell is a whole line. */
    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[-+.,;|eE\\s]*+\\d[-+\\d.,;|eE\\s]*+");

    private static final Pattern ONE_DECIMAL = Pattern.compile("\\s*[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?\\s*");
    private static final Pattern NAMED_EDGE = Pattern.compile("(?! *[-+.\\d]\\S* +[-+.\\d]) *\\S+ +\\S+( +\\S+)? *");

    /** A quoted cell may hold line breaks, as a header of a spreadsheet does, but not without end. */
    private static final int MOST_LINES_IN_A_ROW = 20;

    private final DecodedText text;
    private final NetworkxLines networkx = new NetworkxLines();
    private final boolean hashNames;
    private final char separator;
    private final boolean couldBeOneColumn;
    private String lastCommentAbove = "";

    CellSplitter(Reading reading) throws IOException {
        text = new DecodedText(reading.source());
        List<String> lines = firstLines();
        couldBeOneColumn =
                lines.stream().allMatch(line -> ONE_DECIMAL.matcher(line).matches())
                        && lines.stream().anyMatch(line -> line.contains(","));
        hashNames = couldNameNodes(lines) && HashNames.areIn(text, reading);
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches() && SEPARATORS.contains(declared.group(1))) {
            separator = declared.group(1).charAt(0);
        } else if (couldBeOneColumn && reading.given(Option.DECIMAL).equals(Optional.of("comma"))) {
            separator = '\t';
        } else {
            separator = hashNames ? ' ' : bestSeparator(lines);
        }
    }

    private List<String> firstLines() throws IOException {
        List<String> lines = new ArrayList<>();
        int[] characters = {0};
        text.forEachLine((number, line) -> {
            if (!line.isBlank() && (!isComment(line.strip()) || line.matches("#\\w+[,;\\t]#.*"))) {
                lines.add(networkx.plain(line));
                characters[0] += line.length();
            } else if (!line.isBlank() && lines.isEmpty()) {
                lastCommentAbove = line.strip();
            }
            return lines.size() < 80 && (characters[0] < 200_000 || lines.size() < 8);
        });
        return lines;
    }

    /** Whether the lines are a few words each, which are not all numbers, with nothing but spaces between them. */
    private static boolean couldNameNodes(List<String> lines) {
        return lines.stream().noneMatch(line -> line.matches(".*[\\t;,|].*"))
                && (lines.isEmpty()
                        || 2
                                        * lines.stream()
                                                .filter(line ->
                                                        NAMED_EDGE.matcher(line).matches())
                                                .count()
                                > lines.size());
    }

    @Override
    public char separator() {
        return separator;
    }

    /** The cells of the last comment above the rows, where NumPy and SNAP put their header. A # that is a whole cell stays. */
    List<String> commentedHeader() {
        String line = separator != ' ' && lastCommentAbove.startsWith("#" + separator)
                ? lastCommentAbove
                : lastCommentAbove.replaceFirst("^[#%/]+\\s*", "");
        return separator == ' '
                ? DecodedText.words(line)
                : Stream.of(line.split(Pattern.quote(String.valueOf(separator))))
                        .map(cell -> trimmed(cell).replaceAll("^\"|\"$", ""))
                        .toList();
    }

    /** Says what was assumed or dropped in the rows that have been read. */
    void note(Reading reading) {
        text.noteEncoding(reading);
        networkx.noteLeftOut(reading);
    }

    /** Whether the lines could as well be single numbers with decimal commas. */
    boolean couldBeOneColumn() {
        return couldBeOneColumn;
    }

    /** The one that gives most lines the same number of cells, and leaves no cell that is several numbers. */
    private static char bestSeparator(List<String> lines) {
        // In an adjacency list most lines may have a single cell.
        char best = lines.stream().filter(CellSplitter::isSpacedNumbers).count() > 1 ? ' ' : '\t';
        double bestScore = 0.3;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            List<List<String>> rows =
                    lines.stream().map(line -> roughCells(line, candidate)).toList();
            long agreeing = rows.stream()
                    .filter(row -> row.size() > 1)
                    .collect(Collectors.groupingBy(List::size, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            long split = rows.stream().filter(row -> row.size() > 1).count();
            long jumbled = rows.stream()
                    .filter(row -> row.stream().anyMatch(CellSplitter::isSeveralNumbers))
                    .count();
            double score = (agreeing + split) / 2.0 / rows.size() * (1 - 0.6 * jumbled / rows.size());
            if (score > bestScore) {
                best = candidate;
                bestScore = score * (jumbled == 0 ? 1.35 : 1.01);
            }
        }
        return best;
    }

    private static boolean isSpacedNumbers(String line) {
        return line.matches(" *\\d+ +\\d[\\d ]*") && Double.isNaN(DecimalMark.POINT.parse(line.strip()));
    }

    private static List<String> roughCells(String line, char separator) {
        String unquoted = line.replaceAll("\"[^\"]*\"|\\[\\d*,\\d*]", "text");
        return separator == ' '
                ? spaced(unquoted, false)
                : Stream.of(unquoted.split(Pattern.quote(String.valueOf(separator))))
                        .map(String::strip)
                        .toList();
    }

    private static boolean isSeveralNumbers(String cell) {
        return SEVERAL_NUMBERS.matcher(cell).matches()
                && (cell.contains(" ")
                        || Stream.of(DecimalMark.values()).allMatch(mark -> Double.isNaN(mark.parse(cell))))
                && !cell.matches("\\d+[-.]\\d+[-.]\\d+");
    }

    static boolean isComment(String start) {
        return start.startsWith("%")
                || start.startsWith("//")
                || start.startsWith("```")
                || (start.startsWith("#") && !start.matches("(?s)#(N/A|DIV/0!|NUM!|VALUE!|REF!|NAME\\?).*"));
    }

    private static List<String> spaced(String line, boolean hashNames) {
        String bare = line.stripTrailing();
        List<String> words = DecodedText.words(bare.endsWith(";") ? bare.substring(0, bare.length() - 1) : bare);
        int end = 0;
        while (end < words.size()
                && (!isComment(words.get(end)) || (hashNames && end < 2 && HashNames.isName(words.get(end))))) {
            end++;
        }
        return words.subList(0, end);
    }

    @Override
    public void forEachRow(@Nullable DecimalMark mark, Rows rows) throws IOException {
        List<String> open = new ArrayList<>();
        int[] start = {0};
        text.forEachLine((number, line) -> {
            if (open.isEmpty()
                    && ((mark == null && isWithoutMarks(line)) || line.isBlank() || isDropped(line.strip()))) {
                return true;
            }
            start[0] = open.isEmpty() ? number : start[0];
            open.add(open.isEmpty() ? networkx.plain(line) : line);
            String record = open.size() == 1 ? open.get(0) : String.join("\n", open);
            if (separator != ' ' && endsInsideQuotes(record)) {
                return open.size() < MOST_LINES_IN_A_ROW;
            }
            open.clear();
            List<String> cells = separator == ' ' ? spaced(record, hashNames) : delimited(record, start[0]);
            return Collections.frequency(cells, "") == cells.size() || rows.accept(start[0], cells);
        });
        if (!open.isEmpty()) {
            throw Reading.error(start[0], "a quote is never closed.");
        }
    }

    private static boolean isWithoutMarks(String line) {
        return line.indexOf('.') < 0 && line.indexOf(',') < 0 && line.indexOf('"') < 0;
    }

    /** A quote opens a cell only at its start. Elsewhere it is a character, such as an inch mark. */
    private boolean endsInsideQuotes(String record) {
        boolean inside = false;
        boolean canOpen = true;
        for (int i = record.indexOf('"') < 0 ? record.length() : 0; i < record.length(); i++) {
            char c = record.charAt(i);
            if (c == '"' && (inside || canOpen)) {
                inside = !inside;
                canOpen = true;
            } else if (!inside) {
                canOpen = c == separator || (canOpen && c == ' ');
            }
        }
        return inside;
    }

    private List<String> delimited(String record, int line) {
        if (record.indexOf('"') < 0) {
            return Stream.of(record.split(separator == '|' ? "\\|" : String.valueOf(separator), -1))
                    .map(CellSplitter::trimmed)
                    .toList();
        }
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .ofSingleCsvRecord(record)
                    .getFields()
                    .stream()
                    .map(CellSplitter::trimmed)
                    .toList();
        } catch (CsvParseException broken) {
            throw Reading.error(
                    line,
                    "the quotes in this row do not each enclose one cell, or there are more than 16,384 quoted cells.");
        }
    }

    /** A first cell such as "#1" is a name rather than the start of a comment. */
    private boolean isDropped(String line) {
        if (hashNames && HashNames.isEdge(DecodedText.words(line))) {
            return false;
        }
        boolean named = separator != ' '
                && isComment(line)
                && line.indexOf(separator) > 1
                && line.substring(0, line.indexOf(separator)).matches("[#%][^\\s#%]\\S*");
        return (line.contains("sep=") && DECLARATION.matcher(line).matches()) || (isComment(line) && !named);
    }

    static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
