package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.files.Lesson;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.ui.Driver;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;

/** The lesson editor, worked as an instructor would work it. */
class AuthoringTest {
    private static final String AWKWARD =
            "  {1, 2} and x_{n} }}\n== no step\n# no comment\n\n| say: <b>&amp;</b> ‹not a number› $1 \\ ";

    @TempDir
    Path folder;

    private Driver app;

    @BeforeEach
    void open() {
        app = new Driver(folder.resolve("preferences"), 1600, 1000);
    }

    @AfterEach
    void close() {
        List<String> faults = List.copyOf(app.faults);
        app.close();
        assertThat(faults).isEmpty();
    }

    private void freshWindow() {
        close();
        app = new Driver(folder.resolve("other-preferences"), 1600, 1000);
    }

    private void write(String id, String text) {
        TextInputControl field = app.node(id, TextInputControl.class);
        Driver.run(() -> {
            field.requestFocus();
            field.setText(text);
            field.end();
        });
    }

    private void pickNumber(String menu, String name) {
        app.click(menu);
        MenuButton button = app.node(menu, MenuButton.class);
        Driver.run(() -> {
            button.getItems().stream()
                    .filter(item -> ("number-" + name).equals(item.getId()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
            button.hide();
        });
        app.settle();
    }

    private void addStep(String title) {
        app.click("add-step");
        write("step-title", title);
        write("step-text", "About " + title);
    }

    private List<String> titles() {
        ListView<?> list = app.node("editor-steps", ListView.class);
        return Driver.get(() -> list.getItems().stream()
                .map(step -> ((DraftStep) step).title().get())
                .toList());
    }

    private String notice() {
        return Driver.get(() -> app.desk.notice().get().map(Desk.Notice::text).orElse(""));
    }

    private Matrix places() {
        return Driver.get(() -> app.model(MaxCutModel.class).places().orElseThrow());
    }

    @Test
    void aDrawnGraphIsRecordedSavedAndPlayedInAFreshWindow() {
        app.click("go-max-cut");
        app.click("mode-1");
        app.click("blank");
        app.robot.clickOn(app.at("graph", 0, 0.5));
        app.settle();
        app.drag(app.at("graph", 0, 0.5), app.at("graph", -1, -0.5));
        app.drag(app.at("graph", -1, -0.5), app.at("graph", 1, -0.5));
        app.drag(app.at("graph", 1, -0.5), app.at("graph", 0, 0.5));
        app.click("mode-0");
        app.click("one-side");
        Matrix drawn = places();

        app.menu("write-lesson");
        write("lesson-title-field", "My triangle");
        addStep("Cut it");
        assertThat(app.text("step-view")).startsWith("Max-Cut, with its instance in the lesson");
        write("step-text", "The bound is ");
        pickNumber("step-text-number", "bound");
        app.click("step-kind-2");
        write("step-task", "Cut two edges.");
        write("step-answer", "You cut ");
        pickNumber("step-answer-number", "yours");
        app.clickIn("graph", new GraphFigures.NodeKey(0)::equals);
        pickNumber("add-goal", "yours");
        assertThat(app.text("step-goal-1")).isEqualTo("yours = 2");
        app.click("record-answer");
        Path file = folder.resolve("triangle.lesson");
        app.menu("save", file);
        assertThat(notice()).isEmpty();
        assertThat(Lesson.read(Source.of(file)).attachments()).hasSize(1);

        freshWindow();
        app.menu("open", file);
        assertThat(app.screen()).isEqualTo("max-cut");
        assertThat(places().vec()).containsExactly(drawn.vec());
        assertThat(app.text("lesson-text")).isEqualTo("The bound is 2.25");
        assertThat(app.shows("lesson-answer")).isFalse();
        app.clickIn("graph", new GraphFigures.NodeKey(2)::equals);
        app.until(() -> app.find("lesson-answer").isPresent());
        assertThat(app.text("lesson-task-state")).contains("YOU DID IT");
        app.click("lesson-back");
        app.click("lesson-next");
        app.until(() ->
                app.find("lesson-answer").map(node -> ((Prose) node).getText()).equals(Optional.of("You cut 2")));
        assertThat(app.text("lesson-task-state")).contains("SHOWN");
        assertThat(app.unsaved()).isEmpty();
    }

    @Test
    void aGoalRecordsTheSolvedViewAndIsNotMetBeforeTheFirstFlip() {
        app.click("go-max-cut");
        app.menu("write-lesson");
        write("lesson-title-field", "There and back");
        addStep("Flip twice");
        app.click("step-kind-2");
        write("step-task", "Draw level with the rounding.");
        write("step-answer", "Level.");
        app.clickIn("graph", new GraphFigures.NodeKey(0)::equals);
        app.clickIn("graph", new GraphFigures.NodeKey(0)::equals);
        pickNumber("add-goal", "lead");
        assertThat(app.text("step-goal-1")).isEqualTo("lead = 0");
        Path file = folder.resolve("level.lesson");
        app.menu("save", file);
        assertThat(notice()).isEmpty();

        app.menu("open", file);
        assertThat(app.text("lesson-task-state")).contains("YOUR TURN");
        app.click("lesson-next");
        assertThat(app.text("lesson-task-state")).contains("SHOWN");
    }

    @Test
    void aSavedLessonKeepsItsFileNameAndIsOfferedAsAHandoutOnceOpened() {
        app.menu("write-lesson");
        write("lesson-title-field", "My title");
        addStep("One");
        Path file = folder.resolve("week 3.lesson");
        app.menu("save", file);
        app.menu("save", file);
        assertThat(app.proposedNames).containsExactly("my-title", "week 3");

        app.menu("open", file);
        app.menu("export-handout");
        Path handout = folder.resolve("handout.html");
        app.picks.add(handout);
        app.click("choose-opened");
        assertThat(handout).content().contains("My title", "About One");
    }

    @Test
    void savingNamesSeveralUnfinishedStepsAndUndoClearsTheStatus() {
        app.menu("write-lesson");
        write("lesson-title-field", "Unfinished");
        app.click("add-step");
        app.click("add-step");
        app.menu("save", folder.resolve("unfinished.lesson"));
        assertThat(notice()).endsWith("Step 1 still needs its text. Step 2 still needs its text.");

        app.click("add-step");
        assertThat(Driver.get(app.desk.status()::get)).endsWith("as step 3");
        app.click("undo");
        assertThat(titles()).hasSize(2);
        assertThat(Driver.get(app.desk.status()::get)).isEmpty();
    }

    @Test
    void aListWithRoomForItsStepsShowsThemAll() {
        app.menu("write-lesson");
        Stream.of("One", "Two", "Three").forEach(this::addStep);
        ListView<?> list = app.node("editor-steps", ListView.class);
        assertThat(Driver.get(() -> ((VirtualFlow<?>) list.lookup(".virtual-flow"))
                        .getFirstVisibleCell()
                        .getIndex()))
                .isZero();
    }

    @Test
    void textStaysTextThroughSavingReopeningAndPlaying() {
        app.menu("write-lesson");
        write("lesson-title-field", " == {a} # <i>");
        addStep("  == {m} #");
        write("step-text", AWKWARD);
        app.click("step-kind-1");
        write("step-question", "{m}?");
        app.click("add-choice");
        app.click("add-choice");
        write("step-choice-1", "* x_1");
        write("step-choice-2", "{}");
        app.click("step-choice-2-right");
        write("step-answer", AWKWARD);
        Path file = folder.resolve("awkward.lesson");
        app.click("close-editor");
        app.menu("write-lesson");
        app.picks.add(file);
        app.click("save-lesson");

        freshWindow();
        app.menu("edit-lesson");
        app.picks.add(file);
        app.click("choose-file");
        assertThat(Stream.of(
                                "lesson-title-field",
                                "step-title",
                                "step-text",
                                "step-question",
                                "step-choice-1",
                                "step-choice-2",
                                "step-answer")
                        .map(app::text))
                .containsExactly(" == {a} # <i>", "  == {m} #", AWKWARD, "{m}?", "* x_1", "{}", AWKWARD);
        assertThat(Stream.of(1, 2)
                        .map(k -> app.node("step-choice-" + k + "-right", CheckBox.class)
                                .isSelected()))
                .containsExactly(false, true);
        assertThat(app.unsaved()).isEmpty();

        app.click("preview-lesson");
        assertThat(app.text("lesson-text")).isEqualTo(AWKWARD);
        assertThat(app.text("choice-1")).isEqualTo("* x_1");
        app.click("choice-1");
        assertThat(app.text("choice-1")).startsWith("✗");
        assertThat(app.text("choice-2")).isEqualTo("✓  {}");
        assertThat(app.text("lesson-answer")).isEqualTo(AWKWARD);
    }

    @Test
    void aStepIsTypedByKeyboardAndANumberGoesWhereTheCaretWas() {
        app.menu("add-step");
        app.keys(KeyCode.A, KeyCode.TAB, KeyCode.TAB, KeyCode.B, KeyCode.TAB, KeyCode.TAB, KeyCode.SPACE);
        assertThat(List.of(app.text("step-title"), app.text("step-text"))).containsExactly("a", "b");
        app.click("add-choice");
        app.click("step-choice-1");
        app.keys(KeyCode.X, KeyCode.Z, KeyCode.LEFT);
        pickNumber("step-choice-1-number", "m");
        app.keys(KeyCode.Y);
        assertThat(app.text("step-choice-1")).isEqualTo("x‹m›yz");
    }

    @Test
    void anAnswerHasAViewOfItsOwnOnTheStepsScreen() {
        app.menu("write-lesson");
        app.click("go-problem");
        app.click("meter-enlarge");
        addStep("Flowers");
        app.click("step-kind-1");
        write("step-question", "And in space?");
        write("step-answer", "n is ‹n›");
        app.click("go-tight");
        app.click("record-answer");
        assertThat(notice()).startsWith("A step's answer stays on the step's screen, which is Problem.");
        app.click("go-problem");
        app.click("meter-enlarge");
        app.click("problem-page-1");
        app.click("variances-enlarge");
        app.click("record-answer");

        app.click("preview-lesson");
        assertThat(Stream.of("meter", "clouds", "variances").map(app::shows)).containsExactly(true, false, false);
        app.click("lesson-next");
        app.until(() ->
                app.find("lesson-answer").map(node -> ((Prose) node).getText()).equals(Optional.of("n is 4")));
        assertThat(Stream.of("meter", "directions", "variances").map(app::shows))
                .containsExactly(false, false, true);
    }

    @Test
    void stepsAreMovedReplacedDeletedAndBroughtBack() {
        app.menu("write-lesson");
        Stream.of("a", "b", "c").forEach(this::addStep);
        app.click("step-up");
        assertThat(titles()).containsExactly("a", "c", "b");
        app.click("step-delete");
        assertThat(titles()).containsExactly("a", "b");
        write("step-title", "typed since");
        app.menu("undo");
        assertThat(titles()).containsExactly("a", "c", "typed since");
        assertThat(app.text("step-text")).isEqualTo("About c");

        app.click("go-tight");
        app.type("m", 3);
        app.click("replace-view");
        assertThat(app.text("step-view")).isEqualTo("Tight instance.");
        app.type("m", 6);
        app.click("go-problem");
        app.click("preview-lesson");
        assertThat(app.screen()).isEqualTo("tight");
        assertThat(app.text("lesson-text")).isEqualTo("About c");
        app.click("close-lessons");
        assertThat(app.screen()).isEqualTo("problem");
        assertThat(titles()).hasSize(3);

        app.click("show-step-view");
        assertThat(app.text("m")).isEqualTo("3");
        app.menu("undo");
        app.click("go-tight");
        assertThat(app.text("m")).isEqualTo("6");
    }

    @Test
    void anUnfinishedLessonIsAskedAboutSavedAndReopened() {
        app.menu("write-lesson");
        assertThat(app.unsaved()).isEmpty();
        app.click("pin");
        addStep("Ghost");
        assertThat(notice()).startsWith("A pinned ghost is not recorded");
        assertThat(app.text("step-view-omissions")).contains("A pinned ghost is not recorded");
        app.click("step-kind-2");
        app.click("export-handout");
        assertThat(notice()).endsWith("Step 1 still needs its task.");
        app.click("close-editor");
        app.menu("quit");
        assertThat(app.shows("unsaved")).isTrue();
        app.click("dismiss");

        Path file = folder.resolve("unfinished.lesson");
        app.menu("new-lesson");
        app.picks.add(file);
        app.click("save");
        assertThat(notice()).isEqualTo("The lesson is saved, but cannot be played yet. Step 1 still needs its task.");
        assertThat(app.shows("editor-steps")).isFalse();
        app.menu("open", file);
        assertThat(notice()).startsWith("unfinished.lesson: Line 4: the step \"Ghost\" needs a line \"task");
        app.click("remedy");
        assertThat(app.text("step-text")).isEqualTo("About Ghost");
        assertThat(app.shows("step-task")).isTrue();

        app.click("step-kind-0");
        write("step-formula", "\\frac{1}{\\nonsense}");
        app.click("preview-lesson");
        assertThat(notice()).startsWith("Step 1: The formula cannot be typeset");
    }

    @Test
    void theEditorChangesNothingInABuiltInOrASavedLesson() throws IOException {
        DraftFile editor = new DraftFile(app.screens());
        List<Source> sources = new ArrayList<>(Course.BUILT_IN.stream()
                .map(name -> Assets.source("lessons/" + name + ".lesson"))
                .toList());
        Stream.of("lesson-1", "lesson-2", "lesson-2-attached")
                .forEach(name -> sources.add(Source.of(Path.of("src/test/resources/saved", name + ".lesson"))));
        for (Source source : sources) {
            Lesson lesson = Lesson.read(source);
            Lesson again =
                    editor.course(editor.lesson(editor.draft(lesson)), true).lesson();
            assertThat(again.attachments().keySet())
                    .isEqualTo(lesson.attachments().keySet());
            assertThat(again.steps().stream().map(AuthoringTest::texts))
                    .as(source.name())
                    .containsExactlyElementsOf(
                            lesson.steps().stream().map(AuthoringTest::texts).toList());
        }
        app.menu("edit-lesson");
        app.click("choose-lesson-1");
        assertThat(titles())
                .isEqualTo(Lesson.read(sources.get(0)).steps().stream()
                        .map(Lesson.Step::title)
                        .toList());
    }

    private static List<List<String>> texts(Lesson.Step step) {
        return Stream.of(Lesson.Key.values())
                .map(key ->
                        step
                                .all(
                                        key == Lesson.Key.THEN_SHOW
                                                        && step.all(key).isEmpty()
                                                ? Lesson.Key.SHOW
                                                : key)
                                .stream()
                                .map(Lesson.Entry::text)
                                .toList())
                .toList();
    }

    @Test
    void theKeptLessonWithAnInstancePlays() {
        app.menu("open", Path.of("src/test/resources/saved/lesson-2-attached.lesson"));
        assertThat(app.text("lesson-text")).isEqualTo("The set {Ada, Bo, Cy} has 3 edges.\n  Its bound is 2.25.");
        assertThat(places().row(1)).containsExactly(-0.9, -0.5);
        app.click("lesson-next");
        assertThat(app.text("lesson-text")).isEqualTo("The best of the frames that were brought has the ratio 0.889.");
    }
}
