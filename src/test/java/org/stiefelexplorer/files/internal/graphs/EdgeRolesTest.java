package org.stiefelexplorer.files.internal.graphs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.EDGES;
import static org.stiefelexplorer.files.TypedFiles.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.problem.Graph;

/** Only a weight becomes an edge's weight, and only nodes its ends. */
class EdgeRolesTest {
    private static final String CSV = EDGES.replace(' ', ',');
    private static final String PAIRS = rows(CSV, (i, line) -> line.substring(0, 3));

    private static Graph graph(String text, String flags) {
        return read(text, flags).graph().orElseThrow();
    }

    private static double total(String text, String flags) {
        return graph(text, flags).edges().stream()
                .mapToDouble(Graph.Edge::weight)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"timestamp, 1600000000", "time, 1600000000", "date, 20240101", "edge_id, 1", "key, 0"})
    void timesAndIdentifiersAreNoWeights(String heading, long first) {
        String text = "source,target," + heading + "\n" + rows(PAIRS, (i, line) -> line + "," + (first + i));
        assertThat(total(text, "")).isEqualTo(6);
        assertThat(Reader.notes(text, "")).contains("Every edge has the weight 1.", "Left out \"" + heading + "\".");
        assertThat(total(text, "--weight 3")).isEqualTo(6.0 * first + 15);
    }

    @Test
    void anUnclearWeightIsAskedAbout() {
        String stamped = rows(PAIRS, (i, line) -> line + "," + (1_082_040_961 + i));
        assertThatThrownBy(() -> read(stamped, "--as graph")).hasMessageContainingAll("time stamps", "--weight none");
        String two = "from,to,calls,texts\n" + rows(CSV, (i, line) -> line + ",2");
        assertThatThrownBy(() -> read(two, "")).hasMessageContaining("--weight calls or --weight texts");
        assertThat(List.of(total(two, "--weight calls"), total(two, "--weight texts")))
                .containsExactly(6.5, 12.0);
        assertThat(total(rows(EDGES, (i, line) -> line + " 150000000" + i), "--as graph"))
                .isEqualTo(6.5);
    }

    @Test
    void unclearEndsAreAskedAbout() {
        String text = "id,left,right,n\n" + rows(CSV, (i, line) -> (i + 1) + "," + line);
        assertThatThrownBy(() -> read(text, "--as graph")).hasMessageContaining("--ends left,right");
        assertThat(graph(text, "--ends left,right")).isEqualTo(graph(EDGES, "--as graph"));
    }

    @Test
    void repeatedEdgesAreAddedOnRequest() {
        assertThat(total(EDGES + "2 1 3\n", "--as graph")).isEqualTo(6.5);
        assertThat(total(EDGES + "2 1 3\n1 2 4\n", "--parallel sum")).isEqualTo(13.5);
        assertThatThrownBy(() -> read(EDGES + "2 1 4\n", "--as graph")).hasMessageContaining("--parallel sum");
    }

    @Test
    void namesThatStartWithAHashAreKeptAndCommentsStayComments() {
        assertThat(graph("#jazz #blues\nann #jazz\n# a note\n#blues bo\n", "--as graph")
                        .names())
                .containsExactly("#jazz", "#blues", "ann", "bo");
        assertThat(graph("#source target\nann bo\n#ann cy\nbo cy\n", "--as graph")
                        .edges())
                .hasSize(2);
        assertThatThrownBy(() -> read("#jazz ann\n#jazz bo\nann bo\n", "--as graph"))
                .hasMessageContaining("--hash name");
    }

    @Test
    void whatNetworkxWritesIsRead() {
        String text = "(0, 0) (0, 1) {'colour': 'red', 'weight': np.float64(2.5)}\n(0, 1) (1, 1) {}\n";
        assertThat(graph(text, "--as graph").names()).containsExactly("(0, 0)", "(0, 1)", "(1, 1)");
        assertThat(total(text, "--as graph")).isEqualTo(3.5);
        String neighbours = "1 2 3\n2 3 5\n3 4\n4 5\n5\n";
        assertThatThrownBy(() -> read(neighbours, "--as graph")).hasMessageContaining("--layout neighbours");
        assertThat(graph(neighbours, "--as graph --layout neighbours").edges())
                .containsExactlyInAnyOrderElementsOf(graph(PAIRS, "--as graph").edges());
    }

    @Test
    void identifiersTooLongForADoubleStayApart() {
        assertThat(graph("source,target\n1000000000000000001,1000000000000000002\n", "")
                        .size())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"4 3\n2 3 4\n1\n1\n1\n", "4 4\n2 4\n1 3\n2 4\n1 3\n", "% weights\n3 2 001\n2 7\n1 7 3 5\n2 5\n"})
    void metisIsRefusedByName(String text) {
        assertThatThrownBy(() -> read(text, "")).hasMessageContaining("METIS");
        assertThatThrownBy(() -> read(text, "--as graph")).hasMessageContaining("METIS");
    }

    @Test
    void aMultilineAdjacencyListDoesNotPassForEdges() {
        assertThatThrownBy(
                        () -> read("1 2\n2 {'weight': 4}\n3 {'weight': 1}\n2 1\n3 {'weight': 2}\n3 0\n", "--as graph"))
                .hasMessageContaining("multiline adjacency list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "#DIV/0!", "inf", "１"})
    void aGapAmongNumberedNodesIsNoNode(String cell) {
        assertThatThrownBy(() -> read("from,to\n" + PAIRS + "4," + cell + "\n", ""))
                .hasMessageContaining("Line 8");
        assertThat(Reader.notes("from,to\n" + PAIRS + "4,sink\n", ""))
                .contains("\"sink\" in line 8 was read as the name of a node.");
    }

    @Test
    void tooManyNodesAreCountedInFull() {
        String path = IntStream.range(1, 5_242)
                .mapToObj(i -> "n" + i + ",n" + (i + 1) + "\n")
                .collect(joining());
        assertThatThrownBy(() -> read("source,target\n" + path, "")).hasMessageContaining("5,242");
    }

    @Test
    void timeStampsBeforeTheEndsAreNoNodes() {
        String contacts = rows(PAIRS, (i, line) -> (1_385_982_020 + 20 * (i / 2)) + "," + line);
        assertThatThrownBy(() -> read(contacts, "--as graph")).hasMessageContaining("--ends 2,3");
        assertThat(graph(contacts, "--ends 2,3")).isEqualTo(graph(PAIRS, "--as graph"));
    }

    @Test
    void tuplesNameNodesInAdjacencyListsAndMatrices() {
        Graph path = new Graph(
                List.of("(0, 0)", "(0, 1)", "(1, 1)"), List.of(new Graph.Edge(0, 1, 1), new Graph.Edge(1, 2, 1)));
        assertThat(graph("(0, 0) (0, 1)\n(0, 1) (1, 1)\n(1, 1)\n", "--as graph --layout neighbours"))
                .isEqualTo(path);
        assertThat(graph(
                        ",'(0, 0)','(0, 1)','(1, 1)'\n'(0, 0)',0,1,0\n'(0, 1)',1,0,1\n'(1, 1)',0,1,0\n"
                                .replace('\'', '"'),
                        "--as graph"))
                .isEqualTo(path);
    }
}
