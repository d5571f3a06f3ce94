package org.stiefelexplorer.ui.lessons;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.stiefelexplorer.files.Lesson;

/**
 * A step that is being written. Its structure is a value, which undo keeps. Its texts are properties, so that undoing a
 * move or a deletion takes back nothing that has been typed since.
 *
 * @param texts under each of {@link #TEXTS}; those of another kind of step are kept, but not written
 * @param answer the view that the answer or "Show me" turns to, if it is another
 */
record DraftStep(
        StringProperty title,
        Map<Lesson.Key, StringProperty> texts,
        Kind kind,
        List<Option> choices,
        List<StringProperty> goals,
        RecordedView scene,
        Optional<RecordedView> answer) {
    /** What the student is to do. */
    enum Kind {
        TEXT("Text only"),
        QUESTION("Question"),
        TASK("Task");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** A prediction that the student can pick. */
    record Option(StringProperty text, boolean isRight) {}

    /** The two that point have a line for each thing pointed at. */
    static final List<Lesson.Key> TEXTS = List.of(
            Lesson.Key.SAY,
            Lesson.Key.FORMULA,
            Lesson.Key.LOOK,
            Lesson.Key.POINT,
            Lesson.Key.ASK,
            Lesson.Key.TASK,
            Lesson.Key.THEN_POINT,
            Lesson.Key.ANSWER);

    static DraftStep of(RecordedView scene) {
        return new DraftStep(
                new SimpleStringProperty(""),
                texts(key -> ""),
                Kind.TEXT,
                List.of(),
                List.of(),
                scene,
                Optional.empty());
    }

    static Map<Lesson.Key, StringProperty> texts(Function<Lesson.Key, String> initial) {
        return TEXTS.stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, key -> new SimpleStringProperty(initial.apply(key))));
    }

    StringProperty text(Lesson.Key key) {
        return requireNonNull(texts.get(key));
    }

    boolean isUnwritten() {
        return title.get().isEmpty() && text(Lesson.Key.SAY).get().isEmpty();
    }

    DraftStep withKind(Kind next) {
        return new DraftStep(title, texts, next, choices, goals, scene, answer);
    }

    DraftStep withChoices(List<Option> next) {
        return new DraftStep(title, texts, kind, next, goals, scene, answer);
    }

    DraftStep withGoals(List<StringProperty> next) {
        return new DraftStep(title, texts, kind, choices, next, scene, answer);
    }

    /** An answer's view goes when the scene moves to another screen. */
    DraftStep withViews(RecordedView nextScene, Optional<RecordedView> nextAnswer) {
        return new DraftStep(
                title,
                texts,
                kind,
                choices,
                goals,
                nextScene,
                nextAnswer.filter(view -> view.screen().equals(nextScene.screen())));
    }

    /** What the step still needs before it can be played, if anything. */
    Optional<String> lack() {
        if (text(Lesson.Key.SAY).get().isEmpty()) {
            return Optional.of("its text");
        }
        if (kind == Kind.TEXT) {
            return Optional.empty();
        }
        boolean isTask = kind == Kind.TASK;
        if (text(isTask ? Lesson.Key.TASK : Lesson.Key.ASK).get().isEmpty()) {
            return Optional.of(isTask ? "its task" : "its question");
        }
        if (isTask && goals.stream().allMatch(goal -> goal.get().isBlank())) {
            return Optional.of("a goal");
        }
        if (isTask && answer.filter(view -> !view.settings().isEmpty()).isEmpty()) {
            return Optional.of("a solved view for \"Show me\"");
        }
        return Optional.of("its answer")
                .filter(any -> text(Lesson.Key.ANSWER).get().isEmpty());
    }
}
