package org.stiefelexplorer.ui.rounding;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.RoundingFigures;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;

/** Which sample of which run is on show, and at which step. */
public final class RoundingModel extends ScreenModel {
    private final Slot<Dissection> dissection = new Slot<>();
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.VALUE);

    /** The example on show, or none for the run that Explore sent. */
    private Optional<Example> example = Optional.of(Example.TWO_IN_SPACE);

    private Optional<Run> sent = Optional.empty();
    private Optional<Dissection> earlier = Optional.empty();
    private Scheme scheme = Scheme.RELAX_AND_PROJECT;
    private int index;

    /** Weights set by hand, or none for those of the numbered sample. */
    private List<Double> weights = List.of();

    public RoundingModel(Desk desk) {
        super(desk);
    }

    @Override
    protected void declare(Script script) {
        script.setting("example", Example::byId, chosen -> choose(Optional.of(chosen)));
        script.whole("sample", 1, Limits.SAMPLES, this::setSample);
        script.whole("step", 1, Step.values().length, number -> step.set(Step.numbered(number)));
        script.fact(
                "rank",
                dissection::get,
                now -> Numbers.count(now.run().relaxation().rank()));
        script.fact("ratio", dissection::get, now -> Numbers.ratio(now.steps().ratio()));
        script.fact(
                "mean",
                () -> dissection.get().flatMap(now -> now.run().samples(scheme)),
                samples -> Numbers.ratio(samples.meanRatio()));
        script.fact(
                "singular-values",
                dissection::get,
                now -> now.steps().singularValues().stream()
                        .map(value -> Numbers.fixed(value, 2))
                        .collect(joining(" and ")));
    }

    Slot<Dissection> dissection() {
        return dissection;
    }

    ObjectProperty<Step> step() {
        return step;
    }

    Optional<Example> example() {
        return example;
    }

    Optional<Run> sent() {
        return sent;
    }

    Scheme scheme() {
        return scheme;
    }

    /** The sample's number, from 1. */
    int sample() {
        return index + 1;
    }

    boolean isHandMade() {
        return !weights.isEmpty();
    }

    /** Shows one sample of a run. */
    public void open(Run run, Scheme drawnBy, int sampleIndex) {
        sent = Optional.of(run);
        choose(Optional.empty());
        scheme = drawnBy;
        step.set(Step.VALUE);
        setSample(sampleIndex + 1);
    }

    void choose(Optional<Example> chosen) {
        example = chosen;
        earlier = Optional.empty();
        scheme = Scheme.RELAX_AND_PROJECT;
        setSample(1);
    }

    void setSample(int number) {
        Limits.requireBetween("the sample's number", number, 1, Limits.SAMPLES);
        index = number - 1;
        weights = List.of();
        dissection.clear();
        changed();
    }

    /** Sets one weight by hand, which makes the sample one of relax-and-project. */
    void setWeight(int k, double value) {
        List<Double> z = new ArrayList<>(
                weights.isEmpty() ? dissection.get().map(now -> now.steps().z()).orElse(List.of()) : weights);
        if (k >= 0 && k < z.size()) {
            z.set(k, Math.max(-RoundingFigures.WEIGHT_RANGE, Math.min(RoundingFigures.WEIGHT_RANGE, value)));
            weights = List.copyOf(z);
            scheme = Scheme.RELAX_AND_PROJECT;
            dissection.clear();
            changed();
        }
    }

    @Override
    protected void reset() {
        step.set(Step.VALUE);
        choose(Optional.of(Example.TWO_IN_SPACE));
    }

    @Override
    protected void compute() {
        Optional<Dissection> before = earlier;
        Optional<Example> chosen = example;
        Optional<Run> given = sent;
        Scheme drawnBy = scheme;
        int sampleIndex = index;
        double[] z = weights.stream().mapToDouble(weight -> weight).toArray();
        lane.compute(
                "One rounding",
                () -> {
                    Run run = before.map(Dissection::run)
                            .or(() -> chosen.map(Example::run))
                            .or(() -> given)
                            .orElseThrow();
                    Work.checkpoint();
                    return Dissection.of(
                            run,
                            z.length > 0 ? RoundingSteps.of(run, z) : RoundingSteps.of(run, drawnBy, sampleIndex),
                            before);
                },
                result -> {
                    earlier = Optional.of(result);
                    dissection.set(result);
                });
    }
}
