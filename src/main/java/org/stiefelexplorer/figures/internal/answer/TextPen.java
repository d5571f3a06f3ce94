package org.stiefelexplorer.figures.internal.answer;

import java.util.List;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Surface;

/**
 * Text for the drawings that lay themselves out in pixels.
 *
 * @param size in ems
 */
record TextPen(Frame frame, Ink ink, double size, boolean bold) {
    private static final int LONGEST_NAME = 32;

    TextPen(Frame frame, Ink ink, double size) {
        this(frame, ink, size, false);
    }

    /** The anchor is the share of the text's width that lies before x: 0, 0.5 or 1. */
    void write(String text, double x, double y, double anchor) {
        frame.surface()
                .text(text, x, y, new Surface.Type(frame.colour(ink, 1), size * frame.em(), bold, anchor, false));
    }

    double width(String text) {
        return frame.surface().textWidth(text, size * frame.em(), bold);
    }

    double widest(List<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The text, shortened if it would be wider than the room. */
    String fitted(String text, double room) {
        int length = Math.min(200, text.codePointCount(0, text.length()));
        while (length > 2 && width(shortened(text, length)) > room) {
            length--;
        }
        return shortened(text, length);
    }

    /** The first of the texts that fits, or nothing. */
    String firstFitting(double room, String... texts) {
        for (String text : texts) {
            if (width(text) <= room) {
                return text;
            }
        }
        return "";
    }

    /** A name that is short enough for an axis or a legend. */
    static String shortened(String name) {
        return shortened(name, LONGEST_NAME);
    }

    /** The middle goes, since names often differ only in a unit or a number at the end. */
    static String shortened(String text, int length) {
        int[] letters = text.codePoints().toArray();
        if (letters.length <= length) {
            return text;
        }
        int tail = (length - 1) / 3;
        return new String(letters, 0, length - 1 - tail) + "…" + new String(letters, letters.length - tail, tail);
    }
}
