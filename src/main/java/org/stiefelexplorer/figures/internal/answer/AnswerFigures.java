package org.stiefelexplorer.figures.internal.answer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.GraphLayout;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;

/** The figures that an answer has, whatever its kind. */
public final class AnswerFigures {
    private AnswerFigures() {}

    /** By the names of their files. The numbers of "answer" are always the frame, or the signs, with any names. */
    public static Map<String, Figure> all(Answer answer) {
        Instance instance = answer.instance();
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put(
                "answer",
                answer.table()
                        .map(table -> TableFigures.directions(table, -1))
                        .or(() -> instance.graph().map(graph -> sides(graph, answer)))
                        .orElseGet(() -> frame(answer)));
        figures.put("answer-value", Meters.ofAnswer(answer));
        answer.table().ifPresent(table -> {
            figures.put("answer-variances", TableFigures.variances(table, -1));
            figures.put("answer-observations", Scatter.of(table, 0, 1).figure(-1));
        });
        if (Clouds.fit(instance)) {
            figures.put("answer-clouds", Clouds.of(instance).figure(answer.frame(), Camera.STANDARD));
        }
        if (PointMatch.fits(instance)) {
            figures.put("answer-points", PointMatch.figure(instance, answer.frame()));
        }
        return figures;
    }

    private static Figure sides(Graph graph, Answer answer) {
        Figure picture = GraphFigures.isDrawable(graph)
                ? drawing(graph, answer).figure()
                : new SortedAdjacency(graph, answer).figure(-1);
        return new Figure(
                answer.instance().name() + ": the two sides",
                picture.x(),
                picture.y(),
                picture.marks(),
                sidesTable(answer),
                picture.equalAspect());
    }

    /** A graph that can be drawn, with its sides apart. */
    public static GraphPicture drawing(Graph graph, Answer answer) {
        return GraphPicture.sidesApart(
                graph, GraphLayout.of(graph), answer.frame().column(0));
    }

    /** Each node of a graph with its side. */
    public static Table sidesTable(Answer answer) {
        return Names.ofFrame(answer.instance()).orElseThrow().table(answer.frame());
    }

    /** The best frame as a heat map, or the best signs as a strip. */
    public static Figure frame(Answer answer) {
        Instance instance = answer.instance();
        if (!instance.isBinary()) {
            return Names.onFrame(
                    instance, MatrixFigures.of(instance.name() + ": the best frame found", answer.frame()));
        }
        Figure strip = MatrixFigures.of("", answer.frame().transpose());
        return new Figure(
                instance.name() + ": the best signs found",
                Axis.whole("Index i", strip.x().from(), strip.x().to()),
                strip.y().named(List.of("sᵢ")),
                strip.marks(),
                new Table(
                        List.of("index", "sign"),
                        answer.frame().rows(),
                        i -> List.of(i + 1, answer.frame().get(i, 0))));
    }
}
