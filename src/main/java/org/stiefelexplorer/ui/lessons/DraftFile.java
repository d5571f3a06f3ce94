package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.internal.own.Attachment;
import org.stiefelexplorer.files.internal.own.LessonText;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Screen;

/**
 * Turns a draft into a lesson, and back. In the editor a live number reads ‹name›, so that the author's braces are
 * always text.
 */
final class DraftFile {
    static final String UNTITLED = "Untitled lesson";

    private static final Pattern LIVE = Pattern.compile("‹([^‹›]+)›");
    private static final Pattern LINE = Pattern.compile("^Line (\\d+): ");

    private final List<Screen> screens;

    DraftFile(List<Screen> screens) {
        this.screens = screens;
    }

    static String live(String name) {
        return "‹" + name + "›";
    }

    Lesson lesson(Draft draft) {
        Map<String, Lesson.Entry> attachments = new TreeMap<>();
        draft.steps().stream()
                .flatMap(step -> Stream.concat(
                        Stream.of(step.scene()),
                        step.answer().filter(any -> step.kind() != DraftStep.Kind.TEXT).stream()))
                .forEach(view ->
                        view.attachments().forEach((name, json) -> attachments.put(name, new Lesson.Entry(json, 0))));
        Attachment.requireSize(attachments.values().stream()
                .mapToLong(json -> json.text().length() + 1)
                .sum());
        return new Lesson(
                draft.title().get().isEmpty() ? UNTITLED : draft.title().get(),
                draft.summary().get(),
                draft.steps().stream().map(this::step).toList(),
                attachments);
    }

    private Lesson.Step step(DraftStep step) {
        Map<Lesson.Key, List<Lesson.Entry>> fields = new EnumMap<>(Lesson.Key.class);
        BiConsumer<Lesson.Key, String> add = (key, text) ->
                fields.computeIfAbsent(key, any -> new ArrayList<>()).add(new Lesson.Entry(text, 0));
        Consumer<Lesson.Key> needed =
                key -> add.accept(key, quoting(step.text(key).get()));
        Consumer<Lesson.Key> lines = key -> step.text(key)
                .get()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .forEach(line -> add.accept(key, line));
        RecordedView scene = step.scene();
        add.accept(Lesson.Key.SCREEN, scene.screen().id());
        scene.settings().forEach(setting -> add.accept(Lesson.Key.SET, setting));
        if (!scene.panels().isEmpty()) {
            add.accept(Lesson.Key.SHOW, String.join(", ", scene.panels()));
        }
        needed.accept(Lesson.Key.SAY);
        lines.accept(Lesson.Key.POINT);
        if (!step.text(Lesson.Key.LOOK).get().isEmpty()) {
            needed.accept(Lesson.Key.LOOK);
        }
        if (!step.text(Lesson.Key.FORMULA).get().isBlank()) {
            add.accept(Lesson.Key.FORMULA, step.text(Lesson.Key.FORMULA).get());
        }
        if (step.kind() == DraftStep.Kind.QUESTION) {
            needed.accept(Lesson.Key.ASK);
            step.choices().stream()
                    .filter(option -> !option.text().get().isBlank())
                    .forEach(option -> add.accept(Lesson.Key.CHOICE, choice(option)));
        } else if (step.kind() == DraftStep.Kind.TASK) {
            needed.accept(Lesson.Key.TASK);
            step.goals().stream()
                    .map(goal -> LIVE.matcher(goal.get().strip()).replaceAll("{$1}"))
                    .filter(goal -> !goal.isEmpty())
                    .forEach(goal -> add.accept(Lesson.Key.GOAL, goal));
        }
        if (step.kind() != DraftStep.Kind.TEXT) {
            needed.accept(Lesson.Key.ANSWER);
            lines.accept(Lesson.Key.THEN_POINT);
            step.answer().ifPresent(view -> {
                view.settings().forEach(setting -> add.accept(Lesson.Key.THEN, setting));
                if (!view.panels().equals(scene.panels())) {
                    add.accept(Lesson.Key.THEN_SHOW, String.join(", ", view.panels()));
                }
            });
        }
        return new Lesson.Step(step.title().get(), 0, fields);
    }

    /** A wrong choice that starts with a star gets a space before it, which the player does not show. */
    private String choice(DraftStep.Option option) {
        String text = quoting(option.text().get());
        return (option.isRight() ? "* " : text.matches("(?s) *\\*.*") ? " " : "") + text;
    }

    /** Another screen's number counts too, so that it is reported when a step has moved away from it. */
    private String quoting(String typed) {
        return LIVE.matcher(LessonText.plain(typed))
                .replaceAll(match -> screens.stream()
                                .anyMatch(screen ->
                                        screen.model().script().factNames().contains(match.group(1)))
                        ? "{$1}"
                        : "$0");
    }

    Draft draft(Lesson lesson) {
        return new Draft(
                new SimpleStringProperty(lesson.title()),
                new SimpleStringProperty(lesson.summary()),
                lesson.steps().stream().map(step -> draft(step, lesson)).toList());
    }

    private DraftStep draft(Lesson.Step step, Lesson lesson) {
        Screen screen = Course.screen(step, screens);
        Predicate<Lesson.Key> has = key -> !step.all(key).isEmpty();
        boolean asks = Stream.of(Lesson.Key.ASK, Lesson.Key.CHOICE, Lesson.Key.THEN, Lesson.Key.ANSWER)
                .anyMatch(has);
        String panelsAfter = step.text(has.test(Lesson.Key.THEN_SHOW) ? Lesson.Key.THEN_SHOW : Lesson.Key.SHOW);
        return new DraftStep(
                new SimpleStringProperty(step.title()),
                DraftStep.texts(key -> step.all(key).stream()
                        .map(entry -> LessonText.KEYS.contains(key) ? typed(entry) : entry.text())
                        .collect(joining("\n"))),
                has.test(Lesson.Key.TASK) || has.test(Lesson.Key.GOAL)
                        ? DraftStep.Kind.TASK
                        : asks ? DraftStep.Kind.QUESTION : DraftStep.Kind.TEXT,
                step.all(Lesson.Key.CHOICE).stream()
                        .map(DraftFile::typed)
                        .map(text -> new DraftStep.Option(
                                new SimpleStringProperty(text.replaceFirst("^\\* ?|^ (?= *\\*)", "")),
                                text.startsWith("*")))
                        .toList(),
                step.all(Lesson.Key.GOAL).stream()
                        .<StringProperty>map(goal -> new SimpleStringProperty(typed(goal)))
                        .toList(),
                RecordedView.read(screen, step.all(Lesson.Key.SET), step.text(Lesson.Key.SHOW), lesson),
                Optional.of(RecordedView.read(screen, step.all(Lesson.Key.THEN), panelsAfter, lesson))
                        .filter(any -> has.test(Lesson.Key.THEN) || has.test(Lesson.Key.THEN_SHOW)));
    }

    private static String typed(Lesson.Entry entry) {
        return LessonText.filled(entry.text(), DraftFile::live);
    }

    /** For a job: the lesson as its file would be played. A mistake is reported with its step, since the author sees no lines. */
    Course course(Lesson lesson, boolean finished) {
        Source file = Source.ofText(lesson.title(), lesson.fileText());
        Lesson read = Lesson.readUnfinished(file);
        try {
            return Course.of(finished ? Lesson.read(file) : read, screens, true);
        } catch (InputException mistake) {
            throw new InputException(
                    LINE.matcher(String.valueOf(mistake.getMessage())).replaceFirst(match -> {
                        long step = read.steps().stream()
                                .filter(each -> each.line() <= Long.parseLong(match.group(1)))
                                .count();
                        return step == 0 ? "The lesson's title or summary: " : "Step " + step + ": ";
                    }),
                    mistake);
        }
    }
}
