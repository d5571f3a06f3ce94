package org.stiefelexplorer.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenView;

/** What a step does to the look of its screen: which panels show, and what is pointed at. */
final class Staging {
    /** Among a step's panels, the sidebar. */
    static final String SETTINGS = "settings";

    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    private final List<Runnable> undo = new ArrayList<>();

    private boolean touched;

    /** Whether the student has pressed anything on the screen since it was staged. */
    boolean isTouched() {
        return touched;
    }

    /** Brings a screen back to its opening example, without that counting as the student's Reset. */
    void clear(Screen screen) {
        withdraw();
        screen.view().reset();
    }

    /** The action runs when the student resets the screen. */
    void show(Screen screen, Set<String> panels, List<Callout> callouts, Runnable restart) {
        withdraw();
        ScreenView view = screen.view();
        watch(view, restart);
        view.singled()
                .set(Set.copyOf(
                        panels.stream().filter(id -> !id.equals(SETTINGS)).toList()));
        view.settingsShown().set(panels.contains(SETTINGS));
        if (callouts.isEmpty()) {
            return;
        }
        // What is inside a scroll pane can be looked up only once the pane has its skin.
        view.applyCss();
        view.layout();
        for (String id : callouts.stream().map(Callout::target).distinct().toList()) {
            Node node = view.lookup("#" + id);
            List<Mark> marks = callouts.stream()
                    .filter(each -> each.target().equals(id) && !each.mark().isEmpty())
                    .map(Mark.class::cast)
                    .toList();
            if (node instanceof FigureCard card && !marks.isEmpty()) {
                card.plot().annotate(marks);
                undo.add(() -> card.plot().annotate(List.of()));
            } else if (node != null) {
                node.pseudoClassStateChanged(POINTED, true);
                undo.add(() -> node.pseudoClassStateChanged(POINTED, false));
                scrollTo(node);
            }
        }
    }

    private void watch(ScreenView view, Runnable restart) {
        touched = false;
        EventHandler<InputEvent> touch = event -> touched = true;
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, touch);
        view.addEventFilter(KeyEvent.KEY_PRESSED, touch);
        view.afterReset(restart);
        undo.add(() -> {
            view.removeEventFilter(MouseEvent.MOUSE_PRESSED, touch);
            view.removeEventFilter(KeyEvent.KEY_PRESSED, touch);
            view.afterReset(() -> {});
        });
    }

    private static void scrollTo(Node node) {
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    Node content = pane.getContent();
                    double middle = content.sceneToLocal(node.localToScene(node.getLayoutBounds()))
                            .getCenterY();
                    double window = pane.getViewportBounds().getHeight();
                    double hidden = content.getLayoutBounds().getHeight() - window;
                    pane.setVvalue(Math.max(0, Math.min(1, (middle - window / 2) / Math.max(1, hidden))));
                });
    }

    /** Gives a screen its own look back. */
    void release(Screen screen) {
        withdraw();
        screen.view().singled().set(Set.of());
        screen.view().substitute().set("");
    }

    private void withdraw() {
        undo.forEach(Runnable::run);
        undo.clear();
    }
}
