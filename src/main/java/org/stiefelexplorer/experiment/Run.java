package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** An instance solved and rounded, as far as that has got. Schemes that have no sample yet are absent. */
public record Run(RunSettings settings, Relaxation relaxation, List<Samples> results) {
    public Run {
        results = List.copyOf(results);
    }

    public Instance instance() {
        return relaxation.instance();
    }

    /** The factors that the schemes round. */
    public Factors factors() {
        return settings.keptFactors() == 0
                ? relaxation.factors()
                : relaxation.factors().leading(settings.keptFactors());
    }

    /** Whether some of W's factors are withheld from the schemes. */
    public boolean isTruncated() {
        return settings.keptFactors() > 0
                && settings.keptFactors() < relaxation.factors().count();
    }

    /** Whether W is the instance's own rather than the solver's. */
    public boolean isConstructed() {
        return settings.useConstruction() && instance().construction().isPresent();
    }

    /** The chosen schemes that are offered for this instance. */
    public List<Heuristic> heuristics() {
        return settings.heuristics().stream()
                .filter(scheme -> scheme.supports(instance()))
                .toList();
    }

    /** The built-in ones among {@link #heuristics}. */
    public List<Scheme> schemes() {
        return BuiltIns.among(heuristics());
    }

    public Optional<Samples> samples(Scheme scheme) {
        return samples((Heuristic) scheme);
    }

    public Optional<Samples> samples(Heuristic scheme) {
        return results.stream()
                .filter(samples -> samples.heuristic().equals(scheme))
                .findFirst();
    }

    /** The scheme's bound on its mean ratio, where this run meets its premises. */
    public OptionalDouble guarantee(Heuristic scheme) {
        boolean applies = Verdict.bearsGuarantees(relaxation) && !(isTruncated() && scheme.usesRelaxation());
        return applies ? scheme.guarantee(instance()) : OptionalDouble.empty();
    }

    public OptionalDouble guarantee(Scheme scheme) {
        return guarantee((Heuristic) scheme);
    }

    /** The share of the samples that has been drawn. */
    public double progress() {
        long wanted = heuristics().stream().mapToLong(settings::samplesOf).sum();
        return wanted == 0
                ? 1
                : (double) results.stream().mapToLong(Samples::count).sum() / wanted;
    }

    /** The scheme with the best sample; of equals, the first. */
    public Optional<Samples> winner() {
        return results.stream().reduce((a, b) -> b.bestRatio() > a.bestRatio() + 1e-14 ? b : a);
    }

    /** Whether the best sample meets the upper bound to the tolerance, which proves it optimal. */
    public boolean provesOptimum() {
        return verdict().isProved();
    }

    /** What this run may claim. */
    public Verdict verdict() {
        return Verdict.of(this);
    }

    public double meanValue(Samples samples) {
        return relaxation.valueAt(samples.meanRatio());
    }

    /** Evaluated on the user's own A, so that a cut's weight is exact. */
    public double bestValue(Samples samples) {
        return instance().stated().value(samples.best());
    }

    /** The point of one sample, drawn again from its seed. */
    public double[] redraw(Heuristic scheme, int index) {
        return scheme.points(instance(), factors(), settings.seed()).apply(index);
    }

    public double[] redraw(Scheme scheme, int index) {
        return redraw((Heuristic) scheme, index);
    }
}
