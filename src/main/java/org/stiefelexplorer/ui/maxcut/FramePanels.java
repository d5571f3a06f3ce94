package org.stiefelexplorer.ui.maxcut;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.internal.Glow;
import org.stiefelexplorer.figures.internal.graph.DecodingFigures;
import org.stiefelexplorer.figures.internal.graph.Highlight;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;

/** The graph as a problem over frames: the way there, for the hyperplane on show, and the way back from any frame. */
final class FramePanels {
    private final FigureCard embedded;
    private final FigureCard sampleG;
    private final FigureCard frameQ;
    private final FigureCard anyFrame;
    private final FigureCard moves;
    private final FigureCard climb;

    FramePanels(Desk desk, MaxCutModel model) {
        embedded = new FigureCard(desk, "embedded", "The graph as A");
        sampleG = new FigureCard(desk, "sample-g", "The same draw as G");
        frameQ = new FigureCard(desk, "frame-q", "Its polar factor Q");
        anyFrame = new FigureCard(desk, "any-frame", "Any frame U");
        moves = new FigureCard(desk, "decoded", "Its diagonal, to signs");
        climb = new FigureCard(desk, "climb", "The value");
        Button another = Controls.button(
                "another-frame", "Another", "Take another random frame", model.match()::takeAnotherFrame);
        Button take = Controls.button(
                "take-decoded",
                "Make it yours",
                "Go on from the cut that this frame leads to",
                model.match()::takeDecoded);
        anyFrame.addTools(another);
        climb.addTools(take);
        model.match()
                .decoding()
                .subscribe(
                        decoding -> Stream.of(another, take).forEach(button -> button.setDisable(decoding.isEmpty())));
    }

    List<FigureCard> there() {
        return List.of(embedded, sampleG, frameQ);
    }

    List<FigureCard> back() {
        return List.of(anyFrame, moves, climb);
    }

    void showThere(Optional<Game> game) {
        Optional<Game> small = game.filter(now -> now.study().embedded().isPresent());
        embedded.show(small.flatMap(now -> now.study().embedded()));
        sampleG.show(small.map(now -> MatrixFigures.of(
                "The same draw as a matrix G", Matrix.diagonal(now.hyperplane().heights()))));
        Optional<Matrix> frame = small.map(now -> now.hyperplane().frame());
        frameQ.show(frame.map(q -> MatrixFigures.of("The polar factor Q of G", q)));
        frameQ.retitle(frame.flatMap(q -> small.map(
                        now -> "Q, by SVD, cuts " + Numbers.value(now.graph().cut(q.diagonalEntries()))))
                .orElse("Its polar factor Q"));
    }

    void showBack(Optional<Decoding> decoding) {
        anyFrame.show(decoding.map(Decoding::entries));
        moves.show(decoding.map(Decoding::moves));
        climb.show(decoding.map(Decoding::climb));
    }

    void light(Highlight lit) {
        Mark glow = new Glow(
                key -> key instanceof GraphFigures.NodeKey node && lit.nodes().contains(node.node()));
        Stream.of(sampleG, frameQ, anyFrame).forEach(card -> light(card, lit, DecodingFigures.diagonal(lit)));
        Stream.of(moves, climb).forEach(card -> light(card, lit, glow));
    }

    private static void light(FigureCard card, Highlight lit, Mark mark) {
        card.plot()
                .light(card.plot()
                        .figure()
                        .filter(any -> !lit.nodes().isEmpty())
                        .map(figure -> figure.with(mark)));
    }
}
