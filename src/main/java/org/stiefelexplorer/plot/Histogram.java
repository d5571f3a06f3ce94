package org.stiefelexplorer.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Vectors;

/**
 * A histogram scaled to its own peak, so that a spike in one does not flatten another. Its bins are chosen for the zoom
 * and centred on round numbers, unless the values are only a few distinct ones, which are drawn at their exact
 * places.
 */
public final class Histogram implements Mark {
    /** A bar that was clicked: the histogram's key, and the interval that the bar covers. */
    public record Bin(Object key, double from, double to) {}

    /**
     * In pixels from left to right.
     *
     * @param height as a share of the tallest
     * @param isOneValue whether it stands for one value rather than an interval
     */
    private record Bar(double left, double right, double height, int count, Bin bin, boolean isOneValue) {}

    private final double[] sorted;
    private final Style style;
    private final double opacity;
    private final double foot;
    private final double peak;
    private final double ceiling;
    private final Object key;
    private final boolean outlined;

    /** Draws the values between two heights on the y axis. No bar reaches past the ceiling, which no value does. */
    public Histogram(
            double[] values, Style style, double opacity, double foot, double peak, double ceiling, Object key) {
        this.ceiling = ceiling;
        this.opacity = opacity;
        this.sorted = values.clone();
        Arrays.sort(sorted);
        this.style = style;
        this.foot = foot;
        this.peak = peak;
        this.key = key;
        this.outlined = false;
    }

    private Histogram(Histogram filled) {
        this.ceiling = filled.ceiling;
        this.opacity = filled.opacity;
        this.sorted = filled.sorted;
        this.style = filled.style;
        this.foot = filled.foot;
        this.peak = filled.peak;
        this.key = filled.key;
        this.outlined = true;
    }

    /** With a line around the bars, and without hover or click, to lie under another histogram. */
    public Histogram outlined() {
        return new Histogram(this);
    }

    /** How many values are below the limit. */
    private int countBelow(double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public void draw(Frame frame) {
        if (sorted.length == 0) {
            return;
        }
        List<Bar> bars = bars(frame);
        if (outlined) {
            outline(frame, bars);
        } else {
            bars.forEach(bar -> fill(frame, bar));
        }
    }

    private List<Bar> bars(Frame frame) {
        Box area = frame.area();
        double from = frame.valueX(area.left());
        double to = frame.valueX(area.right());
        double perPixel = (to - from) / area.width();
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        if (most - least < perPixel / 4) {
            double centre = frame.px((least + most) / 2);
            Bin all = new Bin(key, least, Math.nextUp(most));
            return List.of(new Bar(centre - frame.em() / 7, centre + frame.em() / 7, 1, sorted.length, all, true));
        }
        List<Bar> bars = distinctBars(frame, perPixel);
        if (!bars.isEmpty()) {
            return bars;
        }
        double step =
                Ticks.roundStep(Math.max(perPixel * frame.em() / 4, (to - from) / (sorted.length < 2_000 ? 105 : 210)));
        long first = Math.round(from / step);
        int[] counts = new int[(int) (Math.round(to / step) - first + 1)];
        Arrays.setAll(counts, i -> countBelow((first + i + 0.5) * step) - countBelow((first + i - 0.5) * step));
        int tallest = Arrays.stream(counts).max().orElse(1);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                Bin bin = new Bin(key, (first + i - 0.5) * step, (first + i + 0.5) * step);
                // A bar never reaches beyond the values, so none seems to pass a bound that they respect.
                double right = Math.min(frame.px(bin.to()), frame.px(most) + 1);
                double left = Math.min(Math.max(frame.px(bin.from()), frame.px(least) - 1), right - 2);
                double gap = right - left > 4 && !outlined ? 0.7 : 0;
                bars.add(new Bar(left, right - gap, (double) counts[i] / tallest, counts[i], bin, false));
            }
        }
        return bars;
    }

    /** A bar for each distinct value if they are few and far enough apart, as the weights of cuts are, or else none. */
    private List<Bar> distinctBars(Frame frame, double perPixel) {
        List<Bar> bars = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sorted.length; i = countBelow(sorted[i] + perPixel / 4)) {
            closest = i == 0 ? closest : Math.min(closest, sorted[i] - sorted[i - 1]);
            starts.add(i);
            if (closest < 3 * perPixel || starts.size() > sorted.length / 4) {
                return bars;
            }
        }
        starts.add(sorted.length);
        int tallest = IntStream.range(1, starts.size())
                .map(k -> starts.get(k) - starts.get(k - 1))
                .max()
                .orElseThrow();
        double half = Math.min(0.4 * closest / perPixel, 0.35 * frame.em());
        for (int k = 1; k < starts.size(); k++) {
            int count = starts.get(k) - starts.get(k - 1);
            Bin bin = new Bin(key, sorted[starts.get(k - 1)], Math.nextUp(sorted[starts.get(k) - 1]));
            bars.add(new Bar(
                    frame.px(bin.from()) - half,
                    Math.min(frame.px(bin.from()) + half, frame.px(ceiling) + 1),
                    (double) count / tallest,
                    count,
                    bin,
                    true));
        }
        return bars;
    }

    private Box box(Frame frame, Bar bar) {
        double base = frame.py(foot);
        return Box.between(
                bar.left, base, bar.right, Math.min(base - 1.5, frame.py(foot + bar.height * (peak - foot))));
    }

    private void fill(Frame frame, Bar bar) {
        Box box = box(frame, bar);
        frame.surface().rectangle(box, frame.colour(style.ink(), opacity));
        frame.reserve(box);
        Bin bin = bar.bin;
        Supplier<String> text = () -> style.name() + "\n" + Numbers.count(bar.count) + " of "
                + Numbers.count(sorted.length, "sample")
                + (bar.isOneValue
                        ? " at " + Numbers.significant(bin.from(), 6)
                        : " from " + Numbers.significant(bin.from(), 8) + " to " + Numbers.significant(bin.to(), 8));
        frame.hover(Box.between(bar.left - 2, frame.py(foot), bar.right + 2, frame.py(peak)), text, bin);
    }

    /** One line over each group of bars that touch. */
    private void outline(Frame frame, List<Bar> bars) {
        for (int first = 0, end = 1; first < bars.size(); first = end++) {
            while (end < bars.size() && bars.get(end).left - bars.get(end - 1).right < 0.5) {
                end++;
            }
            List<Box> group = bars.subList(first, end).stream()
                    .map(bar -> box(frame, bar))
                    .toList();
            int last = 2 * group.size() + 1;
            double[] x = Vectors.generate(
                    last + 1,
                    i -> i < last - 1
                            ? group.get(i / 2).left()
                            : group.get(group.size() - 1).right());
            double[] y = Vectors.generate(
                    last + 1,
                    i -> i == 0 || i == last
                            ? frame.py(foot)
                            : group.get((i - 1) / 2).top());
            frame.surface().fill(x, y, frame.colour(style.ink(), opacity));
            frame.surface().stroke(x, y, frame.colour(style.ink(), 0.9), frame.em() / 12, false);
        }
    }
}
