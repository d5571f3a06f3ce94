package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.stiefelexplorer.cli.Terminal;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FilePicker;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Preferences;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.TextTable;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window, worked by TestFX's robot as a user would work it. Each action waits for the work that it starts. */
public final class Driver implements AutoCloseable {
    public final FxRobot robot = new FxRobot();
    public final Desk desk;
    final MainWindow window;

    /** What the next file dialogs answer. When there is nothing, they are cancelled. */
    public final Deque<Path> picks = new ConcurrentLinkedDeque<>();

    /** Exceptions that reached the JavaFX thread's handler, and faults that the window reported as its own. */
    public final List<String> faults = new CopyOnWriteArrayList<>();

    /** The name that each dialog for saving proposed. */
    public final List<String> proposedNames = new CopyOnWriteArrayList<>();

    public Driver(Path preferences, double width, double height) {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException noToolkit) {
            throw new IllegalStateException(noToolkit);
        }
        FilePicker picker = new FilePicker() {
            @Override
            public Optional<Path> open(String title) {
                return Optional.ofNullable(picks.poll());
            }

            @Override
            public Optional<Path> save(String title, String name, List<String> endings) {
                proposedNames.add(name);
                return open(title);
            }

            @Override
            public Optional<Path> folder(String title) {
                return open(title);
            }
        };
        desk = get(() -> {
            Platform.setImplicitExit(false);
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, failure) -> faults.add(failure + " " + Arrays.toString(failure.getStackTrace())));
            Preferences remembered = new Preferences(preferences);
            if (width > 0) {
                remembered.put("width", width);
                remembered.put("height", height);
            }
            return new Desk(new Stage(), remembered, picker);
        });
        window = get(() -> new MainWindow(desk));
        run(() -> {
            desk.notice()
                    .subscribe(notice -> notice.map(Desk.Notice::text)
                            .filter(text -> text.startsWith("Something went wrong"))
                            .ifPresent(faults::add));
            window.show();
            desk.stage().setX(0);
            desk.stage().setY(0);
        });
        settle();
    }

    public static <T> T get(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return WaitForAsyncUtils.waitFor(task);
    }

    public static void run(Runnable work) {
        get(Executors.callable(work));
    }

    /** Waits, for as long as a slow machine could need, until something holds on the JavaFX thread. */
    public void until(Callable<Boolean> condition) {
        for (int waits = 0; !get(condition); waits++) {
            if (waits > 24_000) {
                throw new AssertionError("The window never reached the state that was waited for.");
            }
            WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
        }
    }

    public boolean isIdle() {
        return desk.jobs().isEmpty()
                && window.workspace().screens().stream()
                        .noneMatch(screen -> screen.model().busy().get());
    }

    public void settle() {
        do {
            until(this::isIdle);
            WaitForAsyncUtils.waitForFxEvents(2);
            run(() -> roots().forEach(root -> {
                root.applyCss();
                root.layout();
            }));
        } while (!get(this::isIdle));
    }

    /** The roots of the open windows, the newest first. */
    public List<Parent> roots() {
        List<Parent> roots = new ArrayList<>(Window.getWindows().stream()
                .filter(each -> each.getScene() != null)
                .map(each -> each.getScene().getRoot())
                .toList());
        Collections.reverse(roots);
        return roots;
    }

    public static Stream<Node> visible(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(Driver::visible)
                                : Stream.empty());
    }

    /** For the JavaFX thread. */
    public Optional<Node> find(String id) {
        return roots().stream()
                .flatMap(Driver::visible)
                .filter(node -> id.equals(node.getId()))
                .findFirst();
    }

    public boolean shows(String id) {
        return get(() -> find(id).isPresent());
    }

    public <T> T node(String id, Class<T> type) {
        return type.cast(get(() -> find(id)).orElseThrow(() -> new AssertionError("Nothing on show has the id " + id)));
    }

    /** Clicks without waiting for the work that this starts. */
    public void press(String id) {
        robot.clickOn(node(id, Node.class));
    }

    public void click(String id) {
        press(id);
        settle();
    }

    public void keys(KeyCode... keys) {
        robot.type(keys);
        settle();
    }

    /** Replaces a field's text and presses Enter, without waiting. */
    public void enter(String id, Object text) {
        TextField field = node(id, TextField.class);
        run(() -> {
            field.requestFocus();
            field.setText(text.toString());
            field.fireEvent(new ActionEvent());
        });
    }

    public void type(String id, Object text) {
        enter(id, text);
        settle();
    }

    public void choose(String id, String start) {
        ComboBox<?> box = node(id, ComboBox.class);
        run(() -> select(box, start));
        settle();
    }

    private static <T> void select(ComboBox<T> box, String start) {
        box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).startsWith(start))
                .findFirst()
                .orElseThrow());
    }

    /** For the JavaFX thread. */
    public Stream<MenuItem> menuItems() {
        return ((MenuBar) ((BorderPane) desk.stage().getScene().getRoot()).getTop())
                .getMenus().stream().flatMap(menu -> menu.getItems().stream());
    }

    /** Chooses a menu item, whose file dialogs, if it has any, give these answers. */
    public void menu(String id, Path... answers) {
        picks.addAll(List.of(answers));
        run(() -> menuItems()
                .filter(item -> ("menu-" + id).equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    public String text(String id) {
        Node node = node(id, Node.class);
        return get(() -> node instanceof Prose prose
                ? prose.getText()
                : node instanceof TextInputControl input ? input.getText() : ((Labeled) node).getText());
    }

    public List<List<String>> table(String id) {
        return get(node(id, TextTable.class)::rows);
    }

    public PlotView plot(String card) {
        return node(card + "-plot", PlotView.class);
    }

    public Figure figure(String card) {
        return get(plot(card)::figure).orElseThrow(() -> new AssertionError("The plot " + card + " is empty."));
    }

    /** One column of the numbers behind a plot. */
    public double[] column(String card, String name) {
        Table table = figure(card).table();
        return Vectors.generate(
                table.size(),
                row -> ((Number) table.row().apply(row).get(table.columns().indexOf(name))).doubleValue());
    }

    public List<Hit> hits(String card) {
        PlotView plot = plot(card);
        return get(() -> List.copyOf(plot.frame().orElseThrow().hits()));
    }

    /** Clicks the first thing in a plot whose key passes the test. */
    public void clickIn(String card, Predicate<Object> key) {
        Box box = hits(card).stream()
                .filter(hit -> hit.key() != null && key.test(hit.key()))
                .findFirst()
                .orElseThrow()
                .box();
        PlotView plot = plot(card);
        robot.clickOn(get(() -> plot.localToScreen(box.centreX(), box.centreY())));
        settle();
    }

    /** The place on the screen of a point in a plot's own coordinates. */
    public Point2D at(String card, double x, double y) {
        PlotView plot = plot(card);
        return get(() -> plot.frame()
                .map(frame -> plot.localToScreen(frame.px(x), frame.py(y)))
                .orElseThrow());
    }

    public void drag(Point2D from, Point2D to) {
        robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        settle();
    }

    /** Presentation mode without its full screen, which would be the test's screen and not the projector's. */
    public void present(boolean on) {
        run(() -> {
            desk.appearance().presenting().set(on);
            desk.stage().setFullScreen(false);
        });
        settle();
    }

    /** The model of the one screen that has this kind. */
    public <T extends ScreenModel> T model(Class<T> kind) {
        return window.workspace().screens().stream()
                .map(Screen::model)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    public List<Screen> screens() {
        return window.workspace().screens();
    }

    /** The id of the screen on show. */
    public String screen() {
        return get(() -> window.workspace().current().get().id());
    }

    /** What closing the window would ask about. */
    public List<?> unsaved() {
        return get(window.saving()::unsaved);
    }

    public Run exploreRun() {
        return get(window.workspace().explore::currentRun).orElseThrow();
    }

    /** The command for the screen on show, run as the command line would run it. */
    public Terminal runCommand() {
        List<String> words =
                get(() -> window.workspace().current().get().model().command());
        return Terminal.run(Stream.concat(words.stream(), Stream.of("--json")).toArray(String[]::new));
    }

    @Override
    public void close() {
        run(() -> {
            desk.cancelJobs();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        until(() -> desk.jobs().isEmpty());
    }
}
