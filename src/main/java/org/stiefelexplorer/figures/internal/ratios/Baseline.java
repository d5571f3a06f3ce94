package org.stiefelexplorer.figures.internal.ratios;

import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

/** What the relaxation adds to a local search that starts blind, as far as a run's own numbers tell. */
public final class Baseline {
    /** Means this close, as a share of the value, count as equally good. */
    private static final double LEVEL = 0.002;

    private static final int FEWEST_SAMPLES = 20;

    private Baseline() {}

    /** A sentence, if local search and polishing have both drawn enough from the whole of W*, and the means decide. */
    public static Optional<String> sentence(Run run) {
        if (run.isTruncated() || !run.verdict().isSolved()) {
            return Optional.empty();
        }
        return enough(run, Scheme.LOCAL_SEARCH)
                .flatMap(blind -> enough(run, Scheme.POLISHED).flatMap(polished -> compare(run, blind, polished)));
    }

    /** Why Uniform beats a blind guess, and why guarantees that depend on the sizes are lower. */
    public static Optional<String> ofLinearTerm(Instance instance) {
        return instance.linear()
                .map(
                        any ->
                                "The linear term adds a row and a column, which the guarantees count, and gives every sample one step uphill, even Uniform's.");
    }

    private static Optional<Samples> enough(Run run, Scheme scheme) {
        return run.samples(scheme).filter(samples -> samples.count() >= FEWEST_SAMPLES);
    }

    private static Optional<String> compare(Run run, Samples blind, Samples polished) {
        // In the user's units, since an offset would make any two ratios look level.
        double behind = run.meanValue(polished) - run.meanValue(blind);
        Scale scale = Scale.of(run, run.verdict().isSwamped());
        String means = " (mean " + (scale.inValues() ? scale.words().noun() + " " : "") + scale.text(blind.meanRatio())
                + " against " + scale.text(polished.meanRatio()) + ")";
        if (behind <= LEVEL * Math.abs(run.meanValue(polished)) || run.verdict().proves(run.meanValue(blind))) {
            return Optional.of("Here blind local search does as well as the polished relaxation" + means
                    + ": what the relaxation adds is the bound and the guarantee.");
        }
        boolean beyondChance = polished.meanRatio() - blind.meanRatio()
                > 3 * Math.hypot(blind.standardError(), polished.standardError());
        return Optional.of("Here blind local search falls short of the polished relaxation" + means + ".")
                .filter(sentence -> beyondChance);
    }
}
