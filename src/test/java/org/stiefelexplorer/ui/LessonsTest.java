package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.files.Source;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.lessons.Course;

class LessonsTest extends WindowTest {
    @Test
    void theReleasedLessonsStillPlayByArrowKeysInPresentationMode() throws IOException {
        List<Path> released;
        try (Stream<Path> files = Files.list(Fixtures.path("saved/course-1"))) {
            released = files.sorted().toList();
        }
        app.present(true);
        Map<String, String> answers = new LinkedHashMap<>();
        for (int lesson = 1; lesson <= 6; lesson++) {
            app.menu("open", released.get(lesson - 1));
            for (int step = 1; app.shows("lesson-next"); step++) {
                assertThat(app.text("lesson-text")).doesNotContain("{", "…");
                assertThat(app.text("headline")).contains("prediction");
                assertThat(Inspector.faults(app)).isEmpty();
                app.keys(KeyCode.DOWN, KeyCode.RIGHT);
                answers.put(lesson + "." + step, app.text("lesson-answer"));
                assertThat(Inspector.faults(app)).isEmpty();
                assertThat(app.shows("notice")).isFalse();
                app.keys(KeyCode.RIGHT);
            }
        }
        assertThat(answers)
                .hasSize(31)
                .allSatisfy((step, answer) -> assertThat(answer).doesNotContain("{", "…"));
        // The prose around each number claims something of it.
        Map.ofEntries(
                        Map.entry("1.2", "score 4.52255, against the optimum of 4"),
                        Map.entry("1.3", "still 4 of them"),
                        Map.entry("1.4", "mean ratio is 0.9"),
                        Map.entry("1.6", "the ratio 0.[0-7].* 12, and the optimum is 12"),
                        Map.entry("2.4", "mean ratio is 0.[7-9]"),
                        Map.entry("2.5", "cuts 4 edges"),
                        Map.entry("3.1", "proved"),
                        Map.entry("3.2", "rank is [3-8],"),
                        Map.entry("3.4", "rises to 0.89"),
                        Map.entry("4.1", "only 0.[01]"),
                        Map.entry("4.2", "has 0.8.*Grothendieck 0.[67]"),
                        Map.entry("4.3", "gives 0.926.*is 0.9(2[7-9]|3)"),
                        Map.entry("4.4", "lies between"),
                        Map.entry("4.5", "ends at 0.0"),
                        Map.entry("5.1", "worst of the 50 samples has the ratio 0.66667, and so has the best: 0.66667"),
                        Map.entry("5.3", "Still 3.000"),
                        Map.entry("5.4", "give 0.34375"),
                        Map.entry("5.5", "now 0.[5-9]"),
                        Map.entry("6.1", "is 1.000"),
                        Map.entry("6.2", "to 0.9"),
                        Map.entry("6.3", "proved"),
                        Map.entry("6.4", "rank [2-9]"),
                        Map.entry("6.5", "is 0.9.*lies between"))
                .forEach((step, claim) -> assertThat(answers.get(step)).as(step).containsPattern(claim));
    }

    @Test
    void builtInLessonsPassEveryCheckAndScreensListTheirPanels() throws IOException {
        List<Screen> screens = app.window.workspace().screens();
        try (Stream<Path> lessons = Files.list(Path.of("assets/lessons"))) {
            assertThat(lessons.map(file -> Course.read(Source.of(file), screens, true)))
                    .hasSize(9);
        }
        Driver.run(() -> screens.forEach(
                screen -> assertThat(screen.view().panelIds()).containsExactlyInAnyOrderElementsOf(screen.panels())));
    }

    @Test
    void anInstructorsOwnLessonPlaysAndItsMistakesAreReportedWithTheirLine() throws IOException {
        app.menu("open", Fixtures.path("saved/lesson-1.lesson"));
        assertThat(app.text("lesson-text"))
                .isEqualTo("The bound is "
                        + Numbers.bound(app.exploreRun().relaxation().upperBound()) + ", on two lines.");
        app.click("choice-2");
        assertThat(app.text("choice-2")).startsWith("✗");
        assertThat(app.exploreRun().instance().m()).isEqualTo(4);
        app.keys(KeyCode.LEFT);
        assertThat(app.exploreRun().instance().m()).isEqualTo(3);

        String good = Files.readString(Fixtures.path("saved/lesson-1.lesson"));
        for (List<String> mistake : List.of(
                List.of(": explore", ": explorer", "Line 7: There is no screen"),
                List.of("m = 3", "m = three", "Line 8:"),
                List.of("m = 3", "k = 3", "Line 8: There is no setting"),
                List.of("show: spectrum", "show: spectra", "Line 9: There is no panel"),
                List.of("is {bound}", "is {bond}", "Line 10: There is no number"),
                List.of("\\top", "\\transposed", "Line 12: The formula"),
                List.of("ask:", "asks:", "Line 13:"),
                List.of("answer: It", "# It", "Line 6:"),
                List.of("lesson 1", "lesson 3", "newer"),
                List.of("m = 3", "m = 30", "line 8: m must be at most n"))) {
            app.menu(
                    "open-lesson",
                    Files.writeString(folder.resolve("own.lesson"), good.replace(mistake.get(0), mistake.get(1))));
            assertThat(app.text("notice")).contains(mistake.get(2));
        }
    }
}
