package org.stiefelexplorer.ui.lessons;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.internal.own.LessonText;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Typesetter;
import org.stiefelexplorer.ui.kit.internal.recording.Attachments;

/** A lesson whose every screen, setting, panel, number and formula has been checked, with each step's actions ready to run. */
public record Course(Lesson lesson, List<Course.Scene> scenes) {
    /** The built-in lessons, in the order in which they build on each other. */
    static final List<String> BUILT_IN = List.of(
            "1-cutting-a-graph",
            "2-the-frame-problem",
            "3-relaxing-it",
            "4-rounding",
            "5-reading-the-spectrum",
            "6-which-heuristic-wins",
            "7-why-one-third",
            "8-why-no-more",
            "9-real-data");

    static final Pattern FACT = Pattern.compile("\\{([^{}]*)}");

    /** One line of settings, ready to apply. */
    record Action(Runnable apply, int line) {}

    /**
     * A step: what it does before its question or task, and what it does for the answer.
     *
     * @param after for a task, what "Show me" does
     * @param goals which must all be met for the task to be done; none if the step has no task
     */
    record Scene(
            Lesson.Step step,
            Screen screen,
            List<Action> before,
            Set<String> panels,
            List<Callout> callouts,
            List<Goal> goals,
            List<Action> after,
            Set<String> panelsAfter,
            List<Callout> calloutsAfter) {
        boolean hasAnswer() {
            return !step.text(Lesson.Key.ANSWER).isEmpty();
        }

        boolean isTask() {
            return !goals.isEmpty();
        }
    }

    static List<Course> builtIn(List<Screen> screens) {
        return BUILT_IN.stream()
                .map(name -> read(Assets.source("lessons/" + name + ".lesson"), screens, false))
                .toList();
    }

    /** Reads and checks a lesson. It is slow, and not for the JavaFX thread. A mistake is reported with its file and line. */
    public static Course read(Source source, List<Screen> screens, boolean checkFormulas) {
        try {
            return of(Lesson.read(source), screens, checkFormulas);
        } catch (InputException mistake) {
            throw new InputException(source.name() + ": " + mistake.getMessage(), mistake);
        }
    }

    static Course of(Lesson lesson, List<Screen> screens, boolean checkFormulas) {
        Attachments attachments = new Attachments(lesson.attachments());
        return new Course(
                lesson,
                lesson.steps().stream()
                        .map(step -> scene(step, screens, attachments, checkFormulas))
                        .toList());
    }

    private static Scene scene(Lesson.Step step, List<Screen> screens, Attachments attachments, boolean checkFormulas) {
        Screen screen = screen(step, screens);
        Script script = screen.model().script();
        for (Lesson.Key key : Wording.KEYS) {
            each(
                    step,
                    key,
                    text -> LessonText.names(text).stream()
                            .map(name -> requireFact(name, script))
                            .toList());
        }
        step.all(Lesson.Key.FORMULA).stream()
                .filter(entry -> checkFormulas)
                .forEach(entry -> at(entry, latex -> {
                    Typesetter.check(latex);
                    return latex;
                }));
        Set<String> panels = panels(step.all(Lesson.Key.SHOW), screen);
        Set<String> panelsAfter =
                step.all(Lesson.Key.THEN_SHOW).isEmpty() ? panels : panels(step.all(Lesson.Key.THEN_SHOW), screen);
        List<Callout> callouts = each(step, Lesson.Key.POINT, text -> callout(text, screen));
        return new Scene(
                step,
                screen,
                actions(step.all(Lesson.Key.SET), screen, attachments),
                panels,
                callouts,
                each(step, Lesson.Key.GOAL, text -> Goal.read(text, script)),
                keeping(panelsAfter, screen, step, actions(step.all(Lesson.Key.THEN), screen, attachments)),
                panelsAfter,
                step.all(Lesson.Key.THEN_POINT).isEmpty()
                        ? callouts.stream()
                                .filter(any -> step.all(Lesson.Key.TASK).isEmpty())
                                .toList()
                        : each(step, Lesson.Key.THEN_POINT, text -> callout(text, screen)));
    }

    static Screen screen(Lesson.Step step, List<Screen> screens) {
        return at(
                step.all(Lesson.Key.SCREEN).stream().findFirst().orElse(new Lesson.Entry("", step.line())),
                name -> Script.oneOf(
                        "screen", name, screens.stream().collect(Collectors.toMap(Screen::id, each -> each))));
    }

    static String requireFact(String name, Script script) {
        return requireOneOf("number", name, script.factNames().stream());
    }

    static String requireOneOf(String what, String name, Stream<String> known) {
        return Script.oneOf(what, name, known.distinct().collect(Collectors.toMap(id -> id, id -> id)));
    }

    /** Only a mark's panel can be checked here, since controls exist only once the screen is built. */
    private static Callout callout(String text, Screen screen) {
        Callout callout = Callout.read(text);
        if (!callout.mark().isEmpty()) {
            requireOneOf("panel", callout.target(), screen.panels().stream());
        }
        return callout;
    }

    private static <T> List<T> each(Lesson.Step step, Lesson.Key key, Function<String, T> read) {
        return step.all(key).stream().map(entry -> at(entry, read)).toList();
    }

    private static List<Action> actions(List<Lesson.Entry> entries, Screen screen, Attachments attachments) {
        Script ofModel = screen.model().script();
        Script ofView = ViewSettings.script(screen);
        return entries.stream()
                .map(entry -> new Action(
                        at(entry, text -> {
                            if (!text.contains("=")) {
                                throw new InputException("A setting reads \"name = value\". The names here are "
                                        + String.join(", ", ofModel.settingNames()) + ".");
                            }
                            String name = text.substring(0, text.indexOf('=')).strip();
                            return (ofView.settingNames().contains(name) ? ofView : ofModel)
                                    .prepare(
                                            name,
                                            text.substring(text.indexOf('=') + 1)
                                                    .strip(),
                                            attachments);
                        }),
                        entry.line()))
                .toList();
    }

    /** An answer that resets its screen shows all panels again, so it ends by singling out its own. */
    private static List<Action> keeping(Set<String> panels, Screen screen, Lesson.Step step, List<Action> answer) {
        if (step.all(Lesson.Key.THEN).stream().noneMatch(entry -> entry.text().startsWith("reset"))) {
            return answer;
        }
        Set<String> singled =
                Set.copyOf(panels.stream().filter(screen.panels()::contains).toList());
        return Stream.concat(
                        answer.stream(),
                        Stream.of(new Action(() -> screen.view().singled().set(singled), step.line())))
                .toList();
    }

    private static Set<String> panels(List<Lesson.Entry> entries, Screen screen) {
        return entries.stream()
                .flatMap(entry -> at(
                        entry,
                        text -> Pattern.compile("[,\\s]+")
                                .splitAsStream(text)
                                .filter(id -> !id.isEmpty())
                                .map(id -> requireOneOf(
                                        "panel",
                                        id,
                                        Stream.concat(screen.panels().stream(), Stream.of(Staging.SETTINGS))))
                                .toList())
                        .stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    private static <T> T at(Lesson.Entry entry, Function<String, T> check) {
        try {
            return check.apply(entry.text());
        } catch (InputException mistake) {
            throw new InputException("Line " + entry.line() + ": " + mistake.getMessage(), mistake);
        }
    }
}
