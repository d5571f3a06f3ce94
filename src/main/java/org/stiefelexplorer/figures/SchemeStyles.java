package org.stiefelexplorer.figures;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** Each scheme's one colour and one shape. */
public final class SchemeStyles {
    private static final List<Ink> INKS =
            List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PINK, Ink.GREY, Ink.VERMILION, Ink.BROWN, Ink.WINE);
    private static final List<Marker> MARKERS = List.of(
            Marker.CIRCLE,
            Marker.DIAMOND,
            Marker.SQUARE,
            Marker.TRIANGLE,
            Marker.INVERTED_TRIANGLE,
            Marker.STAR,
            Marker.PLUS,
            Marker.CROSS);

    /** With the two kinds of line, 22 of the users' schemes differ without colour, and 66 with it. */
    private static final List<Marker> OWN_MARKERS = List.copyOf(EnumSet.range(Marker.RING, Marker.BAR));

    private static final List<Ink> OWN_INKS = List.of(Ink.MAGENTA, Ink.OLIVE, Ink.CYAN);

    private SchemeStyles() {}

    public static Style of(Scheme scheme) {
        int index = List.of(Scheme.values()).indexOf(scheme);
        return new Style(scheme.title(), INKS.get(index), MARKERS.get(index), Style.Line.SOLID);
    }

    /** The look that the scheme asks for. The window gives each of its schemes another. */
    public static Style of(Heuristic scheme) {
        return of(scheme, List.of());
    }

    /** The scheme's look in a figure of these schemes, in which no two have the same. */
    public static Style of(Heuristic scheme, List<? extends Heuristic> among) {
        if (scheme instanceof Scheme builtIn) {
            return of(builtIn);
        }
        BitSet taken = new BitSet();
        among.stream()
                .takeWhile(other -> !other.equals(scheme))
                .filter(other -> !(other instanceof Scheme))
                .forEachOrdered(other -> taken.set(freeLook(other, taken)));
        int look = among.contains(scheme) ? freeLook(scheme, taken) : freeLook(scheme, new BitSet());
        return new Style(
                scheme.title(),
                OWN_INKS.get(look % OWN_INKS.size()),
                OWN_MARKERS.get(look % OWN_MARKERS.size()),
                look / OWN_MARKERS.size() % 2 == 0 ? Style.Line.SOLID : Style.Line.DASHED);
    }

    private static int freeLook(Heuristic scheme, BitSet taken) {
        return taken.nextClearBit(Math.floorMod(scheme.look(), 2 * OWN_MARKERS.size() * OWN_INKS.size()));
    }

    /** The guarantee that the samples have, or "none". */
    public static String guarantee(Samples samples) {
        return samples.guarantee().isPresent() ? guarantee(samples.guarantee().getAsDouble()) : "none";
    }

    /** A guarantee as a fraction, where it is one over a whole number. */
    public static String guarantee(double value) {
        double inverse = 1 / value;
        if (Math.abs(inverse - Math.rint(inverse)) < 1e-9 * inverse) {
            return inverse < 1.5 ? "1" : "1/" + Math.round(inverse);
        }
        String digits = Numbers.down(value, value > 0.87 && value < 0.88 ? 5 : 3);
        return value >= 0.1 && digits.length() < 5 ? Numbers.fixed(Double.parseDouble(digits), 3) : digits;
    }
}
