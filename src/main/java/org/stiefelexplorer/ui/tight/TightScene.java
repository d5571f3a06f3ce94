package org.stiefelexplorer.ui.tight;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.TightStudy;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.Guarantees;

/** A sampled tight instance with the pictures that are slow to make. */
record TightScene(TightStudy study, Figure histogram, Figure spectrum, Figure blockSum) {
    /** The checks are of exact identities, so only rounding is allowed for. */
    private static final double ROUNDING = 1e-9;

    static TightScene of(TightStudy study) {
        Relaxation relaxation = study.run().relaxation();
        return new TightScene(
                study,
                RatioFigures.histograms(study.run(), false),
                SpectrumFigures.ofW(relaxation, false, 0),
                SpectrumFigures.ofBlockSum(relaxation));
    }

    String headline() {
        Samples samples = study.samples();
        int m = study.tight().m();
        if (study.share() > 0) {
            return "With a share of " + Numbers.fixed(study.share(), 2)
                    + " of the good W, the mixture is still optimal, and the mean ratio is "
                    + Numbers.ratio(samples.meanRatio()) + " instead of " + Numbers.ratio(Guarantees.tight(m))
                    + ". Which optimal W is rounded matters.";
        }
        return "At m = " + m + " all " + Numbers.count(samples.count(), "sample") + " land on "
                + Numbers.fixed(samples.meanRatio(), 6) + ", which is (m + 2)/(3m) to within "
                + Numbers.up(Math.max(1e-16, miss()), 1)
                + ". The curve falls to 1/3 as m grows, so this rounding can have no better guarantee.";
    }

    private double miss() {
        double expected = Guarantees.tight(study.tight().m());
        return Math.max(
                Math.abs(study.samples().bestRatio() - expected),
                Math.abs(study.samples().worstRatio() - expected));
    }

    /** Each claim, and by how much the numbers miss it. */
    List<List<String>> checks() {
        Relaxation relaxation = study.run().relaxation();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Claim", "Off by"),
                check("Feasible: Σ BₖᵀBₖ = I", relaxation.primal().equalityError()),
                check("Feasible: Σ BₖBₖᵀ is at most I", relaxation.primal().excess()),
                check("Optimal: ⟨A, W⟩ meets the certified bound", relaxation.gap()),
                check("The twirling identity, at a random x", study.twirlError())));
        if (study.share() == 0) {
            List<Double> stretches = study.stretches();
            rows.add(check(
                    "GᵀG stretches one direction 3 times",
                    Math.abs(stretches.get(0) / stretches.get(stretches.size() - 1) - 3)));
            rows.add(check("Every ratio is (m + 2)/(3m)", miss()));
        }
        return rows;
    }

    private static List<String> check(String claim, double error) {
        return List.of(claim, (error <= ROUNDING ? "✓ " : "✗ ") + Numbers.up(error, 1));
    }
}
