package org.stiefelexplorer.figures.internal.ratios;

import java.util.EnumSet;
import java.util.Set;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;

/** The place of one scheme's histogram in the chart, and the marks that go there. */
record Row(Layout layout, double foot, double peak, Style style) {
    enum Layout {
        STACKED,
        OVERLAID,
        ALONE
    }

    /** A pinned histogram stands a little taller, so that it shows behind one that is the same. */
    private static final double GHOST_HEIGHT = 1.1;

    /** About the width of a mean's label. */
    private static final double LABEL_EMS = 6.5;

    private static final Set<Marker> SOLID = Set.copyOf(EnumSet.range(Marker.CIRCLE, Marker.STAR));

    static Row of(Layout layout, int index, Style style) {
        return layout == Layout.STACKED
                ? new Row(layout, index + 0.92, index + 0.3, style)
                : new Row(layout, 0, 1, style);
    }

    Mark bars(Samples samples, double[] places, Scale scale) {
        Histogram histogram = new Histogram(
                places,
                style,
                layout == Layout.OVERLAID ? 0.55 : 0.85,
                foot,
                peak,
                scale.isReversed() ? Double.MAX_VALUE : scale.at(1),
                samples.heuristic());
        return frame -> {
            Box area = frame.area();
            frame.line(frame.valueX(area.left()), foot, frame.valueX(area.right()), foot, Ink.AXIS, 0.8, 1, false);
            histogram.draw(frame);
        };
    }

    /** The mean and the guarantee, to go over the bars of all rows. The remark follows the mean in its label. */
    Mark lines(Samples samples, Scale scale, String remark) {
        return frame -> {
            double mean = scale.at(samples.meanRatio());
            drawMean(frame, mean, sides(frame, mean, samples, scale), scale.text(samples.meanRatio()) + remark);
            samples.guarantee().ifPresent(guarantee -> drawGuarantee(frame, guarantee, scale));
        };
    }

    /** The outline of a pinned run's histogram, to go under {@link #bars}. */
    Mark ghost(double[] places) {
        Style pale = new Style(
                style.name() + ", pinned",
                layout == Layout.OVERLAID ? style.ink() : Ink.MUTED,
                style.marker(),
                style.line());
        return new Histogram(places, pale, 0.1, foot, foot + GHOST_HEIGHT * (peak - foot), Double.MAX_VALUE, pale)
                .outlined();
    }

    /** A tick at the pinned run's mean. */
    Mark ghostMean(double mean, String text) {
        return frame -> {
            frame.marker(mean, foot, Marker.OPEN_SQUARE, Ink.MUTED, 1, 0.26);
            frame.hover(
                    Box.around(frame.px(mean), frame.py(foot), 0.4 * frame.em()),
                    () -> style.name() + ", pinned\nIts mean was " + text + ".",
                    null);
        };
    }

    Mark light(double[] places) {
        if (layout == Layout.OVERLAID) {
            return new Histogram(places, Style.solid("", Ink.TEXT), 0.15, foot, peak, Double.MAX_VALUE, style)
                    .outlined();
        }
        return frame -> frame.surface()
                .rectangle(
                        Box.between(
                                frame.area().left(),
                                frame.py(foot - 0.92),
                                frame.area().right(),
                                frame.py(foot)),
                        frame.colour(style.ink(), 0.09));
    }

    /** The sides to try for the mean's label. Beside a guarantee's line it stands over its own, so that it cannot name that one. */
    private int[] sides(Frame frame, double mean, Samples samples, Scale scale) {
        int side = frame.px(mean) > frame.area().centreX() ? -1 : 1;
        boolean besideGuarantee = samples.guarantee().stream()
                .map(guarantee -> side * (frame.px(scale.at(guarantee)) - frame.px(mean)))
                .anyMatch(distance -> distance > 0 && distance < LABEL_EMS * frame.em());
        if (layout == Layout.ALONE && besideGuarantee) {
            return new int[] {0, 0, -side, 0, side, 0};
        }
        // Where the schemes share a row, a label that stood off its line would seem to name another.
        return layout == Layout.OVERLAID
                ? new int[] {side, 0, -side, 0, side, -1, -side, -1}
                : new int[] {side, 0, -side, 0, side, 1, 2 * side, 0, 3 * side, 0, 2 * side, 1, 3 * side, 1};
    }

    private void drawMean(Frame frame, double mean, int[] places, String text) {
        // In a low row the label comes down, or it would seem to name the mean of the row above.
        double abovePeak = frame.py(peak) - 0.5 * frame.em();
        double top = layout == Layout.STACKED ? Math.max(abovePeak, frame.py(foot - 1) + 1.3 * frame.em()) : abovePeak;
        frame.line(mean, foot, mean, frame.valueY(top - 0.3 * frame.em()), Ink.TEXT, 0.6, 1, false);
        // A thin or open shape needs a clear ground to be seen against its own bars.
        boolean solid = SOLID.contains(style.marker());
        frame.marker(mean, foot, solid ? style.marker() : Marker.CIRCLE, Ink.BACKGROUND, 1, solid ? 0.44 : 0.52);
        frame.marker(mean, foot, style.marker(), style.ink(), 1, 0.33);
        frame.reserve(Box.around(frame.px(mean), frame.py(foot), 0.35 * frame.em()));
        frame.label(
                "mean " + text,
                frame.px(mean),
                top - 0.1 * frame.em(),
                layout == Layout.OVERLAID ? style.ink() : Ink.TEXT,
                places);
    }

    private void drawGuarantee(Frame frame, double guarantee, Scale scale) {
        double at = scale.at(guarantee);
        double px = frame.px(at);
        if (px < frame.area().left() || px > frame.area().right()) {
            return;
        }
        frame.line(at, foot, at, peak, Ink.BACKGROUND, 1, 3, false);
        frame.line(at, foot, at, peak, layout == Layout.OVERLAID ? style.ink() : Ink.TEXT, 1, 1.5, true);
        String text = (scale.inValues() ? "ratio " : "") + SchemeStyles.guarantee(guarantee);
        if (layout == Layout.ALONE) {
            frame.label(
                    "guarantee " + text, px, frame.py(peak) + 0.6 * frame.em(), Ink.MUTED, -1, 0, 1, 0, -1, 1, 1, 1);
        } else if (layout == Layout.STACKED) {
            frame.label(text, px, frame.py((foot + peak) / 2), Ink.MUTED, -1, 0, 1, 0);
        }
        frame.hover(
                Box.between(px - 2, frame.py(foot), px + 2, frame.py(peak)),
                () -> style.name() + "\nThe mean is guaranteed to reach " + text + ". One sample may fall below it.",
                null);
    }
}
