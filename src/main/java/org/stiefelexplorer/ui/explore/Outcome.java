package org.stiefelexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.Goal;
import org.stiefelexplorer.figures.internal.answer.Names;
import org.stiefelexplorer.figures.internal.ratios.Baseline;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Status;
import org.stiefelexplorer.rounding.Scheme;

/**
 * What Explore has to show for an instance so far.
 *
 * @param history the solver's bounds; empty until it has some
 */
record Outcome(
        Instance instance,
        Optional<Figure> matrixA,
        List<Bounds> history,
        Optional<Solution> solution,
        Optional<Sampled> sampled) {
    /** A run with what is slow to derive from it. */
    record Sampled(Run run, RatioChart chart, String optimum, Optional<String> baseline) {
        private static Optional<String> remarks(Run run) {
            return Stream.concat(Baseline.sentence(run).stream(), Baseline.ofLinearTerm(run.instance()).stream())
                    .reduce((first, next) -> first + " " + next);
        }

        static Sampled of(Run run) {
            return new Sampled(run, new RatioChart(run), RatioFigures.optimum(run), remarks(run));
        }
    }

    static Outcome of(Instance instance) {
        return new Outcome(
                instance,
                Optional.of(Names.onSquare(
                        instance,
                        MatrixFigures.ofObjective(
                                instance.quadratic(), (instance.isBinary() ? "Q: " : "A: ") + instance.name()))),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    Outcome solving(List<Bounds> bounds) {
        return new Outcome(instance, matrixA, bounds, Optional.empty(), Optional.empty());
    }

    /** With a run's pictures. Those of its relaxation are kept if they are there already. */
    Outcome with(Run run) {
        Solution solved = solution.filter(known -> known.relaxation().equals(run.relaxation()))
                .orElseGet(() -> Solution.of(run.relaxation()));
        return new Outcome(
                instance, matrixA, run.relaxation().history(), Optional.of(solved), Optional.of(Sampled.of(run)));
    }

    Outcome withoutSamples() {
        return new Outcome(instance, matrixA, history, solution, Optional.empty());
    }

    Optional<Run> run() {
        return sampled.map(Sampled::run);
    }

    /** What is maximised, and then what to look at. */
    String headline() {
        if (solution.isEmpty()) {
            return history.isEmpty()
                    ? ""
                    : "Solving the relaxation: the gap between its bounds is down to "
                            + Numbers.up(history.get(history.size() - 1).gap(), 2) + ".";
        }
        return Goal.sentence(instance) + " " + findings(solution.get().relaxation());
    }

    private String findings(Relaxation relaxation) {
        if (!relaxation.isOptimal()) {
            return "The solve " + (relaxation.status() == Status.CANCELLED ? "was " : "")
                    + relaxation.status().phrase() + " with a gap of " + Numbers.up(100 * relaxation.gap(), 2) + " %"
                    + ". Its bounds hold, but W is not optimal, so no guarantee applies.";
        }
        Optional<Verdict.Doubt> doubt =
                run().map(Run::verdict).orElseGet(() -> Verdict.of(relaxation)).doubt();
        if (doubt.isPresent()) {
            return doubt.get().sentence();
        }
        String rank = (run().filter(Run::isConstructed).isPresent() ? "The constructed W* has rank " : "W* has rank ")
                + relaxation.rank();
        return run().filter(run -> !run.results().isEmpty())
                .map(run -> rank + describe(run))
                .orElse(rank + ". Tick a scheme to round it to " + (instance.isBinary() ? "signs." : "a frame."));
    }

    private static String describe(Run run) {
        Samples lead =
                run.samples(Scheme.RELAX_AND_PROJECT).orElse(run.results().get(0));
        Samples winner = run.winner().orElseThrow();
        String mean = Numbers.ratio(lead.meanRatio());
        String name = lead.heuristic().title();
        if (run.isTruncated() && lead.heuristic().usesRelaxation()) {
            return ", but only its top " + Numbers.count(run.settings().keptFactors(), "factor")
                    + (run.settings().keptFactors() == 1 ? " is" : " are") + " rounded. " + name
                    + " then has the mean ratio " + mean + ".";
        }
        String guarantee =
                lead.guarantee().isPresent() ? ", against a guarantee of " + SchemeStyles.guarantee(lead) : "";
        boolean spike = lead.count() > 1 && lead.bestRatio() - lead.worstRatio() < 1e-5;
        String first = run.verdict().isExactAtRankOne() && lead.heuristic().usesRelaxation()
                ? ", so the relaxation is exact and rounding it loses nothing."
                : ". " + name
                        + (spike ? " gives the ratio " + mean + " on every sample" : " has the mean ratio " + mean)
                        + guarantee + ".";
        return first
                + (winner.bestRatio() < lead.meanRatio() + 1e-5
                        ? ""
                        : winner.equals(lead)
                                ? " Its best sample reaches " + Numbers.ratio(lead.bestRatio()) + "."
                                : " The best sample of all, " + Numbers.ratio(winner.bestRatio()) + ", is from "
                                        + winner.heuristic().title() + ".");
    }
}
