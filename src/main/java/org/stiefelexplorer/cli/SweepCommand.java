package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.figures.internal.sweeps.SweepTables;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Heuristic;
import picocli.CommandLine;

@CommandLine.Command(
        name = "sweep",
        description = "Compare the schemes while one quantity varies. With no flags it is the paper's experiment.",
        sortOptions = false)
final class SweepCommand extends Subcommand {
    private static final long NANOS_BETWEEN_SAVES = 5_000_000_000L;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A saved sweep to go on with, or an instance on which to vary power or steps.")
    private @Nullable Path file;

    @CommandLine.Option(
            names = "--sample",
            paramLabel = "NAME",
            description = "A file of the built-in gallery on which to vary power or steps.")
    private @Nullable String sample;

    @CommandLine.Mixin
    private SweepFlags sweepFlags = new SweepFlags();

    @CommandLine.Mixin
    private RunFlags runFlags = new RunFlags();

    @CommandLine.Mixin
    private FramesFlags frames = new FramesFlags();

    @CommandLine.Mixin
    private ReportFlags report = new ReportFlags();

    @CommandLine.Option(
            names = "--save",
            paramLabel = "FILE.json",
            description = "Keep the sweep in this file while it runs, to open it in the window or go on with it later.")
    private @Nullable Path save;

    private long lastSave;

    @Override
    int run(Output output) {
        SweepFile start = start(output);
        SweepSettings settings = start.sweep().settings();
        Shape largest = settings.shapeAt(Collections.max(settings.values()));
        if (largest.binary()) {
            runFlags.requireOfferedForSigns();
        }
        Optional<Path> folder = report.folder();
        keep(start.sweep(), start.pins());
        Effort.warnings(largest, settings.runAt(Collections.max(settings.values()), 1))
                .forEach(output::warn);
        Sweep sweep = start.sweep().resume(soFar -> {
            output.progress(() -> soFar.finished() + " of " + settings.size() + " instances");
            if (System.nanoTime() - lastSave > NANOS_BETWEEN_SAVES) {
                keep(soFar, start.pins());
            }
        });
        if (report.json) {
            output.print(new JsonOutput()
                    .with("vary", settings.varied().id())
                    .with(
                            "rows",
                            sweep.rows().stream().map(row -> json(sweep, row)).toList()));
        } else {
            print(sweep, output);
        }
        keep(sweep, start.pins());
        folder.ifPresent(path -> ResultFolder.write(sweep, path));
        if (sweep.uncertified() > 0) {
            output.warn("The solver stopped before the tolerance on " + Numbers.count(sweep.uncertified(), "instance")
                    + ", whose ratios are against the looser bounds that it reached.");
            return Commands.STOPPED_EARLY;
        }
        return Commands.DONE;
    }

    /** The sweep that the flags ask for, with whatever of it a saved one holds. */
    private SweepFile start(Output output) {
        if (file != null && sample != null) {
            throw new InputException("Give a FILE or --sample, not both.");
        }
        if (file != null && SweepFile.isSweep(Source.of(file))) {
            SweepFile saved = SweepFile.read(Source.of(file));
            SweepSettings before = saved.sweep().settings();
            SweepSettings settings = sweepFlags.over(before, run(before.run(), before.given(), output), this);
            return new SweepFile(Sweep.takingOver(settings, List.of(saved.sweep())), saved.pins());
        }

        Optional<Instance> given = Optional.ofNullable(file)
                .map(path -> instance(path, output))
                .or(() -> Optional.ofNullable(sample)
                        .map(name -> Sample.byFile(name).open()));
        RunSettings run = run(RunFlags.DEFAULTS, given, output);
        SweepSettings settings = given.map(instance -> sweepFlags.on(instance, run, this))
                .orElseGet(() -> sweepFlags.ofFamily(run, this));
        return new SweepFile(new Sweep(settings, List.of()));
    }

    private RunSettings run(RunSettings base, Optional<Instance> given, Output output) {
        warnIfGiven(Stream.of("--frames").filter(flag -> given.isEmpty()), "on generated instances");
        return runFlags.over(
                base, given.map(instance -> frames.read(instance, output)).orElse(List.of()));
    }

    private static Instance instance(Path path, Output output) {
        Importer.Attempt attempt = Importer.attempt(Source.of(path), Map.of());
        attempt.notes().forEach(output::warn);
        return attempt.opened()
                .orElseThrow(() -> new InputException(path + ": " + attempt.problem()
                        + (attempt.isQuestion() ? " The command convert can settle that, and write it as .json." : "")))
                .instance();
    }

    private void keep(Sweep sweep, List<Sweep> pins) {
        if (save != null) {
            Exporter.requireEnding(save, List.of("json"));
            new SweepFile(sweep, pins).write(save);
        }
        lastSave = System.nanoTime();
    }

    private static JsonOutput json(Sweep sweep, Sweep.Row row) {
        JsonOutput schemes = new JsonOutput();
        for (Heuristic scheme : sweep.heuristics()) {
            schemes.with(
                    scheme.id(),
                    new JsonOutput()
                            .with("meanRatio", row.mean(scheme, Sweep.Score::meanRatio))
                            .with("bestRatio", row.mean(scheme, Sweep.Score::bestRatio))
                            .with("seconds", row.mean(scheme, Sweep.Score::seconds)));
        }
        Optional<Recipe> ranked =
                row.points().get(0).origin().filter(recipe -> recipe.family().usesRank());
        JsonOutput json = new JsonOutput()
                .with("n", row.n())
                .with("m", row.m())
                .with("p", ranked.map(Recipe::rank).orElse(null))
                .with("value", SweepTables.cell(row.value()));
        SweepWords.form(sweep.settings()).ifPresent(form -> json.with("form", form.id()));
        return json.with("instances", row.points().size())
                .with("samples", sweep.settings().run().samples())
                .with("solved", row.points().stream().allMatch(Sweep.Point::solved))
                .with("rank", row.over(Sweep.Point::rank).getAverage())
                .with(
                        "relaxationSeconds",
                        row.over(Sweep.Point::relaxationSeconds).getAverage())
                .with("schemes", schemes);
    }

    private static void print(Sweep sweep, Output output) {
        SweepSettings settings = sweep.settings();
        output.print("Mean ratio / best ratio"
                + settings.given()
                        .map(given -> " on " + given.name())
                        .orElse(", averaged over " + Numbers.count(settings.instances(), "instance") + " of "
                                + settings.family().id())
                + SweepWords.form(settings)
                        .map(form -> ", in its " + form.id() + " form")
                        .orElse("")
                + "\n");
        output.print(SweepTables.summary(
                sweep, settings.varied() != Varied.N, Heuristic::id, ratio -> Numbers.fixed(ratio, 4)));
    }
}
