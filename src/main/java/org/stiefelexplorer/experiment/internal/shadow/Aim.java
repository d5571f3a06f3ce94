package org.stiefelexplorer.experiment.internal.shadow;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.rounding.Scheme;

/**
 * The whole method in one direction: the objective solved to full accuracy, and its W* rounded.
 *
 * @param samples the places of the run's samples, in their order
 */
public record Aim(Run run, Support support, List<Place> samples) {
    public static final Scheme SCHEME = Scheme.RELAX_AND_PROJECT;
    public static final int SAMPLES = 500;

    /** For the instance's own objective. A turned one gets few, since it has to follow a drag. */
    private static final int CLIMBS = 16;

    /** Far enough below the solver's tolerance for a frame to meet the bound where one can. */
    private static final double LEAST_GAIN = 1e-11;

    /** Solves and rounds the objective that is turned to this angle. */
    public static Aim at(Plane plane, double degrees) {
        return of(plane, degrees, Experiment.run(plane.toward(degrees), new RunSettings(List.of(SCHEME), SAMPLES, 1)));
    }

    /** From a run of the objective that is turned to this angle. */
    public static Aim of(Plane plane, double degrees, Run run) {
        Work.checkpoint();
        Samples drawn = run.samples(SCHEME).orElseThrow();
        IntFunction<double[]> points =
                SCHEME.points(run.instance(), run.factors(), run.settings().seed());
        Place[] samples = new Place[Math.min(drawn.count(), 4 * SAMPLES)];
        Work.forEach(samples.length, index -> samples[index] = plane.place(points.apply(index)));
        int climbs = degrees == Plane.UP ? CLIMBS : 2;
        Support support = new Support(
                degrees,
                run.relaxation().upperBound() + plane.constant(degrees),
                plane.place(run.relaxation().factors()),
                new Spot(plane, Climb.best(run.instance(), run.factors(), climbs, List.of(drawn.best()), LEAST_GAIN)),
                run.relaxation().isOptimal());
        return new Aim(run, support, List.of(samples));
    }

    public double degrees() {
        return support.degrees();
    }

    /** Whether the objective is the instance's own. */
    public boolean isUpright() {
        return degrees() == Plane.UP;
    }

    /** The samples' heights along the direction. */
    public double[] heights() {
        return samples.stream().mapToDouble(support.normal()::dot).toArray();
    }

    /** The number, from 0, of the sample whose height is nearest to this one. */
    public int sampleNear(double height) {
        double[] heights = heights();
        return IntStream.range(0, heights.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(heights[index] - height)))
                .orElseThrow();
    }
}
