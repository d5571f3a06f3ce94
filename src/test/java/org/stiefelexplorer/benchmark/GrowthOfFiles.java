package org.stiefelexplorer.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.SweepFigures;
import org.stiefelexplorer.figures.internal.answer.AnswerFigures;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Reader;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

/** Readers, the answer's plots, outside frames and saved sweeps, at a size and at ten times that. */
final class GrowthOfFiles {
    private static final String TABLE = "--ignore year";
    private static final RunSettings FEW = new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), 10, 1);

    private GrowthOfFiles() {}

    static void run() {
        LargeFiles files = new LargeFiles();
        Path saved = Measure.scratch().resolve("saved.json");
        Measure.header("Work", "Size", "Processor time", "At ten times the size", "Factor");
        reading("Read a CSV table", "row", 10_000, files::table, TABLE);
        reading("Read a wide table of 40 rows", "column", 2_000, files::wideTable, "--columns 1-100");
        reading("Read a workbook", "row", 10_000, files::workbook, TABLE);
        reading("Read a list of edges", "edge", 10_000, files::edgeList, "");
        reading("Read GML", "edge", 10_000, files::gml, "");
        reading("Read GraphML", "edge", 10_000, files::graphMl, "");
        reading("Read GEXF", "edge", 10_000, files::gexf, "");
        reading("Read DOT", "edge", 10_000, files::dot, "");
        reading("Read triplets of a Q with 1,000 rows", "number", 10_000, files::triplets, "--as binary");
        reading("Read a MAT-file's struct", "number", 100_000, files::struct, "--as binary");
        reading("Read Octave's text", "number", 100_000, files::octave, "");
        row("Draw a table's answer", "row", 10_000, size -> drawing(run(files.table(size), TABLE)));
        row("Draw a graph's answer", "edge", 2_000, size -> drawing(run(files.edgeList(size), "")));
        row("Save and reopen a table's experiment", "row", 10_000, size -> {
            Run run = run(files.table(size), TABLE);
            return () -> {
                Exporter.experiment(run, Optional.empty(), saved);
                Reader.read(Source.of(saved), "");
            };
        });
        Instance instance = Measure.lowRank(20, 15);
        row("Read and check outside frames, n = 20, m = 15", "frame", 1_000, size -> {
            Source source = Source.of(files.frames(size, 20, 15));
            return () -> Importer.frames("theirs", source, instance, note -> {});
        });
        row("Save, reopen and draw a sweep", "instance", 500, size -> {
            SweepFile sweep = new SweepFile(sweep(size));
            return () -> {
                sweep.write(saved);
                Svg.of(SweepFigures.meanRatio(SweepFile.read(Source.of(saved)).sweep()));
            };
        });
    }

    private static Sweep sweep(int size) {
        return Sweep.run(new SweepSettings(Family.LOW_RANK, 5, List.of(1, 2, 3, 4, 5), size / 5, 1, FEW), stage -> {});
    }

    private static Run run(Path file, String flags) {
        return Experiment.run(Reader.read(Source.of(file), flags), FEW);
    }

    private static Runnable drawing(Run run) {
        return () -> AnswerFigures.all(Answer.of(run).orElseThrow()).values().forEach(Svg::of);
    }

    private static void reading(String work, String unit, int size, IntFunction<Path> file, String flags) {
        row(work, unit, size, count -> {
            Source source = Source.of(file.apply(count));
            return () -> Reader.read(source, flags);
        });
    }

    /** The smaller size is the best of four runs, which also warm up for the one run of the larger. */
    private static void row(String work, String unit, int size, IntFunction<Runnable> prepare) {
        Runnable usual = prepare.apply(size);
        double small = IntStream.range(0, 4)
                .mapToDouble(run -> processorSeconds(usual))
                .min()
                .orElseThrow();
        double large = processorSeconds(prepare.apply(10 * size));
        Measure.row(
                work,
                Numbers.count(size, unit),
                Numbers.seconds(small),
                Numbers.seconds(large),
                Numbers.fixed(large / small, 1));
    }

    /** Of this thread alone, which other programs on the machine hardly change. */
    private static double processorSeconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
}
