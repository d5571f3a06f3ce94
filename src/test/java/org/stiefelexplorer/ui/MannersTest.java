package org.stiefelexplorer.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Glossary;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Preferences;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;

class MannersTest extends WindowTest {
    @Test
    void nothingIsClippedEmptyOrUnnamedAtAProjectorsSize() {
        List<String> faults = new ArrayList<>();
        Consumer<String> look = name -> Inspector.faults(app).forEach(fault -> faults.add(name + ": " + fault));
        Tour.screens(app, look);
        Tour.dialogs(app, look);
        Tour.lessons(app, look);
        Tour.writing(app, look);
        Tour.presenting(app, look);
        app.menu("larger");
        app.menu("larger");
        app.menu("larger");
        Tour.screens(app, name -> look.accept(name + ", zoomed"));
        assertThat(faults).isEmpty();
    }

    @Test
    void themeZoomAndSizeAreRemembered() {
        app.click("toggle-theme");
        app.robot.push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        app.close();
        assertThat(app.desk.preferences().save()).isTrue();
        app = new Driver(folder.resolve("preferences"), 0, 0);
        assertThat(Driver.get(() -> List.of(
                        app.desk.appearance().dark().get(),
                        app.desk.appearance().fontSize().get(),
                        app.desk.stage().getWidth())))
                .containsExactly(true, 14.0, 1280.0);
    }

    @Test
    void damagedOrUnwritablePreferencesNeverStopTheStart() throws IOException {
        for (byte[] damage : List.of(
                new byte[] {-1, -2, 0, 9},
                "width=NaN\nheight=-5\nzoom=99\nrecent.0=a\\u0000b\n".getBytes(UTF_8),
                "theme=\\uZZZZ".getBytes(UTF_8))) {
            app.close();
            app = new Driver(Files.write(folder.resolve("preferences"), damage), 0, 0);
            assertThat(app.column("spectrum", "eigenvalue")).hasSize(5);
            assertThat(app.desk.preferences().recentFiles()).isEmpty();
        }
        assertThat(new Preferences(folder.resolve("preferences/inside-a-file")).save())
                .isFalse();
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        Driver.run(() ->
                new Lane(app.desk).compute("Too much", () -> new long[Integer.MAX_VALUE].length, length -> {}));
        app.settle();
        assertThat(app.text("notice")).contains("not enough memory");
    }

    @Test
    void theListOfJobsShowsWhatRuns() {
        app.enter("n", 300);
        app.type("m", 300);
        app.press("run");
        app.until(() -> app.find("show-jobs").isPresent());
        app.press("show-jobs");
        app.until(() -> app.find("jobs").stream()
                .flatMap(Driver::visible)
                .anyMatch(node -> node instanceof Label label && "Explore".equals(label.getText())));
        assertThat(Driver.get(() -> app.desk.jobs().size())).isEqualTo(1);
    }

    @Test
    void aRandomWalkOverTheControlsGivesNoFaultAndNoStaleResult() {
        assertThat(new RandomWalk(app, 1).withFiles(folder).walk(400)).isEmpty();
    }

    @Test
    void everyFamilysResultIsThatOfTheFieldsAndAnotherSizeIsNoticed() {
        app.type("m", 2);
        app.type("n", 4);
        for (Family family : Family.values()) {
            app.choose("family", family.title());
            app.menu("run");
            assertThat(app.exploreRun().instance().recipe().map(Recipe::family)).contains(family);
            assertThat(Driver.get(() -> StaleResults.in(app)))
                    .as(family.title())
                    .isEmpty();
        }
        app.choose("family", Family.PROCRUSTES.title());
        TextField rows = app.node("n", TextField.class);
        assertThat(Driver.get(() -> {
                    rows.setText("5");
                    return StaleResults.in(app);
                }))
                .containsExactly("The result has n = 4 under the field 5");
    }

    @Test
    void aRefusalGoesOnceTheUserHasSavedOrCopiedAfterAll() {
        Driver.run(() -> app.desk.warn("Not yet."));
        app.menu("save", folder.resolve("saved.json"));
        assertThat(app.shows("notice")).isFalse();
        Driver.run(() -> {
            app.desk.warn("Not yet.");
            app.desk.copy("solve", "the command");
        });
        assertThat(app.shows("notice")).isFalse();
    }

    @Test
    void aRunThatIsOfferedUnderAnotherInstanceIsNotShownForIt() {
        Run opening = app.exploreRun();
        Instance other = Fixtures.generated(Family.LOW_RANK, 4, 2, 1);
        Choice choice = new Choice.Given(Loaded.unsaved(other));
        Driver.run(() -> {
            app.desk.instances().keep(choice, opening);
            app.desk.instances().choose(choice);
        });
        app.settle();
        assertThat(app.exploreRun().instance()).isSameAs(other);
    }

    @Test
    void onlyTheFirstStartPointsToTheLessons() {
        Driver.run(app.window::welcome);
        app.settle();
        app.click("remedy");
        assertThat(app.shows("lesson-1")).isTrue();
        Driver.run(app.window::welcome);
        assertThat(app.shows("notice")).isFalse();
    }

    @Test
    void aFieldIsExplainedByItsWholeTermAndNotByAPartOfIt() {
        assertThat(Glossary.all().get("factor rank")).contains("not the rank of W*");
        assertThat(Driver.get(() -> Controls.label("Factor rank p").getAccessibleHelp()))
                .isEqualTo(Glossary.all().get("factor rank"));
    }
}
