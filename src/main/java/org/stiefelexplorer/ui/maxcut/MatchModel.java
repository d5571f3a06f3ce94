package org.stiefelexplorer.ui.maxcut;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.play.Playback;

/** All that the user does on a solved graph without changing it: the hyperplane, the flips, the frame and Play. */
final class MatchModel {
    /**
     * Which hyperplane is on show.
     *
     * @param draw the sample's index
     * @param angle to which its normal was turned by hand, if it was
     */
    record Aim(int draw, OptionalDouble angle) {}

    private final Desk desk;
    private final Slot<CutStudy> study;
    private final Playback playback;
    private final ObjectProperty<Optional<Game>> game = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Game.Position> position = new SimpleObjectProperty<>(Game.Position.START);
    private final ObjectProperty<Integer> frameNumber = new SimpleObjectProperty<>(1);
    private final ObjectProperty<Optional<Decoding>> decoding = new SimpleObjectProperty<>(Optional.empty());
    private final Deque<Consumer<Game>> waiting = new ArrayDeque<>();
    private Aim aim = new Aim(0, OptionalDouble.empty());

    MatchModel(Desk desk, ScreenModel screen, Slot<CutStudy> study) {
        this.desk = desk;
        this.study = study;
        playback = new Playback(
                desk,
                screen,
                () -> study.get().map(now -> now.samples().count()).orElse(0),
                index -> place(new Aim(index, OptionalDouble.empty())));
        study.current().subscribe(now -> {
            decode();
            cut();
            while (now.isPresent() && !waiting.isEmpty()) {
                desk.history().amend(() -> waiting.remove().accept(game.get().orElseThrow()));
            }
        });
        frameNumber.subscribe(this::decode);
        position.subscribe(now ->
                game.set(game.get().map(before -> new Game(before.study(), before.hyperplane(), now))));
    }

    /** Forgets what belonged to the graph before. */
    void restart() {
        playback.showAll();
        waiting.clear();
        position.set(Game.Position.START);
    }

    ObservableValue<Optional<Game>> game() {
        return game;
    }

    ObjectProperty<Game.Position> position() {
        return position;
    }

    Playback playback() {
        return playback;
    }

    Aim aim() {
        return aim;
    }

    /** Shows the hyperplane of the next random sample. */
    void drawAnother() {
        setDraw((aim.draw + 1) % MaxCutModel.SAMPLES);
    }

    void showBest() {
        study.get().ifPresent(now -> setDraw(now.samples().bestIndex()));
    }

    void setDraw(int index) {
        setAim(new Aim(index, OptionalDouble.empty()));
    }

    /** Turns the hyperplane's normal to this angle in the picture. */
    void turnTo(double radians) {
        setAim(new Aim(aim.draw, OptionalDouble.of(radians)));
    }

    void setAim(Aim next) {
        playback.pause();
        place(next);
    }

    private void place(Aim next) {
        aim = next;
        show(Game.Player.ROUNDING);
        cut();
        desk.history().notice();
    }

    private void cut() {
        game.set(study.get().map(now -> {
            Hyperplane drawn = Hyperplane.draw(now.run(), aim.draw);
            return new Game(
                    now, aim.angle.isPresent() ? drawn.turnedTo(aim.angle.getAsDouble()) : drawn, position.get());
        }));
    }

    /** A lesson names a graph and a move on it in one go, so the move has to wait for the graph. */
    void whenSolved(Consumer<Game> move) {
        game.get().ifPresentOrElse(move, () -> waiting.add(move));
    }

    void show(Game.Player player) {
        position.set(position.get().showing(player));
    }

    /** Moves a node of the cut on show to the other side, which makes that cut the user's. */
    void flip(int node) {
        playback.pause();
        game.get().filter(now -> node < now.graph().size()).ifPresent(now -> position.set(now.flipped(node)));
    }

    /** Makes a cut the user's, given the side of each node. */
    void adopt(IntToDoubleFunction side) {
        playback.pause();
        game.get()
                .ifPresent(now -> position.set(
                        Game.Position.of(Vectors.generate(now.graph().size(), side))));
    }

    /** Names the random frame that is decoded, from 1. */
    ObjectProperty<Integer> frameNumber() {
        return frameNumber;
    }

    ObservableValue<Optional<Decoding>> decoding() {
        return decoding;
    }

    private void decode() {
        decoding.set(study.get()
                .filter(now -> now.graph().size() <= Decoding.MOST_NODES)
                .map(now -> Decoding.of(now.run(), frameNumber.get())));
    }

    void takeAnotherFrame() {
        frameNumber.set(frameNumber.get() % MaxCutModel.SAMPLES + 1);
    }

    void takeDecoded() {
        decoding.get().ifPresent(now -> adopt(now.signs()::get));
    }
}
