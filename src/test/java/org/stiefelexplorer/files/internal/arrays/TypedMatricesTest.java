package org.stiefelexplorer.files.internal.arrays;

import static org.stiefelexplorer.Fixtures.assertClose;
import static org.stiefelexplorer.files.Reader.read;
import static org.stiefelexplorer.files.TypedFiles.A;
import static org.stiefelexplorer.files.TypedFiles.CLEAN;
import static org.stiefelexplorer.files.TypedFiles.german;
import static org.stiefelexplorer.files.TypedFiles.rows;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same matrix, typed or printed in every way that we know of, is never misread. */
class TypedMatricesTest {
    static Stream<String> matrices() {
        String spaced = CLEAN.replace(',', ' ');
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace("\n", "\n\n"),
                "\uFEFF" + CLEAN,
                CLEAN + "\u001A",
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", ", "),
                CLEAN.replace(",", ",\t"),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " | "),
                CLEAN.replace("\n", ",\n"),
                CLEAN + ",,,\n,,,\n",
                german(CLEAN),
                german(CLEAN).replace(';', '\t'),
                german(CLEAN).replace(';', ' '),
                german(CLEAN).replace("1200", "1.200"),
                german(CLEAN).replace("1200", "1\u202F200"),
                "sep=;\n" + german(CLEAN),
                rows(german(CLEAN), (i, line) -> "\"" + line.replace(";", "\",\"") + "\""),
                CLEAN.replace("1200.5", "\"1,200.5\""),
                CLEAN.replace('-', '−'),
                CLEAN.replace("-2", "(2)"),
                CLEAN.replace("1200.5", "+1.2005D+03"),
                "# a, \"comment\n% another\n" + CLEAN + "# end\n",
                "Exercise 3, part b\n\n" + CLEAN,
                "My matrix,,,\n,,,\n" + CLEAN,
                "The matrix of exercise 3\n" + spaced,
                "4 4\n" + spaced,
                "```csv\n" + CLEAN + "```\n",
                "a,b,c,d\n" + CLEAN,
                "0,1,2,3\n" + CLEAN,
                rows(CLEAN, (i, line) -> i + "," + line),
                rows(CLEAN, (i, line) -> "r" + i + "," + line),
                rows(CLEAN, (i, line) -> ",," + line),
                ",0,1,2,3\n" + rows(CLEAN, (i, line) -> i + "," + line),
                "id,0,1,2,3\n" + rows(CLEAN, (i, line) -> i + "," + line),
                "name,a,b,c,d\n" + rows(CLEAN, (i, line) -> "r" + i + "," + line),
                "Row,V1,V2,V3,V4\n" + rows(CLEAN, (i, line) -> (i + 1) + "," + line),
                "\"V1\" \"V2\" \"V3\" \"V4\"\n" + rows(spaced, (i, line) -> "\"" + (i + 1) + "\" " + line),
                "     [,1] [,2] [,3] [,4]\n" + rows(spaced, (i, line) -> "[" + (i + 1) + ",] " + line),
                "   0 1 2 3\n" + rows(spaced, (i, line) -> i + " " + line),
                "4×4 Matrix{Float64}:\n" + spaced,
                spaced.replace("\n", ";\n"),
                "A =\n\n   1.0e+02 *\n\n12.005 -0.02 0 0.0025\n-0.02 0.03 0.01 0\n0 0.01 0.0475 -0.01\n0.0025 0 -0.01 0.02\n",
                "A = [" + spaced.strip().replace("\n", "; ") + "];",
                "% note\n[\n" + CLEAN + "]\n",
                "[" + spaced.replace(" 0.25\n", " ...\n 0.25\n") + "]",
                "[[" + CLEAN.strip().replace("\n", "], [") + "]]",
                "np.array([[" + CLEAN.strip().replace("\n", "],\n [") + "]], dtype=float32)",
                "[[" + spaced.strip().replace("\n", "]\n [").replace(" 3 ", " 3.\n ") + "]]");
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void aMatrixReadsAsTheCleanOneDoes(String text) {
        assertClose(read(text, "--m 2").objective().toMatrix(), A, 1e-12);
    }
}
