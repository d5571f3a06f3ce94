package org.stiefelexplorer.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is written along an axis.
 *
 * @param size of the ticks' type, in pixels
 */
record TickLabels(List<Ticks.Tick> ticks, double size, String title) {
    private static final double SMALLEST_EMS = 0.68;

    /** A few names out of many would seem to cover their neighbours, so an axis has all of its names or none. */
    static TickLabels unnamed(String title, double em) {
        return new TickLabels(List.of(), em, title);
    }

    static boolean isNamed(Axis axis) {
        return axis.kind() == Axis.Kind.WHOLE && !axis.rows().isEmpty();
    }

    /** All names in view down an axis of this length, if they can be read. */
    static Optional<TickLabels> down(Axis axis, double length, double em) {
        return sized(axis, Math.min(em, pitch(axis, length)), em);
    }

    /** The same across. */
    static Optional<TickLabels> across(Axis axis, double length, Surface surface, double em) {
        double room = pitch(axis, length) - 0.4 * em;
        return sized(axis, Math.min(em, 2 * room), em)
                .flatMap(all -> sized(axis, Math.min(em, all.size * room / Math.max(1, all.width(surface))), em));
    }

    private static double pitch(Axis axis, double length) {
        return length / Math.abs(axis.to() - axis.from());
    }

    private static Optional<TickLabels> sized(Axis axis, double size, double em) {
        if (size < SMALLEST_EMS * em) {
            return Optional.empty();
        }
        int first = (int) Math.max(1, Math.ceil(Math.min(axis.from(), axis.to())));
        int last = (int) Math.min(axis.rows().size(), Math.max(axis.from(), axis.to()));
        return Optional.of(new TickLabels(
                IntStream.rangeClosed(first, last)
                        .mapToObj(i -> new Ticks.Tick(i, axis.rows().get(i - 1)))
                        .toList(),
                size,
                axis.title()));
    }

    /** That of the widest label. */
    double width(Surface surface) {
        return ticks.stream()
                .mapToDouble(tick -> surface.textWidth(tick.label(), size, false))
                .max()
                .orElse(0);
    }
}
