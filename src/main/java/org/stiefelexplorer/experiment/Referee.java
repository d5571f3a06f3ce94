package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeRecipe;

/** Scores the adversary's candidates, and refuses those whose score would be an accident of the arithmetic. */
final class Referee {
    static final int SEARCH_DRAWS = 200;

    private static final int SEARCH_CLIMBS = 40;
    private static final int FRESH_DRAWS = 20_000;
    private static final int FRESH_CLIMBS = 1_000;

    /** The multiply-adds that fresh draws may take. They also follow a Cancel, so they must be brief. */
    private static final double FRESH_WORK = 3e7;

    /** How far, as a share, a candidate must stay from a tie of eigenvalues or from a singular B₁. */
    private static final double MARGIN = 0.02;

    /** A candidate that needs more evaluations is skipped. A count, unlike a time limit, is the same on every machine. */
    private static final int MOST_EVALUATIONS = 1_500;

    private static final SolverSettings ROUGH = new SolverSettings(1e-3, Double.POSITIVE_INFINITY);

    private final AdversarySettings settings;

    Referee(AdversarySettings settings) {
        this.settings = settings;
    }

    /** Whether a rough solve leaves a candidate a chance. Most have none, and are spared the full solve. */
    boolean isPromising(Instance candidate, Relaxation nearby, double toBeat) {
        Relaxation rough = Solver.solveNear(candidate, ROUGH, nearby);
        Work.checkpoint();
        return score(rough, toBeat) < toBeat;
    }

    /** The relaxation as anyone who opens the instance will get it, unless the candidate is to be skipped. */
    Optional<Relaxation> admit(Instance candidate) {
        Relaxation relaxation = Solver.solve(candidate, SolverSettings.DEFAULT, Referee::stopIfCrawling);
        Work.checkpoint();
        return Optional.of(relaxation).filter(solved -> Verdict.of(solved).isSolved() && isStable(solved));
    }

    private static void stopIfCrawling(List<Bounds> history) {
        if (history.get(history.size() - 1).iterations() > MOST_EVALUATIONS) {
            throw new CancellationException();
        }
    }

    /** A factor jumps where its eigenvalue meets the next, and polar(B₁) jumps where B₁ is singular. */
    private boolean isStable(Relaxation relaxation) {
        Optional<Heuristic> rounding = settings.against().filter(Heuristic::usesRelaxation);
        if (rounding.isEmpty()) {
            return true;
        }
        SchemeRecipe recipe = rounding.get() instanceof BuiltScheme built ? built.recipe() : SchemeRecipe.DEFAULT;
        double[] eigenvalues = relaxation.factors().eigenvalues();
        if (isTied(eigenvalues, 1) || isTied(eigenvalues, recipe.keep())) {
            return false;
        }
        boolean leansOnFirst = !rounding.get().isRandom() || recipe.keep() == 1 || recipe.power() > 1;
        double[] singular = Svd.of(Matrix.fromVec(relaxation.factors().factor(0), settings.m()))
                .values();
        return !leansOnFirst || singular[singular.length - 1] >= MARGIN * singular[0];
    }

    private static boolean isTied(double[] eigenvalues, int k) {
        return k > 0 && k < eigenvalues.length && eigenvalues[k] > (1 - MARGIN) * eigenvalues[k - 1];
    }

    /** The ratio on the draws that all candidates share. It may be too low once it is known to reach the given one. */
    double score(Relaxation relaxation, double toBeat) {
        return settings.against()
                .map(scheme -> mean(scheme, relaxation, settings.seed(), SEARCH_DRAWS))
                .orElseGet(() -> bestKnown(relaxation, settings.seed(), SEARCH_CLIMBS, toBeat));
    }

    /** The ratio on draws that the search has never seen, so that it cannot have fitted them. */
    double judge(Relaxation relaxation) {
        long seed = ~settings.seed();
        return settings.against()
                .map(scheme -> mean(scheme, relaxation, seed, affordable(scheme, SEARCH_DRAWS, FRESH_DRAWS)))
                .orElseGet(() -> Math.max(
                        score(relaxation, 1),
                        bestKnown(relaxation, seed, affordable(Scheme.POLISHED, SEARCH_CLIMBS, FRESH_CLIMBS), 1)));
    }

    private int affordable(Heuristic scheme, int least, int most) {
        return (int) Math.max(least, Math.min(most, FRESH_WORK / scheme.cost(settings.shape())));
    }

    private static double mean(Heuristic scheme, Relaxation relaxation, long seed, int wanted) {
        IntFunction<double[]> points = scheme.points(relaxation.instance(), relaxation.factors(), seed);
        Objective working = relaxation.instance().lifted().objective();
        int count = scheme.sampleCount(wanted);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            Work.checkpoint();
            sum += working.value(points.apply(index));
        }
        return relaxation.ratio(sum / count);
    }

    /** Climbs from rounded and from blind starts in turn, since the search would learn to mislead either kind alone. */
    private static double bestKnown(Relaxation relaxation, long seed, int climbs, double enough) {
        Instance instance = relaxation.instance();
        Objective working = instance.lifted().objective();
        List<IntFunction<double[]>> summits = List.of(
                Scheme.POLISHED.points(instance, relaxation.factors(), seed),
                Scheme.LOCAL_SEARCH.points(instance, relaxation.factors(), seed));
        double best = 0;
        for (int index = 0; index < climbs && best < Math.min(enough, 1 - Verdict.SHARP); index++) {
            best = Math.max(
                    best, relaxation.ratio(working.value(summits.get(index % 2).apply(index))));
        }
        return best;
    }
}
