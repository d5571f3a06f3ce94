package org.stiefelexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Screen;
import org.testfx.util.WaitForAsyncUtils;

/** On every screen, whatever a field, a list or a tick changes, one undo puts back. */
class UndoContractTest extends WindowTest {
    /** These only pick what another field is about. */
    private static final Set<String> POINTERS = Set.of("weight-index");

    @Test
    void everySettingOfEveryScreenIsUndone() {
        List<String> faults = new ArrayList<>();
        int tried = 0;
        for (Screen screen : app.window.workspace().screens()) {
            app.menu(screen.id());
            List<String> ids = Driver.get(() -> Driver.visible(screen.view())
                    .filter(node -> valueOf(node).isPresent() && !node.isDisabled() && !POINTERS.contains(node.getId()))
                    .map(Node::getId)
                    .toList());
            for (String id : ids) {
                tried++;
                if (app.shows(id)) {
                    check(screen, id).ifPresent(faults::add);
                }
            }
        }
        assertThat(tried).isGreaterThan(30);
        assertThat(faults).isEmpty();
    }

    @Test
    void undoingARandomWalkBringsEveryScreenBackToItsOpeningCommand() {
        List<List<String>> opening = commands();
        assertThat(new RandomWalk(app, 2).walk(200)).isEmpty();
        Driver.run(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(app.desk.stage()))
                .forEach(Window::hide));
        // A lesson sets the earlier steps of undo aside until it is closed.
        if (app.shows("close-lessons")) {
            Tour.fire(app, "close-lessons");
        }
        assertThat(Driver.get(app.desk.history().canUndo()::getValue)).isTrue();
        app.until(() -> {
            app.desk.history().undo();
            return !app.desk.history().canUndo().getValue();
        });
        assertThat(commands()).isEqualTo(opening);
        // Undo leaves what was typed into the lesson editor, so that is taken out by hand.
        if (!app.shows("lesson-title-field")) {
            app.menu("write-lesson");
        }
        app.type("lesson-title-field", "");
        app.type("lesson-summary-field", "");
        assertThat(app.unsaved()).isEmpty();
    }

    private List<List<String>> commands() {
        return app.window.workspace().screens().stream()
                .map(screen -> {
                    app.menu(screen.id());
                    // The walk may have cancelled the work.
                    app.menu("run");
                    return Driver.get(() -> commandOrInstance(screen));
                })
                .toList();
    }

    /** An example that is built in the window has no command, and is known by its name. */
    private List<String> commandOrInstance(Screen screen) {
        try {
            return screen.model().command();
        } catch (InputException notInAFile) {
            return List.of(app.window
                    .workspace()
                    .onShow()
                    .instance()
                    .map(Instance::name)
                    .orElseThrow());
        }
    }

    private Optional<String> check(Screen screen, String id) {
        Driver.run(app.desk.history()::clear);
        Map<String, Object> before = lookAtRest(screen);
        Node control = app.node(id, Node.class);
        Driver.run(() -> change(control));
        app.settle();
        app.menu("undo");
        Map<String, Object> after = look(screen);
        // A view lets go of a result a blink after its model does.
        for (int waits = 0; waits < 10 && !after.equals(before); waits++) {
            WaitForAsyncUtils.sleep(100, TimeUnit.MILLISECONDS);
            after = look(screen);
        }
        Map<String, Object> now = after;
        boolean refused = app.shows(id + "-error");
        List<String> different = Stream.concat(before.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), now.get(key)) && !(refused && key.equals(id)))
                .toList();
        return different.isEmpty() ? Optional.empty() : Optional.of(screen.id() + ": " + id + " leaves " + different);
    }

    private static void change(Node control) {
        if (control instanceof CheckBox box) {
            box.fire();
        } else if (control instanceof ComboBox<?> list) {
            list.getSelectionModel()
                    .select((list.getSelectionModel().getSelectedIndex() + 1)
                            % Math.max(1, list.getItems().size()));
        } else if (control instanceof TextField field) {
            String text = field.getText();
            field.setText(
                    text.matches("[2-9]|\\d{2,9}")
                            ? Integer.toString(Integer.parseInt(text) - 1)
                            : text.matches("0(\\.\\d*)?") ? "1" : "2");
            field.fireEvent(new ActionEvent());
        }
    }

    /** A screen may still be in the animation that it opens with. */
    private Map<String, Object> lookAtRest(Screen screen) {
        Map<String, Object> earlier = Map.of();
        Map<String, Object> now = look(screen);
        for (int waits = 0; waits < 20 && !now.equals(earlier); waits++) {
            WaitForAsyncUtils.sleep(100, TimeUnit.MILLISECONDS);
            app.settle();
            earlier = now;
            now = look(screen);
        }
        return now;
    }

    /** The values of the controls, the sentence, and the numbers behind the plots. */
    private Map<String, Object> look(Screen screen) {
        return Driver.get(() -> {
            Map<String, Object> seen = new TreeMap<>(
                    Map.of("screen", app.window.workspace().current().get().id()));
            Driver.visible(screen.view()).filter(node -> node.getId() != null).forEach(node -> {
                valueOf(node).ifPresent(value -> seen.put(node.getId(), value));
                if (node instanceof Prose prose) {
                    seen.put(node.getId(), prose.getText());
                } else if (node instanceof PlotView plot) {
                    seen.put(node.getId(), plot.figure().map(UndoContractTest::numbers));
                }
            });
            return seen;
        });
    }

    private static Optional<Object> valueOf(Node node) {
        return Optional.ofNullable(
                node.getId() == null
                        ? null
                        : node instanceof CheckBox box
                                ? box.isSelected()
                                : node instanceof TextField field
                                        ? field.getText()
                                        : node instanceof ComboBox<?> list ? list.getValue() : null);
    }

    private static List<?> numbers(Figure figure) {
        return IntStream.range(0, Math.min(200, figure.table().size()))
                .mapToObj(figure.table().row())
                .toList();
    }
}
