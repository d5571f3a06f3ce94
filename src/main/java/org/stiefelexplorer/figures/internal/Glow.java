package org.stiefelexplorer.figures.internal;

import java.util.function.Predicate;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Hit;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;

/** Lights whatever the marks before it gave a key that passes the test: a dot with a ring, and a bar with a wash. */
public record Glow(Predicate<Object> test) implements Mark {
    /** The colour of whatever is lit. */
    public static final Ink INK = Ink.GREEN;

    @Override
    public void draw(Frame frame) {
        for (Hit hit : frame.hits()) {
            Object key = hit.key();
            if (key != null && test.test(key)) {
                Box box = hit.box();
                if (Math.max(box.width(), box.height()) < 1.5 * frame.em()) {
                    frame.surface().circle(box.centreX(), box.centreY(), 0.42 * frame.em(), frame.colour(Ink.TEXT, 1));
                    frame.surface().circle(box.centreX(), box.centreY(), 0.33 * frame.em(), frame.colour(INK, 1));
                } else {
                    frame.surface().rectangle(box, frame.colour(INK, 0.12));
                    outline(frame, box);
                }
            }
        }
    }

    public static void outline(Frame frame, Box box) {
        frame.surface()
                .stroke(
                        new double[] {box.left(), box.right(), box.right(), box.left(), box.left()},
                        new double[] {box.top(), box.top(), box.bottom(), box.bottom(), box.top()},
                        frame.colour(INK, 1),
                        frame.em() / 6,
                        false);
    }
}
