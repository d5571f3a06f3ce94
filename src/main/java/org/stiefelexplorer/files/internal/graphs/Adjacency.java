package org.stiefelexplorer.files.internal.graphs;

import java.util.List;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.arrays.NumberArray;
import org.stiefelexplorer.linalg.SparseMatrix;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Limits;

/** A graph from its adjacency matrix, whole or as one triangle. */
public final class Adjacency {
    private Adjacency() {}

    public static boolean isTriangular(NumberArray array) {
        boolean[] sides = new boolean[2];
        array.forEach((i, j, value) -> sides[i < j ? 0 : 1] |= i != j && value != 0);
        return !(sides[0] && sides[1]);
    }

    /** Nodes without names are numbered from 1. */
    public static Graph read(NumberArray array, Reading reading) {
        array.requireSquare("An adjacency matrix");
        List<String> numbers = EdgeSet.numbers(array.rows(), 1);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(array.rows(), array.rows());
        long[] count = {0};
        array.forEach((i, j, value) -> {
            count[0] += value == 0 ? 0 : 1;
            Reading.requireSoFar("the number of edges", (count[0] - array.rows()) / 2, Limits.EDGES);
            builder.add(i, j, value);
        });
        SparseMatrix weights = builder.build();
        boolean triangular = isTriangular(array);
        EdgeSet edges = new EdgeSet();
        weights.forEach((i, j, value) -> {
            double mirror = weights.get(j, i);
            if (i <= j || mirror == 0) {
                edges.add(i, j, triangular || value == mirror ? value : value / 2 + mirror / 2, 0);
            }
            if (value != mirror) {
                reading.note(
                        triangular
                                ? "The matrix is not symmetric but one triangle, which was read as each edge once."
                                : "The matrix is not symmetric. Each edge got the mean of its two weights.");
            }
        });
        return edges.graph(array.names().isEmpty() ? numbers : array.names(), reading);
    }
}
