package org.stiefelexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import picocli.CommandLine;

/** The flags that name an instance: a file, a family or a sample. */
final class InstanceFlags {
    /** The flags that a table of the gallery takes too. */
    private static final Set<Option> OF_SAMPLES = Set.of(Option.COLUMNS, Option.IGNORE, Option.STANDARDISE);

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An instance, an experiment, a matrix, a graph or a data table.")
    private @Nullable Path file;

    @CommandLine.Option(
            names = "--family",
            paramLabel = "FAMILY",
            description = "Generate the instance instead, as the command generate does.")
    private @Nullable String family;

    @CommandLine.Option(
            names = "--sample",
            paramLabel = "NAME",
            description = "Take a file of the built-in gallery instead.")
    private @Nullable String sample;

    @CommandLine.Mixin
    private ImportFlags importFlags = new ImportFlags();

    @CommandLine.Mixin
    private MatchFlags matchFlags = new MatchFlags();

    @CommandLine.Mixin
    private RecipeFlags recipeFlags = new RecipeFlags();

    /** Refuses anything but one source, and has the command warn of the flags that this source does not use. */
    void check(Subcommand command) {
        if (Stream.of(file, family, sample).filter(Objects::nonNull).count() != 1) {
            throw new InputException("Give one of a FILE, --family and --sample.");
        }
        if (family == null) {
            command.warnIfGiven(Stream.of("--n", "--rank", "--form"), "without --family");
        } else {
            command.warnIfUnusedBy(Family.byId(family));
        }
        if (file == null) {
            command.warnIfGiven(Stream.of(MatchFlags.TARGET, MatchFlags.CENTRE), "without a FILE");
            command.warnIfGiven(
                    Stream.of(Option.values())
                            .filter(option -> option != Option.M || family == null)
                            .filter(option -> sample == null || !OF_SAMPLES.contains(option))
                            .map(Option::flag),
                    family == null ? "with --sample" : "with --family");
        }
    }

    /** The seed is for a family. */
    Opened open(long seed, Output output) {
        if (file != null) {
            return matchFlags.open(file, importFlags, output);
        }
        Instance instance = family != null
                ? recipeFlags.recipe(Family.byId(family), importFlags.m, seed).generate()
                : openSample(Sample.byFile(requireNonNull(sample)));
        return new Opened(instance, Optional.empty(), Optional.empty());
    }

    private Instance openSample(Sample listed) {
        Map<Option, String> options = importFlags.options();
        options.keySet().retainAll(OF_SAMPLES);
        listed.options().forEach(options::putIfAbsent);
        return new Sample(listed.file(), listed.title(), listed.teaches(), options).open();
    }
}
