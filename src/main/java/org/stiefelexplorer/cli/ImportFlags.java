package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Source;
import picocli.CommandLine;

/** The flags for what a file does not say. */
final class ImportFlags {
    @CommandLine.Option(
            names = "--as",
            paramLabel = "KIND",
            description = "What the file holds: matrix, factor, graph, binary or data.")
    private @Nullable String kind;

    @CommandLine.Option(
            names = "--m",
            paramLabel = "M",
            description = "The number of columns of the frame, or of a generated graph's nodes.")
    @Nullable
    Integer m;

    @CommandLine.Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "Which array or sheet to read. A field of a struct is named like Problem.A.")
    private @Nullable String variable;

    @CommandLine.Option(
            names = "--group",
            paramLabel = "COLUMN|none",
            description = "The name or number of a table's group column; none, with --m, for plain PCA.")
    private @Nullable String group;

    @CommandLine.Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "A table's variables: names, numbers from 1, or ranges such as 3-6.")
    private @Nullable String columns;

    @CommandLine.Option(names = "--ignore", paramLabel = "A,B", description = "Columns to leave out.")
    private @Nullable String ignore;

    @CommandLine.Option(
            names = "--label",
            paramLabel = "COLUMN|none",
            description = "The column that names a table's rows.")
    private @Nullable String label;

    @CommandLine.Option(
            names = "--standardise",
            negatable = true,
            description = "Divide each variable by its standard deviation.")
    private @Nullable Boolean standardise;

    @CommandLine.Option(names = "--na", paramLabel = "missing|name", description = "What a group called NA is.")
    private @Nullable String na;

    @CommandLine.Option(names = "--ends", paramLabel = "A,B", description = "The two columns with an edge's ends.")
    private @Nullable String ends;

    @CommandLine.Option(
            names = "--weight",
            paramLabel = "COLUMN|none",
            description = "The column or attribute with the edges' weights.")
    private @Nullable String weight;

    @CommandLine.Option(
            names = "--parallel",
            paramLabel = "once|sum",
            description = "What becomes of repeated edges. Default: once.")
    private @Nullable String parallel;

    @CommandLine.Option(
            names = "--hash",
            paramLabel = "name|comment",
            description = "What a word that starts with # is, in a list of edges.")
    private @Nullable String hash;

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the numbers do not show it.")
    private @Nullable String decimal;

    @CommandLine.Option(
            names = "--header",
            paramLabel = "yes|no",
            description = "Whether a doubtful first row holds labels.")
    private @Nullable String header;

    @CommandLine.Option(
            names = "--index",
            paramLabel = "yes|no",
            description = "Whether a doubtful first column holds labels.")
    private @Nullable String index;

    @CommandLine.Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description =
                    "Where that is unclear: edges, adjacency or neighbours for a graph; matrix or triplets for a matrix.")
    private @Nullable String layout;

    Opened open(Path file, Output output) {
        return Importer.read(Source.of(file), options(), output::warn);
    }

    Map<Option, String> options() {
        Map<Option, String> options = new EnumMap<>(Option.class);
        for (Option option : Option.values()) {
            Object value = switch (option) {
                case AS -> kind;
                case M -> m;
                case VARIABLE -> variable;
                case GROUP -> group;
                case DECIMAL -> decimal;
                case HEADER -> header;
                case INDEX -> index;
                case LAYOUT -> layout;
                case COLUMNS -> columns;
                case IGNORE -> ignore;
                case LABEL -> label;
                case NA -> na;
                case ENDS -> ends;
                case WEIGHT -> weight;
                case PARALLEL -> parallel;
                case HASH -> hash;
                case STANDARDISE -> standardise == null ? null : standardise ? "yes" : "no";
            };
            if (value != null) {
                options.put(option, value.toString());
            }
        }
        return options;
    }
}
