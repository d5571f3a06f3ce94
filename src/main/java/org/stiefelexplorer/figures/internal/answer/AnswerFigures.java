package org.stiefelexplorer.figures.internal.answer;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.GraphLayout;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.figures.internal.frame.ColumnStyles;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;

/** The figures that an answer has, whatever its kind. */
public final class AnswerFigures {
    private static final int MOST_MAPPED_ROWS = 400;
    private static final int MOST_DOTS = 10_000;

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

    /** The best frame as a heat map, or the best signs as tiles. */
    public static Figure frame(Answer answer) {
        Instance instance = answer.instance();
        Matrix frame = answer.frame();
        if (instance.isBinary()) {
            return new SignTiles(frame).figure(instance.name() + ": the best signs found");
        }
        String title = instance.name() + ": the best frame found";
        return frame.rows() > MOST_MAPPED_ROWS && (long) frame.rows() * frame.columns() <= MOST_DOTS
                ? dots(title, frame)
                : Names.onFrame(instance, MatrixFigures.of(title, frame));
    }

    /** In a heat map of a tall, thin frame a row is less than a pixel, and the few large entries would vanish. */
    private static Figure dots(String title, Matrix frame) {
        double[] rows = Vectors.generate(frame.rows(), i -> i + 1);
        double reach = 1.1 * frame.maxAbs();
        return new Figure(
                title,
                Axis.whole("Row", -0.01 * rows.length, 1.01 * rows.length),
                Axis.linear("Entry", -reach, reach),
                IntStream.range(0, frame.columns())
                        .<Mark>mapToObj(j -> new Series(ColumnStyles.of(j, "Column " + (j + 1)), rows, frame.column(j)))
                        .toList(),
                Table.of(frame));
    }
}
