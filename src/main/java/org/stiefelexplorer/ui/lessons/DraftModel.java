package org.stiefelexplorer.ui.lessons;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.undo.Memory;

/** The lesson that is being written, the step that is chosen in it, and all that changes them. Undo covers each change. */
final class DraftModel {
    private final Desk desk;
    private final DraftFile file;
    private final Supplier<Screen> onShow;
    private final Runnable reveal;
    private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(Draft.blank());
    private final IntegerProperty selected = new SimpleIntegerProperty(-1);

    /** Each draft as it was last saved or opened, by its title's property, which stays through all its changes. */
    private final Map<StringProperty, Lesson> kept = new WeakHashMap<>();

    /** The action brings the editor into view, so that no change happens out of sight. */
    DraftModel(Desk desk, DraftFile file, Supplier<Screen> onShow, Runnable reveal) {
        this.desk = desk;
        this.file = file;
        this.onShow = onShow;
        this.reveal = reveal;
        desk.history().newMemory(this, Memory.Computation.NONE).add(draft::get, this::restore);
    }

    /** Shows the first step that differs. */
    private void restore(Draft next) {
        List<DraftStep> before = draft.get().steps();
        int same = 0;
        while (same < Math.min(before.size(), next.steps().size())
                && before.get(same).equals(next.steps().get(same))) {
            same++;
        }
        enter(next, same);
    }

    private void enter(Draft next, int chosen) {
        reveal.run();
        draft.set(next);
        selected.set(Math.min(chosen, next.steps().size() - 1));
        desk.history().notice();
    }

    ObservableValue<Draft> draft() {
        return draft;
    }

    /** The index of the chosen step, or −1 while there is none. */
    IntegerProperty selected() {
        return selected;
    }

    Optional<DraftStep> step() {
        return draft.get().steps().stream().skip(Math.max(0, selected.get())).findFirst();
    }

    Lesson lesson() {
        return file.lesson(draft.get());
    }

    void open(Draft opened) {
        kept.put(opened.title(), file.lesson(opened));
        enter(opened, 0);
    }

    /** Returns what notes that the lesson, as it is now, is in a file. */
    Runnable keeping() {
        StringProperty which = draft.get().title();
        Lesson written = lesson();
        return () -> kept.put(which, written);
    }

    boolean isUnsaved() {
        return !lesson().equals(kept.getOrDefault(draft.get().title(), file.lesson(Draft.blank())));
    }

    private void change(int chosen, Consumer<List<DraftStep>> how) {
        Draft next = draft.get().changed(how);
        // A lesson that could not be saved must not come about.
        Lesson unused = file.lesson(next);
        enter(next, chosen);
    }

    /** Changes the chosen step. */
    void edit(UnaryOperator<DraftStep> how) {
        step().ifPresent(step -> edit(step, how));
    }

    /** The step may have moved or gone while its view was being recorded. */
    private void edit(DraftStep step, UnaryOperator<DraftStep> how) {
        int index = draft.get().steps().stream().map(DraftStep::title).toList().indexOf(step.title());
        if (index >= 0) {
            change(index, steps -> steps.set(index, how.apply(steps.get(index))));
        }
    }

    private void record(Consumer<RecordedView> use) {
        new Lane(desk)
                .compute(
                        "Recording the view",
                        RecordedView.of(onShow.get()),
                        view -> desk.attempt(() -> {
                            use.accept(view);
                            desk.dropInformation();
                            view.warning().ifPresent(text -> desk.inform(text, Optional.empty()));
                        }));
    }

    /** Adds the screen on show after the chosen step. */
    void addView() {
        record(view -> {
            int index = selected.get() + 1;
            change(index, steps -> steps.add(index, DraftStep.of(view)));
            desk.status().set("Added " + view.screen().title() + " as step " + (index + 1));
        });
    }

    void replaceView() {
        step().ifPresent(chosen -> record(view -> {
            edit(chosen, step -> step.withViews(view.withSidebar(step.scene().hasSidebar()), step.answer()));
            boolean dropsAnswer = chosen.answer()
                    .filter(answer -> !answer.screen().equals(view.screen()))
                    .isPresent();
            desk.status()
                    .set("Replaced the step's view"
                            + (dropsAnswer ? ", and dropped its answer's, which was on another screen" : "")
                            + ". Undo takes that back.");
        }));
    }

    boolean showsScreenOf(DraftStep step) {
        return step.scene().screen().equals(onShow.get());
    }

    void recordAnswer() {
        step().ifPresent(chosen -> {
            if (!showsScreenOf(chosen)) {
                throw new InputException("A step's answer stays on the step's screen, which is "
                        + chosen.scene().screen().title() + ". Go there, or add this view as a step of its own.");
            }
            record(view -> edit(
                    chosen,
                    step -> step.withViews(
                            step.scene(),
                            Optional.of(view.afresh().withSidebar(step.scene().hasSidebar())))));
        });
    }

    /** Moves the chosen step down for 1, and up for −1. */
    void move(int down) {
        int from = selected.get();
        if (from >= 0 && from + down >= 0 && from + down < draft.get().steps().size()) {
            change(from + down, steps -> Collections.swap(steps, from, from + down));
        }
    }

    void delete() {
        int index = selected.get();
        if (index >= 0) {
            change(index, steps -> steps.remove(index));
            desk.status().set("Deleted step " + (index + 1) + ". Undo brings it back.");
        }
    }
}
