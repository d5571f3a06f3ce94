package org.stiefelexplorer.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.relaxation.SolverSettings;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;

/**
 * What to do with an instance.
 *
 * @param schemes the built-in schemes; {@link #heuristics} has them all
 * @param useConstruction whether to round the instance's own W, where it has one, rather than the solver's
 * @param keptFactors how many of W's leading factors the schemes see, or 0 for all
 * @param ownSchemes the schemes that are not built in, in their given order
 */
public record RunSettings(
        List<Scheme> schemes,
        int samples,
        long seed,
        SolverSettings solver,
        boolean useConstruction,
        int keptFactors,
        List<Heuristic> ownSchemes) {
    public RunSettings {
        schemes = Stream.concat(schemes.stream(), BuiltIns.among(ownSchemes).stream())
                .distinct()
                .sorted()
                .toList();
        ownSchemes = ownSchemes.stream()
                .filter(scheme -> !(scheme instanceof Scheme))
                .distinct()
                .toList();
        SchemeNames.requireDistinct(ownSchemes);
        Limits.requireBetween("the number of samples", samples, 1, Limits.SAMPLES);
        Limits.requireBetween("the number of kept factors", keptFactors, 0, Integer.MAX_VALUE);
    }

    public RunSettings(
            List<Scheme> schemes,
            int samples,
            long seed,
            SolverSettings solver,
            boolean useConstruction,
            int keptFactors) {
        this(schemes, samples, seed, solver, useConstruction, keptFactors, List.of());
    }

    public RunSettings(List<Scheme> schemes, int samples, long seed) {
        this(schemes, samples, seed, SolverSettings.DEFAULT, true, 0);
    }

    /** Settings with schemes of any origin. */
    public static RunSettings of(List<? extends Heuristic> schemes, int samples, long seed) {
        return new RunSettings(List.of(), samples, seed).withHeuristics(schemes);
    }

    /** All the schemes: the built-in ones, and then the others. */
    public List<Heuristic> heuristics() {
        return Stream.concat(schemes.stream(), ownSchemes.stream()).toList();
    }

    /** With these schemes and no others. */
    public RunSettings withHeuristics(List<? extends Heuristic> all) {
        return new RunSettings(List.of(), samples, seed, solver, useConstruction, keptFactors, List.copyOf(all));
    }

    public RunSettings withSeed(long newSeed) {
        return new RunSettings(schemes, samples, newSeed, solver, useConstruction, keptFactors, ownSchemes);
    }

    /** With these built-in schemes and no others, built in or not. */
    public RunSettings withSchemes(List<Scheme> newSchemes) {
        return new RunSettings(newSchemes, samples, seed, solver, useConstruction, keptFactors);
    }

    public RunSettings withSamples(int count) {
        return new RunSettings(schemes, count, seed, solver, useConstruction, keptFactors, ownSchemes);
    }

    public RunSettings withKeptFactors(int count) {
        return new RunSettings(schemes, samples, seed, solver, useConstruction, count, ownSchemes);
    }

    public RunSettings withConstruction(boolean constructed) {
        return new RunSettings(schemes, samples, seed, solver, constructed, keptFactors, ownSchemes);
    }

    /** How many samples the scheme draws. */
    public int samplesOf(Heuristic scheme) {
        return scheme.sampleCount(samples);
    }

    public int samplesOf(Scheme scheme) {
        return samplesOf((Heuristic) scheme);
    }
}
