package org.stiefelexplorer.ui;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Modal;
import org.stiefelexplorer.ui.kit.Tile;

/** The built-in samples on their shelves, each with the one thing that it teaches. */
final class GalleryDialog {
    private static final int COLUMNS = 3;

    private GalleryDialog() {}

    static void show(Desk desk, List<Sample.Shelf> shelves, Consumer<Sample> open) {
        VBox page = Controls.styled(new VBox(1.2 * desk.appearance().fontSize().get()), "beside-scroll-bar");
        page.setMinHeight(Region.USE_PREF_SIZE);
        Modal modal = new Modal(desk, "gallery-dialog", "Gallery", Controls.scrolling(page)).dismissedBy("Close");
        for (Sample.Shelf shelf : shelves) {
            page.getChildren().add(Controls.section(shelf.title(), tiles(shelf.samples(), sample -> {
                modal.close();
                open.accept(sample);
            })));
        }
        modal.show(80, 62);
    }

    private static GridPane tiles(List<Sample> samples, Consumer<Sample> open) {
        GridPane grid = Controls.styled(new GridPane(), "form");
        for (int j = 0; j < COLUMNS; j++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(column);
        }
        grid.setMinHeight(Region.USE_PREF_SIZE);
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            String id = "sample-" + sample.file().replaceFirst("\\..*", "");
            Tile tile = new Tile(id, sample.title(), sample.teaches(), () -> open.accept(sample));
            Controls.hinted(tile, "sample-instances/" + sample.file()).setMaxHeight(Double.MAX_VALUE);
            grid.add(tile, i % COLUMNS, i / COLUMNS);
        }
        return grid;
    }
}
