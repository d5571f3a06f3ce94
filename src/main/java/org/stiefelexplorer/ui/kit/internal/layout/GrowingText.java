package org.stiefelexplorer.ui.kit.internal.layout;

import javafx.css.PseudoClass;
import javafx.scene.layout.Region;
import org.stiefelexplorer.ui.kit.Desk;

/** Text that is set larger in a panel that would otherwise be half empty. */
public final class GrowingText {
    private GrowingText() {}

    /** Enlarges the text while its panel is taller than so many ems. */
    public static void enlargeWhenTall(Desk desk, Region text, double ems) {
        text.getStyleClass().add("growing-text");
        text.heightProperty()
                .subscribe(height -> text.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("tall"),
                        height.doubleValue()
                                > ems * desk.appearance().fontSize().get()));
    }
}
