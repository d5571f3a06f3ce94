package org.stiefelexplorer.experiment.internal.shadow;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.StatedProblem;

/**
 * All of an instance's picture that does not depend on the direction in which one looks.
 *
 * @param box the hull of what the four directions along the axes found, whose reach fixes the axes
 * @param blind the places of frames drawn uniformly at random
 * @param upright the method on the instance's own objective
 * @param wanted how many directions the shadow has when it is finished
 */
public record Survey(Shadow shadow, Polygon box, List<Place> blind, Aim upright, int wanted) {
    private static final int BLIND = 1_500;

    /** Shows the listener the picture as soon as it has an outline, and again whenever that has tightened. */
    public static Survey take(Run run, Plane unstretched, int directions, Consumer<Survey> listener) {
        Tracer tracer = new Tracer(unstretched);
        Shadow outline = tracer.shadow();
        Plane plane = outline.plane();

        Place[] blind = new Place[BLIND];
        Work.forEach(BLIND, index -> blind[index] = plane.place(randomPoint(run.instance(), index)));
        Survey first =
                new Survey(outline, outline.inner(), Arrays.asList(blind), Aim.of(plane, Plane.UP, run), directions);
        listener.accept(first);
        return first.with(tracer.refine(directions, finer -> listener.accept(first.with(finer))));
    }

    /** Drawn at the user's size, since decoding a larger frame would already climb. */
    private static double[] randomPoint(Instance instance, int index) {
        StatedProblem stated = instance.stated();
        Draws draws = new Draws(index);
        return instance.isBinary()
                ? Vectors.signs(draws.gaussians(stated.m()))
                : stated.point(Polar.ofColumns(draws.gaussians(stated.n(), stated.m())));
    }

    private Survey with(Shadow finer) {
        return new Survey(finer, box, blind, upright, wanted);
    }

    public Plane plane() {
        return shadow.plane();
    }

    public boolean isComplete() {
        return shadow.supports().size() >= wanted;
    }

    /** The middle of the box. */
    public Place centre() {
        return new Place((box.reach(0) - box.reach(180)) / 2, (box.reach(90) - box.reach(270)) / 2);
    }

    /** The longer side of the box, or some length to draw with where the shadow is a point. */
    public double size() {
        double side = Math.max(box.reach(0) + box.reach(180), box.reach(90) + box.reach(270));
        double far = Math.max(Math.abs(centre().x()), Math.abs(centre().y()));
        return side > 1e-9 * far ? side : far > 0 ? far : 1;
    }
}
