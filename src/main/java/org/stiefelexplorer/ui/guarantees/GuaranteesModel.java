package org.stiefelexplorer.ui.guarantees;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.GuaranteeFigures;
import org.stiefelexplorer.figures.internal.guarantees.CurveFigures;
import org.stiefelexplorer.figures.internal.guarantees.GuaranteeCurve;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.Counterexample;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.theory.internal.Arrow;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.recording.InstanceSettings;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;

/** A distribution shaped by hand, the proof on the workspace's instance, and the guarantees for a chosen n. */
public final class GuaranteesModel extends ScreenModel {
    /** The curves for one n. */
    record Constants(double n, Figure linear, Figure logarithmic, double betaOne, double betaTwo) {}

    /** The paper's table, and the curve behind it. */
    record Beta(Table table, Figure figure) {}

    /** The counterexample as measured. */
    record Refutation(Counterexample example, Figure figure) {}

    /** What the proof is measured on. */
    record Subject(Choice choice, RunSettings settings) {}

    /** What a lesson puts in the place of the workspace's instance, and of the rank of its W*. */
    private record Lent(Optional<Subject> subject, OptionalInt rank) {
        static final Lent NOTHING = new Lent(Optional.empty(), OptionalInt.empty());
    }

    static final Set<GuaranteeCurve> ALL_CURVES = Set.of(GuaranteeCurve.values());

    private static final int FIRST_N = 100;

    /** Large enough that its s is close to the worst case. */
    private static final Recipe TIGHT = new Recipe(Family.TIGHT, 24, 24, Recipe.DEFAULT_RANK, 1);

    private final ObservableValue<Optional<Relaxation>> current;
    private final Slot<Constants> constants = new Slot<>();
    private final Slot<Beta> beta = new Slot<>();
    private final Slot<Proof> proof = new Slot<>();
    private final Slot<Refutation> refutation = new Slot<>();
    private final Lane betaLane = newLane();
    private final Lane proofLane = newLane();
    private final Lane refutationLane = newLane();
    private final BooleanProperty infinite = new SimpleBooleanProperty();
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final BooleanProperty onTight = new SimpleBooleanProperty();
    private final Shaping shaping = new Shaping();
    private final ObjectProperty<Arrow> arrow = new SimpleObjectProperty<>(Arrow.OPENING);
    private Set<GuaranteeCurve> curves = GuaranteeCurve.FEW;
    private int n = FIRST_N;
    private Lent lent = Lent.NOTHING;

    /** Follows the given relaxation, and the workspace's instance while there is none. */
    public GuaranteesModel(Desk desk, ObservableValue<Optional<Relaxation>> current) {
        super(desk);
        this.current = current;
        current.subscribe((before, now) -> measureAgain());
        desk.instances().onChange((before, now) -> {
            if (!before.choice().equals(now.choice())) {
                lent = Lent.NOTHING;
                measureAgain();
            }
        });
        onTight.subscribe((before, now) -> measureAgain());
        infinite.subscribe((before, now) -> restart());
        remember(() -> n, this::setN);
        remember(infinite);
        remember(logarithmic);
        remember(() -> curves, this::showCurves);
        remember(onTight);
        remember(() -> lent, this::lend);
        remember(shaping.shaped());
        remember(arrow);
    }

    Subject subject() {
        return lent.subject.orElseGet(
                () -> new Subject(desk.instances().choice(), desk.instances().settings()));
    }

    void lend(Choice choice, RunSettings settings) {
        lend(new Lent(Optional.of(new Subject(choice, CurrentInstance.seeded(choice, settings))), lent.rank));
    }

    void lendRank(int rank) {
        lend(new Lent(lent.subject, OptionalInt.of(rank)));
    }

    private void lend(Lent next) {
        if (!next.equals(lent)) {
            lent = next;
            measureAgain();
        }
    }

    private RunRequest relaxationRequest() {
        return desk.instances().request(subject().choice(), subject().settings().withHeuristics(List.of()));
    }

    private boolean isWithinReach(RunRequest request) {
        return lent.subject.isPresent() || request.forecastSeconds() <= patienceSeconds();
    }

    /** Records what the proof is measured on, unless that is the tight instance. */
    void recordInstance(Recording recording) {
        if (onTight.get()) {
            return;
        }
        RunRequest request = relaxationRequest();
        if (current.getValue().isPresent() || isWithinReach(request)) {
            InstanceSettings.record(recording, request, subject().choice(), List.of(), List.of());
        } else {
            recording.omit("Your instance is not solved yet, so it is not recorded for the four links.");
        }
    }

    private void measureAgain() {
        proofLane.abandon();
        proof.clear();
        restart();
    }

    @Override
    protected void declare(Script script) {
        GuaranteesRecorder.declare(script, this);
        GuaranteesScript.declare(script, this);
    }

    Shaping shaping() {
        return shaping;
    }

    ObjectProperty<Arrow> arrow() {
        return arrow;
    }

    /** Whether the proof is measured on the tight instance. */
    BooleanProperty onTight() {
        return onTight;
    }

    Set<GuaranteeCurve> curves() {
        return curves;
    }

    void showCurves(Set<GuaranteeCurve> shown) {
        curves = Set.copyOf(shown);
        restart();
    }

    void showCurve(GuaranteeCurve curve, boolean shown) {
        showCurves(ALL_CURVES.stream()
                .filter(each -> each == curve ? shown : curves.contains(each))
                .collect(Collectors.toSet()));
    }

    Slot<Beta> beta() {
        return beta;
    }

    Slot<Constants> constants() {
        return constants;
    }

    Slot<Proof> proof() {
        return proof;
    }

    Slot<Refutation> refutation() {
        return refutation;
    }

    BooleanProperty infinite() {
        return infinite;
    }

    BooleanProperty logarithmic() {
        return logarithmic;
    }

    int n() {
        return n;
    }

    void setN(int rows) {
        Limits.requireBetween("n", rows, 1, 1_000_000);
        n = rows;
        infinite.set(false);
        restart();
    }

    private void restart() {
        constants.clear();
        changed();
    }

    int rank() {
        return lent.rank.orElseGet(
                () -> current.getValue().map(Relaxation::rank).orElse(Recipe.DEFAULT_RANK));
    }

    @Override
    protected void reset() {
        logarithmic.set(false);
        onTight.set(false);
        lend(Lent.NOTHING);
        shaping.reset();
        arrow.set(Arrow.OPENING);
        curves = GuaranteeCurve.FEW;
        setN(FIRST_N);
    }

    @Override
    public List<String> command() {
        return List.of(
                "guarantees",
                "--n",
                infinite.get() ? "inf" : Integer.toString(n),
                "--m",
                Integer.toString(infinite.get() ? 2 : Math.min(n, 2)));
    }

    @Override
    protected void compute() {
        double rows = infinite.get() ? Double.POSITIVE_INFINITY : n;
        int rank = rank();
        Set<GuaranteeCurve> shown = curves;
        lane.compute(
                "Guarantees",
                () -> new Constants(
                        rows,
                        CurveFigures.curves(shown, rows, rank, false),
                        CurveFigures.curves(shown, rows, rank, true),
                        Guarantees.beta(rows, 1),
                        Guarantees.beta(rows, 2)),
                constants::set);
        if (proof.get().isEmpty() && !proofLane.busy().get()) {
            measureProof();
        }
        if (beta.get().isEmpty() && !betaLane.busy().get()) {
            betaLane.compute(
                    "Computing β", () -> new Beta(GuaranteeFigures.betaTable(), CurveFigures.beta()), beta::set);
        }
        if (refutation.get().isEmpty() && !refutationLane.busy().get()) {
            refutationLane.compute(
                    "Sampling the counterexample",
                    () -> {
                        Counterexample example = Counterexample.measureFeasible(5_000, 1);
                        return new Refutation(example, GuaranteeFigures.counterexample(example));
                    },
                    refutation::set);
        }
    }

    /** On the workspace's instance if that is solved or soon can be, and otherwise on an example. */
    private void measureProof() {
        CurrentInstance instances = desk.instances();
        RunSettings unrounded = CurrentInstance.DEFAULTS.withSchemes(List.of());
        boolean tight = onTight.get();
        RunRequest example =
                instances.request(new Choice.Generated(tight ? TIGHT : CurrentInstance.OPENING), unrounded);
        Optional<Relaxation> known = current.getValue().filter(any -> !tight && lent.subject.isEmpty());
        Optional<RunRequest> chosen =
                Optional.of(relaxationRequest()).filter(request -> !tight && isWithinReach(request));
        proofLane.<Proof>start(
                "Measuring the proof",
                reporter -> {
                    Optional<Relaxation> own = known.or(
                            () -> chosen.map(request -> request.run(reporter).relaxation()));
                    Work.checkpoint();
                    Optional<String> obstacle = Proof.obstacle(own);
                    Relaxation measured = own.filter(any -> obstacle.isEmpty())
                            .orElseGet(() -> example.run(reporter).relaxation());
                    Work.checkpoint();
                    reporter.publish(Proof.of(
                            measured,
                            tight
                                    ? "the tight instance"
                                    : obstacle.map(why -> "an example, since the current instance " + why)
                                            .orElse("the current instance")));
                },
                proof::set);
    }
}
