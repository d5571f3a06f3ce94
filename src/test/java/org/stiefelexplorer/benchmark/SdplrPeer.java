package org.stiefelexplorer.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.FactoredObjective;
import org.stiefelexplorer.problem.Instance;

/** Burer and Monteiro's SDPLR on the paper's family, given A as its factor, with its tolerance lowered until it matches ours. */
final class SdplrPeer {
    private static final String VALUE = "(?m)^ *\\d+ +\\d+ +(\\S+) +\\S+ +\\d+ *$";
    private static final String PROCESSOR_SECONDS = "(?m)^ *\\d+ +\\d+ +\\S+ +\\S+ +(\\d+) *$";
    private static final int TIME_LIMIT = 30;

    private SdplrPeer() {}

    static void run() {
        Measure.header(
                "Size",
                "Ours, warm",
                "Ours, process",
                "SDPLR, at its default tolerance",
                "SDPLR, tightened toward our accuracy");
        for (int[] size : new int[][] {{20, 15}, {40, 20}, {100, 20}}) {
            Instance instance = Measure.lowRank(size[0], size[1]);
            List<String> theirs = theirs(instance);
            List<String> ours = Processes.lowRank(Measure.JAR, size[0], size[1]);
            Measure.row(
                    "n = " + size[0] + ", m = " + size[1],
                    Measure.warmTimes(15, () -> Measure.certified(Measure.lowRank(size[0], size[1]))),
                    Measure.times(5, () -> Measure.process(ours).orElseThrow().seconds()),
                    theirs.get(0),
                    theirs.get(theirs.size() - 1));
        }
    }

    /** One result for each tolerance that was tried. */
    private static List<String> theirs(Instance instance) {
        List<String> results = new ArrayList<>();
        double bound = Measure.certified(instance).upperBound();
        Path input = Measure.write("instance.sdplr", lines((FactoredObjective) instance.objective(), bound));
        for (double tolerance = 1e-5; ; tolerance /= 10) {
            Optional<Measure.Finished> finished = Measure.process(
                    List.of("sdplr", input.toString(), parameters(tolerance).toString()));
            if (finished.isEmpty()) {
                return List.of("not installed");
            }
            double apart = Math.abs(-finished.get().number(VALUE) - 1);
            boolean stopped = finished.get().number(PROCESSOR_SECONDS) >= TIME_LIMIT;
            results.add((stopped ? "Stopped after " : "")
                    + Numbers.seconds(finished.get().seconds()) + " (values differ by " + Numbers.significant(apart, 1)
                    + ")");
            if (apart <= 1e-6 || tolerance < 2e-8 || stopped) {
                return results;
            }
        }
    }

    /** SDPLR finds each setting by these labels. */
    private static Path parameters(double tolerance) {
        return Measure.write(
                "sdplr.params",
                List.of(
                        "Input type (1=SDPA, 2=SDPLR) : 2",
                        "Feasibility tolerance : " + tolerance,
                        "Time limit (in seconds) : " + TIME_LIMIT));
    }

    /**
     * It minimises ⟨−FFᵀ, W⟩ divided by the bound, since it is many times slower on an objective far from size 1. The
     * blocks are W and the slack, and every matrix has a section for each.
     */
    private static List<String> lines(FactoredObjective objective, double bound) {
        int n = objective.n();
        int m = objective.m();
        Matrix factor = objective.columns();
        List<String> targets = new ArrayList<>();
        List<String> sections = new ArrayList<>(List.of("0 1 l " + factor.rows()));
        sections.addAll(Collections.nCopies(factor.rows(), Double.toString(-1 / bound)));
        Arrays.stream(factor.flatten()).forEach(entry -> sections.add(Double.toString(entry)));
        sections.add("0 2 s 0");
        for (int j = 0; j < m; j++) {
            for (int k = j; k < m; k++) {
                targets.add(j == k ? "1" : "0");
                addSection(sections, targets.size() + " 1", n, j * n, k * n, 1);
                addSection(sections, targets.size() + " 2", 0, 0, 0, 0);
            }
        }
        for (int a = 0; a < n; a++) {
            for (int b = a; b < n; b++) {
                targets.add(a == b ? "1" : "0");
                addSection(sections, targets.size() + " 1", m, a, b, n);
                addSection(sections, targets.size() + " 2", 1, a, b, 0);
            }
        }
        sections.addAll(0, List.of("" + targets.size(), "2", "" + n * m, "" + n, String.join(" ", targets), "-1"));
        return sections;
    }

    private static void addSection(List<String> lines, String place, int count, int row, int column, int stride) {
        lines.add(place + " s " + count);
        for (int i = 0; i < count; i++) {
            lines.add((row + i * stride + 1) + " " + (column + i * stride + 1) + " 1");
        }
    }
}
