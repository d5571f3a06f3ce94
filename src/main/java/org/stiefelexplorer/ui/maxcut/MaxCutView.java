package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.CutFigures;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.figures.internal.graph.VectorPicture;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.internal.play.PlayControls;

/** The Max-Cut screen. */
public final class MaxCutView extends ScreenView {
    public static final List<String> PANELS = List.of(
            "graph", "vectors", "cuts", "edges", "embedded", "sample-g", "frame-q", "any-frame", "decoded", "climb");

    private static final String ALL_CUTS = "1,000 random hyperplanes";

    private static final int WAY_BACK = 2;

    /** What Max-Cut leaves to the rest of the window. */
    public record Links(Runnable open, Consumer<Loaded> explore) {}

    private final MaxCutModel model;
    private final FigureCard vectors;
    private final FigureCard cuts;
    private final FigureCard edges;
    private final GraphPanel graph;
    private final Scoreboard scoreboard;
    private final FramePanels frames;
    private final Tabs lower;
    private final StringProperty undrawable = new SimpleStringProperty("");
    private final StringProperty unembedded = new SimpleStringProperty("");
    private final StringProperty undecoded = new SimpleStringProperty("");
    private final StringProperty nodeless = new SimpleStringProperty("");
    private final BooleanProperty playable = new SimpleBooleanProperty();
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<CutStudy> study = Optional.empty();

    /** These outlast the model's for as long as the study on show does. */
    private Optional<Game> game = Optional.empty();

    private Optional<Decoding> decoding = Optional.empty();

    /** The key of what is pointed at, in any plot. */
    private Optional<Object> pointed = Optional.empty();

    /** From the pointer's direction to the normal's, during a drag. */
    private double grip;

    public MaxCutView(Desk desk, MaxCutModel model, Links links) {
        super(desk, model);
        this.model = model;
        FigureCard graphCard = new FigureCard(desk, "graph", "The graph");
        vectors = new FigureCard(desk, "vectors", "The vectors (drag the line)");
        cuts = new FigureCard(desk, "cuts", ALL_CUTS);
        edges = new FigureCard(desk, "edges", "Each edge on the two curves");
        graph = new GraphPanel(model, graphCard);
        scoreboard = new Scoreboard(model);
        frames = new FramePanels(desk, model);
        graphCard.addTools(scoreboard.node());
        cuts.addTools(PlayControls.buttons(model.match().playback(), playable));
        explainEmpty(graphCard, undrawable);
        Stream.of(vectors, cuts, edges).forEach(card -> explainEmpty(card, nodeless));
        frames.there().forEach(card -> explainEmpty(card, unembedded));
        frames.back().forEach(card -> explainEmpty(card, undecoded));
        Stream.concat(Stream.of(graphCard, vectors, cuts, edges), frames.back().stream())
                .forEach(card -> card.plot().onPoint(key -> {
                    pointed = key;
                    light();
                }));
        takeGestures();
        GraphEditor editor = new GraphEditor(desk, model, graphCard.plot(), graph);

        lower = new Tabs(
                "cut-details",
                List.of(
                        Map.entry("Random cuts", row(List.of(cuts, edges))),
                        Map.entry("The same draw, with frames", row(frames.there())),
                        Map.entry("From any frame back to signs", row(frames.back()))));
        arrange(
                Split.stack()
                        .with(1.28, Split.row().with(1.65, graphCard).with(1, vectors))
                        .with(1, lower),
                () -> MaxCutSettings.sections(model, links, editor));
        PlayControls.fly(
                desk,
                this,
                model.match().playback(),
                () -> PlayControls.inScene(vectors.plot(), frame -> new Point2D(frame.px(0), frame.py(0))),
                cuts.plot(),
                () -> game.map(now -> now.study().ratioOf(now.cut(Game.Player.ROUNDING))));
        follow();
    }

    private static Part row(List<FigureCard> cards) {
        Split row = Split.row();
        cards.forEach(card -> row.with(1, card));
        return row;
    }

    private void takeGestures() {
        vectors.plot()
                .onDrag(pointer -> game.map(Game::hyperplane).ifPresent(plane -> {
                    double direction = Math.atan2(pointer.y(), pointer.x());
                    grip = pointer.first() ? plane.angle() - direction : grip;
                    model.match().turnTo(direction + grip);
                }));
        vectors.plot()
                .onArrows((right, up) -> game.map(Game::hyperplane)
                        .ifPresent(plane -> model.match().turnTo(plane.angle() + Math.toRadians(5) * (up - right))));
        edges.plot().onClick(pointer -> model.selected().set(pointer.key()));
        cuts.plot()
                .onClick(pointer -> pointer.key().ifPresent(bin -> sampleIn(bin).ifPresent(model.match()::setDraw)));
    }

    private OptionalInt sampleIn(Object key) {
        return key instanceof Histogram.Bin bin && study.isPresent()
                ? RatioFigures.sampleIn(study.get().samples(), bin)
                : OptionalInt.empty();
    }

    private void follow() {
        model.drawing().onShown(now -> {
            drawing = now;
            drawGraph();
        });
        model.study().onShown(this::show);
        model.match().game().subscribe(this::catchUp);
        model.match().decoding().subscribe(this::catchUp);
        model.match().playback().dropped().subscribe(() -> {
            drawCuts();
            drawWords();
        });
        Stream.<ObservableValue<?>>of(model.selected(), model.mode(), model.sidesApart())
                .forEach(setting -> setting.subscribe(this::drawGraph));
        Stream.<ObservableValue<?>>of(model.mode(), lower.selectedIndex())
                .forEach(setting -> setting.subscribe(this::drawWords));
        Stream.<ObservableValue<?>>of(model.revealsOptimum(), substitute(), singled())
                .forEach(setting -> setting.subscribe(() -> {
                    drawCuts();
                    drawWords();
                }));
        model.onSettings(() -> {
            explainAbsences();
            drawGraph();
            drawWords();
        });
    }

    private void show(Optional<CutStudy> next) {
        study = next;
        game = Optional.empty();
        decoding = Optional.empty();
        playable.set(next.isPresent());
        edges.show(next.map(CutStudy::edges));
        explainAbsences();
        catchUp();
        if (game.isEmpty()) {
            drawHyperplane();
            drawCuts();
            frames.showBack(decoding);
            drawGraph();
            drawWords();
        }
    }

    /** Takes what the model has made of the study on show. */
    private void catchUp() {
        Optional<Game> next = model.match().game().getValue().filter(now -> study.equals(Optional.of(now.study())));
        if (next.isEmpty()) {
            return;
        }
        boolean turned = !next.map(Game::hyperplane).equals(game.map(Game::hyperplane));
        boolean sameCut = next.map(MaxCutView::roundingsCut).equals(game.map(MaxCutView::roundingsCut));
        game = next;
        decoding = model.match().decoding().getValue();
        if (turned) {
            drawHyperplane();
        }
        if (!sameCut) {
            drawCuts();
        }
        frames.showBack(decoding);
        drawGraph();
        drawWords();
    }

    private static double roundingsCut(Game now) {
        return now.cut(Game.Player.ROUNDING);
    }

    private void explainAbsences() {
        nodeless.set(model.isBlank() ? "The graph has no nodes yet." : "");
        undrawable.set(drawing.filter(now -> !GraphFigures.isDrawable(now.graph()))
                .map(now ->
                        "This graph is too large to draw well. Its vectors, numbers and histogram are all computed.")
                .orElse(""));
        unembedded.set(study.map(now -> upTo(CutStudy.MOST_EMBEDDED_NODES)).orElse(nodeless.get()));
        undecoded.set(study.map(now -> upTo(Decoding.MOST_NODES)).orElse(nodeless.get()));
    }

    private static String upTo(int nodes) {
        return "Shown for graphs of up to " + nodes + " nodes.";
    }

    private void drawHyperplane() {
        vectors.show(game.map(now -> GraphFigures.vectors(now.graph(), now.hyperplane())));
        frames.showThere(game);
    }

    private void drawCuts() {
        cuts.retitle(model.match().playback().dropped().getValue().isPresent() ? "The hyperplanes so far" : ALL_CUTS);
        cuts.show(game.map(now -> {
            CutStudy known = now.study();
            OptionalDouble optimum =
                    isOptimumSecret() ? OptionalDouble.empty() : known.verdict().optimum();
            Figure whole = isOptimumSecret() ? CutFigures.cuts(known.run(), optimum) : known.cuts();
            Figure histogram = model.match()
                    .playback()
                    .histogram(whole, known.run(), known.samples(), part -> CutFigures.cuts(part, optimum));
            return CutFigures.withCut(histogram, known.run(), now.cut(Game.Player.ROUNDING));
        }));
    }

    private void drawGraph() {
        graph.show(drawing, game);
        light();
    }

    /** Where the score says "Optimum ?", the histogram beside it must not tell. */
    private boolean isOptimumSecret() {
        return (singled().get().isEmpty() || singled().get().contains("graph"))
                && !substitute().get().isEmpty()
                && !model.revealsOptimum().get();
    }

    private void drawWords() {
        scoreboard.show(game.filter(any -> !model.isBlank()), isOptimumSecret());
        say(model.isBlank() ? Optional.of(GraphEditor.INVITATION) : game.map(this::headline));
    }

    private String headline(Game now) {
        if (now.graph().edges().isEmpty()) {
            return "This graph has no edges, so every cut is 0. "
                    + (model.isEditing() ? GraphEditor.INVITATION : "Choose Edit graph to add some.");
        }
        if (model.isEditing()) {
            return GraphEditor.INVITATION + " For this graph " + now.known();
        }
        if (lower.selectedIndex().getValue() == WAY_BACK
                && decoding.isPresent()
                && now.position().shown() != Game.Player.YOURS) {
            return decoding.get().headline();
        }
        CutStudy known = now.study();
        return model.match()
                .playback()
                .progress(known.samples())
                .filter(any -> now.position().shown() == Game.Player.ROUNDING)
                .map(progress -> progress + " The edges' chances of a cut add up to a ratio of "
                        + Numbers.ratio(known.ratioOf(known.expectedCut())) + ", on which the mean settles.")
                .orElseGet(now::headline);
    }

    /**
     * Lights what is pointed at, or else what was clicked, wherever it shows. A bar of the histogram stands for the
     * first sample in it.
     */
    private void light() {
        Optional<Object> key = pointed.or(() -> model.selected().get());
        Optional<Game> drawn = game.filter(now -> drawing.map(Drawing::instance)
                .equals(Optional.of(now.study().run().instance())));
        Optional<Hyperplane> sample = drawn.flatMap(now -> key.flatMap(found -> sampleIn(found).stream()
                .mapToObj(index -> Hyperplane.draw(now.study().run(), index))
                .findFirst()));
        Highlight lit = drawn.flatMap(now -> sample.map(plane -> Highlight.ofCut(now.graph(), plane.signs()))
                        .or(() -> key.map(found -> Highlight.of(now.graph(), found))))
                .orElse(Highlight.NONE);
        Optional<Game> lighting = drawn.filter(any -> !lit.isEmpty());
        // Dimming all but one node would hide the graph from someone who is drawing it.
        graph.light(model.isEditing() ? Highlight.NONE : lit, sample);
        vectors.plot()
                .light(lighting.map(
                        now -> new VectorPicture(now.graph(), sample.orElse(now.hyperplane()), lit).figure()));
        edges.plot()
                .light(lighting.map(now -> now.study().edges().with(now.study().dots(lit))));
        frames.light(lit);
    }
}
