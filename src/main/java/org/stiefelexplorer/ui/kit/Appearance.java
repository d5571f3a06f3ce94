package org.stiefelexplorer.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Font;
import org.stiefelexplorer.files.Assets;
import org.stiefelexplorer.plot.Palette;

/** The theme and the size of the type, for every window and plot. */
public final class Appearance {
    static final String FONT = "Inter";

    private static final List<Double> ZOOMS = List.of(0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0);
    private static final double BASE_SIZE = 13;
    private static final double PRESENTATION_ZOOM = 1.35;
    private static final double SMALLEST_READABLE = 11;
    private static final String SIZE_WITHIN = "type size";

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final DoubleProperty zoom = new SimpleDoubleProperty();
    private final DoubleProperty baseSize = new SimpleDoubleProperty(BASE_SIZE);
    private final DoubleProperty presentedSize = new SimpleDoubleProperty(PRESENTATION_ZOOM * BASE_SIZE);
    private final DoubleBinding fontSize = Bindings.createDoubleBinding(
            () -> (double) Math.round((presenting.get() ? presentedSize : baseSize).get() * zoom.get()),
            baseSize,
            presentedSize,
            zoom,
            presenting);

    Appearance(Preferences preferences) {
        Stream.of("Regular", "Bold")
                .forEach(weight -> Font.loadFont(
                        Assets.url("fonts/Inter-" + weight + ".otf").toExternalForm(), BASE_SIZE));
        dark.set(preferences.text("theme").equals("dark"));
        zoom.set(preferences.number("zoom", 1, ZOOMS.get(0), ZOOMS.get(ZOOMS.size() - 1)));
        dark.subscribe(on -> {
            Application.setUserAgentStylesheet((on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            preferences.put("theme", on ? "dark" : "light");
        });
        zoom.subscribe(value -> preferences.put("zoom", value));
    }

    public BooleanProperty dark() {
        return dark;
    }

    public BooleanProperty presenting() {
        return presenting;
    }

    /** In pixels. */
    public DoubleBinding fontSize() {
        return fontSize;
    }

    /** Lets the type grow a little with the window, so that a large one is not mostly empty. */
    public void fitTo(double width, double height) {
        baseSize.set(Math.max(BASE_SIZE, Math.min(BASE_SIZE + 2, Math.floor(Math.min(width / 120, height / 66)))));
        // A small projector has less room for large type, and a very fine one is no nearer to the back row.
        double large = Math.max(PRESENTATION_ZOOM * baseSize.get(), Math.min(width / 96, height / 54));
        presentedSize.set(Math.max(baseSize.get(), Math.min(large, Math.min(width / 70, height / 39))));
    }

    /** How far the type of a crowded page may shrink: a little below what the user's zoom asks for. */
    double smallestSize() {
        return Math.min(fontSize.get(), Math.max(SMALLEST_READABLE, Math.floor(0.85 * BASE_SIZE * zoom.get())));
    }

    /** Gives a part of the window a size of type of its own. Returns whether that is a change. */
    boolean setSizeWithin(Parent part, double size) {
        // The window's own size needs no style, and setting one would style the part all over again.
        Double own = size == fontSize.get() ? null : size;
        if (Objects.equals(own, part.getProperties().put(SIZE_WITHIN, own))) {
            return false;
        }
        part.setStyle(own == null ? "" : String.format(Locale.ROOT, "-fx-font-size: %.0fpx;", size));
        part.getStylesheets().setAll(own == null ? List.of() : List.of(sheet(icons(size))));
        return true;
    }

    /** The size of the type where a node stands, in pixels. */
    double sizeAt(Node node) {
        for (Node at = node; at != null; at = at.getParent()) {
            if (at.hasProperties() && at.getProperties().get(SIZE_WITHIN) instanceof Double size) {
                return size;
            }
        }
        return fontSize.get();
    }

    Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** One step larger for 1, smaller for −1, and back to normal for 0. */
    public void zoom(int direction) {
        Stream<Double> beyond = ZOOMS.stream().filter(step -> direction * (step - zoom.get()) > 0);
        zoom.set(
                direction == 0
                        ? 1
                        : beyond.min(Comparator.comparingDouble(step -> direction * step))
                                .orElse(zoom.get()));
    }

    /** Makes a window's root follow the theme and the zoom. */
    public void style(Parent root) {
        root.getStylesheets().addAll(Assets.url("styles/explorer.css").toExternalForm(), variables());
        int index = root.getStylesheets().size() - 1;
        root.getProperties().put(this, onChange(() -> root.getStylesheets().set(index, variables())));
    }

    /** What CSS cannot work out for itself. An icon's size cannot be in ems, since it sets the icon's own font. */
    private String variables() {
        double size = fontSize.get();
        String css = String.format(
                Locale.ROOT,
                """
                .root { -fx-font-size: %.0fpx; -page: %s; -card: %s; }
                .place > .ikonli-font-icon { -fx-icon-size: %.0fpx; }
                """,
                size,
                dark.get() ? "#0d1117" : "#f3f5f8",
                dark.get() ? "#161b22" : "#ffffff",
                1.45 * size);
        return sheet(icons(size) + css);
    }

    private static String icons(double size) {
        return String.format(Locale.ROOT, ".ikonli-font-icon { -fx-icon-size: %.0fpx; }%n", 1.12 * size);
    }

    private static String sheet(String css) {
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }

    /** Calls back, for as long as the owner keeps the listener, whenever anything drawn by hand must be drawn again. */
    InvalidationListener onChange(Runnable redraw) {
        InvalidationListener listener = observable -> redraw.run();
        dark.addListener(new WeakInvalidationListener(listener));
        fontSize.addListener(new WeakInvalidationListener(listener));
        return listener;
    }
}
