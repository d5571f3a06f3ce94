package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.internal.SolveProgress;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.relaxation.Bounds;
import picocli.CommandLine;

@CommandLine.Command(
        name = "solve",
        description = "Solve the relaxation of an instance, and round it.",
        sortOptions = false)
final class SolveCommand extends Subcommand {
    @CommandLine.Mixin
    private InstanceFlags source = new InstanceFlags();

    @CommandLine.Option(
            names = "--matrices",
            description = "With --json, also print the factors, the dual pair and the best points.")
    private boolean matrices;

    @CommandLine.Mixin
    private RunFlags runFlags = new RunFlags();

    @CommandLine.Mixin
    private FramesFlags frames = new FramesFlags();

    @CommandLine.Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    int run(Output output) {
        source.check(this);
        warnIfGiven(Stream.of("--matrices").filter(flag -> !report.json), "without --json");
        Opened opened = source.open(runFlags.seed(RunFlags.DEFAULTS), output);
        Instance instance = opened.instance();
        Optional<Run> saved = opened.run();
        RunSettings settings =
                runFlags.over(saved.map(Run::settings).orElse(RunFlags.DEFAULTS), frames.read(instance, output));
        if (instance.isBinary()) {
            runFlags.requireOfferedForSigns();
        }
        Optional<Path> folder = report.folder();
        Effort.warnings(Shape.of(instance.objective()), settings).forEach(output::warn);

        SolveProgress progress = new SolveProgress(settings.solver().tolerance());
        Run run = Experiment.run(instance, settings, saved.orElse(null), new Experiment.Listener() {
            @Override
            public void solving(List<Bounds> history) {
                output.progress(() -> "Solving: " + progress.describe(history));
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
}
