package org.stiefelexplorer.ui.kit.internal.undo;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.ui.kit.Slot;

/** The settings of one model that undo covers, and the results that go with them. */
public final class Memory {
    /** The model's work, as far as undo has to do with it. */
    public interface Computation {
        /** For settings that have no results of their own. */
        Computation NONE = new Computation() {};

        /** Whether the work for the present settings has yet to start. */
        default boolean isDue() {
            return false;
        }

        default boolean isRunning() {
            return false;
        }

        /** The results of the present settings are back, and the work goes on only if they are unfinished. */
        default void resultsReturned(boolean finished) {}

        default void settingsReturned() {}
    }

    /** The value of a setting, which can put itself back. */
    private record Value<S>(Setting<S> setting, S value) {
        void restore() {
            if (!value.equals(setting.read.get())) {
                setting.write.accept(value);
            }
        }
    }

    private record Setting<S>(Supplier<S> read, Consumer<S> write) {
        Value<S> now() {
            return new Value<>(this, read.get());
        }
    }

    private record Content<T>(Slot<T> slot, Optional<T> result) {
        static <T> Content<T> of(Slot<T> slot) {
            return new Content<>(slot, slot.get());
        }

        void restore() {
            result.ifPresentOrElse(slot::set, slot::clear);
        }
    }

    private record Results(List<Content<?>> contents, boolean finished) {}

    /** The model at one place in the history. Its results give way when memory is short, and are then computed again. */
    static final class Moment {
        private List<Value<?>> values;
        private SoftReference<@Nullable Results> results = new SoftReference<>(null);

        private Moment(List<Value<?>> values) {
            this.values = values;
        }

        boolean hasSettingsOf(Moment other) {
            return values.equals(other.values);
        }

        void forgetResults() {
            results.clear();
        }
    }

    /**
     * A moment that was set aside, with what undo does not cover.
     *
     * @param results held here so that they do not give way
     */
    record Held(Memory memory, Moment moment, List<Value<?>> places, Optional<?> results) {
        void restore() {
            places.forEach(Value::restore);
            memory.restoreSettings(moment);
            places.forEach(Value::restore);
        }
    }

    private final UndoHistory history;
    private final Object owner;
    private final Computation computation;
    private final List<Setting<?>> settings = new ArrayList<>();
    private final List<Setting<?>> places = new ArrayList<>();
    private final List<Slot<?>> slots = new ArrayList<>();
    private Moment present = new Moment(List.of());
    private boolean keepingSoon;

    Memory(UndoHistory history, Object owner, Computation computation) {
        this.owner = owner;
        this.history = history;
        this.computation = computation;
    }

    /** Adds a setting. Its values must be immutable, and equal when they mean the same. */
    public <S> void add(Supplier<S> read, Consumer<S> write) {
        settings.add(new Setting<>(read, write));
        history.notice();
    }

    /** Adds something that makes no step of undo, but that a {@link Bookmark} gives back. */
    public <S> void addPlace(Supplier<S> read, Consumer<S> write) {
        places.add(new Setting<>(read, write));
    }

    public void add(Slot<?> slot) {
        slots.add(slot);
        slot.current().subscribe(this::keepResultsSoon);
    }

    /** Notes the results once the present event is over, since a setter may be halfway through its change. */
    public void keepResultsSoon() {
        if (!keepingSoon && !slots.isEmpty()) {
            keepingSoon = true;
            Platform.runLater(() -> {
                keepingSoon = false;
                keepResults();
            });
        }
    }

    private void keepResults() {
        if (!slots.isEmpty() && !computation.isDue() && present.values.equals(values())) {
            present.results = new SoftReference<>(
                    new Results(slots.stream().<Content<?>>map(Content::of).toList(), !computation.isRunning()));
        }
    }

    private List<Value<?>> values() {
        return settings.stream().<Value<?>>map(Setting::now).toList();
    }

    Object owner() {
        return owner;
    }

    Moment present() {
        return present;
    }

    /** Whether the user has changed a setting. Settings that were only just declared are no change. */
    boolean hasChanged() {
        if (present.values.size() != settings.size()) {
            amend();
        }
        return !present.values.equals(values());
    }

    /** Makes the settings a new moment, and leaves the old one to the history. */
    void advance() {
        present = new Moment(values());
        keepResults();
    }

    /** Sets the present moment aside, where no later change reaches it. */
    Held hold() {
        keepResults();
        Held held = new Held(
                this,
                present,
                places.stream().<Value<?>>map(Setting::now).toList(),
                Optional.ofNullable(present.results.get()));
        advance();
        return held;
    }

    /** Takes the settings into the present moment. */
    void amend() {
        List<Value<?>> now = values();
        if (!now.equals(present.values)) {
            present.values = now;
            present.forgetResults();
            keepResults();
        }
    }

    void restoreSettings(Moment moment) {
        present = moment;
        moment.values.forEach(Value::restore);
    }

    /** Where the settings that came back need no new work, what is in the slots is as good or newer. */
    void restoreResults() {
        Results results = present.results.get();
        if (results != null && computation.isDue()) {
            results.contents.forEach(Content::restore);
            computation.resultsReturned(results.finished);
        }
        computation.settingsReturned();
    }
}
