package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.internal.undo.Memory;

/**
 * A screen's settings and results, without its view. A change of settings removes the results at once, and the work
 * starts again after the present event, so that several changes in a row cost one run.
 */
public abstract class ScreenModel {
    protected final Desk desk;
    protected final Lane lane;

    private final BooleanProperty scheduled = new SimpleBooleanProperty();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final StringProperty waiting = new SimpleStringProperty("");
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final IntegerProperty discards = new SimpleIntegerProperty();
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Runnable> afterWork = new ArrayList<>();
    private final Memory memory;
    private @Nullable Script script;
    private boolean active;
    private boolean outdated = true;
    private boolean forced;

    protected ScreenModel(Desk desk) {
        this.desk = desk;
        scheduled.subscribe(this::updateBusy);
        this.lane = newLane();
        memory = desk.history().newMemory(this, new Undoing());
        busy.subscribe(now -> memory.keepResultsSoon());
        busy.subscribe(this::settleSoon);
    }

    /** Starts the work for the present settings. */
    protected abstract void compute();

    /** Returns to the settings that the screen opens with. */
    protected abstract void reset();

    /** About how long the work would take. Work of more than a moment waits for Run. */
    protected double forecastSeconds() {
        return 0;
    }

    /** How long work may take and still start unasked. */
    protected double patienceSeconds() {
        return 1.5;
    }

    /**
     * Puts settings under undo.
     *
     * @param snapshot an immutable value, such as a record, that is equal while the settings are
     * @param restore puts a snapshot back as a setter would, ending in {@link #changed} or {@link #touched}
     */
    protected final <S> void remember(Supplier<S> snapshot, Consumer<S> restore) {
        memory.add(snapshot, restore);
    }

    /** Puts a setting under undo that is a property. */
    protected final <S> void remember(Property<S> setting) {
        remember(setting::getValue, setting::setValue);
        setting.subscribe((before, now) -> desk.history().notice());
    }

    /** Names a place in the screen, such as the step on show, which makes no step of undo but comes back after a lesson. */
    protected final <S> void rememberPlace(Supplier<S> snapshot, Consumer<S> restore) {
        memory.addPlace(snapshot, restore);
    }

    protected final <S> void rememberPlace(Property<S> place) {
        rememberPlace(place::getValue, place::setValue);
    }

    /** Names all that {@link #compute} fills, which undo then brings back with the settings, in place of computing. */
    protected final void rememberResults(Slot<?>... results) {
        List.of(results).forEach(memory::add);
    }

    /** A lane whose jobs count as this screen's. */
    protected final Lane newLane() {
        Lane added = new Lane(desk);
        lanes.add(added);
        added.busy().subscribe(this::updateBusy);
        return added;
    }

    private void updateBusy() {
        busy.set(scheduled.get() || lanes.stream().anyMatch(each -> each.busy().get()));
    }

    /** Tells the model whether its screen is on show. A hidden screen starts no work. */
    public final void setActive(boolean shown) {
        active = shown;
        // Another screen may have done the work that waits for Run.
        outdated |= shown && !waiting.get().isEmpty();
        schedule();
    }

    /** Subclasses call this when a setting has changed, having cleared the results that it outdates. */
    protected final void changed() {
        outdated = true;
        schedule();
        lane.abandon();
        touched();
    }

    /** Subclasses call this when a setting has changed that needs no new work. */
    protected final void touched() {
        desk.history().notice();
        revision.set(revision.get() + 1);
    }

    /** Starts the work, however long it takes. */
    public final void run() {
        forced = true;
        changed();
    }

    /** Starts the work, however long it takes, unless the results are those of the present settings. */
    public final void runIfOutdated() {
        if (outdated) {
            run();
        }
    }

    private void schedule() {
        if (!outdated || !(active || forced) || scheduled.get()) {
            return;
        }
        scheduled.set(true);
        desk.firstFrame().then(() -> Platform.runLater(this::start));
    }

    private void start() {
        try {
            if (!outdated) {
                return;
            }
            double seconds = forced ? 0 : forecastSeconds();
            outdated = false;
            forced = false;
            waiting.set(
                    seconds <= patienceSeconds()
                            ? ""
                            : "This takes roughly "
                                    + Numbers.seconds(Double.parseDouble(String.format(Locale.ROOT, "%.0e", seconds)))
                                    + ". Press Run to start.");
            if (seconds <= patienceSeconds()) {
                desk.resumed();
                compute();
            }
        } finally {
            scheduled.set(false);
        }
    }

    public final ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Does something once the work for the present settings has ended, unless Reset or undo comes first. */
    public final void whenSettled(Runnable action) {
        afterWork.add(action);
        settleSoon();
    }

    private void settleSoon() {
        if (!afterWork.isEmpty()) {
            Platform.runLater(() -> {
                while (!busy.get() && !afterWork.isEmpty()) {
                    afterWork.remove(0).run();
                }
            });
        }
    }

    /** Why the work waits for Run, or nothing. */
    final ReadOnlyStringProperty waiting() {
        return waiting;
    }

    /** Calls back now, and whenever a setting has changed. */
    public final void onSettings(Runnable view) {
        revision.subscribe(count -> view.run());
    }

    /** Tells the fields to drop what was typed into them and refused. */
    final void discardEntries() {
        afterWork.clear();
        discards.set(discards.get() + 1);
    }

    final void onDiscard(Runnable field) {
        discards.subscribe((before, now) -> field.run());
    }

    /** Declares what lessons can set and quote on this screen. */
    protected abstract void declare(Script script);

    /** Declared on first use, which is when a lesson is read in the background. */
    public final synchronized Script script() {
        if (script == null) {
            script = new Script();
            declare(script);
        }
        return script;
    }

    /** The arguments of the command that repeats what is on screen, or an error that says why there is none. */
    public List<String> command() {
        throw new InputException("This screen has no command.");
    }

    protected static InputException nothingYet() {
        return new InputException("There is no result on screen yet. Run first.");
    }

    private final class Undoing implements Memory.Computation {
        @Override
        public boolean isDue() {
            return outdated || !waiting.get().isEmpty();
        }

        @Override
        public boolean isRunning() {
            return busy.get();
        }

        @Override
        public void resultsReturned(boolean finished) {
            waiting.set("");
            outdated = !finished;
            forced = outdated && active;
            schedule();
        }

        @Override
        public void settingsReturned() {
            discardEntries();
            touched();
        }
    }
}
