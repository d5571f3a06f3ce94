package org.stiefelexplorer.files.internal.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Objective;

/**
 * The relaxation in SDPA's sparse format, for the user's own A, as CSDP and SDPA read it: maximise ⟨F₀, Y⟩ with
 * ⟨Fₖ, Y⟩ = cₖ. Y's first block is W, and its second the slack I − Σ W^(i,i). A binary problem has Z alone.
 */
public final class SdpaWriter {
    private SdpaWriter() {}

    public static void write(Objective objective, Writer out) throws IOException {
        int n = objective.n();
        int m = objective.m();
        int side = objective.dimension();
        Limits.requireAtMost("the side of W for an SDPA file", side, 2L * Limits.DENSE_SIDE);
        List<String> rightSides =
                new ArrayList<>(objective.isBinary() ? Collections.nCopies(m, "1") : upperIdentity(m));
        if (!objective.isBinary()) {
            rightSides.addAll(upperIdentity(n));
        }
        out.write(rightSides.size() + (objective.isBinary() ? "\n1\n" + m : "\n2\n" + side + " " + n) + "\n"
                + String.join(" ", rightSides) + "\n");
        for (int i = 0; i < side; i++) {
            Work.checkpoint();
            for (int j = i; j < side; j++) {
                entry(out, 0, 1, i, j, objective.entry(i, j));
            }
        }
        int constraint = 1;
        for (int i = 0; objective.isBinary() && i < m; i++) {
            entry(out, constraint++, 1, i, i, 1);
        }
        for (int j = 0; !objective.isBinary() && j < m; j++) {
            for (int k = j; k < m; k++, constraint++) {
                for (int a = 0; a < n; a++) {
                    entry(out, constraint, 1, j * n + a, k * n + a, 1);
                }
            }
        }
        for (int a = 0; !objective.isBinary() && a < n; a++) {
            Work.checkpoint();
            for (int b = a; b < n; b++, constraint++) {
                for (int j = 0; j < m; j++) {
                    entry(out, constraint, 1, j * n + a, j * n + b, 1);
                }
                entry(out, constraint, 2, a, b, 1);
            }
        }
    }

    /** The identity's upper triangle, row by row. */
    private static List<String> upperIdentity(int size) {
        return IntStream.range(0, size)
                .boxed()
                .flatMap(i -> IntStream.range(i, size).mapToObj(j -> j == i ? "1" : "0"))
                .toList();
    }

    private static void entry(Writer out, int matrix, int block, int row, int column, double value) throws IOException {
        if (value != 0) {
            out.write(matrix + " " + block + " " + (row + 1) + " " + (column + 1) + " " + CsvText.number(value) + "\n");
        }
    }
}
