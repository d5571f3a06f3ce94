package org.stiefelexplorer.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import picocli.CommandLine;

/** The flags that become {@link SweepSettings}. */
final class SweepFlags {
    private static final List<String> OF_FAMILY = List.of("--family", "--n", "--m", "--instances", "--rank");

    @CommandLine.Option(
            names = "--vary",
            paramLabel = "WHAT",
            description = "m, n, rank, or the power or steps of each --scheme. Default: m.")
    private @Nullable String vary;

    @CommandLine.Option(
            names = "--values",
            paramLabel = "LIST",
            split = ",",
            description = "The values of what is varied.")
    private @Nullable List<Double> values;

    @CommandLine.Option(
            names = "--family",
            paramLabel = "FAMILY",
            description = "Any family of generate. Default: low-rank.")
    private String family = Family.LOW_RANK.id();

    @CommandLine.Option(names = "--n", paramLabel = "N", description = "The number of rows. Default: 100.")
    private int n = SweepSettings.PAPER.n();

    @CommandLine.Option(
            names = "--m",
            paramLabel = "LIST",
            split = ",",
            description =
                    "The values of m; one, if something else is varied. Default: those of 1,2,5,10,15,20,25,30,40,60,80,100 that fit.")
    private @Nullable List<Integer> columns;

    @CommandLine.Option(
            names = "--instances",
            paramLabel = "COUNT",
            description = "Instances for each value. Default: 5.")
    private int instances = SweepSettings.PAPER.instances();

    @CommandLine.Option(
            names = "--rank",
            paramLabel = "P",
            description = "The number of columns of each random factor. Default: 10.")
    private int rank = Recipe.DEFAULT_RANK;

    SweepSettings ofFamily(RunSettings run, Subcommand command) {
        Family chosen = Family.byId(family);
        Varied varied = vary == null ? Varied.M : Varied.byId(vary);
        if (varied == Varied.M && values != null && columns != null) {
            throw new InputException("--values and --m both give the values of m. Give one, or --vary something else.");
        }
        if (varied != Varied.M && columns == null) {
            throw new InputException("Give --m with one value, since the sweep varies " + varied.symbol() + ".");
        }
        List<Integer> ms = columns != null ? columns : SweepSettings.fitting(chosen, n, SweepSettings.PAPER_COLUMNS);
        SweepSettings settings = varied == Varied.M && values == null
                ? new SweepSettings(chosen, n, ms, instances, rank, run)
                : new SweepSettings(chosen, n, ms, instances, rank, run, varied, values(varied), Optional.empty());
        command.warnIfUnusedBy(chosen);
        command.warnIfGiven(Stream.of("--n").filter(flag -> !chosen.usesN()), "on the family " + chosen.id());
        command.warnIfGiven(
                Stream.of("--n", "--rank").filter(("--" + varied.id())::equals), "with --vary " + varied.id());
        return settings;
    }

    SweepSettings on(Instance instance, RunSettings run, Subcommand command) {
        if (vary == null) {
            throw new InputException("A sweep on one instance needs --vary power or --vary steps, and --values.");
        }
        command.warnIfGiven(OF_FAMILY.stream(), "on one instance");
        Varied varied = Varied.byId(vary);
        return SweepSettings.on(instance, varied, values(varied), run);
    }

    /** A saved sweep's settings, with another quantity or other values if they are given. */
    SweepSettings over(SweepSettings saved, RunSettings run, Subcommand command) {
        command.warnIfGiven(OF_FAMILY.stream(), "on a saved sweep");
        Varied varied = vary == null ? saved.varied() : Varied.byId(vary);
        if (varied != saved.varied() && saved.varied() == Varied.M) {
            throw new InputException(
                    "The saved sweep varies m, so it has no one m at which to vary " + varied.symbol() + ".");
        }
        return new SweepSettings(
                saved.family(),
                saved.n(),
                saved.columns(),
                saved.instances(),
                saved.rank(),
                run,
                varied,
                values == null && varied == saved.varied() ? saved.values() : values(varied),
                saved.given());
    }

    private List<Double> values(Varied varied) {
        if (values == null) {
            throw new InputException(
                    "Give the values of " + varied.symbol() + " with --values, such as --values 2,4,8.");
        }
        return values;
    }
}
