package org.stiefelexplorer.files.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;

/** What is written for other programs means there what it means here. */
class WritersTest {
    @TempDir
    Path folder;

    @Test
    void namesStayTextInSpreadsheets() throws IOException {
        Exporter.table(
                Table.of(
                        List.of("name", "value"),
                        List.of(List.of("=1+1", -2.5), List.of(" @x", 3), List.of("a;=b", 1e-20))),
                folder.resolve("t.csv"));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .containsExactly("name,value", "'=1+1,-2.5", "' @x,3", "\"a;=b\",1.0E-20");
    }

    @Test
    void excelGetsAByteOrderMarkAndProgramsDoNot() throws IOException {
        TableFiles.write(Table.of(List.of("m", "β"), List.of(List.of(2, 0.5))), folder, "beta");
        TableFiles.write(Table.of(List.of("m"), List.of(List.of(2))), folder, "plain");
        assertThat(Files.readString(folder.resolve("beta.csv"))).isEqualTo("m,β\n2,0.5\n");
        assertThat(Files.readString(folder.resolve("beta-excel.csv"))).isEqualTo("\uFEFFm,β\n2,0.5\n");
        assertThat(folder.resolve("plain-excel.csv")).doesNotExist();
    }

    @Test
    void theSdpaFileStatesTheRelaxation() throws IOException {
        Instance instance = Fixtures.generated(Family.INDEFINITE, 3, 2, 1);
        Exporter.instance(instance, folder.resolve("r.dat-s"), false);
        List<String> lines = Files.readAllLines(folder.resolve("r.dat-s"));
        assertThat(lines.subList(0, 3)).containsExactly("9", "2", "6 3");
        Matrix u = Polar.ofColumns(new Draws(1).gaussians(3, 2));
        List<Matrix> blocks =
                List.of(Matrix.of(u.vec()).columnGram(), Matrix.identity(3).plus(-1, u.rowGram()));
        double[] products = new double[10];
        for (String line : lines.subList(4, lines.size())) {
            double[] entry = DecodedText.words(line).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            products[(int) entry[0]] += (entry[2] == entry[3] ? 1 : 2)
                    * entry[4]
                    * blocks.get((int) entry[1] - 1).get((int) entry[2] - 1, (int) entry[3] - 1);
        }
        double[] expected = DoubleStream.concat(
                        DoubleStream.of(instance.objective().value(u.vec())),
                        DecodedText.words(lines.get(3)).stream().mapToDouble(Double::parseDouble))
                .toArray();
        assertThat(products).containsExactly(expected, within(1e-12));
    }
}
