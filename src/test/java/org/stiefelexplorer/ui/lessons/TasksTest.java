package org.stiefelexplorer.ui.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.ui.WindowTest;

class TasksTest extends WindowTest {
    private static final Path LESSON = Fixtures.path("saved/lesson-2.lesson");

    private void flip(int node) {
        app.clickIn("graph", new GraphFigures.NodeKey(node - 1)::equals);
    }

    @Test
    void aTaskNoticesItsGoalAndKeepsTheStudentsOwnSolution() {
        app.menu("open", LESSON);
        assertThat(app.text("headline")).isEqualTo("A ring of 5 nodes.");
        assertThat(app.text("lesson-next")).isEqualTo("Show me");
        flip(2);
        app.until(
                () -> app.find("lesson-text").orElseThrow().getAccessibleText().equals("You cut 2 edges."));
        assertThat(app.shows("lesson-answer")).isFalse();
        flip(4);
        app.until(() -> app.find("lesson-answer").isPresent());
        assertThat(app.text("lesson-task-state")).contains("YOU DID IT");

        // Node 2 goes back, which leaves 2 edges only if the student's cut is still there.
        flip(2);
        app.until(
                () -> app.find("lesson-text").orElseThrow().getAccessibleText().equals("You cut 2 edges."));
        assertThat(app.text("lesson-answer")).isEqualTo("That makes 4.");
    }

    @Test
    void theHistogramKeepsTheOptimumSecretForAsLongAsTheScoreDoes() throws IOException {
        app.menu("open", Files.writeString(folder.resolve("best.lesson"), """
                format: stiefel-explorer-lesson 2
                title: Best

                == Find it
                screen: max-cut
                say: A graph.
                ask: What is the optimum?
                choice: * 12
                choice: 15
                then: reveal-optimum = yes
                answer: It is {optimum}.
                """));
        assertThat(Svg.of(app.figure("cuts"))).doesNotContain("optimum");
        app.click("lesson-next");
        app.until(() -> app.find("lesson-answer").isPresent());
        assertThat(Svg.of(app.figure("cuts"))).contains(">optimum ");
    }

    @Test
    void theRightArrowDoesTheTaskAndAQuestionKeepsItsScenesNumbersFromEitherSide() {
        app.menu("open", LESSON);
        app.keys(KeyCode.RIGHT);
        assertThat(app.text("lesson-task-state")).contains("SHOWN");
        assertThat(app.text("lesson-answer")).isEqualTo("That makes 4.");
        app.keys(KeyCode.RIGHT);
        Node field = app.node("m", Node.class);
        assertThat(field.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("pointed"));
        String scene = "There are 3 columns, and the bound is "
                + Numbers.bound(app.exploreRun().relaxation().upperBound()) + ".";
        for (KeyCode[] keys : new KeyCode[][] {{KeyCode.RIGHT}, {KeyCode.RIGHT, KeyCode.LEFT}}) {
            app.keys(keys);
            assertThat(app.text("lesson-text")).isEqualTo(scene);
            assertThat(app.text("lesson-answer")).startsWith("With 4 it is").doesNotContain("…");
        }
        app.click("all-lessons");
        assertThat(field.getPseudoClassStates()).doesNotContain(PseudoClass.getPseudoClass("pointed"));
    }

    @Test
    void resetStartsTheStepAgainAndShowMeStartsFromTheScene() {
        app.click("go-lessons");
        app.click("lesson-3");
        app.keys(KeyCode.RIGHT, KeyCode.RIGHT);
        String opening = app.text("headline");
        app.drag(app.at("frame", -0.42, 0.91), app.at("frame", -1, 0));
        app.until(() -> !opening.equals(app.find("headline").orElseThrow().getAccessibleText()));
        app.click("reset");
        assertThat(app.text("headline")).isEqualTo(opening);
        assertThat(app.shows("among")).isFalse();

        // This step's "Show me" turns the frame by an angle, which must count from where the scene had it.
        app.drag(app.at("frame", -0.42, 0.91), app.at("frame", -1, 0));
        app.click("lesson-next");
        app.until(() -> app.find("headline").orElseThrow().getAccessibleText().matches(".* is (8|7.9999\\d)."));
    }

    @Test
    void aDragThatOnlyPassesThroughTheGoalDoesNotCount() {
        app.click("go-lessons");
        app.click("lesson-2");
        app.robot
                .moveTo(app.at("clouds", 0.955, -0.296))
                .press(MouseButton.PRIMARY)
                .moveTo(app.at("clouds", 0.447, 0.894));
        app.until(
                () -> app.find("lesson-text").orElseThrow().getAccessibleText().matches(".* earns (5.9|6.0)\\d."));
        app.robot.moveTo(app.at("clouds", -1, 0.2)).release(MouseButton.PRIMARY);
        app.settle();
        assertThat(app.text("lesson-task-state")).isEqualTo("YOUR TURN");
    }

    @Test
    void mistakesInTasksAreReportedWithTheirLine() throws IOException {
        String good = Files.readString(LESSON);
        for (List<String> mistake : List.of(
                List.of("lesson 2", "lesson 1", "Line 11: \"look\" needs the first line"),
                List.of("yours >=", "mine >=", "Line 15: There is no number \"mine\""),
                List.of("{optimum}", "{optimal}", "Line 15: There is no number \"optimal\""),
                List.of("{optimum}", "3,5", "Line 15: \"3,5\" is neither"),
                List.of("yours >=", "yours =>", "Line 15: A goal reads"),
                List.of("then: yours", "# yours", "needs a line \"then: …\""),
                List.of("task: Cut", "ask: Cut", "both a task and a question"),
                List.of("graph: Node", "graf: Node", "Line 12: There is no panel"),
                List.of("graph: Node", "graph Node", "Line 12: Name a panel"))) {
            app.menu(
                    "open-lesson",
                    Files.writeString(folder.resolve("own.lesson"), good.replace(mistake.get(0), mistake.get(1))));
            assertThat(app.text("notice")).contains(mistake.get(2));
        }
    }

    @Test
    void goalsCompareNumbersAsTheyAreShown() {
        for (List<String> row : List.of(
                List.of("1,000", ">=", "1000", "true"),
                List.of("1,000", ">", "1000", "false"),
                List.of("−0.5", "<", "-0.4", "true"),
                List.of("97.5 %", ">", "97", "true"),
                List.of("1.2e−7", "<=", "0.001", "true"),
                List.of("1.000", "=", "1", "true"),
                List.of("unknown", "<", "1", "false"),
                List.of("Proline", "=", "proline", "true"))) {
            assertThat(new Goal("x", row.get(1), row.get(2)).isMet(name -> Optional.of(row.get(0))))
                    .as("%s", row)
                    .isEqualTo(Boolean.parseBoolean(row.get(3)));
        }
        assertThat(new Goal("x", "<", "0.5").isMet(name -> Optional.of("<\u00a01e−12")))
                .isTrue();
        assertThat(new Goal("x", "=", "{x}").isMet(name -> Optional.empty())).isFalse();
    }
}
