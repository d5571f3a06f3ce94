package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.experiment.internal.LocalSearches;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.figures.internal.answer.AnswerFigures;
import org.stiefelexplorer.figures.internal.answer.Clouds;
import org.stiefelexplorer.figures.internal.answer.Meters;
import org.stiefelexplorer.figures.internal.answer.PointMatch;
import org.stiefelexplorer.figures.internal.answer.Scatter;
import org.stiefelexplorer.figures.internal.answer.SortedAdjacency;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BruteForce;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Scheme;

/**
 * An answer with whatever its pages need that is too slow for the JavaFX thread.
 *
 * @param draws for a frame that can be turned by hand, the first samples of relax and project
 */
record Study(
        Answer answer,
        Verdict verdict,
        Figure frame,
        Figure meter,
        Optional<Clouds> clouds,
        List<Matrix> draws,
        Optional<LocalSearches> searches,
        Optional<Scatter> scatter,
        Optional<GraphPicture> drawing,
        Optional<SortedAdjacency> adjacency) {
    static final int DRAWS = 50;

    private static final int MOST_TRIED_SIGNS = 20;

    /** There is none before the first sample. */
    static Optional<Study> of(Run run, ProblemModel.Axes axes) {
        Instance instance = run.instance();
        return Answer.of(run)
                .map(answer -> new Study(
                        answer,
                        verdict(answer),
                        AnswerFigures.frame(answer),
                        Meters.ofAnswer(answer),
                        Optional.of(instance).filter(Clouds::fit).map(Clouds::of),
                        IntStream.range(
                                        0,
                                        instance.isBinary() || instance.stated().n() > 3 ? 0 : DRAWS)
                                .mapToObj(i -> instance.stated().frame(run.redraw(Scheme.RELAX_AND_PROJECT, i)))
                                .toList(),
                        instance.leastSquares()
                                .filter(fit ->
                                        run.progress() == 1 && PointMatch.fits(instance) && PointMatch.isTurnable(fit))
                                .map(fit -> LocalSearches.of(run)),
                        answer.table().map(table -> Scatter.of(table, axes.across(), axes.up())),
                        instance.graph()
                                .filter(GraphFigures::isDrawable)
                                .map(graph -> AnswerFigures.drawing(graph, answer)),
                        instance.graph().map(graph -> new SortedAdjacency(graph, answer))));
    }

    /** A few signs can all be tried, which may prove an answer that the bound does not. */
    private static Verdict verdict(Answer answer) {
        Verdict verdict = answer.run().verdict();
        if (verdict.isProved()
                || !(answer.instance().objective() instanceof BinaryObjective signs)
                || signs.m() > MOST_TRIED_SIGNS) {
            return verdict;
        }
        Verdict certain = verdict.afterTryingAll(signs.value(BruteForce.bestSigns(signs)));
        return certain.isOptimal(answer.value()) ? certain : verdict;
    }

    Study withoutScatter() {
        return new Study(answer, verdict, frame, meter, clouds, draws, searches, Optional.empty(), drawing, adjacency);
    }

    Instance instance() {
        return answer.instance();
    }

    ValueWords words() {
        return ValueWords.of(instance());
    }

    /** The best value found, as it is shown. */
    String best() {
        return words().value(verdict.lower().orElseThrow());
    }

    String bound() {
        return words().bound(verdict.upper());
    }

    /** Whether anything could do better than the answer, which is a frame or a cut or the like. */
    String claim(String thing) {
        return verdict.isProved()
                ? "That meets the " + words().boundNoun() + ", so no " + thing + " does better."
                : verdict.optimum().isPresent()
                        ? "Trying every " + thing + " finds none better, though the " + words().boundNoun() + " is "
                                + bound() + "."
                        : "No " + thing + " passes the " + words().boundNoun() + ", " + bound() + ".";
    }
}
