package org.stiefelexplorer.ui.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Preferences;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenView;

/**
 * Plays a lesson on screens of its own that are never shown, and takes each step's picture. The user's screens are not
 * touched, so they can work on meanwhile.
 */
final class Backstage {
    /** In pixels. Wide enough for panels to stand side by side, and narrow enough for their type to be read on paper. */
    private static final double WIDTH = 960;

    /** For one row of panels, for two, and for more or the whole screen. */
    private static final List<Double> HEIGHTS = List.of(440.0, 540.0, 720.0);

    private static final int POLL_MILLIS = 60;

    /** Longer than a view takes to follow its model. */
    private static final int QUIET_POLLS = 5;

    /** A step before or after its answer. The picture is drawn when it is asked for. */
    record Moment(Wording words, String headline, Supplier<String> picture) {}

    /** A step as it was played. The formula is HTML. */
    record Page(Lesson.Step step, String formula, Moment scene, Optional<Moment> answer) {}

    private final Desk desk;
    private final List<Screen> screens;
    private final LessonPlayer player;
    private final BorderPane root = new BorderPane();

    /** For the JavaFX thread. */
    Backstage(Desk users, Function<Desk, List<Screen>> makeScreens) {
        // They name no file, and are never saved.
        desk = new Desk(new Stage(), new Preferences(Path.of("")), users.picker());
        users.schemes().own().forEach(desk.schemes()::adopt);
        screens = makeScreens.apply(desk);
        screens.forEach(screen -> screen.model().setActive(false));
        desk.firstFrame().skip();
        Group holder = new Group(root);
        desk.appearance().style(holder);
        root.setPrefSize(WIDTH, HEIGHTS.get(0));
        desk.stage().setScene(new Scene(holder));
        player = new LessonPlayer(desk, screens, shown -> {
            screens.forEach(screen -> screen.model().setActive(screen.equals(shown)));
            root.setCenter(shown.view());
        });
    }

    /** For a job. */
    List<Page> play(Lesson lesson, Lane.Reporter<?> reporter) {
        try {
            Course course = Course.of(stilled(lesson), screens, false);
            List<Page> pages = new ArrayList<>();
            for (int index = 0; index < lesson.steps().size(); index++) {
                reporter.progress(
                        (double) index / lesson.steps().size(),
                        "step " + (index + 1) + " of " + lesson.steps().size());
                pages.add(page(course, index));
            }
            return pages;
        } finally {
            Platform.runLater(() -> {
                player.leave();
                screens.forEach(screen -> screen.model().setActive(false));
                desk.cancelJobs();
            });
        }
    }

    /** On paper nothing moves, so what would play is shown at its end. */
    private static Lesson stilled(Lesson lesson) {
        Map<String, String> ends =
                Map.of("play=yes", "dropped = " + Limits.SAMPLES, "replay=yes", "solver-step = " + Integer.MAX_VALUE);
        List<Lesson.Step> steps = lesson.steps().stream()
                .map(step -> {
                    Map<Lesson.Key, List<Lesson.Entry>> fields = new EnumMap<>(step.fields());
                    Stream.of(Lesson.Key.SET, Lesson.Key.THEN)
                            .forEach(key -> fields.put(
                                    key,
                                    step.all(key).stream()
                                            .map(entry -> new Lesson.Entry(
                                                    ends.getOrDefault(
                                                            entry.text().replaceAll("\\s", ""), entry.text()),
                                                    entry.line()))
                                            .toList()));
                    return new Lesson.Step(step.title(), step.line(), fields);
                })
                .toList();
        return new Lesson(lesson.title(), lesson.summary(), steps, lesson.attachments());
    }

    private Page page(Course course, int index) {
        Course.Scene scene = course.scenes().get(index);
        String latex = scene.step().text(Lesson.Key.FORMULA);
        Formula formula = onStage(() -> {
            player.start(course, index);
            return new Formula(desk, latex, latex);
        });
        Moment before = take(scene, index);
        Optional<Moment> after = Optional.empty();
        if (scene.hasAnswer()) {
            // A task whose goal is met from the start has answered itself.
            Platform.runLater(() ->
                    player.place().getValue().filter(now -> !now.answered()).ifPresent(now -> player.next()));
            after = Optional.of(take(scene, index));
        }
        return new Page(scene.step(), onStage(() -> ScreenHtml.formula(formula)), before, after);
    }

    /** Waits until the work is done, and the texts and figures have stopped changing. */
    private Moment take(Course.Scene scene, int index) {
        ScreenView view = onStage(() -> scene.screen().view());
        List<Object> last = List.of();
        for (int quiet = 0; quiet < QUIET_POLLS; ) {
            pause();
            List<Object> state = onStage(() -> state(view, index));
            quiet = !state.isEmpty() && state.equals(last) ? quiet + 1 : 0;
            last = state;
        }
        return onStage(() -> new Moment(
                player.wording().getValue(), scene.hasAnswer() ? "" : ScreenHtml.headline(view), ScreenHtml.of(view)));
    }

    /** What is on show, or nothing while there is work. */
    private List<Object> state(ScreenView view, int index) {
        desk.notice().get().filter(Desk.Notice::isError).ifPresent(notice -> {
            throw new InputException("Step " + (index + 1) + " cannot be played. " + notice.text());
        });
        if (!desk.jobs().isEmpty()
                || screens.stream().anyMatch(screen -> screen.model().busy().get())) {
            return List.of();
        }
        view.settingsShown().set(false);
        layOut();
        long rows = ViewSettings.shown(view, Card.class)
                .map(card -> Math.round(card.localToScene(0, 0).getY()))
                .distinct()
                .count();
        root.setPrefHeight(HEIGHTS.get(view.singled().get().isEmpty() || rows > 2 ? 2 : rows == 2 ? 1 : 0));
        layOut();
        return Stream.<Object>concat(
                        Stream.of(player.wording().getValue()),
                        ViewSettings.shown(view, PlotView.class)
                                .map(plot -> plot.figure().map(System::identityHashCode)))
                .toList();
    }

    private void layOut() {
        root.getParent().applyCss();
        root.getParent().layout();
    }

    private static void pause() {
        Work.checkpoint();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }

    private static <T> T onStage(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, Platform::runLater).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
