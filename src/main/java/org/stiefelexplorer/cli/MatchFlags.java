package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.PointMatching;
import org.stiefelexplorer.files.Source;
import picocli.CommandLine;

/** The flags that make a Procrustes problem of two tables of points. */
final class MatchFlags {
    static final String TARGET = "--target";
    static final String CENTRE = "--centre";

    /** The options that a table of points can leave in doubt. */
    private static final Set<Option> HEARD = Set.of(Option.VARIABLE, Option.DECIMAL, Option.HEADER, Option.INDEX);

    @CommandLine.Option(
            names = TARGET,
            paramLabel = "FILE",
            description = "Match two tables of points: turn those of the first file, C, onto these, D.")
    private @Nullable Path target;

    @CommandLine.Option(names = CENTRE, description = "With --target, move both tables' centroids to the origin first.")
    private boolean centre;

    /** The file by itself, or with its target. */
    Opened open(Path file, ImportFlags flags, Output output) {
        if (target == null) {
            if (centre) {
                output.warn(CENTRE + " has no effect without " + TARGET + ".");
            }
            return flags.open(file, output);
        }
        Map<Option, String> options = flags.options();
        Stream.of(Option.values())
                .filter(option -> options.containsKey(option) && !HEARD.contains(option))
                .forEach(option -> output.warn(option.flag() + " has no effect with " + TARGET + "."));
        return new PointMatching(Source.of(file), Source.of(target), options, centre).read(output::warn);
    }
}
