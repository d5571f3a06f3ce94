package org.stiefelexplorer.figures.internal.shadow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Plane;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;

/**
 * Where the W that is being built stands among all frames. For n = m = 2 they are two ellipses, the rotations and the
 * reflections, and no turn leads from the lower one's summit to the higher one's.
 *
 * @param withSecond whether the second frame and the mixtures of the two are drawn
 * @param relaxed whether the relaxation and W* are drawn
 */
public record SmallShadow(Survey survey, Mixture mixture, boolean withSecond, boolean relaxed) implements Mark {
    private static final int STEPS = 120;
    private static final Style FRAME = Style.points("", Ink.TEXT, Marker.DIAMOND);
    private static final Style MIXTURE = Style.points("", Ink.VERMILION, Marker.CIRCLE);
    private static final Place UP = new Place(0, 1);
    private static final Place DOWN = new Place(0, -1);

    public Figure figure() {
        Place centre = survey.centre();
        double half = 0.58 * survey.size();
        Place w = mixture.place(survey.plane());
        List<List<?>> rows = new ArrayList<>(List.of(List.of("W", w.x(), w.y())));
        survey.blind().forEach(place -> rows.add(List.of("random frame", place.x(), place.y())));
        return new Figure(
                "W among all frames",
                Axis.linear("A second measure ⟨C, W⟩", centre.x() - half, centre.x() + half),
                Axis.linear("The objective ⟨A, W⟩", centre.y() - half, centre.y() + 1.15 * half),
                List.of(this),
                Table.of(List.of("what", "x", "y"), rows));
    }

    @Override
    public void draw(Frame frame) {
        Pen pen = Pen.upright(frame);
        Plane plane = survey.plane();
        if (relaxed) {
            pen.fill(survey.shadow().inner(), Scenery.RELAXATION, 0.2);
            pen.outline(survey.shadow().outer(), Scenery.RELAXATION, 1, 1.5);
        }
        if (mixture.u().rows() == 2) {
            drawEllipses(pen);
        } else {
            pen.dust(survey.blind(), Ink.GREY, 0.7, 0.08);
        }
        Place u = plane.place(mixture.u().vec());
        Place v = plane.place(mixture.v().vec());
        if (relaxed) {
            Place top = survey.upright().support().edge();
            pen.landmark(top, Scenery.OPTIMUM, 0.5);
            pen.label("W*", top, UP, 0.5, Scenery.RELAXATION);
            pen.hover(top, 0.7, () -> "W* is the top of the relaxation.", null);
        }
        if (withSecond) {
            pen.path(List.of(u, v), MIXTURE.ink(), 0.9, 1.5, false);
            mark(pen, "V", v, FRAME, DOWN);
        }
        mark(pen, "U", u, withSecond ? FRAME : MIXTURE, DOWN);
        if (withSecond) {
            mark(pen, "W", mixture.place(plane), MIXTURE, UP);
        }
    }

    private static void mark(Pen pen, String name, Place place, Style style, Place away) {
        pen.landmark(place, style, 0.38);
        pen.label(name, place, away, 0.4, style.ink());
        pen.hover(place, 0.7, () -> name + " has the value " + Numbers.value(place.y()) + ".", null);
    }

    private void drawEllipses(Pen pen) {
        List<List<Place>> ellipses = Stream.of(1, -1)
                .map(sign -> IntStream.rangeClosed(0, STEPS)
                        .mapToObj(k -> Place.toward(180.0 * k / STEPS))
                        .map(turn -> survey.plane()
                                .place(new double[] {turn.x(), turn.y(), -sign * turn.y(), sign * turn.x()}))
                        .toList())
                .toList();
        ellipses.forEach(ellipse -> pen.path(ellipse, Ink.TEXT, 0.85, 1.4, false));
        Comparator<Place> higher = Comparator.comparingDouble(Place::y);
        Place summit = ellipses.stream()
                .map(ellipse -> ellipse.stream().max(higher).orElseThrow())
                .min(higher)
                .orElseThrow();
        pen.dot(summit, Ink.MUTED, 1, 0.22);
        pen.label(relaxed ? "no summit now" : "false summit", summit, UP, 0.2, Ink.MUTED);
    }
}
