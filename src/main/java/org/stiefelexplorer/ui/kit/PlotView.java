package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Renderer;
import org.stiefelexplorer.plot.Zoom;

/** Draws a figure, shows its values under the pointer, and zooms. {@link PlotInput} holds the mouse and the keys. */
public final class PlotView extends Region {
    /**
     * A place in a figure's own coordinates.
     *
     * @param key of what was there when the button went down, if anything
     * @param first whether this is the start of a drag
     */
    public record Pointer(double x, double y, Optional<Object> key, boolean first) {}

    private final Desk desk;
    private Canvas canvas = new Canvas();
    private final Label message = Controls.styled(new Label(), "placeholder");
    private final Label tip = Controls.styled(new Label(), "plot-tip");
    private final Region highlight = Controls.styled(new Region(), "plot-highlight");
    private final ObjectProperty<Optional<Figure>> figure = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Zoom> zoom = new SimpleObjectProperty<>(Zoom.NONE);
    private final ObjectProperty<Optional<Object>> pointed = new SimpleObjectProperty<>(Optional.empty());
    private final PlotInput input;
    private Optional<Figure> lit = Optional.empty();
    private List<Mark> annotations = List.of();
    private @Nullable Frame frame;
    private boolean dirty;
    private double drawnSize;

    /** The size of the canvas's texture, which grows with the canvas and never shrinks. */
    private Dimension2D texture = new Dimension2D(0, 0);

    PlotView(Desk desk) {
        this.desk = desk;
        getStyleClass().add("plot");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Arrow keys step through the values, Enter chooses one, and plus, minus and 0 zoom.");
        setMinSize(0, 0);
        setPrefSize(100, 100);
        message.setWrapText(true);
        tip.setWrapText(true);
        for (Node child : List.of(canvas, message, highlight, tip)) {
            child.setManaged(false);
            child.setMouseTransparent(true);
            getChildren().add(child);
        }
        input = new PlotInput(this);
        setUserData(desk.appearance().onChange(this::redraw));
        zoom.subscribe(this::redraw);
        desk.textures().watch(this);
        point(Optional.empty());
    }

    public Optional<Figure> figure() {
        return figure.get();
    }

    /** The figure with what is lit in it, and with the marks that are drawn over it. */
    public Optional<Figure> asDrawn() {
        List<Mark> over = annotations;
        return figure.get().map(shown -> lit.orElse(shown).with(drawn -> over.forEach(mark -> mark.draw(drawn))));
    }

    ObservableValue<Optional<Figure>> figureProperty() {
        return figure;
    }

    public ObjectProperty<Zoom> zoom() {
        return zoom;
    }

    /** The scales and the places to hover, as last drawn. */
    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    /** What to say while there is no figure. */
    public StringProperty placeholder() {
        return message.textProperty();
    }

    void show(Optional<Figure> next) {
        if (next.equals(figure.get())) {
            return;
        }
        if (next.isPresent()
                && figure.get()
                        .filter(old -> old.x().equals(next.get().x())
                                && old.y().equals(next.get().y()))
                        .isEmpty()) {
            zoom.set(Zoom.NONE);
        }
        lit = Optional.empty();
        figure.set(next);
        setAccessibleText(next.map(Figure::title).orElse("Empty plot"));
        redraw();
    }

    /** Calls back with the key of what the pointer or the arrow keys are on, whenever that changes. */
    public void onPoint(Consumer<Optional<Object>> handler) {
        pointed.subscribe((before, now) -> handler.accept(now));
    }

    /**
     * Draws a variant of the figure in which something is lit, until another figure is shown. It must have the same
     * axes. What the pointer is on stays as it is, and exports take the plain figure.
     */
    public void light(Optional<Figure> variant) {
        if (!variant.equals(lit)) {
            lit = variant;
            dirty = true;
            requestLayout();
        }
    }

    /** Draws marks over every figure that is shown from now on. Exports take the plain figure. */
    public void annotate(List<Mark> marks) {
        annotations = List.copyOf(marks);
        redraw();
    }

    public void onClick(Consumer<Pointer> handler) {
        input.onClick(handler);
    }

    /** Dragging calls this instead of moving the view, which then takes Shift or the middle button. */
    public void onDrag(Consumer<Pointer> handler) {
        input.onDrag(handler);
    }

    /** The end of a drag calls this, with the key of what is under the pointer then. */
    public void onDrop(Consumer<Pointer> handler) {
        input.onDrop(handler);
    }

    /** Arrow keys call this, with steps to the right and up, instead of stepping through the values. */
    public void onArrows(BiConsumer<Integer, Integer> handler) {
        input.onArrows(handler);
    }

    private void redraw() {
        dirty = true;
        point(Optional.empty());
        requestLayout();
    }

    /** Draws if that was put off because the plot was hidden. */
    void revealed() {
        if (dirty) {
            requestLayout();
        }
    }

    boolean isInSight() {
        return getScene() != null && isUnhidden();
    }

    private boolean isUnhidden() {
        return Stream.iterate((Node) this, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** Draws again if the plot has come into sight, and gives up its canvas if it has gone out of sight. */
    Optional<Canvas> followSight() {
        if (isInSight()) {
            revealed();
            return Optional.empty();
        }
        return texture.getWidth() > 0 ? Optional.of(replaceCanvas()) : Optional.empty();
    }

    private Canvas replaceCanvas() {
        Canvas spent = canvas;
        canvas = new Canvas();
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        getChildren().set(0, canvas);
        texture = new Dimension2D(0, 0);
        dirty = true;
        return spent;
    }

    /** Says what a place holds, or stops saying it. */
    void point(Optional<Hit> hit) {
        if (!hit.map(Hit::key).equals(pointed.get())) {
            pointed.set(hit.map(Hit::key));
        }
        tip.setVisible(hit.isPresent());
        highlight.setVisible(hit.isPresent());
        hit.ifPresent(found -> {
            Box box = found.box();
            highlight.resizeRelocate(box.left(), box.top(), box.width(), box.height());
            tip.setText(found.text().get());
            tip.applyCss();
            double width = Math.min(getWidth(), Math.ceil(tip.prefWidth(-1)) + 1);
            double height = tip.prefHeight(width);
            boolean fitsRight = box.right() + 6 + width <= getWidth();
            double x = fitsRight ? box.right() + 6 : box.left() - 6 - width;
            double y = x >= 0
                    ? box.centreY() - height / 2
                    : box.top() - height - 4 >= 0 ? box.top() - height - 4 : box.bottom() + 4;
            tip.resizeRelocate(Math.max(0, x), Math.max(0, Math.min(getHeight() - height, y)), width, height);
            if (isFocused()) {
                setAccessibleText(tip.getText());
            }
        });
    }

    @Override
    protected void layoutChildren() {
        message.setVisible(figure.get().isEmpty());
        message.resizeRelocate(0, 0, getWidth(), getHeight());
        double base = desk.appearance().sizeAt(this);
        dirty |= canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight() || base != drawnSize;
        if (!dirty || !isUnhidden()) {
            return;
        }
        if (texture.getWidth() * texture.getHeight() > 1.5 * getWidth() * getHeight()) {
            Textures.free(List.of(replaceCanvas()));
        }
        texture = new Dimension2D(Math.max(texture.getWidth(), getWidth()), Math.max(texture.getHeight(), getHeight()));
        dirty = false;
        drawnSize = base;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        // Type grows a little with the plot, so that a large one is not mostly empty.
        double em = base * Math.max(0.86, Math.min(1.12, 0.72 + Math.min(getWidth(), 1.5 * getHeight()) / base / 190));
        Renderer renderer = new Renderer(
                new CanvasSurface(canvas.getGraphicsContext2D()),
                desk.appearance().palette(),
                em);
        frame = asDrawn()
                .map(shown -> renderer.draw(shown, zoom.get(), new Box(0, 0, getWidth(), getHeight())))
                .orElse(null);
    }
}
