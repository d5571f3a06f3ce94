package org.stiefelexplorer.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;

/** CSDP and SDPA on the same instances, where they are installed. Their values check ours. */
final class OtherSolvers {
    static final String CSDP_VALUE = "Primal objective value:\\s*(\\S+)";

    private OtherSolvers() {}

    static void run() {
        Path folder = Measure.scratch();
        Measure.header("Size", "Ours, warm", "SDPA", "CSDP");
        for (int[] size : new int[][] {{20, 10}, {40, 20}, {100, 5}}) {
            double ours = Measure.warm(15, () -> Measure.certified(Measure.lowRank(size[0], size[1])));
            Relaxation relaxation = Measure.certified(Measure.lowRank(size[0], size[1]));
            String input = written(relaxation.instance()).toString();
            Measure.row(
                    "n = " + size[0] + ", m = " + size[1],
                    Numbers.seconds(ours),
                    compare(
                            List.of(
                                    "sdpa",
                                    "-ds",
                                    input,
                                    "-o",
                                    folder.resolve("out").toString(),
                                    "-numThreads",
                                    Integer.toString(Runtime.getRuntime().availableProcessors())),
                            "objValPrimal\\s*=\\s*(\\S+)",
                            ours,
                            relaxation),
                    compare(List.of("csdp", input), CSDP_VALUE, ours, relaxation));
        }
    }

    static Path written(Instance instance) {
        Path file = Measure.scratch().resolve("instance.dat-s");
        Exporter.instance(instance, file, false);
        return file;
    }

    private static String compare(List<String> command, String valuePattern, double ours, Relaxation relaxation) {
        return Measure.process(command)
                .map(finished -> {
                    double value = finished.number(valuePattern);
                    return Numbers.seconds(finished.seconds()) + " ("
                            + Numbers.count(Math.round(finished.seconds() / ours)) + "×; values differ by "
                            + Numbers.significant(Math.abs(value / relaxation.upperBound() - 1), 1) + ")";
                })
                .orElse("not installed");
    }
}
