package org.stiefelexplorer.files.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.internal.Reading;

/** Splits delimited text into rows of cells, with the separator that fits its first lines. Comments and blank rows are dropped. */
final class CellSplitter {
    /** Receives a row, and returns whether to go on. */
    @FunctionalInterface
    interface Rows {
        boolean accept(int line, List<String> cells);
    }

    /** A space stands for any run of white space. Of equally fitting separators the first wins. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?\\s*");
    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[-+\\d.,;|eE\\s]*\\d[-+\\d.,;|eE\\s]*");
    private static final Pattern ONE_DECIMAL = Pattern.compile("\\s*[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?\\s*");
    private static final Pattern NETWORKX_WEIGHT = Pattern.compile("\\{(?:'weight': ?([^,}]+))?}\\s*$");

    /** A quoted cell may hold line breaks, as a header of a spreadsheet does, but not without end. */
    private static final int MOST_LINES_IN_A_ROW = 20;

    private final DecodedText text;
    private final char separator;
    private final boolean couldBeOneColumn;

    CellSplitter(DecodedText text, boolean decimalComma) throws IOException {
        this.text = text;
        List<String> lines = new ArrayList<>();
        int[] characters = {0};
        text.forEachLine((number, line) -> {
            if (!line.isBlank() && (!isComment(line.strip()) || line.matches("#\\w+[,;\\t]#.*"))) {
                lines.add(line);
                characters[0] += line.length();
            }
            return lines.size() < 80 && (characters[0] < 200_000 || lines.size() < 8);
        });
        couldBeOneColumn =
                lines.stream().allMatch(line -> ONE_DECIMAL.matcher(line).matches())
                        && lines.stream().anyMatch(line -> line.contains(","));
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        separator = declared.matches() && SEPARATORS.contains(declared.group(1))
                ? declared.group(1).charAt(0)
                : couldBeOneColumn && decimalComma ? '\t' : bestSeparator(lines);
    }

    char separator() {
        return separator;
    }

    /** Whether the lines could as well be single numbers with decimal commas. */
    boolean couldBeOneColumn() {
        return couldBeOneColumn;
    }

    /** The one that gives most lines the same number of cells, and leaves no cell that is several numbers. */
    private static char bestSeparator(List<String> lines) {
        char best = '\t';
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

    private static List<String> roughCells(String line, char separator) {
        String unquoted = line.replaceAll("\"[^\"]*\"|\\[\\d*,\\d*]", "text");
        return separator == ' '
                ? spaced(unquoted)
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

    private static boolean isComment(String start) {
        return start.startsWith("%")
                || start.startsWith("//")
                || start.startsWith("```")
                || (start.startsWith("#") && !start.matches("(?s)#(N/A|DIV/0!|NUM!|VALUE!|REF!|NAME\\?).*"));
    }

    private static List<String> spaced(String line) {
        String plain = line.endsWith("}") ? NETWORKX_WEIGHT.matcher(line).replaceFirst("$1") : line;
        String bare = plain.stripTrailing();
        List<String> words = DecodedText.words(bare.endsWith(";") ? bare.substring(0, bare.length() - 1) : bare);
        return words.stream().takeWhile(word -> !isComment(word)).toList();
    }

    void forEachRow(Rows rows) throws IOException {
        List<String> open = new ArrayList<>();
        int[] start = {0};
        text.forEachLine((number, line) -> {
            if (open.isEmpty() && (line.isBlank() || isDropped(line.strip()))) {
                return true;
            }
            start[0] = open.isEmpty() ? number : start[0];
            open.add(line);
            String record = String.join("\n", open);
            if (separator != ' ' && endsInsideQuotes(record)) {
                return open.size() < MOST_LINES_IN_A_ROW;
            }
            open.clear();
            List<String> cells = separator == ' ' ? spaced(record) : delimited(record, start[0]);
            return cells.stream().allMatch(String::isEmpty) || rows.accept(start[0], cells);
        });
        if (!open.isEmpty()) {
            throw Reading.error(start[0], "a quote is never closed.");
        }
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
        boolean named = separator != ' '
                && isComment(line)
                && line.indexOf(separator) > 1
                && line.substring(0, line.indexOf(separator)).matches("[#%][^\\s#%]\\S*");
        return DECLARATION.matcher(line).matches() || (isComment(line) && !named);
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
