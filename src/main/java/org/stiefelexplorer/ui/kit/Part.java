package org.stiefelexplorer.ui.kit;

import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.layout.Region;

/** A piece of a screen's layout. Some panels can be singled out, which gives them the whole screen. */
public interface Part {
    /** Shows only the panels with these ids, or everything if there are none. Returns whether this part shows anything. */
    boolean singleOut(Set<String> ids);

    /** Stacks what stands side by side, or stops doing so. Returns the height in ems that stacking needs, or else 0. */
    double reflow(boolean narrow);

    /** Turns tabs to the next page for 1, or the one before for −1. Returns whether there was such a page. */
    default boolean turn(int direction) {
        return false;
    }

    /** Returns what turns the tabs back to the pages that are now on show. */
    default Runnable bookmark() {
        return () -> {};
    }

    Stream<Card> cards();

    default Region region() {
        return (Region) this;
    }
}
