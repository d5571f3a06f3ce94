package org.stiefelexplorer.ui.tight;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.TightStudy;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.problem.TightInstance;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;
import org.stiefelexplorer.ui.kit.internal.saving.Document;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/** The tight instance's settings and results. */
public final class TightModel extends ScreenModel implements OnShow {
    private record Snapshot(int m, TightForm preferredForm, double share, long seed) {}

    private static final int SAMPLES = 50;

    private final Slot<TightScene> scene = new Slot<>();
    private final Lane landing = newLane();

    /** One drawn sample's ratio for each m so far. */
    private final ObjectProperty<SortedMap<Integer, Double>> landed = new SimpleObjectProperty<>(new TreeMap<>());

    private final ObjectProperty<Point2D> x = new SimpleObjectProperty<>(Point2D.ZERO);
    private final IntegerProperty element = new SimpleIntegerProperty();
    private int m;
    private TightForm preferredForm = TightForm.GROUP;
    private double share;
    private long seed;
    private boolean landedAll;

    public TightModel(Desk desk) {
        super(desk);
        reset();
        remember(() -> new Snapshot(m, preferredForm, share, seed), this::restore);
        remember(x);
        remember(element);
    }

    private void restore(Snapshot snapshot) {
        boolean sameSamples = preferredForm == snapshot.preferredForm && seed == snapshot.seed;
        m = snapshot.m;
        preferredForm = snapshot.preferredForm;
        share = snapshot.share;
        seed = snapshot.seed;
        if (sameSamples) {
            restart();
        } else {
            forgetLanded();
        }
    }

    @Override
    public Optional<Run> currentRun() {
        return scene.get().filter(now -> share == 0).map(now -> now.study().run());
    }

    @Override
    public Optional<Instance> instance() {
        return scene.get().map(now -> now.study().run().instance());
    }

    @Override
    public Optional<Document> document() {
        if (share > 0) {
            throw new InputException("A saved run holds the constructed W alone. Set the share of the good W to 0.");
        }
        return Optional.empty();
    }

    @Override
    protected void declare(Script script) {
        script.whole("m", 2, TightForm.LARGEST_M, this::setM);
        script.setting("form", TightForm::byId, this::setForm);
        script.number("share", 0, 1, this::setShare);
        script.setting("seed", Fields::whole, this::setSeed);
        script.number(
                "angle",
                -360,
                360,
                degrees -> moveX(0.9 * Math.cos(Math.toRadians(degrees)), 0.9 * Math.sin(Math.toRadians(degrees))));
        script.setting("x", text -> Terms.numbers(text, 2), place -> moveX(place[0], place[1]));
        script.whole("element", 1, Limits.SAMPLES, number -> element.set(number - 1));
        script.recorder(recording -> {
            // The form comes first, since all forms exist for the m that the screen opens with.
            recording.set("form", preferredForm.id());
            recording.set("m", m);
            recording.set("share", share);
            recording.set("seed", seed);
            recording.numbers("x", x.get().getX(), x.get().getY());
            recording.set("element", element.get() + 1);
        });
        Supplier<Optional<TightStudy>> study = () -> scene.get().map(TightScene::study);
        script.fact("m", study, now -> Numbers.count(now.tight().m()));
        script.fact("n", study, now -> Numbers.count(now.tight().n()));
        script.fact("samples", study, now -> Numbers.count(now.samples().count()));
        script.fact("bound", study, now -> Numbers.bound(now.run().relaxation().upperBound()));
        script.fact("mean", study, now -> Numbers.fixed(now.samples().meanRatio(), 5));
        script.fact("worst", study, now -> Numbers.fixed(now.samples().worstRatio(), 5));
        script.fact("best", study, now -> Numbers.fixed(now.samples().bestRatio(), 5));
        script.fact(
                "stretch",
                study,
                now -> Numbers.fixed(
                        now.stretches().get(0)
                                / now.stretches().get(now.stretches().size() - 1),
                        3));
    }

    Slot<TightScene> scene() {
        return scene;
    }

    ObservableValue<SortedMap<Integer, Double>> landed() {
        return landed;
    }

    /** The vector in the picture for m = 2. */
    ObservableValue<Point2D> x() {
        return x;
    }

    /** The index of the chosen group element. */
    IntegerProperty element() {
        return element;
    }

    int m() {
        return m;
    }

    /** The form that was chosen, or the nearest that exists for this m. */
    TightForm form() {
        return formAt(preferredForm, m);
    }

    private static TightForm formAt(TightForm preferred, int m) {
        return preferred.allows(m) ? preferred : TightForm.defaultFor(m);
    }

    double share() {
        return share;
    }

    long seed() {
        return seed;
    }

    Recipe recipe() {
        return new Recipe(Family.TIGHT, m, m, Recipe.DEFAULT_RANK, seed, form());
    }

    void setM(int columns) {
        TightForm.BASIS.require(columns);
        m = columns;
        restart();
    }

    void setForm(TightForm form) {
        form.require(m);
        preferredForm = form;
        forgetLanded();
    }

    void setShare(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new InputException("The share must be between 0 and 1.");
        }
        share = value;
        restart();
    }

    void setSeed(long value) {
        seed = value;
        forgetLanded();
    }

    /** Keeps x inside the picture, and away from 0, where G vanishes. */
    void moveX(double first, double second) {
        Point2D point = new Point2D(first, second);
        if (point.magnitude() > 0) {
            x.set(point.normalize().multiply(Math.max(0.2, Math.min(1.1, point.magnitude()))));
        }
    }

    private void forgetLanded() {
        landing.abandon();
        landed.set(new TreeMap<>());
        landedAll = false;
        restart();
    }

    private void restart() {
        scene.clear();
        changed();
    }

    @Override
    protected void reset() {
        element.set(1);
        moveX(0.85, 0.3);
        restore(new Snapshot(4, TightForm.GROUP, 0, 1));
    }

    @Override
    public List<String> command() {
        if (share > 0) {
            throw new InputException(
                    "The command tight rounds the constructed W alone. Set the share of the good W to 0.");
        }
        return List.of(
                "tight",
                "--m",
                Integer.toString(m),
                "--form",
                form().id(),
                "--samples",
                Integer.toString(SAMPLES),
                "--seed",
                Long.toString(seed));
    }

    @Override
    protected void compute() {
        Recipe recipe = recipe();
        double mixed = share;
        long with = seed;
        TightForm preferred = preferredForm;
        lane.compute(
                "Tight instance",
                () -> TightScene.of(TightStudy.of(recipe.generate(), mixed, SAMPLES, with, Experiment.Listener.SILENT)),
                scene::set);
        if (!landedAll && !landing.busy().get()) {
            landing.<SortedMap<Integer, Double>>start(
                    "A sample for every m",
                    reporter -> {
                        SortedMap<Integer, Double> ratios = new TreeMap<>();
                        for (int columns = 2; columns <= TightForm.LARGEST_M; columns++) {
                            Work.checkpoint();
                            ratios.put(
                                    columns,
                                    TightStudy.sampleRatio(
                                            new TightInstance(formAt(preferred, columns), columns), with));
                            reporter.progress((double) columns / TightForm.LARGEST_M, "m = " + columns);
                            if (reporter.isDue() || columns == TightForm.LARGEST_M) {
                                reporter.publish(new TreeMap<>(ratios));
                            }
                        }
                    },
                    ratios -> {
                        landedAll = ratios.lastKey() == TightForm.LARGEST_M;
                        landed.set(ratios);
                    });
        }
    }
}
