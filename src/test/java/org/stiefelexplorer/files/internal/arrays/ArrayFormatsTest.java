package org.stiefelexplorer.files.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.EDGES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Graph;

class ArrayFormatsTest {
    private static final Matrix Q = Matrix.of(
            new double[] {-4, 8, 0, 1}, new double[] {8, 0, 2, 0}, new double[] {0, 2, 5, 0}, new double[] {1, 0, 0, 3
            });
    private static final String TRIANGLE = "1 1 -4\n1 2 8\n1 4 1\n2 3 2\n3 3 5\n4 4 3\n";

    @Test
    void aStructAsSuiteSparseShipsItGivesItsGraphWithNames() {
        Source source = Source.of(Fixtures.path("imports/suitesparse.mat"));
        Graph graph = read(source, "--as graph").graph().orElseThrow();
        assertThat(graph.names()).containsExactly("Ann", "Bo", "Cy", "Di", "Ed");
        assertThat(graph.edges())
                .containsExactlyInAnyOrderElementsOf(
                        read(EDGES, "--as graph").graph().orElseThrow().edges());
        assertThat(read(source, "--variable Problem.aux.coord --as factor --m 1")
                        .objective()
                        .entry(0, 1))
                .isEqualTo(2);
        assertThatThrownBy(() -> read(source, "")).hasMessageContaining("Give --as graph");
    }

    @Test
    void aLargeUnsignedNumberStaysPositive() {
        assertThat(read(Source.of(Fixtures.path("imports/uint64.mat")), "--m 1")
                        .objective()
                        .entry(0, 0))
                .isEqualTo(0x1p63 + 2048);
    }

    @Test
    void octavesStructsAndSparseAndWholeMatricesAreRead() {
        String text = """
                # Created by Octave
                # name: S
                # type: scalar struct
                # ndims: 2
                 1 1
                # length: 2
                # name: Q
                # type: sparse matrix
                # nnz: 3
                # rows: 2
                # columns: 2
                2 1 4
                1 2 4
                2 2 -1

                # name: title
                # type: string
                # elements: 1
                # length: 2
                hi

                # name: F
                # type: int32 matrix
                # ndims: 2
                 3 2
                  1
                  2
                  3
                  0
                  0
                  1
                """;
        assertThat(read(text, "--variable S.Q").objective().toMatrix())
                .isEqualTo(Matrix.of(new double[] {0, 4}, new double[] {4, -1}));
        assertThat(read(text, "--variable F --m 1").objective().toMatrix().row(2))
                .containsExactly(3, 6, 10);
        assertThatThrownBy(() -> read(text.substring(0, text.length() - 4), "--variable F --m 1"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(
                        text.replace("rows: 2", "rows: 9000").replace("columns: 2", "columns: 9000"), "--variable S.Q"))
                .hasMessageContaining("limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "4 6\n", "4 4 6\n", "4\n", "i j value\n"})
    void tripletsGiveQAndAreNotTakenForEdges(String above) {
        assertThat(read(above + TRIANGLE, "--as binary").objective().toMatrix()).isEqualTo(Q);
        assertThatThrownBy(() -> read(above + TRIANGLE, "")).hasMessageContaining("Give --as binary");
    }

    @Test
    void tripletsThatDoNotAddUpAreRefused() {
        assertThatThrownBy(() -> read("4 7\n" + TRIANGLE, "--as binary")).hasMessageContaining("announces 7");
        assertThatThrownBy(() -> read(TRIANGLE + "1 2 8\n", "--as binary")).hasMessageContaining("Line 7");
    }
}
