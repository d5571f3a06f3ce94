package org.stiefelexplorer.ui.rounding;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.stiefelexplorer.experiment.RoundingSteps;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.RoundingFigures;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.Example;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.play.Playback;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;
import org.stiefelexplorer.ui.kit.internal.recording.SchemeSettings;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeShelf;

/** Which sample of which run is on show, and at which step. */
public final class RoundingModel extends InstanceModel {
    /** Instances small enough to draw whose W* has a rank above 1. Few random ones do, so the seeds are chosen. */
    private static final List<Example> EXAMPLES = List.of(
            Example.of("two-in-space", "Two columns in 3D", new Recipe(Family.LOW_RANK, 3, 2, Recipe.DEFAULT_RANK, 19)),
            Example.of(
                    "three-in-space",
                    "Three columns in 3D",
                    new Recipe(Family.LOW_RANK, 3, 3, Recipe.DEFAULT_RANK, 268)),
            Example.of(
                    "tight",
                    "Tight instance in 3D",
                    new Recipe(Family.TIGHT, 3, 2, Recipe.DEFAULT_RANK, 1, TightForm.ORBIT)));

    private static final int EXAMPLE_SAMPLES = 1_000;

    /** In a lesson. A drawn weight may lie beyond the slider, and stays there while another is set by hand. */
    private static final double LARGEST_WEIGHT = 10;

    /** The first example's first sample whose two weights are both large enough to see. */
    private static final int OPENING_SAMPLE = 8;

    private record Snapshot(Heuristic scheme, int index, List<Double> weights) {}

    private final Slot<Dissection> dissection = new Slot<>();
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.WEIGHTS);

    private final Playback playback;

    private Optional<Dissection> earlier = Optional.empty();
    private Heuristic scheme = Scheme.RELAX_AND_PROJECT;

    /** How many samples an instance gets that is not the workspace's. */
    private int samplesAlone = EXAMPLE_SAMPLES;

    private int index = OPENING_SAMPLE - 1;

    /** Weights set by hand, or none for those of the numbered sample. */
    private List<Double> weights = List.of();

    public RoundingModel(Desk desk) {
        super(desk, EXAMPLES);
        playback = new Playback(desk, this, () -> samples().map(Samples::count).orElse(0), next -> {
            step.set(Step.VALUE);
            enter(next);
        });
        remember(() -> new Snapshot(scheme, index, weights), snapshot -> {
            playback.pause();
            scheme = snapshot.scheme;
            index = snapshot.index;
            weights = snapshot.weights;
            dissection.clear();
            changed();
        });
        remember(() -> samplesAlone, this::setSamplesAlone);
        rememberPlace(step);
        rememberResults(dissection);
        desk.schemes().onChange(this::touched);
        desk.schemes()
                .follow(
                        () -> List.of(scheme),
                        now -> setScheme(
                                now.stream().filter(this::offers).findFirst().orElse(Scheme.RELAX_AND_PROJECT)));
    }

    @Override
    protected void declare(Script script) {
        declareInstance(script);
        script.attaching(
                "scheme",
                (text, attachments) -> SchemeSettings.read(text, attachments, desk.schemes()),
                chosen -> setScheme(chosen.get()));
        script.whole("samples", 1, Limits.SAMPLES, this::setSamplesAlone);
        script.recorder(this::record);
        script.whole("sample", 1, Limits.SAMPLES, this::setSample);
        script.whole("step", 1, Step.values().length, number -> step.set(Step.numbered(number)));
        script.setting("weights", RoundingModel::parseWeights, this::setWeights);
        playback.declare(script, this::samples);
        script.fact(
                "rank",
                dissection::get,
                now -> now.run().verdict().rank().stream()
                        .mapToObj(Numbers::count)
                        .findFirst()
                        .orElse("unknown"));
        script.fact("step", dissection::get, now -> Numbers.count(step.get().number()));
        script.fact(
                "value",
                dissection::get,
                now -> ValueWords.of(now.run().instance()).value(now.steps().value()));
        script.fact(
                "last-weight",
                () -> dissection.get().map(now -> now.steps().z()).filter(z -> !z.isEmpty()),
                z -> Numbers.fixed(z.get(z.size() - 1), 2));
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

    private void record(Recording recording) {
        recordInstance(recording, List.of(scheme));
        recording.set("samples", request().settings().samples());
        SchemeSettings.record(recording, "scheme", scheme, instance());
        recording.set("sample", sample());
        if (isHandMade()) {
            recording.numbers("weights", Vectors.generate(weights.size(), weights::get));
        }
        recording.set("step", step.get().number());
        playback.record(recording);
    }

    private void setSamplesAlone(int count) {
        samplesAlone = count;
        dissection.clear();
        changed();
    }

    private static List<Double> parseWeights(String text) {
        return Stream.of(text.strip().split("\\s+", -1))
                .map(Fields::number)
                .map(weight -> Math.max(-LARGEST_WEIGHT, Math.min(LARGEST_WEIGHT, weight)))
                .toList();
    }

    private static double inRange(double weight) {
        return Math.max(-RoundingFigures.WEIGHT_RANGE, Math.min(RoundingFigures.WEIGHT_RANGE, weight));
    }

    Playback playback() {
        return playback;
    }

    private Optional<Samples> samples() {
        return dissection.get().flatMap(Dissection::samples);
    }

    Slot<Dissection> dissection() {
        return dissection;
    }

    ObjectProperty<Step> step() {
        return step;
    }

    @Override
    public Optional<Run> currentRun() {
        return dissection.get().map(Dissection::run);
    }

    Heuristic scheme() {
        return scheme;
    }

    /** Those that can be run on the instance, the user's own among them. */
    List<Heuristic> offeredSchemes() {
        return Stream.concat(desk.schemes().all().stream().filter(this::offers), Stream.of(scheme))
                .distinct()
                .toList();
    }

    private boolean offers(Heuristic other) {
        return SchemeShelf.fits(other, instance(), shown().shape().binary());
    }

    /** Keeps the sample's number, so that schemes which share their random numbers can be compared on one sample. */
    void setScheme(Heuristic chosen) {
        if (!offers(chosen)) {
            throw new InputException(chosen.title() + " is not offered for this instance.");
        }
        playback.showAll();
        scheme = chosen;
        setSample(chosen.isRandom() && sample() <= lastSample() ? sample() : 1);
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
        open(run, (Heuristic) drawnBy, sampleIndex);
    }

    /** Shows one sample of a run, drawn by a scheme of any origin. */
    public void open(Run run, Heuristic drawnBy, int sampleIndex) {
        if (!desk.instances().request(run.settings()).known().equals(Optional.of(run.instance()))) {
            Choice given = new Choice.Given(Loaded.unsaved(run.instance()));
            desk.instances().keep(given, run);
            desk.instances().choose(given, run.settings());
        }
        follow();
        begin(drawnBy, sampleIndex);
    }

    /** Shows a sample of relax-and-project on an instance that is not to become the workspace's. */
    public void openAlone(Choice choice, Run run, int sampleIndex) {
        desk.instances().keep(choice, run);
        showAlone(choice);
        begin(Scheme.RELAX_AND_PROJECT, sampleIndex);
    }

    private void begin(Heuristic drawnBy, int sampleIndex) {
        playback.showAll();
        scheme = drawnBy;
        step.set(Step.WEIGHTS);
        setSample(sampleIndex + 1);
    }

    @Override
    protected void instanceChanged() {
        playback.showAll();
        earlier = Optional.empty();
        samplesAlone = EXAMPLE_SAMPLES;
        scheme = Scheme.RELAX_AND_PROJECT;
        setSample(1);
    }

    void setSample(int number) {
        Limits.requireBetween("the sample's number", number, 1, lastSample());
        playback.pause();
        enter(number - 1);
    }

    /** Frames that were brought from outside come to an end. */
    int lastSample() {
        return scheme.isRandom() ? scheme.sampleCount(Limits.SAMPLES) : Limits.SAMPLES;
    }

    private void enter(int sampleIndex) {
        index = sampleIndex;
        weights = List.of();
        dissection.clear();
        changed();
    }

    /** Sets one weight by hand, which makes the sample one of relax-and-project. */
    void setWeight(int k, double value) {
        List<Double> z = new ArrayList<>(
                weights.isEmpty() ? dissection.get().map(now -> now.steps().z()).orElse(List.of()) : weights);
        if (k >= 0 && k < z.size()) {
            z.set(k, inRange(value));
            setWeights(z);
        }
    }

    private void setWeights(List<Double> z) {
        playback.pause();
        weights = List.copyOf(z);
        scheme = Scheme.RELAX_AND_PROJECT;
        dissection.clear();
        changed();
    }

    @Override
    protected void reset() {
        step.set(Step.WEIGHTS);
        showFirstExample();
        instanceChanged();
        setSample(OPENING_SAMPLE);
    }

    /** The workspace's instance gets the samples that Explore has, so that the two screens show one histogram. */
    private RunRequest request() {
        return request(
                List.of(scheme), isFollowing() ? desk.instances().settings().samples() : samplesAlone);
    }

    @Override
    protected double forecastSeconds() {
        return request().forecastSeconds();
    }

    @Override
    protected void compute() {
        Optional<Dissection> before = earlier;
        RunRequest request = request();
        Heuristic drawnBy = scheme;
        int sampleIndex = index;
        double[] z = weights.stream().mapToDouble(weight -> weight).toArray();
        lane.<Dissection>start(
                "One rounding",
                reporter -> {
                    Run run = before.map(Dissection::run)
                            .filter(known -> known.settings().equals(request.settings()))
                            .orElseGet(() -> request.run(reporter));
                    Work.checkpoint();
                    reporter.publish(Dissection.of(
                            run,
                            z.length > 0
                                    ? RoundingSteps.of(
                                            run, Arrays.copyOf(z, run.factors().count()))
                                    : RoundingSteps.of(run, drawnBy, sampleIndex),
                            before));
                },
                result -> {
                    earlier = Optional.of(result);
                    dissection.set(result);
                });
    }
}
