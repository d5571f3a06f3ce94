package org.stiefelexplorer.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Tile;

/** The built-in samples, each with the one thing that it teaches. */
final class GalleryDialog {
    private static final int COLUMNS = 3;

    private GalleryDialog() {}

    static void show(Desk desk, List<Sample> samples, Consumer<Sample> open) {
        GridPane grid = Controls.styled(new GridPane(), "form");
        for (int j = 0; j < COLUMNS; j++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(column);
        }
        grid.setMinHeight(Region.USE_PREF_SIZE);
        ScrollPane scroller = Controls.scrolling(grid);
        scroller.setFitToHeight(true);
        Modal modal = new Modal(desk, "gallery-dialog", "Gallery", scroller).dismissedBy("Close");
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            Tile tile = new Tile("sample-" + (i + 1), sample.title(), sample.teaches(), () -> {
                modal.close();
                open.accept(sample);
            });
            Controls.hinted(tile, "sample-instances/" + sample.file()).setMaxHeight(Double.MAX_VALUE);
            GridPane.setVgrow(tile, Priority.ALWAYS);
            grid.add(tile, i % COLUMNS, i / COLUMNS);
        }
        modal.show(76, 36);
    }
}
