package org.stiefelexplorer.figures.internal.frame;

import java.util.List;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;

/** The colour and shape of a frame's column, and of the group or cloud that it belongs to. Pairs repeat after 30. */
public final class ColumnStyles {
    private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.VERMILION, Ink.GREEN, Ink.PINK, Ink.ORANGE, Ink.GREY);
    private static final List<Marker> MARKERS =
            List.of(Marker.CIRCLE, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.INVERTED_TRIANGLE);

    private ColumnStyles() {}

    /** For the column counted from 0. */
    public static Style of(int column, String name) {
        return Style.points(name, ink(column), MARKERS.get(column % MARKERS.size()));
    }

    public static Ink ink(int column) {
        return INKS.get(column % INKS.size());
    }
}
