package org.stiefelexplorer.benchmark;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.rounding.Scheme;

/** Time and memory at ten times the usual n, p and number of samples, and then of files, plots and the window. */
final class Growth {
    private Growth() {}

    static void run() {
        solving();
        System.out.println();
        GrowthOfFiles.run();
        System.out.println();
        GrowthInWindow.run();
    }

    private static void solving() {
        Measure.header("n", "m", "p", "Samples", "Solve", "Evaluations", "Sampling", "Most live heap");
        for (int[] size : new int[][] {
            {100, 20, 10, 1_000},
            {1_000, 20, 10, 1_000},
            {100, 20, 100, 1_000},
            {100, 20, 10, 10_000},
            {20, 15, 10, 100_000},
            {20, 15, 10, 1_000_000}
        }) {
            Recipe recipe = new Recipe(Family.LOW_RANK, size[0], size[1], size[2], 1);
            RunSettings settings = new RunSettings(List.of(Scheme.RELAX_AND_PROJECT), size[3], 1);
            double solve = Measure.warm(3, () -> Measure.certified(recipe.generate()));
            double heap = mostHeap(recipe, settings);
            Run run = Experiment.run(recipe.generate(), settings);
            Measure.row(
                    Numbers.count(size[0]),
                    size[1],
                    size[2],
                    Numbers.count(size[3]),
                    Numbers.seconds(solve),
                    run.relaxation().iterations(),
                    Numbers.seconds(run.results().get(0).seconds()),
                    Numbers.significant(heap, 2) + " MB");
        }
    }

    /** Measured after each round of the solver and after each tenth of the samples, in a run of its own. */
    private static double mostHeap(Recipe recipe, RunSettings settings) {
        double before = Measure.liveHeap();
        DoubleSummaryStatistics heap = new DoubleSummaryStatistics();
        Experiment.run(recipe.generate(), settings, null, new Experiment.Listener() {
            private double next;

            @Override
            public void solving(List<Bounds> history) {
                heap.accept(Measure.liveHeap());
            }

            @Override
            public void sampling(Run soFar) {
                if (soFar.progress() >= next) {
                    next += 0.1;
                    heap.accept(Measure.liveHeap());
                }
            }
        });
        return heap.getMax() - before;
    }
}
