package org.stiefelexplorer.figures.internal.shadow;

import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Polygon;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Style;

/**
 * The whole shadow, with the objective's direction as an arrow. A unit is as long on both axes, so that the arrow
 * stands at a right angle to its certified line.
 *
 * @param wanted the angle of the arrow, which is ahead of the scenery's while a drag outruns the solver
 */
public record WholeShadow(Scenery scenery, double wanted) implements Mark {
    /** The key of the arrow's handle. */
    public record Handle() {}

    /** Lengths as shares of the shadow's size. */
    private static final double MARGIN = 0.06;

    private static final double SIDE = 0.1;
    private static final double DIAL = 0.13;

    public Figure figure() {
        Survey survey = scenery.sight().survey();
        Place centre = survey.centre();
        double half = (0.5 + MARGIN) * survey.size();
        return new Figure(
                "The relaxation's shadow: " + survey.plane().instance().name(),
                Axis.linear(scenery.words().acrossTitle(), centre.x() - half, centre.x() + half + SIDE * survey.size()),
                Axis.linear(scenery.words().heightTitle(), centre.y() - half, centre.y() + 1.12 * half),
                List.of(this),
                scenery.table(),
                true);
    }

    @Override
    public List<Style> legend() {
        return scenery.regionLegend();
    }

    @Override
    public void draw(Frame frame) {
        Pen pen = Pen.upright(frame);
        Sight sight = scenery.sight();
        Survey survey = sight.survey();
        scenery.drawRegions(pen);
        drawHeights(frame, survey.blind(), "random " + scenery.words().solutions(), Ink.GREY);
        if (scenery.isSolved()) {
            drawHeights(frame, sight.aim().samples(), "rounded samples", Scenery.ROUNDING);
        }
        pen.level(sight.normal(), scenery.bound(), survey.centre(), survey.size(), Scenery.RELAXATION, 1, 1.2);
        if (Place.apart(wanted, sight.aim().degrees()) > 3) {
            // What the traced directions already know of the one that is still being solved.
            Place normal = Place.toward(wanted);
            pen.level(
                    normal,
                    sight.shadow().outer().reach(wanted),
                    survey.centre(),
                    survey.size(),
                    Scenery.RELAXATION,
                    0.45,
                    1);
            pen.dot(sight.shadow().inner().top(normal), Scenery.RELAXATION, 0.6, 0.4);
        }
        drawDial(pen, survey);
        scenery.drawMethod(pen, 0.15);
    }

    private static void drawHeights(Frame frame, List<Place> places, String noun, Ink ink) {
        List<Double> heights = places.stream().map(Place::y).toList();
        double top = places.stream().mapToDouble(Place::y).max().orElseThrow();
        new SideHistogram(heights, top, noun, ink, height -> null).draw(frame, SIDE);
    }

    private void drawDial(Pen pen, Survey survey) {
        Place centre = survey.centre();
        Place normal = Place.toward(wanted);
        double radius = DIAL * survey.size();
        Polygon ring = new Polygon(IntStream.range(0, 60)
                .mapToObj(k -> centre.plus(radius, Place.toward(6 * k)))
                .toList());
        pen.outline(ring, Ink.MUTED, 0.35, 0.9);
        Place tip = centre.plus(radius, normal);
        Frame frame = pen.frame();
        double em = frame.valueX(frame.em()) - frame.valueX(0);
        Place base = tip.plus(-0.45 * em, normal);
        Place aside = new Place(normal.y(), -normal.x());
        pen.dot(tip, Ink.BACKGROUND, 0.85, 0.95);
        pen.dot(tip, Ink.VERMILION, 0.2, 0.95);
        pen.path(List.of(centre, base), Ink.VERMILION, 1, 2.4, false);
        pen.fill(
                new Polygon(
                        List.of(tip.plus(0.6 * em, normal), base.plus(-0.48 * em, aside), base.plus(0.48 * em, aside))),
                Ink.VERMILION,
                1);
        frame.marker(centre.x(), centre.y(), Marker.CIRCLE, Ink.VERMILION, 1, 0.2);
        Box handle = Box.around(pen.px(tip), pen.py(tip), frame.em());
        frame.reserve(handle.grown(-0.2 * frame.em()));
        frame.hover(
                handle,
                () -> "The objective's direction, " + ShadowWords.angle(wanted) + "\nDrag to turn it.",
                new Handle());
        pen.label("drag the objective", centre, new Place(0, normal.y() >= 0 ? -1 : 1), 0.3, Ink.VERMILION);
    }
}
