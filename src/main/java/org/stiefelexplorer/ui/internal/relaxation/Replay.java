package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.SolverPath;
import org.stiefelexplorer.ui.kit.Lane;

/** The solver's path in the direction on show, and how much of it is drawn. It is recorded when it is first asked for. */
final class Replay {
    /** A step across the whole shadow would take this long; the many tiny ones at the end share about as much. */
    private static final double CROSSING_SECONDS = 3;

    private static final double LONGEST_STEP_SECONDS = 0.45;

    private final Lane lane;
    private final Supplier<Optional<Sight>> sight;
    private final Runnable changed;
    private final Timeline clock = new Timeline();
    private Optional<SolverPath> path = Optional.empty();
    private boolean wanted;
    private boolean playing;
    private int step;

    /** Takes the sight once it is settled, and calls back whenever there is something else to draw. */
    Replay(Lane lane, Supplier<Optional<Sight>> sight, Runnable changed) {
        this.lane = lane;
        this.sight = sight;
        this.changed = changed;
    }

    /** The part of the path that is drawn. */
    Optional<SolverPath> shown() {
        return path.map(whole -> whole.after(step));
    }

    int step() {
        return shown().map(SolverPath::steps).orElse(0);
    }

    int steps() {
        return path.map(SolverPath::steps).orElse(0);
    }

    /** Plays the path from its start. */
    void play() {
        request(0, true);
    }

    /** Shows the path up to a step, or all of it if it is shorter. */
    void showStep(int number) {
        request(number, false);
    }

    private void request(int number, boolean play) {
        clock.stop();
        wanted = true;
        playing = play;
        step = number;
        if (path.isPresent()) {
            begin();
        } else {
            resume();
        }
    }

    /** Records the path, if it was asked for before its direction had been solved. */
    void resume() {
        if (wanted && path.isEmpty() && !lane.busy().get()) {
            sight.get()
                    .ifPresent(now -> lane.compute(
                            "Recording the solver",
                            () -> SolverPath.of(now.survey().plane(), now.aim()),
                            whole -> {
                                path = Optional.of(whole);
                                begin();
                            }));
        }
    }

    private void begin() {
        if (playing) {
            List<Place> places = path.orElseThrow().places();
            double size = sight.get().map(now -> now.survey().size()).orElse(1.0);
            double time = LONGEST_STEP_SECONDS;
            clock.getKeyFrames().clear();
            for (int next = 1; next < places.size(); next++) {
                int number = next;
                clock.getKeyFrames().add(new KeyFrame(Duration.seconds(time), event -> {
                    step = number;
                    changed.run();
                }));
                double length = places.get(next).distance(places.get(next - 1)) / size;
                time += Math.min(LONGEST_STEP_SECONDS, CROSSING_SECONDS * (length + 0.5 / places.size()));
            }
            clock.playFromStart();
        }
        changed.run();
    }

    /** Takes the path out of the picture. */
    void end() {
        clock.stop();
        lane.abandon();
        path = Optional.empty();
        if (wanted) {
            wanted = false;
            changed.run();
        }
    }
}
