package org.stiefelexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Scheme;
import picocli.CommandLine;

@CommandLine.Command(
        name = "sweep",
        description = "Compare the schemes over several m. With no flags it is the paper's experiment.",
        sortOptions = false)
final class SweepCommand extends Subcommand {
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
            description = "The values of m. Default: those of 1,2,5,10,15,20,25,30,40,60,80,100 that fit.")
    private @Nullable List<Integer> columns;

    @CommandLine.Option(names = "--instances", paramLabel = "COUNT", description = "Instances for each m. Default: 5.")
    private int instances = SweepSettings.PAPER.instances();

    @CommandLine.Option(
            names = "--rank",
            paramLabel = "P",
            description = "The number of columns of each random factor. Default: 10.")
    private int rank = Recipe.DEFAULT_RANK;

    @CommandLine.Mixin
    private RunFlags runFlags = new RunFlags();

    @CommandLine.Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    int run(Output output) {
        Family chosen = Family.byId(family);
        SweepSettings settings = new SweepSettings(
                chosen,
                n,
                columns != null ? columns : SweepSettings.fitting(chosen, n, SweepSettings.PAPER_COLUMNS),
                instances,
                rank,
                runFlags.over(RunFlags.DEFAULTS));
        warnIfUnusedBy(chosen);
        warnIfGiven(Stream.of("--n").filter(flag -> !chosen.usesN()), "on the family " + chosen.id());
        if (chosen.isGraph()) {
            runFlags.requireOfferedForSigns();
        }
        Optional<Path> folder = report.folder();
        Effort.warnings(Shape.of(settings.recipe(Collections.max(settings.columns()), 1)), settings.run())
                .forEach(output::warn);
        Sweep sweep = Sweep.run(
                settings,
                soFar -> output.progress(() -> soFar.points().size() + " of " + settings.size() + " instances"));
        if (report.json) {
            output.print(new JsonOutput()
                    .with(
                            "rows",
                            sweep.rows().stream().map(row -> json(sweep, row)).toList()));
        } else {
            print(sweep, output);
        }
        folder.ifPresent(path -> ResultFolder.write(sweep, path));
        if (sweep.uncertified() > 0) {
            output.warn("The solver stopped before the tolerance on " + Numbers.count(sweep.uncertified(), "instance")
                    + ", whose ratios are against the looser bounds that it reached.");
            return Commands.STOPPED_EARLY;
        }
        return Commands.DONE;
    }

    private static JsonOutput json(Sweep sweep, Sweep.Row row) {
        JsonOutput schemes = new JsonOutput();
        for (Scheme scheme : sweep.schemes()) {
            schemes.with(
                    scheme.id(),
                    new JsonOutput()
                            .with("meanRatio", row.mean(scheme, Sweep.Score::meanRatio))
                            .with("bestRatio", row.mean(scheme, Sweep.Score::bestRatio))
                            .with("seconds", row.mean(scheme, Sweep.Score::seconds)));
        }
        return new JsonOutput()
                .with("n", row.n())
                .with("m", row.m())
                .with("instances", row.points().size())
                .with("rank", row.over(Sweep.Point::rank).getAverage())
                .with(
                        "relaxationSeconds",
                        row.over(Sweep.Point::relaxationSeconds).getAverage())
                .with("schemes", schemes);
    }

    private static void print(Sweep sweep, Output output) {
        output.print("Mean ratio / best ratio, averaged over "
                + Numbers.count(sweep.settings().instances(), "instance") + " of "
                + sweep.settings().family().id() + "\n");
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("m", "n", "Rank", "Solve"),
                        sweep.schemes().stream().map(Scheme::id))
                .toList());
        for (Sweep.Row row : sweep.rows()) {
            rows.add(Stream.concat(
                            Stream.of(
                                    Integer.toString(row.m()),
                                    Integer.toString(row.n()),
                                    Numbers.fixed(row.over(Sweep.Point::rank).getAverage(), 1),
                                    Numbers.seconds(row.over(Sweep.Point::relaxationSeconds)
                                            .getAverage())),
                            sweep.schemes().stream()
                                    .map(scheme -> Numbers.fixed(row.mean(scheme, Sweep.Score::meanRatio), 4) + " / "
                                            + Numbers.fixed(row.mean(scheme, Sweep.Score::bestRatio), 4)))
                    .toList());
        }
        output.print(rows);
    }
}
