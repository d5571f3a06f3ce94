package org.stiefelexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Option;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.relaxation.Bounds;
import picocli.CommandLine;

@CommandLine.Command(
        name = "solve",
        description = "Solve the relaxation of an instance, and round it.",
        sortOptions = false)
final class SolveCommand extends Subcommand {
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

    @CommandLine.Option(
            names = "--matrices",
            description = "With --json, also print the factors, the dual pair and the best points.")
    private boolean matrices;

    @CommandLine.Mixin
    private ImportFlags importFlags = new ImportFlags();

    @CommandLine.Mixin
    private RecipeFlags recipeFlags = new RecipeFlags();

    @CommandLine.Mixin
    private RunFlags runFlags = new RunFlags();

    @CommandLine.Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    int run(Output output) {
        if (Stream.of(file, family, sample).filter(Objects::nonNull).count() != 1) {
            throw new InputException("Give one of a FILE, --family and --sample.");
        }
        warnOfIdleFlags();
        long seed = runFlags.over(RunFlags.DEFAULTS).seed();
        Opened opened = file != null ? importFlags.open(file, output) : null;
        Instance instance = opened != null
                ? opened.instance()
                : family != null
                        ? recipeFlags
                                .recipe(Family.byId(family), importFlags.m, seed)
                                .generate()
                        : Sample.byFile(requireNonNull(sample)).open();
        Optional<Run> saved = opened == null ? Optional.empty() : opened.run();
        RunSettings settings = runFlags.over(saved.map(Run::settings).orElse(RunFlags.DEFAULTS));
        if (instance.isBinary()) {
            runFlags.requireOfferedForSigns();
        }
        Optional<Path> folder = report.folder();
        Effort.warnings(Shape.of(instance.objective()), settings).forEach(output::warn);

        Run run = Experiment.run(instance, settings, saved.orElse(null), new Experiment.Listener() {
            @Override
            public void solving(List<Bounds> history) {
                Bounds latest = history.get(history.size() - 1);
                output.progress(() -> "Solving: gap " + Numbers.up(latest.gap(), 2) + " after "
                        + Numbers.count(latest.iterations(), "evaluation"));
            }

            @Override
            public void sampling(Run soFar) {
                output.progress(() -> "Sampling: " + (int) (100 * soFar.progress()) + " %");
            }
        });
        if (report.json) {
            output.print(RunReport.json(run, matrices));
        } else {
            RunReport.print(run, output);
        }
        folder.ifPresent(path -> ResultFolder.write(run, path));
        if (!run.relaxation().isOptimal()) {
            output.warn("The solve " + run.relaxation().status().phrase() + ", with a gap of "
                    + Numbers.up(run.relaxation().gap(), 2) + ". The bounds are valid.");
            return Commands.STOPPED_EARLY;
        }
        return Commands.DONE;
    }

    private void warnOfIdleFlags() {
        if (family == null) {
            warnIfGiven(Stream.of("--n", "--rank", "--form"), "without --family");
        } else {
            warnIfUnusedBy(Family.byId(family));
        }
        if (file == null) {
            warnIfGiven(
                    Stream.of(Option.values())
                            .filter(option -> option != Option.M || family == null)
                            .map(Option::flag),
                    family == null ? "with --sample" : "with --family");
        }
        if (!report.json) {
            warnIfGiven(Stream.of("--matrices"), "without --json");
        }
    }
}
