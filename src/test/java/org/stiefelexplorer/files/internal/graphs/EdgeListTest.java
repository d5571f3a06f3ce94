package org.stiefelexplorer.files.internal.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.EDGES;
import static org.stiefelexplorer.files.TypedFiles.german;
import static org.stiefelexplorer.files.TypedFiles.rows;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.problem.Graph;

/** The same graph, saved in every way that we know of, is never misread. */
class EdgeListTest {
    static Stream<String> graphs() {
        String csv = EDGES.replace(' ', ',');
        return Stream.of(
                EDGES,
                "5 6\n" + EDGES,
                "# made by hand\n5 6 J\r\n" + EDGES,
                csv,
                german(csv),
                "from,to,weight\n" + csv,
                "a,b,c\n" + csv,
                "My graph\n\n" + EDGES,
                "The graph of exercise one\n" + EDGES,
                EDGES + "2 1 3\n3 3 9\n",
                EDGES.replace(" 1\n", "\n"),
                rows(EDGES, (i, line) -> (line.charAt(0) - '1') + " " + (line.charAt(2) - '1') + line.substring(3)),
                rows(csv, (i, line) -> "n " + line.charAt(0) + ",n " + line.substring(2)),
                rows(csv, (i, line) -> "#" + line.charAt(0) + ",#" + line.substring(2)),
                rows(EDGES, (i, line) -> line.charAt(0) + "000000 " + line.charAt(2) + "000000" + line.substring(3)),
                rows(EDGES, (i, line) -> line.substring(0, 4) + "{'weight': " + line.substring(4) + "}"),
                ",source,target,weight\n" + rows(csv, (i, line) -> i + "," + line),
                ",0,1,2\n" + rows(csv, (i, line) -> i + "," + line),
                "Source,Target,Type,Id,Weight\n"
                        + rows(csv, (i, line) -> line.substring(0, 4) + "Undirected," + i + line.substring(3)),
                "c hello\np edge 5 6\n" + rows(EDGES, (i, line) -> "e " + line),
                "%%MatrixMarket matrix coordinate real general\n5 5 6\n" + EDGES,
                "0 3 .5 0 0\n3 0 -1 0 1\n.5 -1 0 2 0\n0 0 2 0 1\n0 1 0 1 0\n",
                ",a,b,c,d,e\na,0,3,.5,0,0\nb,0,0,-1,0,1\nc,0,0,0,2,0\nd,0,0,0,0,1\ne,0,0,0,0,0\n");
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void aGraphReadsAsTheCleanOneDoes(String text) {
        Graph graph = read(text, "--as graph").graph().orElseThrow();
        assertThat(graph.size()).isEqualTo(5);
        assertThat(graph.edges())
                .containsExactlyInAnyOrder(
                        new Graph.Edge(0, 1, 3),
                        new Graph.Edge(0, 2, 0.5),
                        new Graph.Edge(1, 2, -1),
                        new Graph.Edge(2, 3, 2),
                        new Graph.Edge(3, 4, 1),
                        new Graph.Edge(1, 4, 1));
    }
}
