package org.stiefelexplorer.ui.rounding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.FactorSum;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.answer.Names;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeRecipe;

/**
 * One sample of a run, with its pictures.
 *
 * @param factors the first of those that G is a sum of
 * @param cloud other samples of G, where the instance is small enough to draw them
 */
record Dissection(
        Run run,
        RoundingSteps steps,
        List<Matrix> factors,
        Optional<FactorSum.Sum> sum,
        Optional<Figure> matrixG,
        Figure matrixQ,
        Figure histogram,
        List<Matrix> cloud) {
    private static final int CLOUD = 250;

    /** Singular values this close, as a share of the largest, differ only by the solver's error. */
    private static final double EVEN = 1e-4;

    /** Ratios this close are one spike, which no axis can spread. */
    private static final double SPIKE = 1e-4;

    /** Takes over what does not depend on the sample from an earlier dissection of the same run and scheme. */
    static Dissection of(Run run, RoundingSteps steps, Optional<Dissection> earlier) {
        Optional<Dissection> same = earlier.filter(
                other -> other.run.equals(run) && other.steps.heuristic().equals(steps.heuristic()));
        Figure histogram = same.map(Dissection::histogram)
                .orElseGet(() -> histogram(new Run(
                        run.settings().withHeuristics(List.of(steps.heuristic())),
                        run.relaxation(),
                        run.samples(steps.heuristic()).stream().toList())));
        List<Matrix> cloud = same.map(Dissection::cloud)
                .orElseGet(() -> IntStream.range(
                                0,
                                isDrawable(run) && steps.heuristic().isRandom()
                                        ? Math.min(
                                                CLOUD,
                                                run.samples(steps.heuristic())
                                                        .map(Samples::count)
                                                        .orElse(0))
                                        : 0)
                        .mapToObj(index -> RoundingSteps.of(run, steps.heuristic(), index))
                        .map(other -> other.g().orElse(other.q()))
                        .toList());
        return new Dissection(
                run,
                steps,
                same.map(Dissection::factors).orElseGet(() -> FactorSum.leading(run)),
                Optional.of(steps).filter(any -> !steps.z().isEmpty()).map(any -> FactorSum.sum(run, steps)),
                steps.g().map(g -> Names.onFrame(run.instance(), MatrixFigures.of("The matrix G", g))),
                Names.onFrame(run.instance(), MatrixFigures.of("The frame Q", steps.q())),
                histogram,
                cloud);
    }

    /** Where an offset has crowded the ratios near 1, the axis spans only the samples. */
    private static Figure histogram(Run run) {
        boolean fitted = run.verdict().isCrowded()
                && run.results().stream().anyMatch(samples -> samples.bestRatio() - samples.worstRatio() > SPIKE);
        return new RatioChart(run).figure(new ChartView(false, fitted, false, false, Optional.empty()));
    }

    static boolean isDrawable(Run run) {
        return !run.instance().isBinary() && run.instance().stated().n() <= 3;
    }

    Optional<Samples> samples() {
        return run.samples(steps.heuristic());
    }

    /** The factors with their weights, and from the second step on their sum. */
    Optional<Figure> factorSum(Step step) {
        return sum.map(g -> new FactorSum(factors, steps.z(), sum.filter(any -> step != Step.WEIGHTS)).figure());
    }

    /** What to look at in a step. */
    String headline(Step step) {
        Heuristic scheme = steps.heuristic();
        boolean binary = run.instance().isBinary();
        String value = (binary ? "These signs have the " : "Q has the ")
                + ValueWords.of(run.instance()).named(steps.value()) + ", a ratio of " + Numbers.ratio(steps.ratio())
                + ".";
        if (steps.g().isEmpty()) {
            return scheme.title() + " does not project a matrix G, so only its result can be shown. " + value;
        }
        return switch (step) {
            case WEIGHTS -> weights() + " This sample will reach a ratio of " + Numbers.ratio(steps.ratio()) + ".";
            case COMBINE ->
                (steps.z().isEmpty()
                                ? "G has independent normal entries. "
                                : "G is the factors added up with those weights. ")
                        + distanceFromAFrame(binary);
            case STRETCH ->
                stretches(steps.singularValues())
                        + " to 1 keeps G's directions and "
                        + (binary ? "leaves its signs." : "gives the nearest frame.");
            case FRAME ->
                afterProjecting()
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
                        + samples()
                                .filter(samples -> samples.count() > 1)
                                .map(samples -> " The mean over " + Numbers.count(samples.count(), "sample") + " is "
                                        + Numbers.ratio(samples.meanRatio()) + ". Play drops them in one by one.")
                                .orElse("");
        };
    }

    private Optional<SchemeRecipe> recipe() {
        return steps.heuristic() instanceof BuiltScheme built ? Optional.of(built.recipe()) : Optional.empty();
    }

    private String weights() {
        if (steps.z().isEmpty()) {
            return steps.heuristic().title() + " ignores W*, and draws G's entries in place of weights.";
        }
        String factors =
                Numbers.count(steps.z().size(), "factor") + (run.verdict().isSolved() ? " of W*" : " of W");
        if (!steps.heuristic().isRandom()) {
            return "Of the " + factors
                    + ", the leading eigenvector gives all the weight to the first. Drag a bar to change the weights.";
        }
        boolean normal = recipe().map(
                        recipe -> recipe.withProject(SchemeRecipe.Project.POLAR).startsAsAlgorithmTwo())
                .orElse(true);
        return "Chance enters only here: " + (normal ? "normal" : "random") + " weights for the " + factors
                + ". Drag a bar to change them.";
    }

    /** What lies between the nearest frame and Q, if anything. */
    private String afterProjecting() {
        Heuristic scheme = steps.heuristic();
        boolean inOrder = !run.instance().isBinary()
                && recipe().filter(recipe -> recipe.project() != SchemeRecipe.Project.POLAR)
                        .isPresent();
        boolean climbs = scheme.equals(Scheme.POLISHED)
                || scheme.equals(Scheme.LOCAL_SEARCH)
                || recipe().filter(recipe -> recipe.steps() > 0).isPresent();
        return (inOrder ? "This scheme orthonormalises G's columns in order instead. " : "")
                + (run.instance().linear().isPresent()
                        ? "The linear term's sign is decoded, which moves the frame on. "
                        : "")
                + (climbs ? "Polishing then climbs from there. " : "");
    }

    private static String stretches(List<Double> singular) {
        String least = Numbers.fixed(singular.get(singular.size() - 1), 2);
        String most = Numbers.fixed(singular.get(0), 2);
        return singular.size() == 1
                ? "G's one singular value is " + most + ". Setting it"
                : "G's singular values "
                        + (least.equals(most) ? "are all " + most : "run from " + least + " to " + most)
                        + ". Setting them all";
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
