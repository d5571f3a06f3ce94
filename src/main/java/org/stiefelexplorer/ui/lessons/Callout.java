package org.stiefelexplorer.ui.lessons;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Surface;
import org.stiefelexplorer.problem.InputException;

/**
 * What a step points at: a panel or a control, or one mark of a plot. As a mark itself, it rings that one and captions it.
 * It finds its mark anew at each drawing, and so follows it through drags and zooms.
 *
 * @param target the id of a panel or a control
 * @param mark words that the mark says under the pointer, "at X Y" in the plot's units, or nothing for the whole target
 */
record Callout(String target, String mark, String caption) implements Mark {
    private static final Pattern FORM = Pattern.compile("([\\w-]+)(?::\\s*(\\S.*?)(?:\\s*->\\s*(\\S.*))?)?");
    private static final Pattern PLACE = Pattern.compile("at\\s+(-?\\d+(?:\\.\\d+)?)\\s+(-?\\d+(?:\\.\\d+)?)");
    private static final int RING_CORNERS = 40;

    static Callout read(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException("Name a panel or a control, or a mark as in \"panel: its words -> a caption\".");
        }
        return new Callout(
                parts.group(1),
                Optional.ofNullable(parts.group(2)).orElse(""),
                Optional.ofNullable(parts.group(3)).orElse(""));
    }

    /** Where the mark is in a plot as drawn, if it is in view. */
    Optional<Box> find(Frame frame) {
        Matcher place = PLACE.matcher(mark);
        if (place.matches()) {
            double x = frame.px(Double.parseDouble(place.group(1)));
            double y = frame.py(Double.parseDouble(place.group(2)));
            return Optional.of(Box.around(x, y, 0.5 * frame.em()))
                    .filter(box -> frame.area().grown(1).contains(x, y));
        }
        // "Node 1" must not find node 12.
        Pattern words = Pattern.compile("(?<!\\w)" + Pattern.quote(mark.toLowerCase(Locale.ROOT)) + "(?!\\w)");
        return frame.hits().stream()
                .filter(hit ->
                        words.matcher(hit.text().get().toLowerCase(Locale.ROOT)).find())
                .map(Hit::box)
                .findFirst();
    }

    @Override
    public void draw(Frame frame) {
        find(frame).ifPresent(box -> {
            double em = frame.em();
            double radius = Math.max(0.7 * em, Math.min(1.6 * em, Math.min(box.width(), box.height()) / 2 + 0.2 * em));
            double turn = 2 * Math.PI / RING_CORNERS;
            double[] x = Vectors.generate(RING_CORNERS + 1, i -> box.centreX() + radius * Math.cos(i * turn));
            double[] y = Vectors.generate(RING_CORNERS + 1, i -> box.centreY() + radius * Math.sin(i * turn));
            frame.surface().stroke(x, y, frame.colour(Ink.BACKGROUND, 0.9), em / 3, false);
            frame.surface().stroke(x, y, frame.colour(Ink.TEXT, 1), em / 7, false);
            if (!caption.isEmpty()) {
                drawCaption(frame, box.centreX(), box.centreY(), radius);
            }
        });
    }

    private void drawCaption(Frame frame, double x, double y, double radius) {
        double em = frame.em();
        double width = frame.surface().textWidth(caption, em, true) + em;
        double height = 1.6 * em;
        double reach = radius + 1.2 * em;
        Box label = IntStream.of(7, 5, 1, 3, 0, 4, 6, 2)
                .mapToObj(eighth -> {
                    double across = Math.cos(eighth * Math.PI / 4);
                    double down = Math.sin(eighth * Math.PI / 4);
                    return new Box(
                            x + reach * across + (Math.rint(across) - 1) * width / 2,
                            y + reach * down + (Math.rint(down) - 1) * height / 2,
                            width,
                            height);
                })
                .min(Comparator.comparingDouble(box -> crowding(frame, box)))
                .orElseThrow();
        double toX = Math.max(label.left(), Math.min(label.right(), x));
        double toY = Math.max(label.top(), Math.min(label.bottom(), y));
        double start = radius / Math.hypot(toX - x, toY - y);
        Surface surface = frame.surface();
        surface.stroke(
                new double[] {x + start * (toX - x), toX},
                new double[] {y + start * (toY - y), toY},
                frame.colour(Ink.TEXT, 1),
                em / 7,
                false);
        surface.rectangle(label, frame.colour(Ink.TEXT, 0.92));
        surface.text(
                caption,
                label.centreX(),
                label.centreY(),
                new Surface.Type(frame.colour(Ink.BACKGROUND, 1), em, true, 0.5, false));
        frame.reserve(label);
    }

    /** How much a caption would hide. Leaving the plot is worse than hiding anything. */
    private static double crowding(Frame frame, Box box) {
        Box area = frame.area();
        double outside = Math.max(0, Math.max(area.left() - box.left(), box.right() - area.right()))
                + Math.max(0, Math.max(area.top() - box.top(), box.bottom() - area.bottom()));
        return 1e6 * outside
                + frame.hits().stream()
                        .filter(hit -> box.grown(0.5 * frame.em())
                                .contains(hit.box().centreX(), hit.box().centreY()))
                        .count();
    }
}
