package org.stiefelexplorer.experiment.internal.shadow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Verdict;

/**
 * A survey seen along one direction, with what the two of them know together.
 *
 * @param shadow the survey's, with the aim's direction
 * @param frames the hull of every frame that is drawn
 * @param best the highest frame found along the direction
 * @param mean the samples' mean height along it
 */
public record Sight(Survey survey, Aim aim, Shadow shadow, Polygon frames, Place best, double mean, Verdict verdict) {
    public static Sight of(Survey survey, Aim aim) {
        Shadow shadow = new Shadow(
                survey.plane(),
                Stream.concat(
                                survey.shadow().supports().stream(),
                                Stream.of(survey.upright().support(), aim.support())
                                        .distinct())
                        .toList());
        Polygon frames = Polygon.around(Stream.of(shadow.frames().corners(), aim.samples(), survey.blind())
                .flatMap(List::stream));
        Place normal = aim.support().normal();
        Place best = frames.top(normal);
        return new Sight(
                survey,
                aim,
                shadow,
                frames,
                best,
                Arrays.stream(aim.heights()).average().orElseThrow(),
                aim.run().verdict().with(best.dot(normal) - survey.plane().constant(aim.degrees())));
    }

    public Place normal() {
        return aim.support().normal();
    }

    public double bound() {
        return aim.support().bound();
    }

    public double bestHeight() {
        return Math.min(bound(), best.dot(normal()));
    }

    /** From the bound to the best frame found. The true loss is no larger, since a better frame may exist. */
    public double relaxationLoss() {
        return verdict.isProved() ? 0 : bound() - bestHeight();
    }

    /** From the best frame found to the samples' mean. A better frame would make it larger. */
    public double roundingLoss() {
        double loss = bestHeight() - mean;
        return loss <= Verdict.SHARP * aim.run().relaxation().scale() ? 0 : loss;
    }
}
