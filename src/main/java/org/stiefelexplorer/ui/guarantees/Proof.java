package org.stiefelexplorer.ui.guarantees;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.GuaranteeFigures;
import org.stiefelexplorer.figures.internal.guarantees.OneNumberFigures;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.theory.Estimate;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.theory.Moments;
import org.stiefelexplorer.theory.ProofChain;
import org.stiefelexplorer.theory.internal.Stretches;

/**
 * The proof's links, measured on one instance.
 *
 * @param origin where the instance came from, in words
 */
record Proof(Relaxation relaxation, String origin, ProofChain chain, Figure figure, Figure stretches) {
    /** Beyond this many multiply-adds the fourth moments would keep the user waiting. */
    private static final double MOST_WORK = 3e10;

    /** Why the links cannot be measured on a relaxation, if they cannot. */
    static Optional<String> obstacle(Optional<Relaxation> relaxation) {
        Optional<Relaxation> solved = relaxation.filter(Verdict::bearsGuarantees);
        if (solved.isEmpty()) {
            return Optional.of("is not solved");
        }
        if (solved.get().primal().value() == 0) {
            return Optional.of("gives every solution the same value");
        }
        return Optional.of("is too large").filter(reason -> ProofChain.cost(solved.get()) > MOST_WORK);
    }

    static Proof of(Relaxation relaxation, String origin) {
        double perSample =
                Scheme.RELAX_AND_PROJECT.cost(Shape.of(relaxation.instance().objective()));
        ProofChain chain = ProofChain.measure(relaxation, (int) Math.max(60, Math.min(2_000, 5e8 / perSample)), 1);
        return new Proof(
                relaxation,
                origin,
                chain,
                GuaranteeFigures.chain(chain, relaxation.instance().name()),
                OneNumberFigures.measured(
                        Stretches.distribution(relaxation, chain.samples(), 1),
                        relaxation.instance().name()));
    }

    /** The proof needs an A with no negative eigenvalue and no linear term, so that is what is measured. */
    private String caveat() {
        Instance instance = relaxation.instance();
        return instance.linear().isPresent()
                ? ", with its linear term embedded and before decoding"
                : instance.lifted().offset() == 0 ? "" : ", with its offset added";
    }

    String headline() {
        double cross = chain.crossTerm().mean();
        double[] slack = {cross * cross - Guarantees.ONE_THIRD, chain.value().mean() - cross * cross};
        return "On " + origin + caveat() + ", the proof promises a mean ratio of 1/3 and the samples give "
                + Numbers.ratio(chain.value().mean()) + ". "
                + (chain.value().mean() < 0.4
                        ? "Little slack is left."
                        : "Most of the slack is in link " + (slack[0] >= slack[1] ? 3 : 4) + ".");
    }

    /** For each link, what was measured. Means are allowed four standard errors, and identities the solver's accuracy. */
    List<String> findings() {
        Moments moments = chain.moments();
        double accuracy = 10 * Math.sqrt(relaxation.tolerance());
        double fourth = Math.max(moments.columnFourth(), moments.rowFourth());
        Estimate cross = chain.crossTerm();
        Estimate value = chain.value();
        double least = Math.max(0, cross.mean() - 4 * cross.standardError());
        return List.of(
                mark(moments.columnError() <= accuracy && moments.rowSecond() <= 1 + accuracy && fourth <= 3 + accuracy)
                        + "Second moments reach "
                        + Numbers.fixed(Math.max(moments.rowSecond(), 1 + moments.columnError()), 3)
                        + " of 1, and fourth moments " + Numbers.fixed(fourth, 3) + " of 3.",
                mark(chain.identityError() <= accuracy) + "The two sides agree to "
                        + Numbers.up(Math.max(1e-16, chain.identityError()), 1) + " of S on all "
                        + Numbers.count(chain.samples(), "sample") + ".",
                mark(cross.mean() + 4 * cross.standardError() >= Math.sqrt(Guarantees.ONE_THIRD)) + "Measured "
                        + text(cross) + " of S, against " + Numbers.fixed(Math.sqrt(Guarantees.ONE_THIRD), 3) + ".",
                mark(value.mean() + 4 * value.standardError() >= least * least - accuracy) + "Measured " + text(value)
                        + " of S, against " + Numbers.fixed(cross.mean() * cross.mean(), 3) + ".");
    }

    private static String text(Estimate estimate) {
        int decimals = estimate.standardError() < 5e-4 && estimate.standardError() > 5e-6 ? 5 : 3;
        return Numbers.fixed(estimate.mean(), decimals) + " ± " + Numbers.fixed(estimate.standardError(), decimals);
    }

    private static String mark(boolean holds) {
        return holds ? "✓ " : "✗ ";
    }
}
