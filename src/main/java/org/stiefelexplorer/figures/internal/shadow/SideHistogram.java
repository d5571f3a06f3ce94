package org.stiefelexplorer.figures.internal.shadow;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;

/**
 * Heights counted in bars that grow leftward from a plot's right side. The bars are as thick at any zoom.
 *
 * @param ceiling no height is above it, and so no bar is
 * @param key what a click on the bar around a height means
 */
record SideHistogram(List<Double> heights, double ceiling, String noun, Ink ink, DoubleFunction<@Nullable Object> key) {
    /** The longest bar takes this share of the plot's width. */
    void draw(Frame frame, double share) {
        Box area = frame.area();
        double thickness = Math.max(3, Math.rint(0.42 * frame.em()));
        double start = Math.rint(Math.max(area.top(), frame.py(ceiling)));
        int[] counts = new int[(int) Math.max(0, Math.ceil((area.bottom() - start) / thickness))];
        for (double height : heights) {
            double below = frame.py(height) - start;
            if (below > -1 && Math.max(0, below) < counts.length * thickness) {
                counts[(int) (below / thickness)]++;
            }
        }
        int most = Arrays.stream(counts).max().orElse(0);
        for (int bar = 0; bar < counts.length; bar++) {
            int count = counts[bar];
            if (count > 0) {
                double length = Math.max(1.5, share * area.width() * count / most);
                double top = start + bar * thickness;
                double high = frame.valueY(top);
                double low = frame.valueY(top + thickness);
                frame.surface()
                        .rectangle(new Box(area.right() - length, top, length, thickness - 1), frame.colour(ink, 0.8));
                double reach = Math.max(length, frame.em());
                frame.hover(
                        new Box(area.right() - reach, top, reach, thickness),
                        () -> Numbers.count(count) + " of " + Numbers.count(heights.size()) + " " + noun + "\nbetween "
                                + Numbers.value(low) + " and " + Numbers.value(high),
                        key.apply((low + high) / 2));
            }
        }
    }
}
