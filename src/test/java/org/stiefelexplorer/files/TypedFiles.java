package org.stiefelexplorer.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Matrix;

/** One matrix, one graph and one table as text, which tests then spell in other ways. */
public final class TypedFiles {
    public static final Matrix A = Matrix.of(
            new double[] {1200.5, -2, 0, 0.25},
            new double[] {-2, 3, 1, 0},
            new double[] {0, 1, 4.75, -1},
            new double[] {0.25, 0, -1, 2});
    public static final String CLEAN = "1200.5,-2,0,0.25\n-2,3,1,0\n0,1,4.75,-1\n0.25,0,-1,2\n";
    public static final String EDGES = "1 2 3\n1 3 0.5\n2 3 -1\n3 4 2\n4 5 1\n2 5 1\n";
    public static final String TABLE =
            "a,b,site\n1,2.5,north\n2,1,south\n4,0,north\n3,7,south\n0,1.5,north\n1,1,south\n";

    private TypedFiles() {}

    public static String rows(String text, BiFunction<Integer, String, String> change) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> change.apply(i, lines.get(i)) + "\n")
                .collect(joining());
    }

    public static String german(String text) {
        return text.replace(',', ';').replace('.', ',');
    }
}
