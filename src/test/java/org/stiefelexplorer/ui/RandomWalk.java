package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.Fixtures;
import org.stiefelexplorer.linalg.Draws;

/** Works the controls at random, mostly without waiting for the work that they start. */
public final class RandomWalk {
    /** Most of these bring up the import dialog. */
    private static final List<String> FILES = List.of(
            "imports/with-year.csv",
            "imports/two-text-columns.csv",
            "imports/no-header.csv",
            "imports/two-sheets.xlsx",
            "imports/count-and-year.csv",
            "imports/parallel.csv",
            "imports/struct.mat",
            "imports/triplets.sparse",
            "imports/graph.gml",
            "imports/graph.net",
            "files/size-not-given.csv",
            "linear/procrustes-3x2.npz",
            "linear/linear-5x2.npz",
            "saved/sweep-1.json",
            "saved/experiment-2-schemes.json",
            "saved/experiment-2-table.json");

    /** These end the walk, or start minutes of work. */
    private static final Set<String> AVOIDED =
            Set.of("menu-quit", "paper", "more-10000", "toggle-presentation", "menu-present");

    private final Driver app;
    private final Draws draws;
    private final Handling handling;
    private final Map<String, Integer> worked = new HashMap<>();
    private final List<String> trail = new ArrayList<>();
    private @Nullable Path folder;

    public RandomWalk(Driver app, long seed) {
        this.app = app;
        this.draws = new Draws(seed);
        this.handling = new Handling(draws);
    }

    /** Lets the walk open files too, and save into this folder. */
    public RandomWalk withFiles(Path scratch) {
        folder = scratch;
        return this;
    }

    /** The ids of the controls that have been worked. */
    public Set<String> worked() {
        return Set.copyOf(worked.keySet());
    }

    /**
     * Takes so many steps, or stops at an exception or a stale result, and returns that with the steps that led to it.
     * The seed alone does not repeat them, since what is on show at each step depends on how far the work has got.
     */
    public List<String> walk(int steps) {
        trail.clear();
        for (int step = 0; step < steps && app.faults.isEmpty(); step++) {
            Driver.run(() -> {
                try {
                    act();
                    app.faults.addAll(StaleResults.in(app));
                } catch (RuntimeException failure) {
                    app.faults.add(failure + " " + Arrays.toString(failure.getStackTrace()));
                }
            });
            org.testfx.util.WaitForAsyncUtils.sleep(draws.below(8) == 0 ? 120 : 10, TimeUnit.MILLISECONDS);
        }
        Driver.run(app.desk::cancelJobs);
        app.settle();
        return app.faults.stream()
                .distinct()
                .map(fault -> fault + ", after " + trail.subList(Math.max(0, trail.size() - 40), trail.size()))
                .toList();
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

    /** Of three controls, the one that has been worked least, so that the walk goes deep as well as wide. */
    private Node leastWorked(List<Node> controls) {
        Node control = Stream.generate(() -> any(controls))
                .limit(3)
                .min(Comparator.comparingInt(node -> worked.getOrDefault(node.getId(), 0)))
                .orElseThrow();
        worked.merge(control.getId(), 1, Integer::sum);
        return control;
    }

    private void act() {
        Parent root = app.roots().get(0);
        boolean inDialog = !root.getScene().getWindow().equals(app.desk.stage());
        List<Node> controls = Driver.visible(root)
                .filter(node -> !node.isDisabled()
                        && node.getId() != null
                        && !AVOIDED.contains(node.getId())
                        && Handling.canWork(node))
                .toList();
        int kind = draws.below(45);
        if (inDialog && (controls.isEmpty() || kind < 45 / Math.min(8, controls.size() + 1))) {
            trail.add("closing a dialog");
            root.getScene().getWindow().hide();
        } else if (inDialog || kind > 6) {
            Node control = leastWorked(controls);
            trail.add(control.getId());
            handling.work(control);
            Handling.valueOf(control).ifPresent(value -> trail.add("= " + value));
        } else if (kind < 3) {
            fire(item -> true);
        } else if (kind < 5) {
            String direction = any(List.of("menu-undo", "menu-undo", "menu-redo"));
            IntStream.rangeClosed(0, draws.below(3))
                    .forEach(press -> fire(item -> item.getId().equals(direction)));
        } else if (folder != null) {
            useFile(folder.resolve("saved.json"));
        }
    }

    private void fire(Predicate<MenuItem> wanted) {
        List<MenuItem> items = app.menuItems()
                .filter(item -> item.getId() != null && !item.isDisable() && !AVOIDED.contains(item.getId()))
                .filter(wanted)
                .toList();
        if (!items.isEmpty()) {
            MenuItem item = any(items);
            trail.add(item.getId()
                    + (app.picks.isEmpty() ? "" : " " + app.picks.element().getFileName()));
            item.fire();
        }
    }

    private void useFile(Path saved) {
        int kind = draws.below(5);
        app.picks.add(kind < 2 ? saved : Fixtures.path(any(FILES)));
        fire(item -> item.getId().equals(kind == 0 ? "menu-save" : "menu-open"));
        // No later dialog for saving may be given a fixture's name.
        app.picks.clear();
    }
}
