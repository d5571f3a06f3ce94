package org.stiefelexplorer.ui.guarantees;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.figures.GuaranteeFigures;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.theory.Counterexample;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;

/** The guarantees for a chosen n, and the proof on the instance that Explore has solved. */
public final class GuaranteesModel extends ScreenModel {
    /** The curves, and the paper's table. */
    record Constants(double n, Figure linear, Figure logarithmic, Table table, double betaOne, double betaTwo) {}

    /** The counterexample as measured. */
    record Refutation(Counterexample example, Figure figure) {}

    private static final int FIRST_N = 100;

    private final ObservableValue<Optional<Relaxation>> current;
    private final Slot<Constants> constants = new Slot<>();
    private final Slot<Proof> proof = new Slot<>();
    private final Slot<Refutation> refutation = new Slot<>();
    private final Lane proofLane = newLane();
    private final Lane refutationLane = newLane();
    private final BooleanProperty infinite = new SimpleBooleanProperty();
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private int n = FIRST_N;

    /** Follows the relaxation that Explore shows. */
    public GuaranteesModel(Desk desk, ObservableValue<Optional<Relaxation>> current) {
        super(desk);
        this.current = current;
        current.subscribe((before, now) -> {
            proofLane.abandon();
            proof.clear();
            restart();
        });
        infinite.subscribe((before, now) -> restart());
        remember(() -> n, this::setN);
        remember(infinite);
        remember(logarithmic);
    }

    @Override
    protected void declare(Script script) {
        script.whole("n", 1, 1_000_000, this::setN);
        script.flag("infinite", infinite::set);
        script.flag("log", logarithmic::set);
        script.fact("beta-1", constants::get, now -> Numbers.fixed(now.betaOne, 4));
        script.fact(
                "cross-term",
                proof::get,
                now -> Numbers.ratio(now.chain().crossTerm().mean()));
        script.fact("mean", proof::get, now -> Numbers.ratio(now.chain().value().mean()));
        script.fact(
                "smallest-eigenvalue",
                refutation::get,
                now -> Numbers.fixed(now.example.smallestEigenvalue().mean(), 4));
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

    private int rank() {
        return current.getValue().map(Relaxation::rank).orElse(Recipe.DEFAULT_RANK);
    }

    @Override
    protected void reset() {
        logarithmic.set(false);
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
        Optional<Relaxation> relaxation = current.getValue();
        lane.compute(
                "Guarantees",
                () -> new Constants(
                        rows,
                        GuaranteeFigures.curves(rows, rank, false),
                        GuaranteeFigures.curves(rows, rank, true),
                        GuaranteeFigures.betaTable(),
                        Guarantees.beta(rows, 1),
                        Guarantees.beta(rows, 2)),
                constants::set);
        if (proof.get().isEmpty() && !proofLane.busy().get()) {
            proofLane.compute("Measuring the proof", () -> Proof.of(relaxation), proof::set);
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
}
