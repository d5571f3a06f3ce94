package org.stiefelexplorer.files.internal.meaning;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.files.internal.text.DecodedText;
import org.stiefelexplorer.problem.InputException;

/** Formats that users bring but that are not read, each refused by name, with what to do instead. */
final class ForeignFormats implements Format {
    private record Foreign(Predicate<FileStart> test, String advice) {}

    private static final String AS_CSV = " Save the table as CSV.";
    private static final String AS_GRAPHML = " Convert it to GraphML or a list of edges, as networkx and Gephi can.";
    private static final String AS_SHEET =
            " Save it as .xlsx or CSV, or copy its cells and paste them into the window.";

    private static final List<Foreign> KNOWN = List.of(
            new Foreign(
                    start -> start.has(0, "MATLAB 7.3")
                            || (start.has(0, "MATLAB") && (start.has(124, "\0\2IM") || start.has(512, "\u0089HDF")))
                            || start.has(0, "\u0089HDF"),
                    "This is HDF5, as MATLAB version 7.3 writes, which is not read. Save it again with save('file.mat', '-v7')."),
            new Foreign(
                    start -> start.has(0, "\u00D0\u00CF\u0011\u00E0"),
                    "This is an old Excel workbook (.xls), one with a password, or another Office document, which is not read."
                            + AS_SHEET),
            new Foreign(
                    zipWith("opendocument"),
                    "This is an OpenDocument file, such as .ods, which is not read." + AS_SHEET),
            new Foreign(
                    zipWith("Index/Document.iwa"), "This is a file of Apple's Numbers, which is not read." + AS_SHEET),
            new Foreign(
                    start -> (start.has(0, "BZh") && start.has(4, "1AY&SY"))
                            || start.has(1, "7zXZ")
                            || start.has(0, "7z\u00BC\u00AF")
                            || start.has(0, "Rar!")
                            || start.has(0, "(\u00B5/\u00FD")
                            || start.has(257, "ustar"),
                    "This archive is not read. Unpack it first; gzip alone needs no unpacking."),
            magic("Octave-1-", "This is Octave's binary format, which is not read. Save it again with save -v7."),
            magic("PAR1\u0015", "This is a Parquet file, which is not read." + AS_CSV),
            magic("ARROW1\0", "This is an Arrow or Feather file, which is not read." + AS_CSV),
            magic("SQLite format 3", "This is an SQLite database, which is not read." + AS_CSV),
            magic("$FL2", "This is an SPSS file, which is not read." + AS_CSV),
            magic("<stata_dta>", "This is a Stata file, which is not read." + AS_CSV),
            magic("%PDF-", "This is a PDF document, not data. Copy the table's cells, and paste them into the window."),
            new Foreign(
                    start -> start.has(0, "RDX2\n") || start.has(0, "RDX3\n") || start.has(0, "X\n\0\0\0"),
                    "This is one of R's own files, which is not read. Save the table with write.csv."),
            new Foreign(
                    start -> Stream.of("\2", "\3", "\4", "\5").anyMatch(protocol -> start.has(0, "\u0080" + protocol)),
                    "This is a Python pickle, which only Python can read. Save an array with numpy.save, or a table with to_csv."),
            text(
                    "version https://git-lfs",
                    "This is only a Git LFS pointer to the data. Download the file itself, or run git lfs pull."),
            text(
                    "<(!doctype html|html|table[\\s>])",
                    "This is a web page, not the data. Download the raw file, or copy the table's cells and paste them into the window."),
            text("\\*(network|vertices)\\b", "This is a Pajek network, which is not read." + AS_GRAPHML),
            text("dl[\\s,]+n\\s*=", "This is a UCINET DL network, which is not read." + AS_GRAPHML),
            text("nodedef>", "This is a GDF network, which is not read." + AS_GRAPHML),
            text(">>(graph|sparse|digraph)6<<", "This is the graph6 format, which is not read." + AS_GRAPHML),
            named("graph6", "g6", "s6", "d6"),
            named("TGF", "tgf"),
            named("LGL", "lgl"),
            text(
                    "name\\s*:.*\\s+(comment\\s*:.*\\s+){0,20}+type\\s*:\\s*(a?tsp|cvrp|hcp)\\b",
                    "This is a TSPLIB file, which is not read. Write its distances as a matrix or a list of edges."),
            text(
                    "\\{\\s*\".*}[ \\t]*\\R\\{\\s*\"",
                    "This is JSON Lines, with a record in each line, which is not read. Save the table or the edges as CSV."),
            text("@relation\\s", "This is Weka's ARFF, which is not read." + AS_CSV),
            text(
                    "\\[\\s*\\{",
                    "This JSON is a list of records, which is not read. Save the table or the edges as CSV."),
            text(
                    "(c\\b.*\\s+){0,200}+p\\s+qubo\\b",
                    "This is a QUBO, which minimises over 0 and 1, while Q here is maximised over signs. Put x = (1 + z₀z)/2, with one more sign z₀ for the linear terms, negate, and open that Q with --as binary."),
            new Foreign(
                    ForeignFormats::isSdpa,
                    "This is a semidefinite program in SDPA's format, which is written here but not read: it holds a relaxation, not the problem behind it. Solve it with CSDP or SDPA, or open the matrix or graph that it was made from."));

    private static Foreign magic(String bytes, String advice) {
        return new Foreign(start -> start.has(0, bytes), advice);
    }

    private static Foreign named(String format, String... endings) {
        return new Foreign(
                start -> start.endsIn(endings), "This is the " + format + " format, which is not read." + AS_GRAPHML);
    }

    private static Predicate<FileStart> zipWith(String name) {
        return start -> start.has(0, "PK") && start.text().contains(name);
    }

    private static Foreign text(String opening, String advice) {
        Pattern pattern = Pattern.compile(opening, Pattern.CASE_INSENSITIVE);
        return new Foreign(start -> pattern.matcher(start.afterComments()).lookingAt(), advice);
    }

    /** The numbers of constraints and of blocks on a line each, a size for each block, a vector, and entries of five numbers. */
    private static boolean isSdpa(FileStart start) {
        List<List<String>> lines = start.text()
                .lines()
                .filter(line -> !line.isBlank())
                .dropWhile(line -> line.startsWith("\"") || line.startsWith("*"))
                .limit(5)
                .map(line -> DecodedText.words(line.replaceFirst("=.*", "").replaceAll("[,(){}]", " ")))
                .toList();
        return lines.size() >= 4
                && lines.get(0).size() == 1
                && lines.get(0).get(0).matches("[1-9]\\d*")
                && lines.get(1).equals(List.of(Integer.toString(lines.get(2).size())))
                && (lines.size() == 5
                        ? lines.get(4).size() == 5
                        : !start.isWhole() && lines.get(3).size() > 1_000);
    }

    private static Optional<Foreign> find(FileStart start) {
        return KNOWN.stream().filter(foreign -> foreign.test.test(start)).findFirst();
    }

    @Override
    public boolean recognises(FileStart start) {
        return find(start).isPresent();
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        throw new InputException(find(FileStart.of(reading.source())).orElseThrow().advice);
    }
}
