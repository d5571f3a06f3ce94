package org.stiefelexplorer.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.BoundsFigures;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.figures.SweepFigures;
import org.stiefelexplorer.figures.internal.answer.AnswerFigures;
import org.stiefelexplorer.figures.internal.answer.Names;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.files.internal.writing.TableFiles;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.relaxation.Relaxation;

/** Writes a result's tables and figures into a folder, as --out does. */
public final class ResultFolder {
    private ResultFolder() {}

    public static void write(Run run, Path folder) {
        AtomicFile.createFolder(folder);
        Relaxation relaxation = run.relaxation();
        TableFiles.write(RatioFigures.summary(run), folder, "summary");
        write(RatioFigures.histograms(run, false), folder, "ratios");
        write(SpectrumFigures.ofW(relaxation, false, 0), folder, "spectrum");
        write(SpectrumFigures.ofBlockSum(relaxation), folder, "block-sum");
        write(BoundsFigures.bounds(run.instance(), relaxation.history()), folder, "bounds");
        Exporter.factors(relaxation, folder.resolve("factors.csv"));
        run.results()
                .forEach(samples -> Exporter.best(
                        run,
                        samples,
                        folder.resolve("best-" + samples.heuristic().id() + ".csv")));
        Answer.of(run)
                .map(AnswerFigures::all)
                .ifPresent(all -> all.forEach((name, figure) -> write(figure, folder, name)));
        // Programs read the files above as bare numbers, so the names go into files of their own.
        if (Names.ofFrame(run.instance()).isPresent()) {
            Exporter.namedFactors(relaxation, folder.resolve("named-factors.csv"));
            run.results()
                    .forEach(samples -> Exporter.namedBest(
                            run,
                            samples,
                            folder.resolve("named-best-" + samples.heuristic().id() + ".csv")));
        }
        Exporter.experiment(run, Optional.empty(), folder.resolve("experiment.json"));
    }

    public static void write(Sweep sweep, Path folder) {
        AtomicFile.createFolder(folder);
        TableFiles.write(SweepFigures.table(sweep), folder, "sweep");
        Exporter.svg(SweepFigures.meanRatio(sweep), folder.resolve("mean-ratio.svg"));
        Exporter.svg(SweepFigures.bestRatio(sweep), folder.resolve("best-ratio.svg"));
        Exporter.svg(SweepFigures.times(sweep), folder.resolve("times.svg"));
        Exporter.svg(SweepFigures.rank(sweep), folder.resolve("rank.svg"));
        SweepChart chart = new SweepChart(sweep, List.of(), SweepChart.Spot::point);
        double last = SweepWords.lastRow(sweep)
                .map(Sweep.Row::value)
                .orElse(sweep.settings().values().get(0));
        write(chart.bestOfN(last), folder, "best-of-n");
        write(chart.againstTime(last), folder, "against-time");
        new SweepFile(sweep).write(folder.resolve("sweep.json"));
    }

    /** Writes a figure as NAME.svg and its numbers as NAME.csv. */
    public static void write(Figure figure, Path folder, String name) {
        AtomicFile.createFolder(folder);
        Exporter.svg(figure, folder.resolve(name + ".svg"));
        TableFiles.write(figure.table(), folder, name);
    }
}
