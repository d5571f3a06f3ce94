package org.stiefelexplorer.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stiefelexplorer.files.AtomicFile;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Polar;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sinks;

/** Seeded files of any size, in each format that is read. */
final class LargeFiles {
    private static final String OFFICE = "http://schemas.openxmlformats.org/";

    private final Path folder = Measure.scratch();

    private Path write(String name, String text) {
        Path file = folder.resolve(name);
        AtomicFile.writeText(file, out -> out.write(text));
        return file;
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
    }

    /** A label, eight measurements, a year and one of three groups, under a header in row 0. */
    private static List<String> cells(int row) {
        if (row == 0) {
            return List.of("name", "a", "b", "c", "d", "e", "f", "g", "h", "year", "species");
        }
        double[] noise = new Draws(1, row).gaussians(8);
        Stream<String> measurements = IntStream.range(0, 8)
                .mapToObj(j -> Double.toString(Math.rint(100 * (1 + (j + row % 3) % 8) * (noise[j] + noise[0])) / 100));
        return Stream.of(Stream.of("bird " + row), measurements, Stream.of("" + (2000 + row % 7), "kind " + row % 3))
                .flatMap(part -> part)
                .toList();
    }

    Path table(int rows) {
        return write("table.csv", lines(rows + 1, row -> String.join(",", cells(row))));
    }

    Path wideTable(int columns) {
        return write(
                "wide.csv",
                lines(
                        41,
                        row -> IntStream.range(0, columns)
                                .mapToObj(j -> row == 0 ? "gene" + j : row * (j + 1) % 997 + ".5")
                                .collect(joining(",", "", row == 0 ? ",tissue" : ",kind " + row % 2))));
    }

    Path workbook(int rows) {
        IntFunction<String> row = i -> cells(i).stream()
                .map(cell -> Character.isLetter(cell.charAt(0))
                        ? "<c t='inlineStr'><is><t>" + cell + "</t></is></c>"
                        : "<c><v>" + cell + "</v></c>")
                .collect(joining("", "<row r='" + (i + 1) + "'>", "</row>"));
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE
                        + "officeDocument/2006/relationships'><sheets><sheet name='Birds' sheetId='1' r:id='one'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='one' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + lines(rows + 1, row) + "</sheetData></worksheet>");
        Path file = folder.resolve("table.xlsx");
        AtomicFile.write(file, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(1);
            for (String name : parts.keySet().stream().sorted().toList()) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(parts.getOrDefault(name, "").getBytes(UTF_8));
            }
            zip.finish();
        });
        return file;
    }

    private static int nodeCount(int edges) {
        return Math.min(5_000, edges / 20);
    }

    private static String nodes(int edges, String form) {
        return lines(nodeCount(edges), i -> form.replace("@", Integer.toString(i + 1)));
    }

    private static String edges(int edges, String form) {
        return edges(nodeCount(edges), edges, form);
    }

    /** Each node is joined to those that follow it around a ring. The form has @ for one end, # for the other and $ for the weight. */
    private static String edges(int nodes, int edges, String form) {
        return lines(
                edges,
                k -> form.replace("@", Integer.toString(k % nodes + 1))
                        .replace("#", Integer.toString((k + 1 + k / nodes) % nodes + 1))
                        .replace("$", Integer.toString(1 + k % 7)));
    }

    Path edgeList(int edges) {
        return write("graph.csv", "source,target,weight\n" + edges(edges, "n@,n#,$"));
    }

    Path gml(int edges) {
        return write(
                "graph.gml",
                "graph [\n" + nodes(edges, "node [ id @ label \"n@\" ]")
                        + edges(edges, "edge [ source @ target # weight $ ]") + "]");
    }

    Path graphMl(int edges) {
        return write(
                "graph.graphml",
                "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph>"
                        + nodes(edges, "<node id='n@'/>")
                        + edges(edges, "<edge source='n@' target='n#'><data key='w'>$</data></edge>")
                        + "</graph></graphml>");
    }

    Path gexf(int edges) {
        return write(
                "graph.gexf",
                "<gexf><graph><nodes>" + nodes(edges, "<node id='@' label='n@'/>") + "</nodes><edges>"
                        + edges(edges, "<edge id='@-#' source='@' target='#' weight='$'/>")
                        + "</edges></graph></gexf>");
    }

    Path dot(int edges) {
        return write("graph.dot", "graph { subgraph cluster {\n" + edges(edges, "n@ -- n# [weight=$];") + "} }");
    }

    Path triplets(int entries) {
        return write("q.sparse", "1000 " + entries + "\n" + edges(1_000, entries, "@ # $"));
    }

    Path octave(int entries) {
        int side = (int) Math.sqrt(entries);
        return write(
                "q.txt",
                "# Created by Octave 8.4.0\n# name: Q\n# type: matrix\n# rows: " + side + "\n# columns: " + side + "\n"
                        + lines(
                                side,
                                i -> IntStream.range(0, side)
                                        .mapToObj(j -> " " + Math.sin(i + j))
                                        .collect(joining())));
    }

    Path struct(int entries) {
        int side = (int) Math.sqrt(entries);
        var matrix = Mat5.newMatrix(side, side);
        IntStream.range(0, side * side).forEach(k -> matrix.setDouble(k, Math.floorMod(k / side + k % side, 7)));
        Path file = folder.resolve("struct.mat");
        try (var sink = Sinks.newStreamingFile(file.toFile())) {
            Mat5.newMatFile()
                    .addArray("Problem", Mat5.newStruct().set("A", matrix).set("id", Mat5.newScalar(1)))
                    .writeTo(sink);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }

    Path frames(int count, int n, int m) {
        String header = String.format(
                Locale.ROOT,
                "%-117s\n",
                "{'descr': '<f8', 'fortran_order': False, 'shape': (" + count + ", " + n + ", " + m + "), }");
        ByteBuffer bytes = ByteBuffer.allocate(128 + 8 * count * n * m).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 0x93)
                .put("NUMPY\1\0".getBytes(UTF_8))
                .putShort((short) header.length())
                .put(header.getBytes(UTF_8));
        var numbers = bytes.asDoubleBuffer();
        IntStream.range(0, count)
                .forEach(k -> Polar.ofColumns(new Draws(2, k).gaussians(n, m))
                        .rowList()
                        .forEach(numbers::put));
        Path file = folder.resolve("frames.npy");
        AtomicFile.write(file, out -> out.write(bytes.array()));
        return file;
    }
}
