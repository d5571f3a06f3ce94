package org.stiefelexplorer.ui.kit;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * Takes their textures from plots that are out of sight. JavaFX has 512 MB for all textures, a canvas keeps its own for
 * good, and on a 4K screen at 150 % the plots of one tab take about 50 MB.
 */
final class Textures {
    private final Set<PlotView> plots = Collections.newSetFromMap(new WeakHashMap<>());

    /** A node is not told when one of its parents is hidden, so every pulse looks. */
    void watch(PlotView plot) {
        plots.add(plot);
        plot.sceneProperty().subscribe((before, scene) -> watch(scene));
    }

    private void watch(@Nullable Scene scene) {
        if (scene != null && scene.getProperties().put(this, true) == null) {
            scene.addPreLayoutPulseListener(() -> free(List.copyOf(plots).stream()
                    .flatMap(plot -> plot.followSight().stream())
                    .toList()));
        }
    }

    /** Frees the textures of canvases that have no parent, which JavaFX does only when it paints one that has no size. */
    static void free(List<Canvas> canvases) {
        if (canvases.isEmpty()) {
            return;
        }
        for (Canvas canvas : canvases) {
            canvas.setWidth(0);
            canvas.setHeight(0);
        }
        Platform.runLater(() -> {
            Group spent = new Group();
            spent.getChildren().addAll(canvases);
            SnapshotParameters onePixel = new SnapshotParameters();
            onePixel.setViewport(new Rectangle2D(0, 0, 1, 1));
            spent.snapshot(onePixel, null);
        });
    }
}
