package org.stiefelexplorer.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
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

    void show(Screen screen, Set<String> panels, List<Callout> callouts) {
        stopPointing();
        ScreenView view = screen.view();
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
        stopPointing();
        screen.view().singled().set(Set.of());
        screen.view().substitute().set("");
    }

    private void stopPointing() {
        undo.forEach(Runnable::run);
        undo.clear();
    }
}
