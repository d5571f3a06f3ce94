package org.stiefelexplorer.figures.internal.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.internal.shadow.Aim;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Polygon;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.SolverPath;
import org.stiefelexplorer.experiment.internal.shadow.Support;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Instance;

/**
 * What stands in the plane, which the whole shadow and its close-up both draw.
 *
 * @param lines whether every certified line is drawn
 * @param replay the solver's path as far as it has been replayed, during which W* and its samples are not yet known
 */
public record Scenery(Sight sight, boolean lines, Optional<SolverPath> replay) {
    /** The key of a sample's dot, counted from 0. */
    public record Sample(int index) {}

    static final Ink RELAXATION = Ink.VIOLET;
    static final Ink ROUNDING = SchemeStyles.of(Aim.SCHEME).ink();
    static final Style OPTIMUM = Style.points("W*", RELAXATION, Marker.STAR);
    static final Style BEST = Style.points("Best found", Ink.TEXT, Marker.DIAMOND);
    private static final Style SOLVER = new Style("Solver's path", Ink.ORANGE, Marker.CIRCLE, Style.Line.SOLID);

    /** The shading has this many levels of the objective. */
    private static final int BANDS = 10;

    ShadowWords words() {
        return new ShadowWords(sight);
    }

    /** Whether W* and its samples are on show. */
    boolean isSolved() {
        return replay.map(SolverPath::isWhole).orElse(true);
    }

    List<Style> regionLegend() {
        return List.of(
                Style.points("Relaxation", RELAXATION, Marker.SQUARE),
                Style.solid("Hull of the " + words().solutions() + " found", Ink.TEXT),
                Style.points("Random " + words().solutions(), Ink.GREY, Marker.CIRCLE));
    }

    List<Style> methodLegend() {
        List<Style> legend = new ArrayList<>(List.of(
                OPTIMUM.named(words().optimum()), BEST, Style.points("Rounded samples", ROUNDING, Marker.CIRCLE)));
        replay.ifPresent(path -> legend.add(SOLVER));
        return legend;
    }

    /** The relaxation between its two polygons, and the frames' hull within it, shaded by the objective. */
    void drawRegions(Pen pen) {
        Polygon outer = sight.shadow().outer();
        if (lines) {
            for (Support support : sight.survey().shadow().supports()) {
                pen.level(
                        support.normal(),
                        support.bound(),
                        support.edge(),
                        0.6 * sight.survey().size(),
                        RELAXATION,
                        0.25,
                        0.6);
            }
        }
        // Each pixel is painted about once, which keeps a drag fluid without a graphics card.
        Polygon inner = Polygon.around(
                Stream.concat(sight.shadow().inner().corners().stream(), sight.frames().corners().stream()));
        pen.fillBetween(outer, inner, RELAXATION, 0.2);
        pen.fillBetween(inner, sight.frames(), RELAXATION, 0.48);
        Place normal = sight.normal();
        double low = -outer.reach(sight.aim().degrees() + 180);
        double step = (sight.bound() - low) / BANDS;
        for (int band = 0; band < BANDS; band++) {
            pen.fill(
                    sight.frames().above(normal, low + band * step).below(normal, low + (band + 1) * step),
                    RELAXATION,
                    0.035 + 0.14 * band / BANDS);
        }
        // A few signs have so few places that the dots pile up, and can be larger.
        Instance instance = sight.survey().plane().instance();
        pen.dust(sight.survey().blind(), Ink.GREY, 0.6, instance.isBinary() && instance.m() <= 10 ? 0.12 : 0.07);
        pen.outline(outer, RELAXATION, 1, 1.7);
        pen.outline(sight.frames(), Ink.TEXT, 0.85, 1.1);
        for (Support support : sight.survey().shadow().supports()) {
            pen.hover(support.edge(), 0.35, () -> words().edge(support), null);
        }
    }

    /** The samples, the best frame, W* and the solver's path. The radius of a sample's dot is in ems. */
    void drawMethod(Pen pen, double radius) {
        Aim aim = sight.aim();
        if (isSolved()) {
            for (int index = 0; index < aim.samples().size(); index++) {
                int sample = index;
                pen.dot(aim.samples().get(index), ROUNDING, 0.62, radius);
                pen.hover(aim.samples().get(index), 0.5, () -> words().sample(sample), new Sample(index));
            }
        }
        replay.ifPresent(path -> drawPath(pen, path));
        if (isSolved()) {
            pen.landmark(sight.best(), BEST, 0.32);
            pen.hover(sight.best(), 0.4, () -> words().best(), null);
            pen.landmark(aim.support().edge(), OPTIMUM, 0.58);
            pen.hover(aim.support().edge(), 0.7, () -> words().top(), null);
            pen.label(words().optimumWithRank(), aim.support().edge(), sight.normal(), 0.75, RELAXATION);
        }
    }

    private void drawPath(Pen pen, SolverPath path) {
        List<Place> places = path.places();
        pen.path(places, Ink.BACKGROUND, 0.8, 4, false);
        pen.path(places, SOLVER.ink(), 1, 1.8, false);
        for (int step = 0; step < places.size(); step++) {
            int number = step;
            pen.dot(places.get(step), SOLVER.ink(), 1, 0.19);
            pen.hover(
                    places.get(step),
                    0.4,
                    () -> "The solver's W after " + Numbers.count(number, "step") + "\n"
                            + words().height(places.get(number)),
                    null);
        }
        if (!path.isWhole()) {
            pen.landmark(path.head(), SOLVER, 0.42);
        }
    }

    /** The certified bound that is on show, which during a replay is the one that the solver had by then. */
    double bound() {
        return replay.filter(path -> !path.isWhole()).map(SolverPath::bound).orElse(sight.bound());
    }

    /** Every place that is drawn, and with each point of the edge its certified line. */
    Table table() {
        List<List<?>> rows = new ArrayList<>();
        for (Support support : sight.survey().shadow().supports()) {
            rows.add(List.of("edge", support.edge().x(), support.edge().y(), support.degrees(), support.bound()));
        }
        Support top = sight.aim().support();
        rows.add(List.of("optimal W", top.edge().x(), top.edge().y(), top.degrees(), top.bound()));
        addRows(rows, "best found", List.of(sight.best()));
        addRows(rows, "corner of the hull found", sight.frames().corners());
        replay.ifPresent(path -> addRows(rows, "solver", path.places()));
        // A table is made for every step of a drag, so its long parts wait until they are read.
        List<Place> samples = sight.aim().samples();
        List<Place> blind = sight.survey().blind();
        int random = rows.size() + samples.size();
        return new Table(
                List.of("what", "x", "y", "angle", "bound"),
                random + blind.size(),
                i -> i < rows.size()
                        ? rows.get(i)
                        : i < random
                                ? row("rounded sample", samples.get(i - rows.size()))
                                : row("random", blind.get(i - random)));
    }

    private static void addRows(List<List<?>> rows, String what, List<Place> places) {
        places.forEach(place -> rows.add(row(what, place)));
    }

    private static List<?> row(String what, Place place) {
        return List.of(what, place.x(), place.y(), "", "");
    }
}
