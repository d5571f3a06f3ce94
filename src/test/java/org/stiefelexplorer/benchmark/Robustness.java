package org.stiefelexplorer.benchmark;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.Awkward;
import org.stiefelexplorer.Known;
import org.stiefelexplorer.experiment.Claims;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.relaxation.Audit;
import org.stiefelexplorer.relaxation.Certificate;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;

/** Thousands of awkward instances, each result audited with full matrices. */
final class Robustness {
    private static final int INSTANCES = 200 * Awkward.KINDS.size();

    private Robustness() {}

    static void run() {
        Relaxation[] results = new Relaxation[INSTANCES];
        Work.forEach(INSTANCES, seed -> {
            results[seed] = Solver.solve(Awkward.instance(seed, 14));
            Certificate.verify(results[seed]);
            if (results[seed].instance().objective().dimension() <= 200) {
                Audit.check(results[seed]);
            }
        });
        Measure.header("Instances", "Certified", "Median evaluations", "Most evaluations", "Slowest");
        int[] evaluations =
                Stream.of(results).mapToInt(Relaxation::iterations).sorted().toArray();
        Measure.row(
                Numbers.count(INSTANCES),
                Numbers.count(Stream.of(results).filter(Relaxation::isOptimal).count()),
                evaluations[INSTANCES / 2],
                Numbers.count(evaluations[INSTANCES - 1]),
                Numbers.seconds(Stream.of(results)
                        .mapToDouble(Relaxation::seconds)
                        .max()
                        .orElseThrow()));
        Stream.of(results)
                .filter(result -> !result.isOptimal())
                .forEach(result -> System.out.println(result.instance().name() + ": "
                        + result.status().phrase() + ", gap " + Numbers.up(result.gap(), 2)));
    }

    /** Ill-conditioned instances up to n = 60 and nm = 1,000, with every claim held against the known optimum. */
    static void claims() {
        Measure.header("Sizes", "Instances", "False claims", "Solved", "Exact ones proved", "Median", "Slowest");
        int kinds = Known.KINDS.size();
        claims("n ≤ 12", 100 * kinds, seed -> Known.of(seed, 12, 132));
        claims("n ≤ 30, nm ≤ 300", 10 * kinds, seed -> Known.of(seed, 30, 300));
        claims(
                "n = 50, m = 20; n = 60, m = 16",
                kinds - 2,
                seed -> Known.of(Known.KINDS.get(seed), seed % 2 == 0 ? 50 : 60, seed % 2 == 0 ? 20 : 16, seed));
    }

    private static void claims(String sizes, int count, IntFunction<Known> source) {
        Known[] known = new Known[count];
        Run[] runs = new Run[count];
        List<String> falsehoods = new CopyOnWriteArrayList<>();
        Work.forEach(count, seed -> {
            known[seed] = source.apply(seed);
            runs[seed] = Claims.run(known[seed]);
            try {
                Claims.check(known[seed], runs[seed]);
            } catch (AssertionError falsehood) {
                falsehoods.add(falsehood.getMessage());
            }
        });
        int[] exact = IntStream.range(0, count).filter(i -> known[i].exact()).toArray();
        double[] seconds = Stream.of(runs)
                .mapToDouble(run -> run.relaxation().seconds())
                .sorted()
                .toArray();
        Measure.row(
                sizes,
                Numbers.count(count),
                falsehoods.size(),
                Numbers.count(
                        Stream.of(runs).filter(run -> run.verdict().isSolved()).count()),
                Numbers.count(IntStream.of(exact)
                                .filter(i -> runs[i].verdict().isProved())
                                .count()) + " of " + Numbers.count(exact.length),
                Numbers.seconds(seconds[count / 2]),
                Numbers.seconds(seconds[count - 1]));
        falsehoods.forEach(System.out::println);
        for (Run run : runs) {
            run.verdict()
                    .doubt()
                    .ifPresent(doubt -> System.out.println(run.instance().name() + ": " + doubt.sentence()));
        }
    }
}
