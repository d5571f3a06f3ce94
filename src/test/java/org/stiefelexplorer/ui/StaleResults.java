package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.TextField;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.compare.CompareModel;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;

/** Finds results that stand under other settings than their own. */
final class StaleResults {
    private final Driver app;
    private final List<String> found = new ArrayList<>();

    private StaleResults(Driver app) {
        this.app = app;
    }

    /** For the JavaFX thread. */
    static List<String> in(Driver app) {
        StaleResults search = new StaleResults(app);
        search.checkExplore();
        search.checkInstances();
        return search.found;
    }

    /** Every screen's run, shown or hidden, must be one of the instance that the screen names. */
    private void checkInstances() {
        app.window.workspace().screens().forEach(screen -> {
            if (screen.model() instanceof CompareModel compare && isHunting(compare)) {
                checkAdversary(compare);
            } else if (screen.model() instanceof InstanceModel model) {
                model.currentRun()
                        .filter(run -> !isOf(run.instance(), model.shown())
                                || (model.isFollowing()
                                        && !isOf(
                                                run.instance(),
                                                app.desk.instances().choice())))
                        .ifPresent(run -> found.add(
                                screen.id() + " has a run of " + run.instance().name() + " under "
                                        + model.shown().title()));
            }
        });
    }

    private static boolean isHunting(CompareModel compare) {
        try {
            return compare.currentRun().isPresent() && compare.command().get(0).equals("adversary");
        } catch (InputException noCommand) {
            return false;
        }
    }

    /** The adversary makes an instance of its own, which must have the sizes that it is asked for. */
    private void checkAdversary(CompareModel compare) {
        Instance made = compare.currentRun().orElseThrow().instance();
        String command = String.join(" ", compare.command()) + " ";
        if (!command.contains("--n " + made.stated().n() + " ")
                || !command.contains("--m " + made.stated().m() + " ")) {
            found.add("The adversary shows " + made.name() + " under " + command);
        }
    }

    private static boolean isOf(Instance instance, Choice choice) {
        return choice instanceof Choice.Generated generated
                ? instance.recipe().equals(Optional.of(generated.recipe()))
                : instance.equals(choice.load().instance());
    }

    /** Explore's result, if it has one, must be that of its fields, which give the user's sizes and not an embedding's. */
    private void checkExplore() {
        Workspace workspace = app.window.workspace();
        workspace
                .explore
                .currentRun()
                .filter(run -> workspace.isShowing(workspace.explore))
                .ifPresent(run -> {
                    Map<String, Long> values = Map.of(
                            "n",
                            (long) run.instance().stated().n(),
                            "m",
                            (long) run.instance().stated().m(),
                            "seed",
                            run.settings().seed());
                    values.forEach((id, value) -> app.find(id)
                            .filter(field -> app.find(id + "-error").isEmpty())
                            .map(field -> ((TextField) field).getText())
                            .filter(text -> !text.equals(value.toString()))
                            .ifPresent(text ->
                                    found.add("The result has " + id + " = " + value + " under the field " + text)));
                    if (!run.settings()
                                    .schemes()
                                    .equals(workspace.explore.settings().schemes())
                            || run.settings().keptFactors()
                                    != workspace.explore.settings().keptFactors()) {
                        found.add("The result is for " + run.settings() + " under " + workspace.explore.settings());
                    }
                });
    }
}
