package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Screen;

/** What a lecture needs: the keys, pictures that stay in view, and textures that last. */
class PresentingTest extends WindowTest {
    private List<Screen> screens() {
        return app.window.workspace().screens();
    }

    /** The screen, its panels on show, and the step where it has steps. */
    private List<String> place() {
        String screen = app.screen();
        return Driver.get(() -> Stream.of(
                        Stream.of(screen),
                        screens().stream()
                                .flatMap(each -> each.panels().stream())
                                .filter(id -> app.find(id).isPresent()),
                        IntStream.range(0, 9)
                                .mapToObj(step -> "step-" + step)
                                .filter(id -> app.find(id)
                                        .filter(button -> ((ToggleButton) button).isSelected())
                                        .isPresent()))
                .flatMap(ids -> ids)
                .toList());
    }

    /** Presses → until the first place comes again, and returns the places. */
    private List<List<String>> goRound(Consumer<String> look) {
        List<List<String>> seen = new ArrayList<>();
        do {
            seen.add(place());
            look.accept(place().toString());
            app.keys(KeyCode.RIGHT);
        } while (!place().equals(seen.get(0)) && seen.size() < 60);
        return seen;
    }

    private static boolean isWhollyInView(Node node) {
        ScrollPane page = (ScrollPane) Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .findFirst()
                .orElseThrow();
        Bounds window = page.localToScene(page.getLayoutBounds());
        Bounds box = node.localToScene(node.getLayoutBounds());
        return box.getMinY() >= window.getMinY() - 1
                && box.getMaxY() <= Math.min(window.getMaxY(), node.getScene().getHeight()) + 1;
    }

    private List<String> faults(String where) {
        List<String> outOfView = Driver.get(() -> Driver.visible(app.roots().get(0))
                .filter(node -> node instanceof PlotView && !isWhollyInView(node))
                .map(plot -> "Out of view: " + plot.getId())
                .toList());
        return Stream.concat(outOfView.stream(), Inspector.faults(app).stream())
                .map(fault -> where + ": " + fault)
                .toList();
    }

    private void showSettings() {
        Driver.run(() ->
                app.window.workspace().current().get().view().settingsShown().set(true));
        app.settle();
    }

    @Test
    void theRightArrowReachesEveryStepAndPanelInViewAndTheLeftComesBack() {
        app.present(true);
        List<String> faults = new ArrayList<>();
        List<List<String>> seen = goRound(place -> {
            faults.addAll(faults(place));
            showSettings();
            faults.addAll(faults(place + " with settings"));
            app.click("toggle-settings");
        });
        assertThat(faults).isEmpty();
        assertThat(seen.stream().flatMap(List::stream))
                .containsAll(screens().stream()
                        .flatMap(screen -> screen.panels().stream())
                        .toList());
        assertThat(seen)
                .filteredOn(place -> place.get(0).equals("one-rounding"))
                .extracting(place -> place.get(place.size() - 1))
                .containsExactly("step-0", "step-1", "step-2", "step-3", "step-4");
        for (int i = seen.size() - 1; i >= 0; i--) {
            app.keys(KeyCode.LEFT);
            assertThat(place()).isEqualTo(seen.get(i));
        }
        app.keys(KeyCode.DOWN);
        assertThat(app.screen()).isEqualTo("max-cut");
        assertThat(app.shows("lessons")).isFalse();
        app.keys(KeyCode.L);
        app.keys(KeyCode.RIGHT);
        assertThat(app.shows("lesson-next")).isTrue();
    }

    @Test
    void everyPictureStaysInViewBesideTheLessonsAndInASmallWindow() {
        List<String> faults = new ArrayList<>();
        app.present(true);
        app.click("go-lessons");
        Tour.screens(app, name -> faults.addAll(faults(name + ", presenting beside the lessons")));
        app.close();
        app = new Driver(folder.resolve("preferences"), 1024, 700);
        Tour.screens(app, name -> faults.addAll(faults(name + ", small")));
        app.click("go-lessons");
        Tour.screens(app, name -> faults.addAll(faults(name + ", small beside the lessons")));
        assertThat(faults).isEmpty();
    }

    @Test
    void whereTheZoomStacksThePanelsEachStepBringsItsPictureIntoView() {
        IntStream.range(0, 5).forEach(press -> app.menu("larger"));
        app.present(true);
        app.menu("one-rounding");
        assertThat(faults("stacked")).anyMatch(fault -> fault.contains("Out of view"));
        for (String card : List.of("matrix-g", "singular-values", "matrix-q", "value")) {
            app.keys(KeyCode.RIGHT);
            PlotView plot = app.plot(card);
            assertThat(Driver.get(() -> isWhollyInView(plot))).as(card).isTrue();
        }
    }

    @Test
    void onlyThePlotsInSightHoldPixelsAndTheyAreDrawnAgainWhenTheyReturn() {
        app.present(true);
        List<Canvas> everShown = new ArrayList<>();
        goRound(place -> app.until(() -> {
            List<Canvas> inSight = Driver.visible(app.roots().get(0))
                    .filter(PlotView.class::isInstance)
                    .map(plot ->
                            (Canvas) ((Parent) plot).getChildrenUnmodifiable().get(0))
                    .toList();
            everShown.addAll(inSight);
            return inSight.stream().allMatch(canvas -> canvas.getWidth() > 0)
                    && everShown.stream().allMatch(canvas -> inSight.contains(canvas) || canvas.getWidth() == 0);
        }));
        assertThat(everShown.stream().distinct()).hasSizeGreaterThan(50);
        PlotView returned = app.plot("histogram");
        assertThat(Driver.get(() -> returned.getChildrenUnmodifiable().get(0).getLayoutBounds()))
                .isEqualTo(Driver.get(returned::getLayoutBounds));
    }

    @Test
    void afterPresentingTheStatusBarIsOnTheScreen() {
        double foot = Driver.get(
                () -> javafx.stage.Screen.getPrimary().getVisualBounds().getMaxY());
        Node status = app.node("status", Node.class);
        Callable<Double> overhang =
                () -> status.localToScreen(status.getLayoutBounds()).getMaxY() - foot;
        app.until(() -> app.desk.stage().getMinHeight() < 720);
        Driver.run(() -> app.desk.stage().setY(foot - 600));
        assertThat(Driver.get(overhang)).isPositive();
        app.present(true);
        app.keys(KeyCode.ESCAPE);
        app.until(
                () -> !app.desk.stage().isFullScreen() && app.desk.stage().getHeight() == 720 && overhang.call() <= 0);
    }

    @Test
    void cancelSaysWhatItStoppedUntilTheWorkGoesOn() {
        StatusBar status = app.node("status", StatusBar.class);
        app.enter("n", 300);
        app.type("m", 300);
        app.press("run");
        app.until(() -> app.find("cancel").isPresent());
        app.click("cancel");
        assertThat(Driver.get(status::getText)).startsWith("Cancelled: Explore");
        app.menu("reset");
        app.type("m", 3);
        assertThat(Driver.get(status::getText)).isEqualTo("Ready");
    }
}
