package org.stiefelexplorer.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.text.Text;
import org.kordamp.ikonli.javafx.FontIcon;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;

/** Finds what a user could not read or a screen reader could not name. */
public final class Inspector {
    private Inspector() {}

    /** The faults of the windows on show. */
    public static List<String> faults(Driver app) {
        return Driver.get(() -> app.roots().stream()
                .limit(1)
                .flatMap(Driver::visible)
                .flatMap(Inspector::faults)
                .distinct()
                .toList());
    }

    private static Stream<String> faults(Node node) {
        List<String> faults = new ArrayList<>();
        if (node instanceof Labeled labeled
                && !(node instanceof ListCell<?> || node instanceof MenuButton)
                && labeled.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                && labeled.getText() != null) {
            labeled.getChildrenUnmodifiable().stream()
                    .filter(child -> child instanceof Text && !(child instanceof FontIcon))
                    .map(child -> ((Text) child).getText())
                    .filter(shown -> shown.endsWith("...") && !labeled.getText().endsWith("..."))
                    .forEach(shown -> faults.add("Cut short: " + labeled.getText()));
        }
        if (node instanceof Control || node instanceof Prose || node instanceof PlotView) {
            Stream.iterate(
                            node.getParent(),
                            parent ->
                                    parent != null && !(parent instanceof ScrollPane || parent instanceof ListView<?>),
                            Node::getParent)
                    .filter(parent -> parent instanceof Card || parent.getParent() == null)
                    .findFirst()
                    .filter(frame -> !contains(frame, node))
                    .ifPresent(frame -> faults.add("Outside " + frame.getId() + ": " + node));
        }
        if (node instanceof PlotView plot
                && (plot.getHeight() < 60
                        || (plot.figure().isEmpty() && plot.placeholder().get().matches("|Computing…|Stopped.*")))) {
            faults.add("Empty or flat: " + node.getId());
        }
        if (node.isFocusTraversable()
                && Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), "")
                        .isBlank()
                && node.getAccessibleText() == null) {
            faults.add("No accessible name: " + node);
        }
        return faults.stream();
    }

    private static boolean contains(Node outer, Node inner) {
        javafx.geometry.Bounds frame = outer.localToScene(outer.getLayoutBounds());
        javafx.geometry.Bounds box = inner.localToScene(inner.getLayoutBounds());
        return box.getMaxX() <= frame.getMaxX() + 1
                && box.getMaxY() <= frame.getMaxY() + 1
                && box.getMinX() >= frame.getMinX() - 1;
    }
}
