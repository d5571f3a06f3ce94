package org.stiefelexplorer.ui.lessons;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.internal.own.LessonText;
import org.stiefelexplorer.ui.kit.ScreenModel;

/** A step's texts, with the screen's numbers in place of their names. */
record Wording(Map<Lesson.Key, List<String>> texts) {
    /** The texts that set a scene. */
    static final List<Lesson.Key> SCENE = List.of(Lesson.Key.SAY, Lesson.Key.ASK, Lesson.Key.CHOICE);

    /** All texts that can quote numbers. */
    static final List<Lesson.Key> KEYS = LessonText.KEYS;

    static final Wording NONE = new Wording(Map.of());

    List<String> all(Lesson.Key key) {
        return texts.getOrDefault(key, List.of());
    }

    String text(Lesson.Key key) {
        return String.join("", all(key));
    }

    /** With some texts worded afresh from the screen as it is now. A number that is being computed shows as dots. */
    Wording updated(Course.Scene scene, List<Lesson.Key> keys) {
        Map<Lesson.Key, List<String>> next = new EnumMap<>(Lesson.Key.class);
        next.putAll(texts);
        for (Lesson.Key key : keys) {
            next.put(
                    key,
                    scene.step().all(key).stream()
                            .map(entry -> LessonText.filled(
                                    entry.text(), name -> fact(scene, name).orElse("…")))
                            .toList());
        }
        return new Wording(next);
    }

    /** Whether the scene's texts quote a number that is still being computed. */
    static boolean awaitsNumbers(Course.Scene scene) {
        return scene.screen().model().busy().get()
                && SCENE.stream()
                        .flatMap(key -> scene.step().all(key).stream())
                        .anyMatch(entry -> !LessonText.names(entry.text()).isEmpty());
    }

    static Optional<String> fact(Course.Scene scene, String name) {
        ScreenModel model = scene.screen().model();
        return model.busy().get() ? Optional.empty() : model.script().fact(name);
    }
}
