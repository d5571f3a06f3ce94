package org.stiefelexplorer.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.figures.GuaranteeFigures;
import org.stiefelexplorer.files.JsonOutput;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.files.internal.writing.TableFiles;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.theory.Guarantees;
import picocli.CommandLine;

@CommandLine.Command(
        name = "guarantees",
        description = "Print the guarantees on the mean ratio for a size.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the required field.
final class GuaranteesCommand extends Subcommand {
    private record Line(String field, String meaning, double value) {}

    @CommandLine.Option(names = "--n", required = true, paramLabel = "N|inf", description = "The number of rows.")
    private String rows;

    @CommandLine.Option(names = "--m", required = true, paramLabel = "M", description = "The number of columns.")
    private int m;

    @CommandLine.Option(
            names = "--rank",
            paramLabel = "R",
            description = "The rank of a given W*, for beta in the form that uses it.")
    private @Nullable Integer rank;

    @CommandLine.Mixin
    private ReportFlags report = new ReportFlags();

    @Override
    int run(Output output) {
        double n = n();
        List<Line> lines = new ArrayList<>(List.of(
                new Line(
                        "relaxAndProject",
                        "relax-and-project: the best of the next three",
                        Guarantees.relaxAndProject(n, m)),
                new Line("oneThird", "  1/3", Guarantees.ONE_THIRD),
                new Line("twoOverPiM", "  2/(pi m)", Guarantees.twoOverPiM(m)),
                new Line("beta", "  beta(n, m)", Guarantees.beta(n, m)),
                new Line(
                        "betaForRank",
                        "  beta for a W* of rank " + rank,
                        rank == null ? Double.NaN : Guarantees.betaForRank(rank, m)),
                new Line("grothendieck", "grothendieck: 1/(2 sqrt 2)", Guarantees.GROTHENDIECK),
                new Line("deflation", "deflation: 1/m^2", Guarantees.deflation(m)),
                new Line("deflationBlockDiagonal", "  for a block diagonal A", Guarantees.deflationBlockDiagonal(m)),
                new Line("deflationDominant", "  for a block diagonally dominant A", Guarantees.deflationDominant(m)),
                new Line("uniform", "uniform: 1/(nm)", Guarantees.uniform(n, m)),
                new Line("tight", "The tight instance: (m + 2)/(3m)", m < 2 ? Double.NaN : Guarantees.tight(m)),
                new Line("barrier", "The barrier as m grows: 2/pi", Guarantees.TWO_OVER_PI)));
        if (report.json) {
            JsonOutput json = new JsonOutput()
                    .with("n", Double.isInfinite(n) ? "inf" : (Object) (long) n)
                    .with("m", m);
            lines.forEach(line -> json.with(line.field, line.value));
            output.print(json);
        } else {
            output.print(lines.stream()
                    .filter(line -> !Double.isNaN(line.value))
                    .map(line -> List.of(line.meaning, Numbers.fixed(line.value, 6)))
                    .toList());
        }
        report.folder().ifPresent(folder -> {
            ResultFolder.write(
                    GuaranteeFigures.curves(n, rank == null ? Recipe.DEFAULT_RANK : rank, false), folder, "guarantees");
            TableFiles.write(GuaranteeFigures.betaTable(), folder, "beta");
        });
        return Commands.DONE;
    }

    private double n() {
        if (!rows.matches("(?i)inf(inity)?|∞|\\d{1,15}")) {
            throw new InputException("n must be a whole number or inf, not \"" + rows + "\".");
        }
        double n = Character.isDigit(rows.charAt(0)) ? Double.parseDouble(rows) : Double.POSITIVE_INFINITY;
        Limits.requireBetween("m", m, 1, Integer.MAX_VALUE);
        if (m > n) {
            throw new InputException("m must be at most n, but n = " + rows + " and m = " + m + ".");
        }
        if (rank != null) {
            Limits.requireBetween("the rank", rank, 1, (long) (n * m));
        }
        return n;
    }
}
