package org.stiefelexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.stiefelexplorer.Known;
import org.stiefelexplorer.relaxation.Certificate;
import org.stiefelexplorer.rounding.Scheme;

/** Holds all that a run claims against an optimum that is known without it. */
public final class Claims {
    private Claims() {}

    public static Run run(Known known) {
        return Experiment.run(
                known.instance(), new RunSettings(List.of(Scheme.RELAX_AND_PROJECT, Scheme.POLISHED), 20, 1));
    }

    /** Fails on a claim that is false. A claim that is withheld is no failure. */
    public static void check(Known known, Run run) {
        String name = known.instance().name();
        Verdict verdict = run.verdict();
        double optimum = known.optimum();
        double close = Verdict.SHARP * Math.abs(optimum) + known.rounding();
        Certificate.verify(run.relaxation());
        assertThat(verdict.upper()).as(name).isGreaterThanOrEqualTo(optimum - known.rounding());
        assertThat(verdict.lower().orElseThrow()).as(name).isLessThanOrEqualTo(optimum + known.rounding());
        if (verdict.isProved()) {
            // A cut that is called optimal is the best there is, not merely close to it.
            assertThat(optimum - verdict.lower().orElseThrow())
                    .as(name)
                    .isLessThanOrEqualTo(known.instance().isBinary() ? 0 : close);
        }
        if (verdict.isSolved() && known.exact()) {
            assertThat(verdict.upper() - optimum).as(name).isLessThanOrEqualTo(close);
            assertThat(optimum - run.meanValue(run.results().get(0)))
                    .as("the loss of rounding an exact relaxation, " + name)
                    .isLessThanOrEqualTo(10 * close);
        }
        for (Samples samples : run.results()) {
            assertThat(samples.meanRatio() + 4 * samples.standardError())
                    .as(name)
                    .isGreaterThanOrEqualTo(samples.guarantee().orElse(0));
        }
    }
}
