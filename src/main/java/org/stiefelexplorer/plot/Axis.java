package org.stiefelexplorer.plot;

import java.util.List;

/**
 * An axis: its title, the range that it shows before any zoom, and how it is ticked. The range may run backwards.
 *
 * @param rows for {@link Kind#ROWS}, the label of each unit interval from 0; for {@link Kind#WHOLE}, the names of 1, 2,
 *     3 and so on, if they have any
 */
public record Axis(String title, double from, double to, Kind kind, List<String> rows) {
    /** How an axis is scaled and ticked. */
    public enum Kind {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        LOG,
        /** Labelled bands, which do not zoom. */
        ROWS,
        /** No ticks and no title, for a drawing. */
        HIDDEN
    }

    public static Axis linear(String title, double from, double to) {
        double room = from == to ? (from == 0 ? 1 : Math.abs(from) / 2) : 0;
        return new Axis(title, from - room, to + room, Kind.LINEAR, List.of());
    }

    public static Axis whole(String title, double from, double to) {
        return new Axis(title, from, to, Kind.WHOLE, List.of());
    }

    public static Axis log(String title, double from, double to) {
        return new Axis(title, from, to, Kind.LOG, List.of());
    }

    /** Bands from the top down. */
    public static Axis rows(String title, List<String> labels) {
        return new Axis(title, Math.max(1, labels.size()), 0, Kind.ROWS, List.copyOf(labels));
    }

    public static Axis hidden(double from, double to) {
        return new Axis("", from, to, Kind.HIDDEN, List.of());
    }

    /** An axis of whole numbers with names in their place, which need no title. */
    public Axis named(List<String> names) {
        return new Axis("", from, to, Kind.WHOLE, List.copyOf(names));
    }

    /** Where a value lies, from 0 at the axis's start to 1 at its end. */
    double share(double value) {
        return kind == Kind.LOG
                ? Math.log(Math.max(value, Double.MIN_NORMAL) / from) / Math.log(to / from)
                : (value - from) / (to - from);
    }

    double valueAt(double share) {
        return kind == Kind.LOG ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    /** The part between two shares. */
    Axis part(double start, double end) {
        return kind == Kind.ROWS ? this : new Axis(title, valueAt(start), valueAt(end), kind, rows);
    }
}
