package org.stiefelexplorer.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;

/** Works the controls at random, mostly without waiting for the work that they start. */
public final class RandomWalk {
    private static final List<String> ENTRIES =
            List.of("1", "2", "3", "4", "5", "7", "12", "24", "0", "-1", "0.5", "x", "", "1, 3");

    /** These end the walk, or start minutes of work. */
    private static final Set<String> AVOIDED =
            Set.of("menu-quit", "paper", "more-10000", "toggle-presentation", "menu-present");

    private final Driver app;
    private final Draws draws;

    public RandomWalk(Driver app, long seed) {
        this.app = app;
        this.draws = new Draws(seed);
    }

    /** Takes so many steps, and returns the exceptions and stale results that it met. */
    public List<String> walk(int steps) {
        for (int step = 0; step < steps; step++) {
            Driver.run(() -> {
                try {
                    act();
                    checkExplore();
                    checkInstances();
                } catch (RuntimeException failure) {
                    app.faults.add(failure + " " + Arrays.toString(failure.getStackTrace()));
                }
            });
            org.testfx.util.WaitForAsyncUtils.sleep(draws.below(8) == 0 ? 120 : 10, TimeUnit.MILLISECONDS);
        }
        Driver.run(app.desk::cancelJobs);
        app.settle();
        return List.copyOf(app.faults);
    }

    /** Closes dialogs and resets every screen, so that what the heap then holds can be compared. */
    public void goHome() {
        Driver.run(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(window -> !window.equals(app.desk.stage()))
                    .forEach(Window::hide);
            app.window.workspace().screens().forEach(screen -> screen.view().reset());
        });
        app.window.workspace().screens().forEach(screen -> app.menu(screen.id()));
        Driver.run(app.desk.history()::clear);
    }

    private <T> T any(List<T> items) {
        return items.get(draws.below(items.size()));
    }

    private void act() {
        Parent root = app.roots().get(0);
        boolean inDialog = !root.getScene().getWindow().equals(app.desk.stage());
        List<Node> controls = Driver.visible(root)
                .filter(node -> !node.isDisabled()
                        && node.getId() != null
                        && !AVOIDED.contains(node.getId())
                        && (node instanceof ButtonBase
                                || node instanceof Slider
                                || node instanceof TextField
                                || node instanceof ComboBox<?>
                                || node instanceof PlotView))
                .toList();
        if (inDialog && (controls.isEmpty() || draws.below(3) == 0)) {
            root.getScene().getWindow().hide();
        } else if (!inDialog && draws.below(15) == 0) {
            any(app.menuItems()
                            .filter(item ->
                                    item.getId() != null && !item.isDisable() && !AVOIDED.contains(item.getId()))
                            .toList())
                    .fire();
        } else {
            work(any(controls));
        }
    }

    private void work(Node control) {
        if (control instanceof ButtonBase button) {
            button.fire();
        } else if (control instanceof Slider slider) {
            slider.setValue(slider.getMin() + Math.pow(draws.uniform(), 2) * (slider.getMax() - slider.getMin()));
        } else if (control instanceof TextField field) {
            field.setText(any(ENTRIES));
            field.fireEvent(new ActionEvent());
        } else if (control instanceof ComboBox<?> box) {
            box.getSelectionModel().select(draws.below(box.getItems().size()));
        } else {
            for (int press = draws.below(6); press >= 0; press--) {
                KeyCode key = any(List.of(
                        KeyCode.RIGHT,
                        KeyCode.RIGHT,
                        KeyCode.UP,
                        KeyCode.ENTER,
                        KeyCode.ENTER,
                        KeyCode.PLUS,
                        KeyCode.DIGIT0,
                        KeyCode.DELETE));
                control.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
            }
        }
    }

    /** Every screen's run, shown or hidden, must be one of the instance that the screen names. */
    private void checkInstances() {
        app.window.workspace().screens().forEach(screen -> {
            if (screen.model() instanceof InstanceModel model) {
                model.currentRun()
                        .filter(run -> !isOf(run.instance(), model.shown())
                                || (model.isFollowing()
                                        && !isOf(
                                                run.instance(),
                                                app.desk.instances().choice())))
                        .ifPresent(run -> app.faults.add(
                                screen.id() + " has a run of " + run.instance().name() + " under "
                                        + model.shown().title()));
            }
        });
    }

    private static boolean isOf(Instance instance, Choice choice) {
        return choice instanceof Choice.Generated generated
                ? instance.recipe().equals(Optional.of(generated.recipe()))
                : instance.equals(choice.load().instance());
    }

    /** Explore's result, if it has one, must be that of the values in its fields. */
    private void checkExplore() {
        Workspace workspace = app.window.workspace();
        workspace
                .explore
                .currentRun()
                .filter(run -> workspace.isShowing(workspace.explore))
                .ifPresent(run -> {
                    Map<String, Long> values = Map.of(
                            "n",
                            (long) run.instance().n(),
                            "m",
                            (long) run.instance().m(),
                            "seed",
                            run.settings().seed());
                    values.forEach((id, value) -> app.find(id)
                            .filter(field -> app.find(id + "-error").isEmpty())
                            .map(field -> ((TextField) field).getText())
                            .filter(text -> !text.equals(value.toString()))
                            .ifPresent(text -> app.faults.add(
                                    "The result has " + id + " = " + value + " under the field " + text)));
                    if (!run.settings()
                                    .schemes()
                                    .equals(workspace.explore.settings().schemes())
                            || run.settings().keptFactors()
                                    != workspace.explore.settings().keptFactors()) {
                        app.faults.add(
                                "The result is for " + run.settings() + " under " + workspace.explore.settings());
                    }
                });
    }
}
