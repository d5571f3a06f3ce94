package org.stiefelexplorer.ui.kit.internal.undo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Undo and redo for the whole window. Nobody records a step: after each event that touched a model, the history
 * compares every {@link Memory} with what it was, and the differences are the step.
 */
public final class UndoHistory {
    private static final int MOST_STEPS = 200;

    /** Further back than this only the settings are kept, and the results are computed again. */
    private static final int STEPS_WITH_RESULTS = 30;

    private record Change(Memory memory, Memory.Moment before, Memory.Moment after) {}

    /** What one action changed, with the screens that were on show before and after it. */
    private record Step(List<Change> changes, Optional<Object> from, Optional<Object> to) {
        boolean concerns(Object owner) {
            return changes.stream().anyMatch(change -> change.memory.owner().equals(owner));
        }
    }

    private final List<Memory> memories = new ArrayList<>();
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Runnable beforeTravel = () -> {};
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private Supplier<Optional<Object>> onShow = Optional::empty;
    private Consumer<Object> show = model -> {};
    private Predicate<Object> isAside = model -> false;
    private Optional<Object> origin = Optional.empty();
    private boolean noticed;
    private boolean replaying;
    private boolean inGesture;

    /** The step that the gesture under way has begun. */
    private Optional<Step> open = Optional.empty();

    /** Memories are restored in the order in which they were made, so what others follow comes first. */
    public Memory newMemory(Object owner, Memory.Computation computation) {
        Memory memory = new Memory(this, owner, computation);
        memories.add(memory);
        return memory;
    }

    /** Says how to find the model on show and how to show another, so that no undo happens out of sight. */
    public void navigateBy(Supplier<Optional<Object>> screenOnShow, Consumer<Object> showScreen) {
        onShow = screenOnShow;
        show = showScreen;
    }

    /** Names the models that take up other screens' changes without showing them at present. Undo leaves such a screen. */
    public void leaveWhen(Predicate<Object> followsUnseen) {
        isAside = followsUnseen;
    }

    public ObservableValue<Boolean> canUndo() {
        return canUndo;
    }

    public ObservableValue<Boolean> canRedo() {
        return canRedo;
    }

    /** Says that a setting may have changed. All that changes in one event is one step. */
    public void notice() {
        if (!noticed && !replaying) {
            noticed = true;
            origin = onShow.get();
            Platform.runLater(() -> {
                if (noticed) {
                    commit();
                }
            });
        }
    }

    /** Makes a change that is no step of the user's, such as a frame of an animation. */
    public void amend(Runnable change) {
        if (replaying) {
            change.run();
        } else {
            commit();
            replay(change);
        }
    }

    /** From now until {@link #endGesture}, all changes are one step. */
    public void beginGesture() {
        endGesture();
        inGesture = true;
    }

    public void endGesture() {
        commit();
        open.filter(step -> step.changes.stream().allMatch(change -> change.before.hasSettingsOf(change.after)))
                .ifPresent(cameBack -> {
                    done.pop();
                    cameBack.changes.forEach(change -> change.memory.restoreSettings(change.before));
                });
        open = Optional.empty();
        inGesture = false;
        announce();
    }

    /** Calls back before a step is undone or redone. */
    public void beforeTravel(Runnable action) {
        beforeTravel = action;
    }

    public void undo() {
        travel(done, undone, Change::before, Step::from);
    }

    public void redo() {
        travel(undone, done, Change::after, Step::to);
    }

    /** Forgets every step, and with them the results that they held. */
    public void clear() {
        endGesture();
        done.clear();
        undone.clear();
        announce();
    }

    /** Keeps every setting, the screen on show and the steps so far, and starts an empty history. */
    Kept setAside() {
        endGesture();
        Kept kept = new Kept();
        clear();
        return kept;
    }

    /** All that {@link #setAside} kept. */
    final class Kept {
        private final List<Memory.Held> held =
                memories.stream().map(Memory::hold).toList();
        private final List<Step> doneBefore = List.copyOf(done);
        private final List<Step> undoneBefore = List.copyOf(undone);
        private final Optional<Object> screen = onShow.get();

        /** With redo, all that has happened since becomes one step that is undone. */
        void restore(boolean withRedo) {
            clear();
            List<Change> since = held.stream()
                    .map(each -> new Change(
                            each.memory(), each.moment(), each.memory().present()))
                    .filter(change -> !change.before.hasSettingsOf(change.after))
                    .toList();
            done.addAll(doneBefore);
            undone.addAll(withRedo ? List.of(new Step(new ArrayList<>(since), screen, onShow.get())) : undoneBefore);
            replay(() -> {
                // Twice, as in undo.
                held.forEach(Memory.Held::restore);
                held.forEach(Memory.Held::restore);
                screen.ifPresent(show);
                held.forEach(each -> each.memory().restoreResults());
            });
            announce();
        }
    }

    private void commit() {
        Optional<Object> from = noticed ? origin : onShow.get();
        noticed = false;
        for (Memory memory : memories.stream().filter(Memory::hasChanged).toList()) {
            Step step = open.orElseGet(() -> begin(from));
            open = Optional.of(step);
            if (step.concerns(memory.owner())) {
                memory.amend();
            } else {
                Memory.Moment before = memory.present();
                memory.advance();
                step.changes.add(new Change(memory, before, memory.present()));
            }
        }
        open = open.filter(step -> inGesture);
        announce();
    }

    private Step begin(Optional<Object> from) {
        Step step = new Step(new ArrayList<>(), from, onShow.get());
        undone.clear();
        done.push(step);
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        done.stream()
                .skip(STEPS_WITH_RESULTS)
                .limit(1)
                .flatMap(old -> old.changes.stream())
                .forEach(change -> change.before.forgetResults());
        return step;
    }

    private void travel(
            Deque<Step> source,
            Deque<Step> target,
            Function<Change, Memory.Moment> moment,
            Function<Step, Optional<Object>> screen) {
        endGesture();
        Step step = source.poll();
        if (step == null) {
            return;
        }
        target.push(step);
        beforeTravel.run();
        step.changes.sort(Comparator.comparingInt(change -> memories.indexOf(change.memory)));
        replay(() -> {
            // Twice, since putting one setting back may have moved another that follows it.
            for (int pass = 0; pass < 2; pass++) {
                step.changes.forEach(change -> change.memory.restoreSettings(moment.apply(change)));
            }
            if (onShow.get().filter(step::concerns).filter(isAside.negate()).isEmpty()) {
                screen.apply(step).ifPresent(show);
            }
            step.changes.forEach(change -> change.memory.restoreResults());
        });
        announce();
    }

    private void replay(Runnable change) {
        replaying = true;
        try {
            change.run();
        } finally {
            replaying = false;
            memories.forEach(Memory::amend);
        }
    }

    private void announce() {
        canUndo.set(!done.isEmpty());
        canRedo.set(!undone.isEmpty());
    }
}
