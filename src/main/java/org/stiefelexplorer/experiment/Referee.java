package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Svd;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.DenseFactors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.relaxation.Solver;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Sampler;
import org.stiefelexplorer.rounding.Scheme;

/** Scores the adversary's candidates, and refuses those whose score would be an accident of the arithmetic. */
final class Referee {
    /** How far, as a share, a candidate must stay from a tie of eigenvalues or from a singular B₁. */
    private static final double MARGIN = 0.02;

    /** A candidate that needs more evaluations is skipped. A count, unlike a time limit, is the same on every machine. */
    private static final int MOST_EVALUATIONS = 1_500;

    private static final SolverSettings ROUGH = new SolverSettings(1e-3, Double.POSITIVE_INFINITY);

    private static final int SEARCH_DRAWS = 200;
    private static final int SEARCH_CLIMBS = 40;
    private static final int FRESH_DRAWS = 20_000;
    private static final int FRESH_CLIMBS = 1_000;

    /** The multiply-adds that fresh draws may take. They also follow a Cancel, so they must be brief. */
    private static final double FRESH_WORK = 3e8;

    private final AdversarySettings settings;

    Referee(AdversarySettings settings) {
        this.settings = settings;
    }

    /** Whether a rough solve leaves a candidate a chance. Most have none, and are spared the full solve. */
    boolean isPromising(Instance candidate, double toBeat) {
        return score(solve(candidate, ROUGH), toBeat) < toBeat;
    }

    /** The certified relaxation, unless the candidate is to be skipped. */
    Optional<Relaxation> admit(Instance candidate) {
        return Optional.of(solve(candidate, SolverSettings.DEFAULT))
                .filter(relaxation -> Verdict.of(relaxation).isSolved())
                .filter(this::isStable);
    }

    private static Relaxation solve(Instance candidate, SolverSettings solver) {
        Relaxation relaxation = Solver.solve(candidate, solver, Referee::stopIfCrawling);
        Work.checkpoint();
        return relaxation;
    }

    private static void stopIfCrawling(List<Bounds> history) {
        if (history.get(history.size() - 1).iterations() > MOST_EVALUATIONS) {
            throw new CancellationException();
        }
    }

    /** B₁ jumps where W's top eigenvalues meet, and its polar factor jumps where B₁ is singular. */
    private boolean isStable(Relaxation relaxation) {
        if (settings.against().filter(Scheme::usesRelaxation).isEmpty()) {
            return true;
        }
        double[] eigenvalues = relaxation.factors().eigenvalues();
        if (eigenvalues.length > 1 && eigenvalues[1] > (1 - MARGIN) * eigenvalues[0]) {
            return false;
        }
        double[] singular = Svd.of(Matrix.fromVec(relaxation.factors().factor(0), settings.m()))
                .values();
        return settings.against().get().isRandom() || singular[singular.length - 1] >= MARGIN * singular[0];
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
                .orElseGet(() -> bestKnown(
                        relaxation,
                        seed,
                        affordable(Scheme.POLISHED, SEARCH_CLIMBS, FRESH_CLIMBS),
                        score(relaxation, 1),
                        1));
    }

    private int affordable(Scheme scheme, int least, int most) {
        return (int) Math.max(least, Math.min(most, FRESH_WORK / scheme.cost(settings.shape())));
    }

    private static double mean(Scheme scheme, Relaxation relaxation, long seed, int wanted) {
        Sampler sampler = scheme.prepare(relaxation.instance(), relaxation.factors());
        Objective working = relaxation.instance().lifted().objective();
        int count = scheme.isRandom() ? wanted : 1;
        double sum = 0;
        for (int index = 0; index < count; index++) {
            Work.checkpoint();
            sum += working.value(sampler.draw(scheme.draws(seed, index)));
        }
        return relaxation.ratio(sum / count);
    }

    private static double bestKnown(Relaxation relaxation, long seed, int climbs, double enough) {
        return bestKnown(relaxation, seed, climbs, 0, enough);
    }

    /** Climbs from rounded and from blind starts in turn, since the search would learn to mislead either kind alone. */
    private static double bestKnown(Relaxation relaxation, long seed, int climbs, double known, double enough) {
        Instance instance = relaxation.instance();
        Objective working = instance.lifted().objective();
        List<Sampler> samplers = List.of(
                Scheme.POLISHED.prepare(instance, relaxation.factors()),
                Scheme.POLISHED.prepare(instance, new DenseFactors(Matrix.identity(working.dimension()))));
        double best = known;
        for (int index = 0; index < climbs && best < Math.min(enough, 1); index++) {
            double[] summit = samplers.get(index % 2).draw(Scheme.POLISHED.draws(seed, index));
            best = Math.max(best, relaxation.ratio(working.value(summit)));
        }
        return best;
    }
}
