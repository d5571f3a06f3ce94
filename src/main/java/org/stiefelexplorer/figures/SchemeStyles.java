package org.stiefelexplorer.figures;

import java.util.List;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.rounding.Scheme;

/** Each scheme's one colour and one shape. */
public final class SchemeStyles {
    private static final List<Ink> INKS =
            List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PINK, Ink.GREY, Ink.VERMILION, Ink.VIOLET);
    private static final List<Marker> MARKERS = List.of(
            Marker.CIRCLE, Marker.DIAMOND, Marker.SQUARE, Marker.TRIANGLE, Marker.INVERTED_TRIANGLE, Marker.STAR);

    private SchemeStyles() {}

    public static Style of(Scheme scheme) {
        int index = List.of(Scheme.values()).indexOf(scheme);
        return new Style(
                scheme.title(), INKS.get(index % INKS.size()), MARKERS.get(index % MARKERS.size()), Style.Line.SOLID);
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
