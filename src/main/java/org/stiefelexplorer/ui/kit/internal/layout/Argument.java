package org.stiefelexplorer.ui.kit.internal.layout;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Prose;

/** A proof as a column of links, which spread out over a tall panel and scroll in a low one. */
public final class Argument {
    private Argument() {}

    /** The text is set larger in a panel that is taller than so many ems. */
    public static ScrollPane of(Desk desk, double tallEms, Node... links) {
        VBox column = Controls.styled(new VBox(links), "links");
        column.setMinHeight(VBox.USE_PREF_SIZE);
        ScrollPane scroller = Controls.growingDown(Controls.scrolling(column));
        scroller.setFitToHeight(true);
        GrowingText.enlargeWhenTall(desk, scroller, tallEms);
        return scroller;
    }

    /** A claim, its reason in words, and what stands under them, such as a formula. */
    public static Node link(String claim, String words, Node... below) {
        VBox link = Controls.styled(new VBox(Controls.note(claim, "strong"), new Prose(words)), "link");
        link.getChildren().addAll(below);
        return Controls.growingDown(link);
    }
}
