package org.stiefelexplorer.figures.internal.answer;

import java.util.List;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Table;

/**
 * A few values as named bars, each with its number at its end. Lines drop from the bars that others are measured
 * against.
 *
 * @param subject the bar that the meter is about
 * @param floor where the bars start
 */
record Meter(List<Bar> bars, int subject, double floor) implements Mark {
    /**
     * One bar.
     *
     * @param pieces what it is made of, from the floor on
     * @param isMarked whether its end is ruled across the other bars
     */
    record Bar(String name, double value, String text, List<Piece> pieces, boolean isMarked) {
        Bar(String name, double value, String text, Ink ink, boolean isMarked) {
            this(name, value, text, List.of(new Piece(value, ink, name + "\n" + text)), isMarked);
        }
    }

    /** A stretch of a bar up to a value, and what it says under the pointer. */
    record Piece(double end, Ink ink, String text) {}

    /** The share of the axis that is kept free for the numbers. */
    private static final double MARGIN = 0.3;

    Figure figure(String title, String axis) {
        double top = bars.stream().mapToDouble(Bar::value).max().orElse(floor);
        return new Figure(
                title,
                Axis.linear(axis, floor, top > floor ? top + MARGIN * (top - floor) : floor + 1),
                Axis.rows("", bars.stream().map(Bar::name).toList()),
                List.of(this),
                new Table(List.of("bar", "value"), bars.size(), i -> List.of(bars.get(i).name, bars.get(i).value)));
    }

    @Override
    public void draw(Frame frame) {
        double half = Math.min(0.34 * (frame.py(1) - frame.py(0)), 0.85 * frame.em());
        double numbers = frame.px(bars.stream().mapToDouble(Bar::value).max().orElse(floor)) + 0.5 * frame.em();
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = frame.py(i + 0.5);
            double start = floor;
            for (Piece piece : bar.pieces) {
                Box box = Box.between(frame.px(start), y - half, frame.px(Math.max(start, piece.end)), y + half);
                frame.surface().rectangle(box, frame.colour(piece.ink, 0.9));
                frame.hover(box, piece::text, null);
                start = Math.max(start, piece.end);
            }
            TextPen number = new TextPen(frame, Ink.TEXT, 1, i == subject);
            number.write(
                    bar.text,
                    Math.min(numbers, frame.area().right() + 0.4 * frame.em() - number.width(bar.text)),
                    y,
                    0);
        }
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            if (bar.isMarked) {
                frame.line(bar.value, 0, bar.value, i + 0.5, Ink.TEXT, 0.75, 1, true);
            }
        }
    }
}
