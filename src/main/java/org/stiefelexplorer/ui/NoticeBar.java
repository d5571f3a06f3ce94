package org.stiefelexplorer.ui;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;

/** A message across the top of the window, which stays until it is closed or replaced. */
final class NoticeBar extends HBox {
    NoticeBar(Desk desk) {
        getStyleClass().addAll("row", "notice");
        FontIcon icon = new FontIcon(Feather.INFO);
        Label text = Controls.note("");
        text.setId("notice");
        Button remedy = Controls.button(
                "remedy",
                "",
                "",
                () -> desk.notice()
                        .get()
                        .flatMap(Desk.Notice::remedy)
                        .ifPresent(offered -> offered.action().run()));

        getChildren()
                .addAll(
                        icon,
                        text,
                        Controls.spacer(),
                        remedy,
                        Controls.iconButton(
                                "close-notice",
                                Feather.X,
                                "Close this message",
                                () -> desk.notice().set(Optional.empty())));
        desk.notice().subscribe(notice -> {
            Controls.show(this, notice.isPresent());
            text.setText(notice.map(Desk.Notice::text).orElse(""));
            boolean error = notice.filter(Desk.Notice::isError).isPresent();
            pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), error);
            icon.setIconCode(error ? Feather.ALERT_TRIANGLE : Feather.INFO);
            remedy.setText(
                    notice.flatMap(Desk.Notice::remedy).map(Desk.Remedy::label).orElse(""));
            remedy.setAccessibleText(remedy.getText());
            Controls.show(remedy, !remedy.getText().isEmpty());
        });
    }
}
