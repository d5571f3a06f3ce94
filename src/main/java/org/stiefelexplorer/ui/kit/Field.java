package org.stiefelexplorer.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.problem.InputException;

/**
 * A setting that is typed, and perhaps also slid. A wrong entry is explained under it and changes nothing; it is tried
 * again when another setting changes, in case that has made it right.
 */
public final class Field extends VBox {
    private final List<Runnable> followers = new ArrayList<>();
    private final Label label;
    private final TextField input = new TextField();
    private final Label error = Controls.note("", "error");
    private final Supplier<?> value;
    private final Consumer<String> accept;
    private String synced = "";
    private boolean syncing;
    private boolean eager = true;

    /** Shows a value of the model, and hands it what is typed. The model refuses by an {@link InputException}. */
    public Field(ScreenModel model, String id, String name, Supplier<?> value, Consumer<String> accept) {
        this.value = value;
        this.accept = accept;
        label = Controls.label(name);
        label.setLabelFor(input);
        Controls.named(input, id, name);
        error.setId(id + "-error");
        getStyleClass().add("field");
        getChildren().addAll(Controls.row(label, Controls.spacer(), input), error);

        PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(700));
        pause.setOnFinished(event -> commit());
        input.textProperty().subscribe(() -> {
            if (eager && input.isFocused() && !syncing && !input.getText().isBlank()) {
                pause.playFromStart();
            }
        });
        input.setOnAction(event -> commit());
        input.focusedProperty().subscribe(focused -> {
            if (!focused) {
                commit();
            }
        });
        input.setOnKeyPressed(event -> {
            if ((event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)
                    && input.getText().matches("-?\\d{1,15}")) {
                input.setText(
                        Long.toString(Long.parseLong(input.getText()) + (event.getCode() == KeyCode.UP ? 1 : -1)));
                commit();
                event.consume();
            }
        });
        // A field would undo only its own text, which means something only while an entry is half typed.
        input.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.Z
                    && event.isShortcutDown()
                    && input.getText().equals(synced)) {
                if (event.isShiftDown()) {
                    model.desk.history().redo();
                } else {
                    model.desk.history().undo();
                }
                event.consume();
            }
        });
        follow(this::sync);
        model.onSettings(this::refresh);
        model.onDiscard(() -> {
            input.setText(synced);
            explain("");
        });
    }

    /** A field for a whole number. */
    public static Field whole(ScreenModel model, String id, String name, IntSupplier value, IntConsumer accept) {
        return new Field(model, id, name, value::getAsInt, text -> accept.accept(Fields.integer(text)));
    }

    /** With a slider over part of the range, which hands the model only values that it can take. */
    public Field withSlider(DoubleSupplier least, DoubleSupplier most, double step, DoubleConsumer slide) {
        Slider slider = Controls.named(new Slider(), input.getId() + "-slider", label.getText());
        slider.setBlockIncrement(step);
        boolean[] following = {false};
        follow(() -> {
            following[0] = true;
            slider.setMin(least.getAsDouble());
            slider.setMax(most.getAsDouble());
            if (!slider.isValueChanging()) {
                slider.setValue(Fields.number(value.get().toString()));
            }
            following[0] = false;
        });
        slider.valueProperty().subscribe((before, now) -> {
            double snapped = Math.rint(now.doubleValue() / step) / (1 / step);
            if (!following[0] && snapped != Fields.number(value.get().toString())) {
                attempt(() -> slide.accept(snapped));
            }
        });
        getChildren().add(1, slider);
        return this;
    }

    /** With the input on a line of its own, for a list. */
    public Field wide() {
        getChildren().set(0, Controls.column(label, Controls.styled(input, "wide")));
        return this;
    }

    /** With a short name, the slider and the input on one line. */
    public Field inline(String shortName) {
        label.setText(shortName);
        Node slider = getChildren().remove(1);
        getChildren().set(0, Controls.row(label, Controls.growing(slider), Controls.styled(input, "narrow")));
        return this;
    }

    private void follow(Runnable follower) {
        followers.add(follower);
        follower.run();
    }

    /** Shows the value again, for when it has changed without a setting changing. */
    public void refresh() {
        followers.forEach(Runnable::run);
    }

    /** Waits for Enter or for the focus to leave, rather than for a pause in the typing, where half an entry would do harm. */
    public Field committedOnlyWhenDone() {
        eager = false;
        return this;
    }

    public Field hinted(String hint) {
        Controls.hinted(label, hint);
        input.setAccessibleHelp(hint);
        return this;
    }

    public void rename(String name) {
        label.setText(name);
        input.setAccessibleText(name);
    }

    private void commit() {
        if (input.getText().equals(synced)) {
            explain("");
        } else if (!syncing) {
            attempt(() -> accept.accept(input.getText()));
        }
    }

    private void attempt(Runnable change) {
        try {
            explain("");
            change.run();
            sync();
        } catch (InputException wrong) {
            explain(String.valueOf(wrong.getMessage()));
        }
    }

    private void sync() {
        String now = value.get().toString();
        if (now.equals(synced) && !error.getText().isEmpty()) {
            Platform.runLater(this::commit);
        } else if (!now.equals(synced)) {
            syncing = true;
            synced = now;
            // What is being typed stays as it is typed, so long as it means the same.
            if (!input.isFocused()
                    || !input.getText().replaceAll("[\\s,]|\\.0*$", "").equals(now.replaceAll("[\\s,]", ""))) {
                input.setText(now);
            }
            explain("");
            syncing = false;
        }
    }

    private void explain(String problem) {
        error.setText(problem);
        input.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !problem.isEmpty());
    }
}
