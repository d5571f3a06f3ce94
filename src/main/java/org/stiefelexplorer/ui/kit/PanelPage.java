package org.stiefelexplorer.ui.kit;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/**
 * The room of a screen's panels. Where it is short, their type gives way, so that all stay in view. Only where the type
 * would get too small for the user's zoom do they stand one below the other, and the page scrolls to the main picture.
 */
final class PanelPage {
    // All in ems.
    private static final double FULL_WIDTH = 63;
    private static final double FULL_HEIGHT = 30;
    private static final double NARROWEST_SIDE_BY_SIDE = 52;
    private static final double SINGLE_WIDTH = 36;
    private static final double SINGLE_HEIGHT = 18;

    private final Appearance appearance;
    private final Part panels;
    private final ObservableValue<Boolean> showsAll;
    private final Runnable onStacked;
    private final StackPane content;
    private final ScrollPane scroller;
    private boolean stacked;

    PanelPage(Appearance appearance, Part panels, ObservableValue<Boolean> showsAll, Runnable onStacked) {
        this.appearance = appearance;
        this.panels = panels;
        this.showsAll = showsAll;
        this.onStacked = onStacked;
        content = Controls.styled(new StackPane(panels.region()), "page");
        scroller = Controls.styled(Controls.scrolling(content), "page-scroll");
        scroller.setFitToHeight(true);
        scroller.layoutBoundsProperty().subscribe(this::fit);
        appearance.fontSize().subscribe(this::fit);
        appearance.presenting().subscribe(this::fit);
    }

    Region node() {
        return scroller;
    }

    void fit() {
        // Reading the bounds is what makes them tell of their next change.
        double width = scroller.getLayoutBounds().getWidth();
        double height = scroller.getLayoutBounds().getHeight();
        if (width <= 0 || height <= 0) {
            return;
        }
        boolean stacks = showsAll.getValue() && width < NARROWEST_SIDE_BY_SIDE * appearance.smallestSize();
        boolean full = showsAll.getValue() && !stacks;
        double fitting = Math.floor(Math.min(
                width / (full ? FULL_WIDTH : SINGLE_WIDTH), height / (full ? FULL_HEIGHT : SINGLE_HEIGHT + 6)));
        double em = Math.min(appearance.fontSize().get(), Math.max(appearance.smallestSize(), fitting));
        if (appearance.setSizeWithin(content, em)) {
            panels.cards()
                    .flatMap(card -> card.lookupAll(".plot, .formula").stream())
                    .forEach(PanelPage::layOutAgain);
        }
        double needed = panels.reflow(stacks);
        panels.region().setMinHeight(em * (stacks ? needed : full ? FULL_HEIGHT - 1 : SINGLE_HEIGHT));
        if (stacks && !stacked) {
            onStacked.run();
        }
        stacked = stacks;
    }

    private static void layOutAgain(Node drawn) {
        (drawn instanceof PlotView plot ? plot : drawn.getParent()).requestLayout();
    }

    /** Scrolls no further than it must, once the panels have their places. */
    void reveal(Node panel) {
        Platform.runLater(() -> {
            scroller.applyCss();
            scroller.layout();
            double window = scroller.getViewportBounds().getHeight();
            double hidden = content.getHeight() - window;
            if (hidden > 0 && panel.getScene() != null) {
                Bounds box = content.sceneToLocal(panel.localToScene(panel.getLayoutBounds()));
                double top = Math.min(box.getMinY(), Math.max(scroller.getVvalue() * hidden, box.getMaxY() - window));
                scroller.setVvalue(top / hidden);
            }
        });
    }
}
