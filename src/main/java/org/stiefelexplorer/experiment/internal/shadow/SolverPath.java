package org.stiefelexplorer.experiment.internal.shadow;

import java.util.List;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.relaxation.Solver;

/**
 * The W that the solver passed through on its way to the optimum of one direction, or the first few of them. Until it
 * is done they may break the constraint Σ W^(i,i) ⪯ I, and so stand outside the relaxation.
 *
 * @param bounds the certified bound that it had at each
 * @param length how many places the whole path has
 */
public record SolverPath(List<Place> places, List<Double> bounds, int length) {
    /** Solves the aim's objective again, and watches. */
    public static SolverPath of(Plane plane, Aim aim) {
        List<Solver.Step> steps =
                Solver.path(aim.run().instance(), aim.run().settings().solver());
        Work.checkpoint();
        double constant = plane.constant(aim.degrees());
        return new SolverPath(
                steps.stream().map(step -> plane.place(step.factors())).toList(),
                steps.stream().map(step -> step.upperBound() + constant).toList(),
                steps.size());
    }

    /** The path after so many steps from its start. */
    public SolverPath after(int steps) {
        int count = Math.min(places.size(), steps + 1);
        return new SolverPath(places.subList(0, count), bounds.subList(0, count), length);
    }

    public int steps() {
        return places.size() - 1;
    }

    public boolean isWhole() {
        return places.size() == length;
    }

    public Place head() {
        return places.get(steps());
    }

    public double bound() {
        return bounds.get(steps());
    }
}
