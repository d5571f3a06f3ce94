package org.stiefelexplorer.ui.kit.internal.play;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;

/**
 * Drops a run's samples into its histogram one by one: slowly at first, then faster, and at last several at a time.
 * It draws nothing new, so the histogram that it ends with is the run's own.
 */
public final class Playback {
    private static final double FIRST_SECONDS = 1.1;
    private static final double LEAST_SECONDS = 0.08;
    private static final double QUICKENING = 0.82;

    /** After each so many samples, a drop takes one more with it. */
    private static final int SINGLY = 60;

    private final Desk desk;
    private final ScreenModel model;
    private final IntSupplier total;
    private final IntConsumer show;
    private final ObjectProperty<OptionalInt> dropped = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<OptionalDouble> fall = new SimpleObjectProperty<>(OptionalDouble.empty());
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final AnimationTimer clock = new AnimationTimer() {
        @Override
        public void handle(long now) {
            tick(now / 1e9);
        }
    };

    /** How many samples the histogram will hold when the one on its way has landed. */
    private OptionalInt falling = OptionalInt.empty();

    private OptionalDouble began = OptionalDouble.empty();

    /**
     * For one screen.
     *
     * @param total how many samples the run on show has, or 0 while there is none
     * @param show puts the sample with this index on show. The drop waits while the model is busy with that
     */
    public Playback(Desk desk, ScreenModel model, IntSupplier total, IntConsumer show) {
        this.desk = desk;
        this.model = model;
        this.total = total;
        this.show = show;
    }

    /** How many samples are in the histogram, or nothing when all are. */
    public ObservableValue<OptionalInt> dropped() {
        return dropped;
    }

    /** How far a sample is on its way, from 0 to 1. */
    ObservableValue<OptionalDouble> fall() {
        return fall;
    }

    public ObservableValue<Boolean> playing() {
        return playing;
    }

    /** Goes on from a pause, or starts with an empty histogram. */
    public void play() {
        playing.set(true);
        clock.start();
    }

    public void dropOne() {
        pause();
        if (total.getAsInt() > 0) {
            begin(1);
            clock.start();
        }
    }

    /** A sample that is on its way lands at once. */
    public void pause() {
        playing.set(false);
        clock.stop();
        land();
    }

    /** Stops, with every sample in the histogram. */
    public void showAll() {
        falling = OptionalInt.empty();
        pause();
        dropped.set(OptionalInt.empty());
    }

    /** Lets lessons set {@code play} and {@code dropped}, and quote {@code dropped} and {@code mean-so-far}. */
    public void declare(Script script, Supplier<Optional<Samples>> samples) {
        script.flag("play", on -> {
            if (on) {
                play();
            } else {
                pause();
            }
        });
        script.whole("dropped", 0, Limits.SAMPLES, count -> {
            pause();
            dropped.set(OptionalInt.of(count));
        });
        script.fact("dropped", samples, all -> Numbers.count(count(all)));
        script.fact("mean-so-far", samples, all -> Numbers.ratio(mean(all)));
    }

    /** Records how far the histogram is filled, and whether samples are falling. */
    public void record(Recording recording) {
        dropped.get().ifPresent(count -> recording.set("dropped", count));
        recording.flag("play", playing.get());
    }

    /** How many of these samples are in the histogram. */
    public int count(Samples all) {
        return Math.min(all.count(), dropped.get().orElse(all.count()));
    }

    private double mean(Samples all) {
        return IntStream.range(0, count(all)).mapToDouble(all::ratio).average().orElse(0);
    }

    /** What the histogram holds, while that is not yet all. */
    public Optional<String> progress(Samples all) {
        int count = count(all);
        if (count == all.count()) {
            return Optional.empty();
        }
        return Optional.of(
                count == 0
                        ? "Each sample falls into the histogram at its ratio."
                        : "After " + Numbers.count(count, "sample") + " the mean ratio is " + Numbers.ratio(mean(all))
                                + ".");
    }

    /** The histogram of the samples so far, which the function draws, on the axes of the whole one. */
    public Figure histogram(Figure whole, Run run, Samples all, Function<Run, Figure> draw) {
        int count = count(all);
        if (count == all.count()) {
            return whole;
        }
        List<Samples> first = count == 0
                ? List.of()
                : List.of(new Samples(
                        all.heuristic(),
                        Arrays.copyOf(all.ratios(), count),
                        all.best(),
                        all.guarantee(),
                        all.seconds()));
        Figure part =
                draw.apply(new Run(run.settings().withHeuristics(List.of(all.heuristic())), run.relaxation(), first));
        return new Figure(whole.title(), whole.x(), whole.y(), part.marks(), part.table());
    }

    private int landed() {
        return dropped.get().orElse(0) < total.getAsInt() ? dropped.get().orElse(0) : 0;
    }

    private void begin(int samples) {
        int before = landed();
        int after = Math.min(total.getAsInt(), before + samples);
        dropped.set(OptionalInt.of(before));
        falling = OptionalInt.of(after);
        began = OptionalDouble.empty();
        desk.history().amend(() -> show.accept(after - 1));
    }

    private void tick(double now) {
        if (model.busy().get()) {
            return;
        }
        if (total.getAsInt() == 0) {
            pause();
        } else if (falling.isEmpty()) {
            begin(1 + landed() / SINGLY);
        } else {
            began = OptionalDouble.of(began.orElse(now));
            double seconds = playing.get()
                    ? Math.max(LEAST_SECONDS, FIRST_SECONDS * Math.pow(QUICKENING, landed()))
                    : FIRST_SECONDS / 2;
            double share = (now - began.getAsDouble()) / seconds;
            if (share < 1) {
                fall.set(OptionalDouble.of(share));
            } else if (falling.getAsInt() >= total.getAsInt()) {
                showAll();
            } else if (playing.get()) {
                land();
                begin(1 + landed() / SINGLY);
            } else {
                pause();
            }
        }
    }

    private void land() {
        if (falling.isPresent()) {
            dropped.set(falling);
        }
        falling = OptionalInt.empty();
        fall.set(OptionalDouble.empty());
    }
}
