package org.stiefelexplorer.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.Known;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.DenseObjective;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Relaxation;

/** Weighted PCA beside CSDP, which is given a block diagonal instance in its own best form, as m + 1 blocks. */
final class Conditioning {
    private Conditioning() {}

    static void run() {
        Measure.header("A = diag(w) ⊗ C", "Ours, warm", "CSDP", "Values differ by", "Ours ÷ CSDP", "Target", "Verdict");
        row("n = 25, m = 20, w = 1/j", Known.of("harmonic", 25, 20, 1).instance(), 15, 1);
        row("n = 21, m = 20, w = 2⁻ʲ", Known.of("halving", 21, 20, 1).instance(), 15, 1);
        row("n = 30, w = 15, …, 1, C a table's correlations", correlations(30, 15), 15, 1);
        row(
                "n = 60, m = 10, w = 1/j, C's spectrum over eight orders",
                Known.of("steep-weighted", 60, 10, 1).instance(),
                3,
                2);
        row(
                "The first with its columns turned, so that A is dense",
                Known.of("turned", 25, 20, 1).instance(),
                3,
                2);
    }

    /** Measurements that a few common causes drive, as in most real tables. */
    private static Instance correlations(int n, int m) {
        Draws draws = new Draws(1);
        Matrix causes = draws.gaussians(n, n).rowsScaled(Vectors.generate(n, k -> Math.pow(0.85, k)));
        Matrix columns = draws.gaussians(500, n).times(causes).transpose();
        columns.rowList().forEach(Vectors::normalise);
        Matrix c = columns.rowGram();
        return new Instance(
                "",
                "",
                new BlockObjective(IntStream.range(0, m)
                        .mapToObj(j -> new DenseObjective(c.scaled(m - j), 1))
                        .toList()));
    }

    private static void row(String title, Instance instance, int runs, double target) {
        Path input = instance.objective() instanceof BlockObjective
                ? inBlocks(instance.objective())
                : OtherSolvers.written(instance);
        // A new instance each time, so that its lift is timed too.
        Measure.Times ours =
                Measure.warmTimes(runs, () -> Measure.certified(new Instance("", "", instance.objective())));
        Relaxation relaxation = Measure.certified(instance);
        List<String> csdp = List.of("csdp", input.toString());
        Measure.process(csdp)
                .ifPresentOrElse(
                        first -> {
                            Measure.Times theirs = Measure.times(
                                    runs,
                                    () -> Measure.process(csdp).orElseThrow().seconds());
                            double apart =
                                    Math.abs(first.number(OtherSolvers.CSDP_VALUE) / relaxation.upperBound() - 1);
                            Measure.row(
                                    title,
                                    ours,
                                    theirs,
                                    Numbers.significant(apart, 1),
                                    Numbers.fixed(ours.median() / theirs.median(), 2),
                                    Numbers.fixed(target, 0),
                                    ours.median() <= target * theirs.median() ? "met" : "missed");
                        },
                        () -> Measure.row(title, ours, "not installed", "", "", "", ""));
    }

    /** SDPA's sparse format: tr Wⱼ = 1 for each block, and Σ Wⱼ + S = I. */
    private static Path inBlocks(Objective objective) {
        int n = objective.n();
        int m = objective.m();
        List<String> targets = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        for (int j = 1; j <= m; j++) {
            targets.add("1");
            for (int a = 1; a <= n; a++) {
                entries.add(j + " " + j + " " + a + " " + a + " 1");
            }
        }
        for (int a = 1; a <= n; a++) {
            for (int b = a; b <= n; b++) {
                targets.add(a == b ? "1" : "0");
                for (int j = 1; j <= m + 1; j++) {
                    entries.add(targets.size() + " " + j + " " + a + " " + b + " 1");
                    if (j <= m) {
                        entries.add("0 " + j + " " + a + " " + b + " "
                                + objective.diagonalBlock(j - 1).entry(a - 1, b - 1));
                    }
                }
            }
        }
        String sides = IntStream.rangeClosed(0, m).mapToObj(j -> "" + n).collect(joining(" "));
        entries.addAll(0, List.of("" + targets.size(), "" + (m + 1), sides, String.join(" ", targets)));
        return Measure.write("instance.dat-s", entries);
    }
}
