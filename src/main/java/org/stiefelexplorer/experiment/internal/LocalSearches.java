package org.stiefelexplorer.experiment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.linalg.Eigen;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.StatedProblem;
import org.stiefelexplorer.rounding.Projection;
import org.stiefelexplorer.rounding.Scheme;

/**
 * Where local search stops on a small least squares problem. The starts and the steps are those of the scheme
 * local-search, but each search goes on until its frame stands still, so that the ends fall into a few poses.
 *
 * @param stops the best first
 * @param unfinished how many searches were still moving after {@link #MOST_STEPS}, as they do on a long thin solid
 */
public record LocalSearches(List<Stop> stops, int unfinished) {
    /** A value at which so many searches ended, and the frame of one of them. */
    public record Stop(Matrix frame, double value, int count) {}

    public static final int COUNT = 200;

    public static final int MOST_STEPS = 500;
    private static final double STILL = 1e-7;

    /** Ends are the same where their values differ by no more than this share of the offset. */
    private static final double SAME = 1e-10;

    public static LocalSearches of(Run run) {
        StatedProblem problem = run.instance().stated();
        List<Stop> ends = IntStream.range(0, COUNT)
                .mapToObj(index ->
                        path(problem, start(run.instance(), run.settings().seed(), index)))
                .map(path -> path.get(path.size() - 1))
                .filter(end -> isStill(problem, end))
                .map(end -> new Stop(end, problem.value(end), 1))
                .sorted(Comparator.comparingDouble(Stop::value).reversed())
                .toList();
        List<Stop> stops = new ArrayList<>();
        for (Stop end : ends) {
            int last = stops.size() - 1;
            if (last >= 0 && isSame(run, stops.get(last).value, end.value)) {
                stops.set(last, new Stop(stops.get(last).frame, stops.get(last).value, stops.get(last).count + 1));
            } else {
                stops.add(end);
            }
        }
        return new LocalSearches(stops, COUNT - ends.size());
    }

    private static boolean isSame(Run run, double first, double second) {
        return Math.abs(first - second) <= SAME * run.instance().lifted().offset();
    }

    /** The frames from a start to where the search stops, or to where its steps run out. */
    public static List<Matrix> path(StatedProblem problem, Matrix start) {
        List<Matrix> path = new ArrayList<>(List.of(start));
        while (path.size() <= MOST_STEPS) {
            Work.checkpoint();
            Matrix last = path.get(path.size() - 1);
            Matrix next = step(problem, last);
            if (isNear(last, next)) {
                break;
            }
            path.add(next);
        }
        return path;
    }

    /** Whether a search stops at this frame. */
    public static boolean isStill(StatedProblem problem, Matrix frame) {
        return isNear(frame, step(problem, frame));
    }

    /** Decoding a frame again is one step uphill. */
    private static Matrix step(StatedProblem problem, Matrix frame) {
        return problem.frame(problem.decode(problem.point(frame)));
    }

    private static boolean isNear(Matrix first, Matrix second) {
        return first.plus(-1, second).norm() <= STILL;
    }

    /** The frame of a sample of the scheme uniform. */
    public static Matrix start(Instance instance, long seed, int index) {
        Objective working = instance.objective();
        return instance.stated()
                .frame(Projection.of(working, Scheme.UNIFORM.draws(seed, index).gaussians(working.dimension())));
    }

    /** Whether a value is as good as the answer's, as far as the end of a search can tell. */
    public static boolean reaches(Answer answer, double value) {
        return value >= answer.value() || isSame(answer.run(), value, answer.value());
    }

    /** How many searches ended short of the answer. */
    public int stuck(Answer answer) {
        return stops.stream()
                .filter(stop -> !reaches(answer, stop.value))
                .mapToInt(Stop::count)
                .sum();
    }

    /**
     * Whether a pose is much nearer to the mirror image of the best than to the best. The mirror lies across the solid's
     * thinnest direction, which a flat picture shows least of.
     */
    public static boolean isMirrored(Answer answer, Matrix pose) {
        LeastSquares fit = answer.instance().leastSquares().orElseThrow();
        Matrix best = answer.frame();
        Matrix thinnest = Eigen.of(fit.c().columnGram()).vectors().rowRange(fit.n() - 1, fit.n());
        Matrix mirrored = best.plus(-2, thinnest.columnGram().times(best));
        return pose.plus(-1, mirrored).norm() < pose.plus(-1, best).norm() / 2;
    }
}
