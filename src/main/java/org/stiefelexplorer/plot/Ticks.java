package org.stiefelexplorer.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Round places on an axis. */
final class Ticks {
    record Tick(double value, String label) {}

    private Ticks() {}

    /** About as many as asked for, or fewer. */
    static List<Tick> of(Axis axis, int wanted) {
        double low = Math.min(axis.from(), axis.to());
        double high = Math.max(axis.from(), axis.to());
        return switch (axis.kind()) {
            case HIDDEN -> List.of();
            case ROWS ->
                IntStream.range(0, axis.rows().size())
                        .mapToObj(i -> new Tick(i + 0.5, axis.rows().get(i)))
                        .toList();
            case LINEAR -> linear(low, high, roundStep((high - low) / wanted));
            case WHOLE -> linear(low, high, Math.max(1, roundStep((high - low) / wanted)));
            case LOG ->
                high / low < 5 ? linear(low, high, roundStep((high - low) / wanted)) : logarithmic(low, high, wanted);
        };
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least about this size. */
    static double roundStep(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        double leading = size / power;
        return power * (leading <= 1.1 ? 1 : leading <= 2.2 ? 2 : leading <= 5.5 ? 5 : 10);
    }

    private static List<Tick> linear(double low, double high, double step) {
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(low / step - 1e-9);
        int digits = (int) Math.max(1, Math.min(15, 2 + Math.log10(Math.max(Math.abs(low), Math.abs(high)) / step)));
        for (int i = 0; i < 50 && (first + i) * step <= high + 1e-9 * step; i++) {
            ticks.add(new Tick((first + i) * step, Numbers.significant((first + i) * step, digits)));
        }
        return ticks;
    }

    private static List<Tick> logarithmic(double low, double high, int wanted) {
        double decades = Math.log10(high / low);
        int stride = (int) Math.ceil(decades / Math.max(2, wanted));
        List<Integer> multiples = decades * 3 <= wanted + 1 || decades < 1.5 ? List.of(1, 2, 5) : List.of(1);
        // One axis keeps to one notation.
        boolean powers = multiples.size() == 1 && (low <= 1e-4 || high >= 1e4);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(low)); exponent <= Math.log10(high) + 1e-9; exponent++) {
            for (int multiple : multiples) {
                double value = multiple * Math.pow(10, exponent);
                if (exponent % stride == 0 && value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9)) {
                    ticks.add(new Tick(value, powers ? Numbers.powerOfTen(exponent) : Numbers.significant(value, 1)));
                }
            }
        }
        return ticks;
    }
}
