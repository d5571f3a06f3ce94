package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.compare.CompareModel;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.internal.undo.Bookmark;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;

/** A lesson gives back the work that it found. */
class FoundWorkTest extends WindowTest {
    private List<Screen> screens() {
        return app.window.workspace().screens();
    }

    /** Starts a lesson that singles out the last panel of every screen, and goes to its last step. */
    private void walkALesson() throws IOException {
        String steps = screens().stream()
                .map(screen -> "== A step\nscreen: " + screen.id() + "\nshow: "
                        + (screen.id().equals("problem")
                                ? "meter"
                                : screen.panels().get(screen.panels().size() - 1))
                        + "\nsay: Look.\n")
                .collect(Collectors.joining("\n"));
        app.menu(
                "open-lesson",
                Files.writeString(
                        folder.resolve("all.lesson"), "format: stiefel-explorer-lesson 1\ntitle: All\n\n" + steps));
        assertThat(app.shows("lesson-next")).isTrue();
        screens().stream().skip(1).forEach(screen -> app.keys(KeyCode.PAGE_DOWN));
        assertThat(app.screen()).isEqualTo("guarantees");
    }

    private Instance drawAGraph() {
        Instance graph = new Recipe(Family.RANDOM_GRAPH, 6, 6, 1, 3).generate();
        app.menu("max-cut");
        Driver.run(() -> app.model(MaxCutModel.class).open(Loaded.unsaved(graph), Optional.empty(), Optional.empty()));
        app.settle();
        return graph;
    }

    /** For each screen its command, or why it has none, and the panels on show. */
    private List<Object> look() {
        String start = app.screen();
        List<Object> seen = new ArrayList<>(List.of(start));
        for (Screen screen : screens()) {
            app.menu(screen.id());
            // A walk may have cancelled the work.
            app.menu("run");
            seen.add(Driver.get(() -> {
                try {
                    return String.join(" ", screen.model().command());
                } catch (InputException none) {
                    return none.getMessage();
                }
            }));
            seen.add(screen.panels().stream().filter(app::shows).toList());
        }
        app.menu(start);
        return seen;
    }

    @Test
    void everyScreenIsAsItWasWhenTheLessonEnds() throws IOException {
        assertThat(new RandomWalk(app, 5).walk(80)).isEmpty();
        Driver.run(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(app.desk.stage()))
                .forEach(Window::hide));
        if (app.shows("lessons")) {
            Tour.fire(app, "close-lessons");
        }
        List<Object> before = look();
        // Counted after the look, whose Run may finish a sweep that the walk had cancelled.
        int unsaved = app.unsaved().size();
        walkALesson();
        app.keys(KeyCode.PAGE_DOWN);
        assertThat(app.shows("lesson-next")).isFalse();
        assertThat(app.unsaved()).hasSize(unsaved);
        assertThat(look()).containsExactlyElementsOf(before);
    }

    @Test
    void closingALessonBringsBackTheVeryResultsAndTheStepsToUndo() throws IOException {
        app.menu("open", Fixtures.path("saved/sweep-1.json"));
        Sweep sweep = Driver.get(app.model(CompareModel.class)::currentSweep).orElseThrow();
        app.menu("explore");
        app.type("m", 4);
        Run run = app.exploreRun();
        Instance graph = drawAGraph();
        walkALesson();
        assertThat(Driver.get(app.model(MaxCutModel.class)::instance)).isNotEqualTo(Optional.of(graph));
        Tour.fire(app, "go-lessons");

        assertThat(app.screen()).isEqualTo("max-cut");
        assertThat(Driver.get(app.model(MaxCutModel.class)::instance)).containsSame(graph);
        assertThat(app.exploreRun()).isSameAs(run);
        assertThat(Driver.get(app.model(CompareModel.class)::currentSweep)).contains(sweep);
        app.menu("redo");
        assertThat(Driver.get(() -> app.desk.instances().choice().shape().m())).isEqualTo(15);
        app.menu("undo");
        assertThat(Driver.get(app.model(MaxCutModel.class)::instance)).containsSame(graph);
        app.menu("undo");
        assertThat(Driver.get(app.model(MaxCutModel.class)::unsaved)).isEmpty();
        app.menu("undo");
        assertThat(app.exploreRun().instance().m()).isEqualTo(15);
    }

    @Test
    void quittingDuringALessonAsksAboutTheWorkThatItFoundAndSavesThat() throws IOException {
        app.menu("compare");
        app.type("seed", 77);
        Sweep sweep = Driver.get(app.model(CompareModel.class)::currentSweep).orElseThrow();
        drawAGraph();
        walkALesson();
        assertThat(app.unsaved()).hasSize(2);
        app.menu("quit");
        app.picks.add(folder.resolve("graph.json"));
        Tour.fire(app, "save");
        app.until(() -> app.find("save").isPresent());
        assertThat(app.unsaved()).hasSize(1);
        Path file = folder.resolve("sweep.json");
        app.picks.add(file);
        Tour.fire(app, "save");
        app.until(() -> !app.desk.stage().isShowing());
        assertThat(SweepFile.read(Source.of(file)).sweep()).isEqualTo(sweep);
        assertThat(folder.resolve("graph.json")).isNotEmptyFile();
    }

    @Test
    void aBookmarkLeavesNoTraceButTheSchemesThatWereBuiltMeanwhile() {
        app.type("m", 4);
        app.menu("undo");
        Bookmark bookmark = Driver.get(() -> new Bookmark(app.desk, screens()));
        app.type("m", 5);
        Heuristic built = Driver.get(() -> app.desk.schemes().adopt(BuiltScheme.parse("mine: power=2")));
        app.menu("tight");
        Driver.run(bookmark::giveBack);
        app.settle();
        assertThat(app.screen()).isEqualTo("explore");
        assertThat(app.exploreRun().instance().m()).isEqualTo(15);
        assertThat(app.desk.schemes().own()).containsExactly(built);
        app.menu("redo");
        assertThat(app.exploreRun().instance().m()).isEqualTo(4);
    }
}
