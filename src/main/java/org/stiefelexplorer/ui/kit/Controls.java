package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere: with an id, an accessible name and a hint. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <T extends Node> T named(T node, String id, String accessibleName) {
        node.setId(id);
        node.setAccessibleText(accessibleName);
        return node;
    }

    /** Gives a node a hint under the pointer, or takes it away. A tooltip is a window, so it is made only when needed. */
    static void explain(Node node, Optional<String> hint) {
        node.setAccessibleHelp(hint.orElse(null));
        if (node.getProperties().remove(Tooltip.class) instanceof Tooltip old) {
            Tooltip.uninstall(node, old);
        }
        node.setOnMouseEntered(event -> hint.filter(
                        text -> !node.getProperties().containsKey(Tooltip.class))
                .map(Controls::tooltip)
                .ifPresent(tooltip -> {
                    node.getProperties().put(Tooltip.class, tooltip);
                    Tooltip.install(node, tooltip);
                }));
    }

    private static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(javafx.util.Duration.millis(250));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        return tooltip;
    }

    public static <T extends Control> T hinted(T control, String hint) {
        explain(control, Optional.of(hint).filter(text -> !text.isEmpty()));
        return control;
    }

    /** A label that is never cut short, and explains the term in it, if any. */
    public static Label label(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        explain(label, Glossary.find(text));
        return label;
    }

    /** A label that wraps, and takes no room while it is empty. */
    public static Label note(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.textProperty().subscribe(now -> show(label, !now.isEmpty()));
        return label;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button button(String id, String text, String hint, Runnable action) {
        Button button = hinted(named(new Button(text), id, text), hint);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String id, String text, Feather icon, String hint, Runnable action) {
        Button button = button(id, text, hint, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    public static Button iconButton(String id, Feather icon, String name, Runnable action) {
        return named(styled(button(id, "", icon, name, action), "flat", "icon-only"), id, name);
    }

    public static CheckBox checkBox(String id, String text, BooleanProperty property) {
        CheckBox box = named(new CheckBox(text), id, text);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(property);
        return box;
    }

    /** Buttons of which exactly one is down: the one for the property's value. Each has the id "ID-INDEX". */
    public static <T> SegmentedButton segments(
            String id, List<T> values, Function<T, String> text, Property<T> property) {
        SegmentedButton bar = new SegmentedButton();
        bar.setMinWidth(Region.USE_PREF_SIZE);
        bar.setFocusTraversable(false);
        Runnable sync = () -> IntStream.range(0, values.size())
                .forEach(i -> bar.getButtons().get(i).setSelected(values.get(i).equals(property.getValue())));
        for (T value : values) {
            ToggleButton button = named(
                    new ToggleButton(text.apply(value)),
                    id + "-" + bar.getButtons().size(),
                    text.apply(value));
            // A toggle group would move the selection with the arrow keys, without telling the property.
            button.setOnAction(event -> {
                property.setValue(value);
                sync.run();
            });
            bar.getButtons().add(button);
        }
        bar.setToggleGroup(null);
        property.subscribe(now -> sync.run());
        return bar;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** A row whose controls share its width. */
    public static HBox filledRow(Control... controls) {
        for (Control control : controls) {
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        return row(controls);
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <T extends Node> T growingDown(T node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    /** A titled group of settings. */
    public static VBox section(String title, Node... children) {
        VBox section = column(styled(new Label(title.toUpperCase(Locale.ROOT)), "section-title"));
        section.getChildren().addAll(children);
        return section;
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        // The viewport is cached as one picture, which any change inside it would draw again whole.
        pane.skinProperty().subscribe(() -> pane.getChildrenUnmodifiable().forEach(child -> child.setCache(false)));
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    static Color colour(int argb) {
        return Color.rgb(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }
}
