package org.stiefelexplorer.ui.kit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Page;
import org.stiefelexplorer.plot.Palette;
import org.stiefelexplorer.plot.Zoom;
import org.stiefelexplorer.problem.InputException;

/** Asks for the format, size and theme of an exported figure, beside a preview. The answers are remembered. */
final class PageDialog {
    private static final double POINTS_PER_CENTIMETRE = 72 / 2.54;
    private static final List<String> ENDINGS = List.of("pdf", "svg", "png");

    /** In lines of type, the least side that leaves a plot room inside its axes. */
    private static final int LEAST_LINES = 10;

    /** Sides in centimetres, and type in points. */
    private record Size(String name, double width, double height, double type) {}

    private static final List<Size> SIZES =
            List.of(new Size("Slide", 24, 13.5, 14), new Size("Page", 15, 9.5, 9), new Size("Column", 8.5, 6.5, 7));

    /** A length that is typed, and the range that it must be in. */
    private record Entry(String key, String name, String unit, double least, double most, TextField input) {
        double value() {
            double value = Fields.number(input.getText());
            if (value < least || value > most) {
                throw new InputException(name + " must be between " + Numbers.significant(least, 4) + " and "
                        + Numbers.significant(most, 4) + " " + unit + ".");
            }
            return value;
        }

        void set(double value) {
            input.setText(Numbers.significant(value, 6));
        }
    }

    private final Desk desk;
    private final Figure figure;
    private final Zoom zoom;
    private final Entry width = new Entry("width", "Width", "cm", 3, 120, new TextField());
    private final Entry height = new Entry("height", "Height", "cm", 3, 120, new TextField());
    private final Entry type = new Entry("type", "Type size", "pt", 4, 72, new TextField());
    private final ObjectProperty<String> ending = new SimpleObjectProperty<>();
    private final ObjectProperty<Size> size = new SimpleObjectProperty<>();
    private final BooleanProperty light = new SimpleBooleanProperty();
    private final BooleanProperty titled = new SimpleBooleanProperty();
    private final Label error = Controls.note("", "error");
    private final Canvas canvas = new Canvas();
    private final Pane preview = new Pane(canvas);
    private Optional<Page> page = Optional.empty();

    PageDialog(Desk desk, Figure figure, Zoom zoom) {
        this.desk = desk;
        this.figure = figure;
        this.zoom = zoom;
        String remembered = desk.preferences().text("page.format");
        ending.set(ENDINGS.contains(remembered) ? remembered : ENDINGS.get(0));
        light.set(!desk.preferences().text("page.light").equals("false"));
        titled.set(!desk.preferences().text("page.titled").equals("false"));
    }

    /** Opens the dialog, which hands on the file's ending and the page. */
    void show(BiConsumer<String, Page> save) {
        Size first = SIZES.get(0);
        error.setId("page-error");
        VBox settings = Controls.column(
                Controls.section(
                        "Format",
                        Controls.segments("page-format", ENDINGS, text -> text.toUpperCase(Locale.ROOT), ending)),
                Controls.section(
                        "Size",
                        Controls.segments("page-size", SIZES, Size::name, size),
                        row(width, first.width()),
                        row(height, first.height()),
                        row(type, first.type())),
                Controls.checkBox("page-light", "In the light theme", light),
                Controls.checkBox("page-titled", "With its title", titled),
                error);
        settings.lookup("#page-light").setDisable(desk.appearance().palette() == Palette.LIGHT);
        double em = desk.appearance().fontSize().get();
        settings.setSpacing(0.8 * em);
        settings.setPrefWidth(16 * em);
        settings.setMinWidth(16 * em);
        canvas.setManaged(false);
        preview.setAccessibleText("Preview: " + figure.title());
        HBox content = new HBox(1.2 * em, settings, Controls.growing(preview));

        Modal modal = new Modal(desk, "page-dialog", "Save the figure", content).dismissedBy("Cancel");
        Button accept = modal.button("page-save", "Save…", ButtonBar.ButtonData.OK_DONE, () -> {
            remember();
            page.ifPresent(chosen -> save.accept(ending.get(), chosen));
        });
        Runnable update = () -> {
            read();
            accept.setDisable(page.isEmpty());
            drawPreview();
        };
        size.subscribe((before, chosen) -> {
            if (chosen != null && !matches(chosen)) {
                width.set(chosen.width());
                height.set(chosen.height());
                type.set(chosen.type());
            }
        });
        for (Entry entry : List.of(width, height, type)) {
            entry.input().textProperty().subscribe(() -> {
                size.set(SIZES.stream().filter(this::matches).findFirst().orElse(null));
                update.run();
            });
        }
        size.set(SIZES.stream().filter(this::matches).findFirst().orElse(null));
        light.subscribe(update);
        titled.subscribe(update);
        preview.layoutBoundsProperty().subscribe(update);
        update.run();
        modal.show(62, 34);
    }

    private HBox row(Entry entry, double fallback) {
        entry.set(desk.preferences().number("page." + entry.key(), fallback, entry.least(), entry.most()));
        String name = entry.name() + ", " + entry.unit();
        Label label = new Label(name);
        label.setLabelFor(Controls.named(entry.input(), "page-" + entry.key(), name));
        return Controls.styled(Controls.row(label, Controls.spacer(), entry.input()), "field");
    }

    private boolean matches(Size candidate) {
        try {
            return new Size(candidate.name(), width.value(), height.value(), type.value()).equals(candidate);
        } catch (InputException wrong) {
            return false;
        }
    }

    private void read() {
        page = Optional.empty();
        error.setText("");
        for (Entry entry : List.of(width, height, type)) {
            boolean wrong = false;
            try {
                entry.value();
            } catch (InputException refused) {
                wrong = true;
                error.setText(refused.getMessage());
            }
            entry.input().pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), wrong);
        }
        if (!error.getText().isEmpty()) {
            return;
        }
        double wide = width.value() * POINTS_PER_CENTIMETRE;
        double high = height.value() * POINTS_PER_CENTIMETRE;
        if (Math.min(wide, high) < LEAST_LINES * type.value()) {
            error.setText("Type of this size leaves no room for the plot. Choose "
                    + Numbers.down(Math.min(wide, high) / LEAST_LINES, 2) + " pt or less, or a larger figure.");
            return;
        }
        Palette palette = light.get() ? Palette.LIGHT : desk.appearance().palette();
        page = Optional.of(new Page(wide, high, type.value(), palette, titled.get()));
    }

    private void drawPreview() {
        canvas.setOpacity(page.isPresent() ? 1 : 0.3);
        page.filter(chosen -> preview.getWidth() > 0 && preview.getHeight() > 0).ifPresent(chosen -> {
            double fit = Math.min(preview.getWidth() / chosen.width(), preview.getHeight() / chosen.height());
            canvas.setWidth(Math.floor(fit * chosen.width()));
            canvas.setHeight(Math.floor(fit * chosen.height()));
            canvas.relocate(
                    Math.floor((preview.getWidth() - canvas.getWidth()) / 2),
                    Math.floor((preview.getHeight() - canvas.getHeight()) / 2));
            GraphicsContext pen = canvas.getGraphicsContext2D();
            pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            pen.save();
            pen.scale(fit * chosen.scale(), fit * chosen.scale());
            chosen.draw(figure, zoom, new CanvasSurface(pen));
            pen.restore();
            pen.setStroke(Controls.colour(desk.appearance().palette().argb(Ink.AXIS, 1)));
            pen.strokeRect(0.5, 0.5, canvas.getWidth() - 1, canvas.getHeight() - 1);
        });
    }

    private void remember() {
        List.of(width, height, type).forEach(entry -> desk.preferences().put("page." + entry.key(), entry.value()));
        desk.preferences().put("page.format", ending.get());
        desk.preferences().put("page.light", light.get());
        desk.preferences().put("page.titled", titled.get());
    }
}
