package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.shape.SVGPath;
import org.controlsfx.control.SegmentedButton;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Page;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Svg;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.TextTable;

/**
 * A screen's panels as HTML, arranged as they are on it, without their controls. The screen is read on the JavaFX
 * thread, and the suppliers draw its figures later, in a job.
 */
final class ScreenHtml {
    private static final int MOST_NAMES = 200;
    private static final double EM = 14;

    /** The size of a formula's outlines, in ems of the text beside it. */
    private static final double FORMULA_SCALE = 1.15 / 100;

    private ScreenHtml() {}

    static String headline(ScreenView view) {
        return ViewSettings.shown(view, Prose.class)
                .filter(prose -> "headline".equals(prose.getId()))
                .map(Prose::getText)
                .findFirst()
                .orElse("");
    }

    static Supplier<String> of(ScreenView view) {
        return joined(parts(view.getCenter(), false), "", "");
    }

    private static Supplier<String> joined(List<Supplier<String>> parts, String start, String end) {
        return () -> parts.stream().map(Supplier::get).collect(joining("\n", start, end));
    }

    private static List<Supplier<String>> text(String html) {
        return html.isEmpty() ? List.of() : List.of(() -> html);
    }

    private static List<Supplier<String>> parts(Node node, boolean inCard) {
        if (!node.isVisible()) {
            return List.of();
        }
        if (node instanceof Card) {
            List<Supplier<String>> content = within(node, true);
            boolean isOnlyControls =
                    content.size() == 1 && ViewSettings.shown(node, Label.class).anyMatch(ScreenHtml::isTitle);
            return content.isEmpty() || isOnlyControls ? List.of() : List.of(joined(content, "<figure>", "</figure>"));
        }
        if (node instanceof Split split) {
            return sideBySide(split, inCard);
        }
        return inCard ? content(node) : within(node, false);
    }

    private static boolean isTitle(Label label) {
        return label.getStyleClass().contains("card-title");
    }

    private static List<Supplier<String>> within(Node node, boolean inCard) {
        return ViewSettings.children(node).stream()
                .flatMap(child -> parts(child, inCard).stream())
                .toList();
    }

    private static List<Supplier<String>> sideBySide(Split split, boolean inCard) {
        List<Node> shown =
                split.getChildrenUnmodifiable().stream().filter(Node::isVisible).toList();
        if (shown.stream().allMatch(child -> child.getLayoutX() == 0)) {
            return within(split, inCard);
        }
        List<Supplier<String>> columns = shown.stream()
                .map(child -> joined(
                        parts(child, inCard),
                        "<div style=\"flex:"
                                + Math.round(child.getLayoutBounds().getWidth()) + "\">",
                        "</div>"))
                .toList();
        return List.of(joined(columns, "<div class=\"row\">", "</div>"));
    }

    private static List<Supplier<String>> content(Node node) {
        if (node instanceof PlotView plot) {
            return plot(plot);
        } else if (node instanceof TextTable table) {
            return text(table(table));
        } else if (node instanceof Formula formula) {
            return text(formula(formula));
        } else if (node instanceof Prose prose) {
            return text(Handout.element("p", prose.getText().strip()));
        } else if (node instanceof Label label) {
            return text(Handout.element(
                    isTitle(label) || label.getStyleClass().contains("strong") ? "h3" : "p",
                    Objects.toString(label.getText(), "")));
        } else if (node instanceof SegmentedButton buttons
                && buttons.getStyleClass().contains("scoreboard")) {
            return text(buttons.getButtons().stream()
                    .map(button -> Handout.element(button.isSelected() ? "b" : "span", button.getText()))
                    .collect(joining(" · ", "<p>", "</p>")));
        } else if (node instanceof ListView<?> list) {
            return text(Handout.element("p", names(list)));
        }
        return isControl(node) ? List.of() : within(node, true);
    }

    /** Also a row of controls with their labels, which would mean nothing without them. */
    private static boolean isControl(Node node) {
        return node instanceof Field
                || (node instanceof Control && !(node instanceof ScrollPane))
                || (node instanceof HBox
                        && !node.getStyleClass().contains("card-header")
                        && ViewSettings.shown(node, ComboBoxBase.class)
                                .findAny()
                                .isPresent());
    }

    private static List<Supplier<String>> plot(PlotView plot) {
        Optional<Figure> drawn = plot.asDrawn();
        if (drawn.isEmpty()) {
            return text(Handout.element("p", plot.placeholder().get()));
        }
        Zoom zoom = plot.zoom().get();
        Page page = new Page(
                Math.max(8 * EM, plot.getWidth()), Math.max(4 * EM, plot.getHeight()), 0.95 * EM, Palette.LIGHT, false);
        return List.of(() -> {
            Work.checkpoint();
            String svg = Svg.of(drawn.get(), zoom, page);
            // HTML needs neither the prolog nor the namespaces, and the page's style gives the size.
            return "<svg role=\"img\" class=\"plot\"" + svg.substring(svg.indexOf(" viewBox="));
        });
    }

    private static String table(TextTable table) {
        return table.rows().isEmpty()
                ? ""
                : table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> "<td>" + Handout.escaped(cell) + "</td>")
                                .collect(joining("", "<tr>", "</tr>")))
                        .collect(joining("\n", "<table>", "</table>"));
    }

    /** All rows as their cells word them, since only a few are on show. */
    private static <T> String names(ListView<T> list) {
        ListCell<T> cell = list.getCellFactory().call(list);
        cell.updateListView(list);
        int count = list.getItems().size();
        return IntStream.range(0, Math.min(MOST_NAMES, count))
                .mapToObj(index -> {
                    cell.updateIndex(index);
                    return Objects.toString(cell.getText(), "");
                })
                .collect(joining(
                        ", ", "", count > MOST_NAMES ? ", and " + Numbers.count(count - MOST_NAMES) + " more" : ""));
    }

    /** As outlines, with the spoken form for a screen reader, or nothing for an empty formula. */
    static String formula(Formula formula) {
        return ViewSettings.shown(formula, SVGPath.class)
                .filter(glyphs -> !glyphs.getContent().isEmpty())
                .map(glyphs -> {
                    Bounds box = glyphs.getLayoutBounds();
                    return String.format(
                            Locale.ROOT,
                            "<svg role=\"img\" class=\"formula\" aria-label=\"%s\" style=\"width:%.2fem\" viewBox=\"%.0f %.0f %.0f %.0f\"><path d=\"%s\"/></svg>",
                            Handout.escaped(formula.getAccessibleText()),
                            FORMULA_SCALE * box.getWidth(),
                            box.getMinX() - 4,
                            box.getMinY() - 4,
                            box.getWidth() + 8,
                            box.getHeight() + 8,
                            glyphs.getContent());
                })
                .collect(joining());
    }
}
