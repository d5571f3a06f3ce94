package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.files.Importer;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.compare.CompareModel;
import org.stiefelexplorer.ui.kit.Screen;

/** One instance, one undo and one Save, across the screens. */
class WorkspaceTest extends WindowTest {
    private static final List<String> FOLLOWERS = List.of("problem", "relaxation", "one-rounding");

    private Run runOnShow() {
        return Driver.get(() -> app.window.workspace().onShow().currentRun()).orElseThrow();
    }

    private Sweep sweep() {
        return Driver.get(app.model(CompareModel.class)::currentSweep).orElseThrow();
    }

    private Opened save() {
        Path file = folder.resolve("saved.json");
        app.menu("save", file);
        return Importer.read(Source.of(file), Map.of(), note -> {});
    }

    @Test
    void theRailTellsTheStoryAndTheWindowOpensOnWhatIsMaximised() {
        assertThat(app.window.workspace().screens().stream().map(Screen::id))
                .startsWith("problem", "relaxation", "one-rounding", "explore");
        assertThat(app.screen()).isEqualTo("explore");
        assertThat(app.text("headline")).startsWith("Choose 15 directions at right angles in 20 dimensions");
        assertThat(Driver.get(app.node("undo", Node.class)::isDisabled)).isTrue();
    }

    @Test
    void screensOpenOnTheirExamplesAndThenShareTheChosenInstanceAndItsOneSolve() {
        Set<Instance> examples = new HashSet<>(Set.of(app.exploreRun().instance()));
        for (String screen : FOLLOWERS) {
            app.menu(screen);
            examples.add(runOnShow().instance());
        }
        assertThat(examples).hasSize(4);
        app.menu("explore");
        app.enter("m", 3);
        app.type("n", 5);
        Run explored = app.exploreRun();
        for (String screen : FOLLOWERS) {
            app.menu(screen);
            assertThat(runOnShow().relaxation()).as(screen).isSameAs(explored.relaxation());
        }
        app.choose("example", "Three columns");
        Run example = runOnShow();
        app.menu("explore");
        assertThat(app.exploreRun().relaxation()).isSameAs(example.relaxation());
        assertThat(app.runCommand().json().at("/relaxation/upperBound").asDouble())
                .isEqualTo(example.relaxation().upperBound());
        app.menu("one-rounding");
        app.click("reset");
        assertThat(runOnShow().instance().m()).isEqualTo(2);
        assertThat(app.exploreRun().instance().m())
                .as("after a reset elsewhere")
                .isEqualTo(3);
    }

    @Test
    void undoGoesBackAcrossScreensAndBringsTheVeryResultsBack() {
        Run opening = app.exploreRun();
        app.type("m", 4);
        Run smaller = app.exploreRun();
        app.click("go-compare");
        Sweep quick = sweep();
        app.type("instances", 1);
        Sweep single = sweep();
        app.click("go-tight");
        app.type("m", 7);
        app.click("go-guarantees");

        app.click("undo");
        assertThat(List.of(app.screen(), app.text("m"))).containsExactly("tight", "4");
        app.robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        app.settle();
        assertThat(app.screen()).isEqualTo("compare");
        assertThat(sweep()).isSameAs(quick);
        app.menu("undo");
        assertThat(List.of(app.screen(), app.text("m"))).containsExactly("explore", "15");
        assertThat(app.exploreRun()).isSameAs(opening);
        assertThat(Driver.get(app.node("undo", Node.class)::isDisabled)).isTrue();

        app.click("redo");
        assertThat(app.exploreRun()).isSameAs(smaller);
        app.click("redo");
        assertThat(sweep()).isSameAs(single);
        app.type("instances", 2);
        assertThat(Driver.get(app.node("redo", Node.class)::isDisabled)).isTrue();
    }

    @Test
    void aWholeDragIsOneStepAndTheKeyWorksInsideAField() {
        Run opening = app.exploreRun();
        Slider slider = app.node("m-slider", Slider.class);
        app.robot.moveTo(Driver.get(() -> slider.lookup(".thumb"))).press(MouseButton.PRIMARY);
        for (int move = 0; move < 3; move++) {
            app.robot.moveBy(-30, 0);
            app.settle();
        }
        app.robot.release(MouseButton.PRIMARY);
        String dragged = app.text("m");
        assertThat(Integer.parseInt(dragged)).isLessThan(10);
        app.type("seed", 5);
        app.robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        app.settle();
        assertThat(List.of(app.text("seed"), app.text("m"))).containsExactly("1", dragged);
        app.click("undo");
        assertThat(app.exploreRun()).isSameAs(opening);
    }

    @Test
    void aFileWithNamesOpensOnProblemAndUndoReturnsToWhereItWasOpened() {
        Run opening = app.exploreRun();
        for (String file : List.of("files/grouped.csv", "files/named-nodes.csv")) {
            app.menu("open", Fixtures.path(file));
            assertThat(app.screen()).as(file).isEqualTo("problem");
            app.menu("explore");
            app.click("undo");
            assertThat(app.exploreRun()).isSameAs(opening);
        }
        app.menu("open", Fixtures.path("saved/instance-1-matrix.json"));
        assertThat(app.screen()).isEqualTo("explore");
    }

    @Test
    void saveSavesTheScreenOnShowAndNeverAnother() {
        for (String screen : List.of("problem", "relaxation", "one-rounding", "explore", "max-cut", "tight")) {
            app.menu(screen);
            Run shown = runOnShow();
            assertThat(save().run().orElseThrow().relaxation().upperBound())
                    .as(screen)
                    .isCloseTo(shown.relaxation().upperBound(), withinPercentage(1e-4));
            assertThat(app.runCommand().code()).as(screen).isZero();
        }
        app.type("share", 0.5);
        app.menu("save");
        assertThat(app.text("notice")).contains("share of the good W");
        app.menu("guarantees");
        app.menu("save", folder.resolve("nothing.json"));
        assertThat(app.text("notice")).startsWith("Guarantees shows no instance to save");
        assertThat(folder.resolve("nothing.json")).doesNotExist();
    }
}
