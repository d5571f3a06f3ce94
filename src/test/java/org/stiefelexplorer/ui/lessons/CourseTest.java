package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.Inspector;
import org.stiefelexplorer.ui.WindowTest;
import org.stiefelexplorer.ui.kit.PlotView;

/** Takes the built-in course. Each task is done twice: by hand, and by "Show me". */
class CourseTest extends WindowTest {
    static IntStream lessons() {
        return IntStream.rangeClosed(1, Course.BUILT_IN.size());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyStepShowsWhatItSaysAndEveryTaskCanBeDone(int number) {
        Course course = Course.read(
                Assets.source("lessons/" + Course.BUILT_IN.get(number - 1) + ".lesson"), app.screens(), true);
        app.click("go-lessons");
        IntStream.range(1, number).forEach(press -> app.robot.type(KeyCode.DOWN));
        app.keys(KeyCode.RIGHT);
        for (Course.Scene scene : course.scenes()) {
            try {
                take(scene);
            } catch (AssertionError failure) {
                throw new AssertionError(scene.step().title() + ": " + failure.getMessage(), failure);
            }
            app.keys(KeyCode.PAGE_DOWN);
        }
        assertThat(app.shows("lesson-1")).isTrue();
    }

    @Test
    void theRightArrowRunsThroughTheCourseWithoutWaitingForAnyWork() {
        app.click("go-lessons");
        for (String name : Course.BUILT_IN) {
            for (Lesson.Step step :
                    Lesson.read(Assets.source("lessons/" + name + ".lesson")).steps()) {
                app.robot.type(KeyCode.RIGHT);
                assertThat(Driver.get(
                                () -> ((Label) app.find("lessons").orElseThrow().lookup(".lesson-title")).getText()))
                        .isEqualTo(step.title());
                if (!step.text(Lesson.Key.ANSWER).isEmpty()) {
                    app.robot.type(KeyCode.RIGHT);
                    assertThat(app.shows("lesson-answer")).as(step.title()).isTrue();
                }
                assertThat(app.shows("notice")).as(step.title()).isFalse();
            }
            app.robot.type(KeyCode.RIGHT);
            assertThat(app.shows("lesson-1")).isTrue();
        }
    }

    @Test
    void aFinishedLessonIsTickedAndTheNextStartGoesOnAfterIt() {
        app.click("go-lessons");
        assertThat(ticked()).isEmpty();
        do {
            app.keys(KeyCode.PAGE_DOWN);
        } while (!app.shows("lesson-1"));
        app.click("lesson-3");
        app.click("all-lessons");
        assertThat(ticked()).containsExactly(1);
        app.close();
        assertThat(app.desk.preferences().save()).isTrue();
        app = new Driver(folder.resolve("preferences"), 1280, 720);
        app.click("go-lessons");
        assertThat(ticked()).containsExactly(1);
        app.keys(KeyCode.RIGHT);
        assertThat(Driver.get(() -> ((Label) app.find("lessons").orElseThrow().lookup(".lesson-heading")).getText()))
                .startsWith("The frame problem");
    }

    private List<Integer> ticked() {
        return Driver.get(() -> lessons()
                .filter(number -> app.find("lesson-" + number)
                        .orElseThrow()
                        .getAccessibleText()
                        .endsWith("✓"))
                .boxed()
                .toList());
    }

    private void take(Course.Scene scene) {
        look(scene.callouts());
        if (scene.isTask()) {
            assertThat(isMet(scene)).as("met at the start").isFalse();
            new Student(app).doTask(scene.step().title());
            app.settle();
            // Only falling samples go on after the screen has come to rest.
            if (scene.goals().stream().noneMatch(goal -> goal.name().equals("dropped"))) {
                assertThat(isMet(scene))
                        .as(
                                "met by hand, at %s",
                                scene.goals().stream()
                                        .map(goal -> Driver.get(() -> Wording.fact(scene, goal.name())))
                                        .toList())
                        .isTrue();
            }
            app.until(() -> app.find("lesson-answer").isPresent());
            assertThat(app.text("lesson-task-state")).contains("YOU DID IT");
            new Claims(app, scene).check();
            app.keys(KeyCode.PAGE_UP);
            assertThat(app.text("lesson-task-state")).isEqualTo("YOUR TURN");
            assertThat(app.text("lesson-next")).isEqualTo("Show me");
        }
        if (scene.hasAnswer()) {
            app.click("lesson-next");
            look(scene.calloutsAfter());
            assertThat(isMet(scene)).as("met by \"Show me\"").isTrue();
            assertThat(app.text("lesson-answer")).doesNotContain("…", "unknown");
        }
        new Claims(app, scene).check();
    }

    private static boolean isMet(Course.Scene scene) {
        return Driver.get(() -> scene.goals().stream().allMatch(goal -> goal.isMet(name -> Wording.fact(scene, name))));
    }

    private void look(List<Callout> callouts) {
        app.settle();
        assertThat(app.text("lesson-text") + app.text("headline")).doesNotContain("…", "unknown");
        assertThat(app.shows("notice")).isFalse();
        assertThat(Inspector.faults(app)).isEmpty();
        ScrollPane pane =
                (ScrollPane) Driver.get(() -> app.find("lessons").orElseThrow().lookup(".scroll-pane"));
        assertThat(Driver.get(() -> pane.getContent().getLayoutBounds().getHeight()
                        <= pane.getViewportBounds().getHeight() + 1))
                .as("all the text is in view")
                .isTrue();
        for (Callout callout : callouts) {
            if (callout.mark().isEmpty()) {
                assertThat(app.node(callout.target(), Node.class).getPseudoClassStates())
                        .contains(PseudoClass.getPseudoClass("pointed"));
            } else {
                PlotView plot = app.plot(callout.target());
                assertThat(Driver.get(() -> plot.frame().flatMap(callout::find)))
                        .as("%s", callout)
                        .isPresent();
            }
        }
    }
}
