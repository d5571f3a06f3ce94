package org.stiefelexplorer.files.internal.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.CLEAN;
import static org.stiefelexplorer.files.TypedFiles.TABLE;
import static org.stiefelexplorer.files.TypedFiles.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Proposal;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.Dataset;

/** No column that measures nothing becomes a variable without a word, and none that measures something is lost. */
class TableRolesTest {
    private static final int ROWS = 24;

    /** Three measurements and a site, with one more column at a place. */
    private static String table(int place, String heading, IntFunction<Object> cell) {
        Draws draws = new Draws(1);
        return IntStream.rangeClosed(0, ROWS)
                .mapToObj(i -> {
                    List<String> cells = new ArrayList<>(List.of("x", "y", "z", "site"));
                    if (i > 0) {
                        double[] values = draws.gaussians(3);
                        cells = new ArrayList<>(List.of(
                                "" + values[0], "" + values[1], "" + values[2], i % 2 == 1 ? "north" : "south"));
                    }
                    cells.add(place, i == 0 ? heading : cell.apply(i).toString());
                    return String.join(",", cells) + "\n";
                })
                .collect(joining());
    }

    private static Dataset dataset(String text, String flags) {
        return read(text, flags).table().orElseThrow();
    }

    private static int shuffled(int i) {
        return 7 * i % ROWS;
    }

    @ParameterizedTest
    @ValueSource(strings = {"Id", "ID", "sample_id", "PassengerId", "id.number", "Unnamed: 0"})
    void anIdentifierIsLeftOutAloudWhereverItStands(String heading) {
        for (int place = 0; place <= 4; place++) {
            String text = table(place, heading, i -> 3 * shuffled(i));
            assertThat(dataset(text, "").variables()).containsExactly("x", "y", "z");
            assertThat(dataset(text, "").rows().get(0).label()).isEqualTo("21");
            assertThat(Reader.notes(text, ""))
                    .anyMatch(note -> note.contains(heading) && note.contains("not a variable"));
        }
    }

    static Stream<Arguments> doubtful() {
        return Stream.<Map.Entry<String, IntFunction<Object>>>of(
                        Map.entry("year", i -> 2007 + i % 3),
                        Map.entry("Month", i -> 1 + i % 12),
                        Map.entry("date", i -> 20_240_100 + i),
                        Map.entry("time", i -> 1_600_000_000 + 977 * i),
                        Map.entry("probe", i -> 100 + i),
                        Map.entry("plant", i -> 500 + shuffled(i)),
                        Map.entry("replicate", i -> 1 + (i - 1) % 12),
                        Map.entry("subject", i -> 13 * shuffled(i)),
                        Map.entry("SampleNo", i -> 13 * shuffled(i)),
                        Map.entry("EmployeeNumber", i -> i * i),
                        Map.entry("SK_ID_CURR", i -> 100_000 + 9_001 * shuffled(i)),
                        Map.entry("uid", i -> 13 * shuffled(i)),
                        Map.entry("respondent", i -> 1 + i / 3),
                        Map.entry("YrSold", i -> 2006 + i % 4),
                        Map.entry("Jahrgang", i -> 1990 + i % 7),
                        Map.entry("share", i -> i + "%"),
                        Map.entry("rain", i -> i < 8 ? i / 3.0 : "NA"))
                .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void aDoubtfulColumnIsAskedAboutAndBothAnswersWork(String heading, IntFunction<Object> cell) {
        String text = table(2, heading, cell);
        assertThatThrownBy(() -> read(text, ""))
                .hasMessageContainingAll("--ignore " + heading, "--columns x,y," + heading + ",z");
        assertThat(dataset(text, "--ignore " + heading).variables()).containsExactly("x", "y", "z");
        assertThat(dataset(text, "--columns 1-4").variables()).containsExactly("x", "y", heading, "z");
        Proposal proposal = Importer.propose(Source.ofText("input", text), Map.of());
        assertThat(proposal.columns().get(2))
                .matches(column -> column.isDoubtful() && column.role() == Proposal.Role.IGNORED);
        assertThat(Importer.attempt(Source.ofText("input", text), proposal.options())
                        .opened()
                        .orElseThrow()
                        .instance()
                        .table())
                .isEqualTo(proposal.attempt().opened().orElseThrow().instance().table());
    }

    @ParameterizedTest
    @CsvSource({
        "age, 18, 3",
        "NO, 1, 2",
        "income, 20000, 4111",
        "time, 5, 41",
        "mass, 1900, 8",
        "YearsAtCompany, 0, 1",
        "NumberOfRooms, 1, 1",
        "humidity, 20, 3"
    })
    void wholeMeasurementsStayVariables(String heading, int least, int step) {
        assertThat(dataset(table(2, heading, i -> least + step * (i * i % 19)), "")
                        .variables())
                .contains(heading);
    }

    @Test
    void allQuestionsAreAskedAtOnce() {
        String text = rows(
                table(4, "sex", i -> i % 4 < 2 ? "f" : "m"),
                (i, line) -> line + "," + (i == 0 ? "year" : 2000 + i % 5));
        assertThatThrownBy(() -> read(text, ""))
                .hasMessageContainingAll("--group site or --group sex", "--ignore year");
        assertThat(dataset(text, "--group sex --ignore year").groups()).containsExactly("f", "m");
        assertThat(dataset(text, "--group sex --ignore year").columns()).containsExactly("x", "y", "z", "year");
    }

    @Test
    void aGroupCalledNaIsNeverLostInSilence() {
        String text = TABLE.replace("north", "NA");
        assertThat(Reader.notes(text, "")).anyMatch(note -> note.contains("3 rows whose group is \"NA\""));
        assertThat(dataset(text, "--na name").groups()).containsExactly("NA", "south");
        assertThat(dataset(text.replace("south", "EU"), "").groups()).containsExactly("NA", "EU");
    }

    @Test
    void sourceAndTargetAmongMeasurementsAreNotAGraph() {
        String text = table(4, "target", i -> i % 3).replace("site", "source");
        assertThatThrownBy(() -> read(text, "")).hasMessageContaining("Give --as data");
        assertThat(dataset(text, "--group target").groups()).hasSize(3);
    }

    @Test
    void totalsFootnotesAndNumberedHeadersAreNoObservations() {
        String numbers = "2.5,1,0\n1,7,2\n0,3,9\n4,4,1\n8,1,1\n1,0,5\n";
        List<Dataset.Observation> clean = dataset(numbers, "--group none --m 2").rows();
        for (String text : List.of(
                "a,b,c\n" + numbers + "16.5,16,18\n",
                "Year,2024,\n".replace(",2024,", " 2024") + "a,b,c\nmm,mm,g\n" + numbers + "Source: our own\n",
                "# a,b,c\n" + numbers)) {
            assertThat(dataset(text, "--group none --m 2"))
                    .matches(table -> table.rows().equals(clean))
                    .extracting(Dataset::variables)
                    .isEqualTo(List.of("a", "b", "c"));
        }
        assertThatThrownBy(() -> read("0,1,2\n" + numbers, "--group none --m 2"))
                .hasMessageContaining("--header yes");
        assertThat(dataset("0,1,2\n" + numbers, "--group none --m 2 --header yes")
                        .rows())
                .isEqualTo(clean);
    }

    @Test
    void headingsWithCommasAndTwinsCanBeNamed() {
        String text = table(0, "\"x, raw\"", i -> i / 7.0).replaceFirst(",y,", ",x,");
        Dataset table = dataset(text, "");
        assertThat(table.variables()).containsExactly("x, raw", "x", "x (3)", "z");
        assertThat(dataset(text, "--columns \"x, raw,x (3)\"").ticked()).containsExactly(0, 2);
        assertThatThrownBy(() -> read(text, "--ignore w")).hasMessageContainingAll("no column \"w\"", "\"z\"");
    }

    @Test
    void aFlagThatWouldChangeTheProblemIsNotPassedOver() {
        assertThatThrownBy(() -> read(CLEAN, "--as matrix --m 2 --standardise yes"))
                .hasMessageContaining("--standardise does not apply");
        assertThatThrownBy(() -> read(TABLE, "--group site --weight a"))
                .hasMessageContaining("--weight does not apply");
    }

    @Test
    void groupsInMergedCellsAreOffered() {
        String text = rows(
                table(0, "plot", i -> i == 1 ? "east" : i == 11 ? "west" : ""),
                (i, line) -> line.replaceFirst(",[a-z]+$", ""));
        assertThatThrownBy(() -> read(text, "")).hasMessageContaining("--group plot");
        assertThat(dataset(text, "--group plot").rows())
                .filteredOn(row -> row.group() == 1)
                .hasSize(14);
    }

    @Test
    void theWindowGetsAShortNoteOnAWideTableAndTheCommandsAFullOne() {
        String text = rows(
                table(0, "w", i -> i / 7.0),
                (i, line) -> IntStream.range(0, 12)
                                .mapToObj(j -> i == 0 ? "a long heading " + j + "," : Math.sin(i * (j + 1.0)) + ",")
                                .collect(joining())
                        + line);
        assertThat(Reader.notes(text, ""))
                .contains(
                        "The 16 variables are \"a long heading 0\", \"a long heading 1\", \"a long heading 2\" and 13 more.");
        List<String> notes = new ArrayList<>();
        Importer.read(Source.ofText("input", text), Map.of(), notes::add);
        assertThat(notes).anyMatch(note -> note.endsWith("\"a long heading 11\", \"w\", \"x\", \"y\" and \"z\"."));
    }

    @Test
    void anArrayOfObservationsIsATableAsItsTextIs() {
        String rows = "2.5,1,1\n1,7,2\n0,3,1\n4,4,2\n8,1.25,1\n1,0,2\n";
        String array = "[" + rows.strip().replace('\n', ';') + "]";
        assertThatThrownBy(() -> read(array, "")).hasMessageContaining("--as data");
        assertThat(dataset(array, "--group 3")).isEqualTo(dataset(rows, "--group 3"));
        assertThat(dataset(array, "--as data --group none --m 2")).isEqualTo(dataset(rows, "--group none --m 2"));
    }

    @Test
    void someColumnsCanBeTakenFromATableThatIsFarTooWide() {
        String text = rows(
                table(0, "w", i -> i / 7.0), (i, line) -> (i == 0 ? "gene," : i % 5 + ".25,").repeat(20_000) + line);
        assertThatThrownBy(() -> read(text, "")).hasMessageContainingAll("20,004", "2,500", "--columns");
        assertThat(dataset(text, "--columns x,y").variables()).containsExactly("x", "y");
    }
}
