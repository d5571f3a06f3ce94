package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.CutFigures;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;

/** The Max-Cut screen. */
public final class MaxCutView extends ScreenView {
    public static final List<String> PANELS =
            List.of("graph", "vectors", "cuts", "edges", "embedded", "sample-g", "frame-q");

    /** What Max-Cut leaves to the rest of the window. */
    public record Links(Runnable open, Consumer<Loaded> explore) {}

    private final MaxCutModel model;
    private final FigureCard graph;
    private final FigureCard vectors;
    private final FigureCard cuts;
    private final FigureCard edges;
    private final FigureCard embedded;
    private final FigureCard sampleG;
    private final FigureCard frameQ;
    private final StringProperty undrawable = new SimpleStringProperty("");
    private final StringProperty unembedded = new SimpleStringProperty("");
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<CutStudy> study = Optional.empty();

    /** Outlasts the model's for as long as the study on show does. */
    private Optional<Hyperplane> hyperplane = Optional.empty();

    /** From the pointer's direction to the normal's, during a drag. */
    private double grip;

    public MaxCutView(Desk desk, MaxCutModel model, Links links) {
        super(desk, model);
        this.model = model;
        graph = new FigureCard(desk, "graph", "The graph");
        vectors = new FigureCard(desk, "vectors", "The vectors (drag the line)");
        cuts = new FigureCard(desk, "cuts", "1,000 random hyperplanes");
        edges = new FigureCard(desk, "edges", "Each edge on the two curves");
        embedded = new FigureCard(desk, "embedded", "The graph as A");
        sampleG = new FigureCard(desk, "sample-g", "The same draw as G");
        frameQ = new FigureCard(desk, "frame-q", "Its polar factor Q");
        explainEmpty(graph, undrawable);
        Stream.of(embedded, sampleG, frameQ).forEach(card -> explainEmpty(card, unembedded));
        vectors.plot()
                .onDrag(pointer -> hyperplane.ifPresent(plane -> {
                    double direction = Math.atan2(pointer.y(), pointer.x());
                    grip = pointer.first() ? plane.angle() - direction : grip;
                    model.turnTo(direction + grip);
                }));
        vectors.plot()
                .onArrows((right, up) ->
                        hyperplane.ifPresent(plane -> model.turnTo(plane.angle() + Math.toRadians(5) * (up - right))));
        cuts.plot()
                .onClick(pointer -> pointer.key()
                        .ifPresent(bin ->
                                study.ifPresent(now -> RatioFigures.sampleIn(now.samples(), (Histogram.Bin) bin)
                                        .ifPresent(model::setDraw))));

        Tabs lower = new Tabs(
                "cut-details",
                List.of(
                        Map.entry("Random cuts", Split.row().with(1, cuts).with(1, edges)),
                        Map.entry(
                                "The same draw, with frames",
                                Split.row().with(1, embedded).with(1, sampleG).with(1, frameQ))));

        arrange(
                Split.stack()
                        .with(1.12, Split.row().with(1, graph).with(1, vectors))
                        .with(1, lower),
                () -> MaxCutSettings.sections(model, links, new GraphEditor(desk, model, graph.plot())));

        model.drawing().onShown(now -> {
            drawing = now;
            drawGraph();
        });
        model.selected().subscribe(this::drawGraph);
        model.study().onShown(this::show);
        model.hyperplane()
                .subscribe(now ->
                        now.filter(plane -> study.equals(model.study().get())).ifPresent(plane -> drawCut(now)));
    }

    private void show(Optional<CutStudy> next) {
        study = next;
        edges.show(next.map(CutStudy::edges));
        embedded.show(next.flatMap(CutStudy::embedded));
        unembedded.set(next.map(now -> "Shown for graphs of up to " + CutStudy.MOST_EMBEDDED_NODES + " nodes.")
                .orElse(""));
        drawCut(model.hyperplane().getValue());
    }

    private void drawCut(Optional<Hyperplane> next) {
        hyperplane = next.filter(plane -> study.isPresent());
        say(withBoth(CutStudy::headline));
        vectors.show(withBoth((now, plane) -> GraphFigures.vectors(now.graph(), plane)));
        cuts.show(withBoth((now, plane) ->
                CutFigures.withCut(now.cuts(), now.run(), now.graph().cut(plane.signs()))));
        Optional<Hyperplane> small =
                hyperplane.filter(plane -> study.flatMap(CutStudy::embedded).isPresent());
        Optional<Matrix> frame = small.map(Hyperplane::frame);
        sampleG.show(
                small.map(plane -> MatrixFigures.of("The same draw as a matrix G", Matrix.diagonal(plane.heights()))));
        frameQ.show(frame.map(q -> MatrixFigures.of("The polar factor Q of G", q)));
        frameQ.retitle(frame.flatMap(q -> study.map(
                        now -> "Q, by SVD, cuts " + Numbers.value(now.graph().cut(q.diagonalEntries()))))
                .orElse("Its polar factor Q"));
        drawGraph();
    }

    private <T> Optional<T> withBoth(BiFunction<CutStudy, Hyperplane, T> use) {
        return study.flatMap(now -> hyperplane.map(plane -> use.apply(now, plane)));
    }

    private void drawGraph() {
        boolean matches = drawing.flatMap(
                        now -> study.map(known -> known.run().instance().equals(now.instance())))
                .orElse(false);
        double[] signs =
                hyperplane.filter(plane -> matches).map(Hyperplane::signs).orElse(new double[0]);
        graph.retitle(
                drawing.map(now -> "The graph: " + Numbers.count(now.graph().size(), "node") + ", "
                                + Numbers.count(now.graph().edges().size(), "edge"))
                        .orElse("The graph"));
        undrawable.set(drawing.map(now ->
                        "This graph is too large to draw well. Its vectors, numbers and histogram are all computed.")
                .orElse(""));
        graph.show(drawing.filter(now -> GraphFigures.isDrawable(now.graph()))
                .map(now -> GraphFigures.graph(
                        now.graph(), now.places(), signs, model.selected().get().orElse(null))));
    }
}
