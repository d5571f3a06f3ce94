package org.stiefelexplorer.files.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.CLEAN;
import static org.stiefelexplorer.files.TypedFiles.EDGES;
import static org.stiefelexplorer.files.TypedFiles.TABLE;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.problem.InputException;

/** What is unclear is asked, what is broken is refused with its cause, and what was assumed is said. */
class MeaningTest {
    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("1,234;5\n5;2,500\n", "--m 1", "--decimal point"),
                Arguments.of("1.234;5\n5;2.500\n", "--m 1", "--decimal comma"),
                Arguments.of("1,5\n2,25\n", "--as factor --m 1", "--decimal"),
                Arguments.of("0,1,2\n5,6,7\n8,9,4\n", "--as factor --m 1", "--header"),
                Arguments.of("1,7.5\n2,9\n3,4\n4,4\n", "--as factor --m 2", "--index"),
                Arguments.of(",10,20\n10,1,2\n20,2,1\n", "--m 1", "--header"),
                Arguments.of("1 2 3\n2 1 4\n3 4 1\n", "--as graph", "--layout"),
                Arguments.of("3 2\n1 2\n1 3\n", "--as graph", "--header"),
                Arguments.of("0,1,2\n1,2,5\n2,3,1\n3,4,1\n4,5,1\n5,6,1\n", "--as graph", "--header"),
                Arguments.of("left,right\na,b\nb,c\n", "--as graph", "--header"),
                Arguments.of(CLEAN + "1,2,3,5\n", "--m 2", "--as factor"),
                Arguments.of(CLEAN, "", "--m 2 (n = 2, m = 2)"),
                Arguments.of(CLEAN, "--m 3", "do not split"),
                Arguments.of("from,to,weight\na,b,NaN\nb,c,1\nc,a,2\n", "", "Line 2: column 3"),
                Arguments.of("a,b,about 3\nb,c,1\nc,a,2\nc,d,2\n", "--as graph", "Line 1: column 3"),
                Arguments.of(CLEAN, "--as frame", "--as matrix"),
                Arguments.of(CLEAN.replace("1200.5", ""), "--m 2", "Line 1: column 1 is empty"),
                Arguments.of(CLEAN.replace("1200.5", "12oo.5"), "--as factor --m 1", "Line 1: column 1"),
                Arguments.of(CLEAN.replace("1200.5", "#N/A"), "--as factor --m 1", "Line 1: column 1"),
                Arguments.of(CLEAN.replace("4.75", "4f"), "--m 2", "Line 3: column 3"),
                Arguments.of(CLEAN.replace("4.75", "1e999"), "--m 2", "Line 3"),
                Arguments.of(CLEAN.replace("4.75", "4+2i"), "--m 2", "complex"),
                Arguments.of(CLEAN.replace("4.75", "\"4.75"), "--m 2", "Line 3"),
                Arguments.of("[[1, 2, ..., 3],\n [4, 5, ..., 6]]", "--m 1", "abridged"),
                Arguments.of("[1 2; 2 3]*5", "--m 1", "follows the matrix"),
                Arguments.of("[1,5 2; 2 3,5]", "--m 1", "decimal mark"),
                Arguments.of("[1 2; 2 3", "--m 1", "cut short"),
                Arguments.of("5 7\n" + EDGES, "--as graph", "announces 7 edges"),
                Arguments.of("4 6\n" + EDGES, "--as graph", "Line 6: there is no node 5"),
                Arguments.of(EDGES + "2 1 4\n", "--as graph", "Line 7: this edge has the weight"),
                Arguments.of(
                        "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1\n", "--m 1", "Line 4"),
                Arguments.of(TABLE, "--group place", "--group site"),
                Arguments.of(TABLE.replace("2.5", "2.5x"), "", "Line 2: column 2"),
                Arguments.of(TABLE.replaceAll("(?m)^(\\d)", "$1%"), "--group site", "Line 2: column 1"),
                Arguments.of(TABLE + "1,1,east\n2,2,east\n", "", "3 groups and 2 numeric columns"),
                Arguments.of("a,b,g\n1,2,x\n3,1,x\n5,5,y\n", "--group g", "\"y\" has 1 complete row"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String text, String flags, String message) {
        assertThatThrownBy(() -> read(text, flags))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("input: ")
                .hasMessageContaining(message);
    }

    @Test
    void anAnswerSettlesTheQuestion() {
        assertThat(read("1,234;5\n5;2,500\n", "--m 1 --decimal comma")
                        .objective()
                        .entry(0, 0))
                .isEqualTo(1.234);
        assertThat(read("1,234;5\n5;2,500\n", "--m 1 --decimal point")
                        .objective()
                        .entry(0, 0))
                .isEqualTo(1234);
        assertThat(read("1,5\n2,25\n", "--as factor --m 1 --decimal comma")
                        .objective()
                        .entry(0, 0))
                .isEqualTo(2.25);
        assertThat(read("0,1,2\n5,6,7\n8,9,4\n", "--as factor --m 1 --header yes")
                        .n())
                .isEqualTo(2);
        assertThat(read("3 2\n1 2\n1 3\n", "--as graph --header no")
                        .graph()
                        .orElseThrow()
                        .edges())
                .hasSize(3);
        assertThat(read("left,right\na,b\nb,c\n", "--as graph --header yes").m())
                .isEqualTo(3);
    }

    @Test
    void whatWasAssumedOrChangedIsSaid() {
        assertThat(Reader.notes(TABLE + "9,NA,north\n,3,south\n", ""))
                .contains("Read as a table of observations.", "Left out 2 rows with a missing value.");
        assertThat(Reader.notes(EDGES + "2 1 3\n3 3 9\n", "--as graph"))
                .contains("Counted 1 repeated edge once.", "Left out 1 loop, since no cut contains a loop.");
        assertThat(Reader.notes("from,to\nMars,Io\nmars,Io\n", ""))
                .contains("\"Mars\" and \"mars\" were read as different nodes.");
        assertThat(read("from,to\nB\u00E2le,Bern\nBa\u0302le,Chur\n", "").m()).isEqualTo(3);
        assertThat(Reader.notes("1,2\n4,3\n", "--m 1")).anyMatch(note -> note.contains("not symmetric"));
    }
}
