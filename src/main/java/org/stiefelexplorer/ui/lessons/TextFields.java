package org.stiefelexplorer.ui.lessons;

import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.stiefelexplorer.ui.kit.Controls;

/** The fields in which a lesson's texts are typed. */
final class TextFields {
    private TextFields() {}

    static TextField line(String id, String name, StringProperty text) {
        return writing(new TextField(), id, name, text);
    }

    /** One way only, since a field drops characters that it cannot show, and must not change a text that nobody edits. */
    private static <T extends TextInputControl> T writing(T field, String id, String prompt, StringProperty text) {
        Controls.named(field, id, prompt).setPromptText(prompt);
        field.setText(text.get());
        field.textProperty().subscribe((before, now) -> text.set(now));
        return field;
    }

    static TextArea area(String id, String prompt, StringProperty text, int rows) {
        TextArea area = writing(new TextArea(), id, prompt, text);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setMinHeight(Region.USE_PREF_SIZE);
        growWithText(area, rows);
        // A text area keeps Tab for itself, but moves on for Ctrl+Tab.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    /** The form scrolls, so its fields need not. */
    private static void growWithText(TextArea area, int leastRows) {
        Text ruler = new Text();
        Runnable fit = () -> {
            double em = area.getFont().getSize();
            if (area.getWidth() > 4 * em) {
                ruler.setFont(area.getFont());
                ruler.setWrappingWidth(area.getWidth() - 2.4 * em);
                ruler.setText("x");
                double line = ruler.getLayoutBounds().getHeight();
                ruler.setText(area.getText() + " ");
                area.setPrefHeight(
                        Math.max(leastRows * line, ruler.getLayoutBounds().getHeight()) + 1.2 * em);
            }
        };
        area.textProperty().subscribe(fit);
        area.fontProperty().subscribe(fit);
        // A height that is asked for in the middle of a layout would be overlooked.
        area.widthProperty().subscribe(() -> Platform.runLater(fit));
    }
}
