package org.stiefelexplorer.ui.tight;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.figures.GroupFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Lane;

/** Pages of matrices as tiles. */
final class TileBrowser {
    private final FigureCard card;
    private final Lane lane;
    private final String symbol;
    private final Button previous;
    private final Button next;
    private Optional<Collection> shown = Optional.empty();
    private int first;
    private int selected = -1;

    /**
     * Matrices to browse. Collections with the same title are the same.
     *
     * @param matrix may be slow, and is called in the background
     */
    record Collection(String title, int size, int side, IntFunction<Matrix> matrix) {
        int pageSize() {
            return side <= 16 ? 16 : 8;
        }
    }

    TileBrowser(Desk desk, String id, String symbol, IntConsumer choose) {
        this.symbol = symbol;
        card = new FigureCard(desk, id, "The matrices " + symbol);
        lane = new Lane(desk);
        previous = Controls.iconButton(
                id + "-previous", Feather.CHEVRON_LEFT, "Previous page of " + symbol, () -> turn(-1));
        next = Controls.iconButton(id + "-next", Feather.CHEVRON_RIGHT, "Next page of " + symbol, () -> turn(1));
        card.addTools(previous, next);
        card.plot().onClick(pointer -> pointer.key().ifPresent(index -> choose.accept((Integer) index)));
    }

    FigureCard card() {
        return card;
    }

    void show(Optional<Collection> collection) {
        if (!collection.map(Collection::title).equals(shown.map(Collection::title))) {
            shown = collection;
            first = collection
                    .filter(tiles -> selected >= 0 && selected < tiles.size())
                    .map(tiles -> selected / tiles.pageSize() * tiles.pageSize())
                    .orElse(0);
            draw();
        }
    }

    /** Picks out a tile, and turns to its page. −1 picks none. */
    void select(int index) {
        if (index != selected) {
            selected = index;
            shown.filter(collection -> index >= 0 && index < collection.size())
                    .ifPresent(collection -> first = index / collection.pageSize() * collection.pageSize());
            draw();
        }
    }

    private void turn(int pages) {
        shown.ifPresent(collection -> first = Math.floorMod(
                        first / collection.pageSize() + pages, (collection.size() - 1) / collection.pageSize() + 1)
                * collection.pageSize());
        draw();
    }

    private void draw() {
        Stream.of(previous, next)
                .forEach(button ->
                        button.setDisable(shown.filter(collection -> collection.size() > collection.pageSize())
                                .isEmpty()));
        int from = first;
        int picked = selected;
        shown.ifPresentOrElse(
                collection -> lane.compute(
                        "Drawing tiles",
                        () -> GroupFigures.tiles(
                                collection.title(),
                                symbol,
                                IntStream.range(from, Math.min(collection.size(), from + collection.pageSize()))
                                        .mapToObj(collection.matrix())
                                        .toList(),
                                from,
                                picked),
                        figure -> {
                            card.retitle(collection.title());
                            card.show(Optional.of(figure));
                        }),
                () -> {
                    lane.abandon();
                    card.show(Optional.empty());
                });
    }
}
