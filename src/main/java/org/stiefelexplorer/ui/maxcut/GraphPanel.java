package org.stiefelexplorer.ui.maxcut;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.figures.internal.graph.GraphPicture;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.ui.kit.FigureCard;

/** The graph with the cut on show. Its nodes glide when the sides move apart, or one changes sides. */
final class GraphPanel {
    private static final Table NO_EDGES = Table.of(List.of("from", "to", "weight", "cut"), List.of());
    private static final Figure BLANK = GraphPicture.canvas(
            "A blank canvas",
            frame -> {
                drawSheet(frame);
                frame.label("Click to add the first node", frame.px(0), frame.py(0), Ink.MUTED, 0, 0);
            },
            NO_EDGES,
            true);

    /** All that the picture depends on, so that turning the hyperplane draws it again only when the cut changes. */
    private record Subject(
            Drawing drawing, List<Double> signs, Optional<Object> selected, boolean editing, boolean apart) {}

    private final MaxCutModel model;
    private final FigureCard card;
    private final DoubleProperty glided = new SimpleDoubleProperty(1);
    private final Timeline glide = new Timeline(
            new KeyFrame(javafx.util.Duration.millis(280), new KeyValue(glided, 1, Interpolator.EASE_BOTH)));
    private Optional<Subject> subject = Optional.empty();
    private Optional<GraphPicture> from = Optional.empty();
    private Optional<GraphPicture> to = Optional.empty();
    private Highlight lit = Highlight.NONE;
    private Optional<Hyperplane> litSample = Optional.empty();

    GraphPanel(MaxCutModel model, FigureCard card) {
        this.model = model;
        this.card = card;
        glided.subscribe(this::draw);
    }

    void show(Optional<Drawing> drawing, Optional<Game> game) {
        Optional<Drawing> shown = drawing.filter(now -> !model.isBlank());
        card.retitle(shown.map(now -> Numbers.count(now.graph().size(), "node") + ", "
                        + Numbers.count(now.graph().edges().size(), "edge"))
                .orElse("The graph"));
        Optional<Subject> next =
                shown.filter(now -> GraphFigures.isDrawable(now.graph())).map(now -> subject(now, game));
        if (next.isPresent() && next.equals(subject)) {
            return;
        }
        boolean glides = subject.flatMap(
                        before -> next.map(now -> now.drawing.equals(before.drawing) && (now.apart || before.apart)))
                .orElse(false);
        subject = next;
        from = current().filter(any -> glides);
        to = next.map(now -> picture(now, game));
        glide.stop();
        glided.set(glides ? 0 : 1);
        if (glides) {
            glide.playFromStart();
        }
        draw();
    }

    private Subject subject(Drawing drawing, Optional<Game> game) {
        List<Double> signs = game.filter(now -> now.study().run().instance().equals(drawing.instance()))
                .map(now -> Arrays.stream(now.shownSigns()).boxed().toList())
                .orElse(List.of());
        boolean editing = model.isEditing();
        return new Subject(
                drawing,
                signs,
                model.selected().get().filter(any -> editing),
                editing,
                model.sidesApart().get() && !editing && !signs.isEmpty());
    }

    private static GraphPicture picture(Subject subject, Optional<Game> game) {
        Graph graph = subject.drawing.graph();
        double[] signs = Vectors.generate(subject.signs.size(), subject.signs::get);
        GraphPicture picture = subject.apart
                ? GraphPicture.sidesApart(graph, subject.drawing.places(), signs)
                : GraphPicture.of(graph, subject.drawing.places(), signs);
        return picture.selecting(subject.selected)
                .advising(node -> game.filter(any -> !subject.editing && signs.length > 0)
                        .map(now -> advice(now.gains()[node]))
                        .orElse(""));
    }

    private static String advice(double gain) {
        return "\nA flip "
                + (gain == 0 ? "changes nothing" : (gain > 0 ? "gains " : "loses ") + Numbers.value(Math.abs(gain)));
    }

    private Optional<GraphPicture> current() {
        double share = glided.get();
        return to.map(end -> from.filter(start -> share < 1)
                .map(start -> end.movedTo(
                        start.places().scaled(1 - share).plus(share, end.places()),
                        start.apart() + share * (end.apart() - start.apart())))
                .orElse(end));
    }

    private void draw() {
        card.show(model.isBlank() ? Optional.of(BLANK) : current().map(GraphPicture::figure));
        relight();
    }

    /** A sample that is pointed at brings its own sides. */
    void light(Highlight highlight, Optional<Hyperplane> sample) {
        lit = highlight;
        litSample = sample;
        relight();
    }

    private void relight() {
        boolean editing = model.isEditing();
        card.plot().light(current().filter(any -> editing || !lit.isEmpty()).map(picture -> {
            Figure figure = litSample
                    .map(Hyperplane::signs)
                    .map(picture::cutBy)
                    .orElse(picture)
                    .lighting(lit)
                    .figure();
            return editing ? onSheet(figure) : figure;
        }));
    }

    /** Draws the edge that a drag from a node would make. */
    void showJoining(int node, double x, double y) {
        card.plot()
                .light(current()
                        .filter(picture -> node < picture.graph().size())
                        .map(picture -> {
                            double[] start = picture.places().row(node);
                            return onSheet(picture.selecting(Optional.of(new GraphFigures.NodeKey(node)))
                                            .figure())
                                    .with(frame -> {
                                        frame.line(start[0], start[1], x, y, Glow.INK, 1, 2.5, false);
                                        frame.marker(x, y, Marker.CIRCLE, Glow.INK, 1, 0.3);
                                    });
                        }));
    }

    void endJoining() {
        relight();
    }

    private static Figure onSheet(Figure figure) {
        List<Mark> marks = Stream.concat(Stream.<Mark>of(GraphPanel::drawSheet), figure.marks().stream())
                .toList();
        return new Figure(figure.title(), figure.x(), figure.y(), marks, figure.table(), figure.equalAspect());
    }

    /** Shows that the graph is being edited, and how far out its nodes may go. */
    private static void drawSheet(Frame frame) {
        double reach = GraphFigures.REACH + 0.14;
        frame.surface()
                .rectangle(
                        Box.between(frame.px(-reach), frame.py(-1.14), frame.px(reach), frame.py(1.14)),
                        frame.colour(Ink.GRID, 0.5));
    }
}
