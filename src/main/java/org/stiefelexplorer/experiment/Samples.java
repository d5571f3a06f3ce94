package org.stiefelexplorer.experiment;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** The ratios that one scheme has drawn, in order, and its best point. Any other point can be redrawn from its index. */
public final class Samples {
    private final Heuristic scheme;
    private final double[] ratios;
    private final int count;
    private final double[] best;
    private final OptionalDouble guarantee;
    private final double seconds;
    private final Tally tally;

    /** Running statistics, added up in the order of the samples so that batches leave no trace. */
    record Tally(int count, double mean, double squares, double worst, double best, int bestIndex) {
        static final Tally EMPTY = new Tally(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1);

        Tally extendedTo(double[] ratios, int end) {
            Tally tally = this;
            for (int i = count; i < end; i++) {
                double ratio = ratios[i];
                double nextMean = tally.mean + (ratio - tally.mean) / (i + 1);
                tally = new Tally(
                        i + 1,
                        nextMean,
                        tally.squares + (ratio - tally.mean) * (ratio - nextMean),
                        Math.min(tally.worst, ratio),
                        Math.max(tally.best, ratio),
                        ratio > tally.best ? i : tally.bestIndex);
            }
            return tally;
        }
    }

    /** Samples that were stored. There must be at least one. */
    public Samples(Heuristic scheme, double[] ratios, double[] best, OptionalDouble guarantee, double seconds) {
        this(scheme, ratios.clone(), Tally.EMPTY.extendedTo(ratios, ratios.length), best.clone(), guarantee, seconds);
    }

    public Samples(Scheme scheme, double[] ratios, double[] best, OptionalDouble guarantee, double seconds) {
        this((Heuristic) scheme, ratios, best, guarantee, seconds);
    }

    /** Shares the array, whose first entries, as many as the tally counts, never change again. */
    Samples(Heuristic scheme, double[] ratios, Tally tally, double[] best, OptionalDouble guarantee, double seconds) {
        this.scheme = scheme;
        this.ratios = ratios;
        this.count = tally.count;
        this.tally = tally;
        this.best = best;
        this.guarantee = guarantee;
        this.seconds = seconds;
    }

    /** The scheme that drew the samples. */
    public Heuristic heuristic() {
        return scheme;
    }

    /** The same as {@link #heuristic}, for a scheme that is known to be built in. It throws for any other. */
    public Scheme scheme() {
        return BuiltIns.require(scheme);
    }

    public int count() {
        return count;
    }

    public double ratio(int index) {
        return ratios[Objects.checkIndex(index, count)];
    }

    public double[] ratios() {
        return Arrays.copyOf(ratios, count);
    }

    public double meanRatio() {
        return tally.mean;
    }

    /** Of the mean ratio; 0 for a single sample. */
    public double standardError() {
        return count < 2 ? 0 : Math.sqrt(Math.max(0, tally.squares) / (count - 1) / count);
    }

    public double worstRatio() {
        return tally.worst;
    }

    public double bestRatio() {
        return tally.best;
    }

    public int bestIndex() {
        return tally.bestIndex;
    }

    /** vec(Q), or the signs, of the best sample. */
    public double[] best() {
        return best.clone();
    }

    /** The bound on the mean ratio. There is none unless the whole of an optimal W was rounded. */
    public OptionalDouble guarantee() {
        return guarantee;
    }

    public double seconds() {
        return seconds;
    }

    Tally tally() {
        return tally;
    }

    /** The mean of the best ratio over all ways of choosing so many of these samples, for each size given. */
    double[] expectedBest(int[] sizes) {
        double[] sorted = ratios();
        Arrays.sort(sorted);
        return Vectors.generate(sizes.length, which -> {
            int size = Math.min(sizes[which], count);
            // The i-th smallest is the best of C(i − 1, size − 1) of the C(count, size) choices.
            double weight = (double) size / count;
            double sum = 0;
            for (int i = count; i >= size; i--) {
                sum += weight * sorted[i - 1];
                weight *= (double) (i - size) / Math.max(1, i - 1);
            }
            return sum;
        });
    }
}
