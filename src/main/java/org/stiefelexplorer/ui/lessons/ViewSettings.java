package org.stiefelexplorer.ui.lessons;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import org.stiefelexplorer.figures.internal.frame.Camera;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.PlotView;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;
import org.stiefelexplorer.ui.kit.internal.turning.FrameTurner;

/** The settings that every screen has, which belong to its view: the tab, a plot's zoom, and where a frame is seen from. */
final class ViewSettings {
    /** Starts an answer that was recorded whole, and so builds on the opening example and not on its scene. */
    static final String RESET = "reset = yes";

    private static final int MOST_TABS = 20;

    private ViewSettings() {}

    /** The actions build the view, but checking a setting does not. */
    static Script script(Screen screen) {
        Script script = new Script();
        script.flag("reset", wanted -> {
            if (wanted) {
                screen.view().showOpening();
            }
        });
        script.whole("tab", 1, MOST_TABS, number -> turnTo(screen, number - 1));
        ofPlot(
                script,
                screen,
                "zoom",
                text -> zoom(Terms.numbers(text, 4)),
                (plot, zoom) -> plot.zoom().set(zoom));
        ofPlot(
                script,
                screen,
                "camera",
                text -> {
                    double[] angles = Terms.numbers(text, 2);
                    return new Camera(angles[0], angles[1]);
                },
                (plot, camera) -> FrameTurner.cameraOf(plot).ifPresent(eye -> eye.set(camera)));
        return script;
    }

    private static void turnTo(Screen screen, int index) {
        shown(screen.view(), Tabs.class).findFirst().ifPresent(tabs -> {
            for (boolean turned = true; turned && tabs.selectedIndex().getValue() != index; ) {
                turned = tabs.turn(Integer.signum(index - tabs.selectedIndex().getValue()));
            }
        });
    }

    /** It waits for the figure, since a plot that gets other axes drops its zoom. */
    private static <T> void ofPlot(
            Script script, Screen screen, String name, Function<String, T> parser, BiConsumer<PlotView, T> apply) {
        script.setting(
                name,
                text -> {
                    String[] parts = text.split(":", 2);
                    if (parts.length < 2) {
                        throw new InputException("This reads \"" + name + " = panel: numbers\".");
                    }
                    return Map.entry(
                            Course.requireOneOf("panel", parts[0].strip(), screen.panels().stream()),
                            parser.apply(parts[1]));
                },
                wanted -> screen.model()
                        .whenSettled(() -> shown(screen.view(), FigureCard.class)
                                .filter(card -> card.getId().equals(wanted.getKey()))
                                .forEach(card -> apply.accept(card.plot(), wanted.getValue()))));
    }

    private static Zoom zoom(double[] shares) {
        for (int axis = 0; axis < 4; axis += 2) {
            if (shares[axis] < 0 || shares[axis + 1] > 1 + 1e-9 || shares[axis + 1] - shares[axis] < 1e-3) {
                throw new InputException("A zoom gives the start and the end of each axis, as shares from 0 to 1.");
            }
        }
        return new Zoom(shares[0], shares[1], shares[2], shares[3]);
    }

    static void record(Screen screen, Recording recording) {
        ScreenView view = screen.view();
        if (view.singled().get().isEmpty()) {
            shown(view, Tabs.class)
                    .findFirst()
                    .ifPresent(tabs -> recording.set("tab", tabs.selectedIndex().getValue() + 1));
        }
        shown(view, FigureCard.class).forEach(card -> {
            Zoom zoom = card.plot().zoom().get();
            if (!zoom.equals(Zoom.NONE)) {
                recording.set("zoom", of(card, zoom.x0(), zoom.x1(), zoom.y0(), zoom.y1()));
            }
            FrameTurner.cameraOf(card.plot())
                    .map(ObjectProperty::get)
                    .ifPresent(eye -> recording.set("camera", of(card, eye.yaw(), eye.pitch())));
        });
    }

    private static String of(FigureCard card, double... numbers) {
        return Arrays.stream(numbers).mapToObj(Recording::exact).collect(joining(" ", card.getId() + ": ", ""));
    }

    /** The visible nodes of a kind among a screen's panels, in reading order. They need no skin to be found. */
    static <T> Stream<T> shown(Node node, Class<T> kind) {
        return visible(node).filter(kind::isInstance).map(kind::cast);
    }

    private static Stream<Node> visible(Node node) {
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children(node).stream().flatMap(ViewSettings::visible))
                : Stream.empty();
    }

    static List<Node> children(Node node) {
        if (node instanceof ScrollPane pane) {
            return Stream.ofNullable(pane.getContent()).toList();
        }
        return node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    }
}
