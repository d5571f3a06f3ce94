package org.stiefelexplorer.files.internal.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.DecimalMark;
import org.stiefelexplorer.files.Offer;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;

/** The sheets of an Excel workbook. A sheet gives the cells that a CSV file would, with numbers in full and dates as text. */
public final class Workbook implements Content {
    private static final Pattern NOT_CODES = Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|(?i)general");

    private static final int ROWS_TO_TELL = 100;

    private final ReadableWorkbook book;

    Workbook(ReadableWorkbook book) {
        this.book = book;
    }

    /** The cells of the user's sheet, or of the only one that is not hidden and holds more than a few lines of notes. */
    public CellTable chosenSheet(Reading reading) throws IOException {
        Map<String, Sheet> filled = new LinkedHashMap<>();
        List<String> likely = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            int[] rows = {0, 0};
            new SheetRows(sheet, reading).forEachRow(null, (line, cells) -> {
                filled.put(sheet.getName(), sheet);
                rows[1] += cells.contains("0")
                                || cells.stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .count()
                                        > 1
                        ? 1
                        : 0;
                return ++rows[0] < ROWS_TO_TELL && rows[1] < 3;
            });
            if (rows[1] == 3 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
                likely.add(sheet.getName());
            }
        }
        if (filled.isEmpty()) {
            throw new InputException("The workbook is empty.");
        }
        List<String> shown = likely.isEmpty() ? List.copyOf(filled.keySet()) : likely;
        List<Offer.Choice> choices = filled.keySet().stream()
                .map(name -> new Offer.Choice(name, name))
                .toList();
        String name = shown.size() == 1
                ? reading.choose(Option.VARIABLE, choices, shown.get(0), "")
                : reading.suggest(
                        Option.VARIABLE,
                        choices,
                        shown.get(0),
                        "The workbook has several sheets: " + Reading.listed(List.copyOf(filled.keySet())) + ".");
        if (filled.size() > 1) {
            reading.note("Read the sheet " + Reading.quoted(name) + ", and left out "
                    + Reading.listed(filled.keySet().stream()
                            .filter(other -> !other.equals(name))
                            .toList()) + ".");
        }
        return CellTable.of(new SheetRows(requireNonNull(filled.get(name)), reading), reading);
    }

    private record SheetRows(Sheet sheet, Reading reading) implements RowSource {
        @Override
        public char separator() {
            return '\t';
        }

        @Override
        public void forEachRow(@Nullable DecimalMark mark, Rows rows) throws IOException {
            try (var stream = sheet.openStream()) {
                for (var iterator = stream.iterator(); iterator.hasNext(); ) {
                    Work.checkpoint();
                    var row = iterator.next();
                    List<String> cells = IntStream.range(0, row.getCellCount())
                            .mapToObj(j -> row.getOptionalCell(j)
                                    .map(cell -> text(cell, mark))
                                    .orElse(""))
                            .toList();
                    row.stream()
                            .filter(cell -> mark != null
                                    && cell != null
                                    && cell.getType() == CellType.FORMULA
                                    && cell.getValue() == null)
                            .findAny()
                            .ifPresent(
                                    cell -> reading.note(
                                            "Some formulas have no value, and were read as empty cells. If a program wrote the workbook, open and save it in a spreadsheet, which computes them."));
                    if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("# ")) {
                        continue;
                    }
                    if (row.isHidden() && mark != null) {
                        reading.note("Rows that the sheet hides were read too.");
                    }
                    if (!rows.accept(row.getRowNum(), cells)) {
                        return;
                    }
                }
            } catch (RuntimeException failure) {
                throw WorkbookFormat.explained(failure);
            }
        }

        @Override
        public boolean hasEndlessRows() {
            return true;
        }
    }

    private static String text(Cell cell, @Nullable DecimalMark mark) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            if (isDate(cell) && Math.abs(number.doubleValue()) < 3e6) {
                return cell.asDate().toString().replace("T00:00", "");
            }
            return mark == null ? "0" : number.toString().replace('.', mark == DecimalMark.POINT ? '.' : ',');
        }
        return value == null ? "" : CellSplitter.trimmed(value.toString());
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        // The built-in formats for East Asian dates come without their text.
        return format == null
                ? id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58))
                : NOT_CODES.matcher(format).replaceAll("").matches("(?is).*[dmyhs].*");
    }
}
