package org.stiefelexplorer.ui.rounding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.Scheme;

/**
 * One sample of a run, with its pictures.
 *
 * @param cloud other samples of G, where the instance is small enough to draw them
 */
record Dissection(
        Run run, RoundingSteps steps, Optional<Figure> matrixG, Figure matrixQ, Figure histogram, List<Matrix> cloud) {
    private static final int CLOUD = 250;

    /** Singular values this close, as a share of the largest, differ only by the solver's error. */
    private static final double EVEN = 1e-4;

    /** Takes over what does not depend on the sample from an earlier dissection of the same run and scheme. */
    static Dissection of(Run run, RoundingSteps steps, Optional<Dissection> earlier) {
        Optional<Dissection> same =
                earlier.filter(other -> other.run.equals(run) && other.steps.scheme() == steps.scheme());
        Figure histogram = same.map(Dissection::histogram)
                .orElseGet(() -> RatioFigures.histograms(
                        new Run(
                                run.settings().withSchemes(List.of(steps.scheme())),
                                run.relaxation(),
                                run.samples(steps.scheme()).stream().toList()),
                        false));
        List<Matrix> cloud = same.map(Dissection::cloud)
                .orElseGet(() -> IntStream.range(
                                0, isDrawable(run) && steps.scheme().isRandom() ? CLOUD : 0)
                        .mapToObj(index -> RoundingSteps.of(run, steps.scheme(), index))
                        .map(other -> other.g().orElse(other.q()))
                        .toList());
        return new Dissection(
                run,
                steps,
                steps.g().map(g -> MatrixFigures.of("The sample G", g)),
                MatrixFigures.of("The frame Q", steps.q()),
                histogram,
                cloud);
    }

    static boolean isDrawable(Run run) {
        return !run.instance().isBinary() && run.instance().n() <= 3;
    }

    /** What to look at in a step. */
    String headline(Step step) {
        Scheme scheme = steps.scheme();
        boolean binary = run.instance().isBinary();
        String value = "Q has the value " + Numbers.value(steps.value()) + ", a ratio of "
                + Numbers.ratio(steps.ratio()) + ".";
        if (steps.g().isEmpty()) {
            return scheme.title() + " does not project a matrix G, so only its result can be shown. " + value;
        }
        List<Double> singular = steps.singularValues();
        return switch (step) {
            case WEIGHTS ->
                steps.z().isEmpty()
                        ? "Uniform sampling ignores W*, so there are no weights to draw."
                        : (scheme.isRandom()
                                        ? "Chance enters only here: one normal weight for each of the "
                                        : "The leading eigenvector takes only the first of the ")
                                + Numbers.count(steps.z().size(), "factor") + " of W*. Drag a bar to change it.";
            case COMBINE ->
                (steps.z().isEmpty()
                                ? "G has independent normal entries. "
                                : "G is the factors added up with those weights. ")
                        + distanceFromAFrame(binary);
            case STRETCH ->
                "G's singular values " + range(singular) + ". Setting them all to 1 keeps G's directions and "
                        + (binary ? "leaves its signs." : "gives the nearest frame.");
            case FRAME ->
                (scheme == Scheme.POLISHED ? "Polishing then climbs from there to a local maximum. " : "")
                        + (binary
                                ? "Q is diagonal, with a sign for each node."
                                : "Q is feasible: QᵀQ is the identity to within "
                                        + Numbers.up(
                                                Math.max(
                                                        1e-16,
                                                        steps.q().columnGram().distanceFromIdentity()),
                                                1) + ".");
            case VALUE ->
                value
                        + run.samples(scheme)
                                .filter(samples -> samples.count() > 1)
                                .map(samples -> " The mean over " + Numbers.count(samples.count(), "sample") + " is "
                                        + Numbers.ratio(samples.meanRatio()) + ".")
                                .orElse("")
                        + " Step back to see how it was made.";
        };
    }

    private static String range(List<Double> singular) {
        String least = Numbers.fixed(singular.get(singular.size() - 1), 2);
        String most = Numbers.fixed(singular.get(0), 2);
        return least.equals(most) ? "are all " + most : "run from " + least + " to " + most;
    }

    /** With one factor G is a multiple of a frame, and with the weight 1 or −1 it is a frame already. */
    private String distanceFromAFrame(boolean binary) {
        List<Double> singular = steps.singularValues();
        double largest = singular.get(0);
        boolean even = largest > 0 && largest - singular.get(singular.size() - 1) <= EVEN * largest;
        if (even && Math.abs(largest - 1) <= EVEN) {
            return binary ? "It is diagonal, and its entries are signs already." : "It is a frame already.";
        }
        if (even) {
            return "It is " + Numbers.significant(largest, 5) + " times " + (binary ? "a diagonal of signs" : "a frame")
                    + ", so only its scale is wrong.";
        }
        return binary
                ? "It is diagonal, and its entries are not yet signs."
                : "It is not a frame: GᵀG is off the identity by up to "
                        + Numbers.up(steps.g().orElseThrow().columnGram().distanceFromIdentity(), 2) + ".";
    }
}
