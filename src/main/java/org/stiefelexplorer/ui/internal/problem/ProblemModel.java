package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.internal.answer.Clouds;
import org.stiefelexplorer.figures.internal.answer.Entries;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.Dataset;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Objective;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.RunProgress;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** Which page is on show, the instance's answer, and what the user has done to either by hand. */
public final class ProblemModel extends InstanceModel {
    /** The axes of a table's scatter, counted through its directions and then its variables. */
    record Axes(int across, int up) {
        static final Axes FIRST = new Axes(0, 1);
    }

    private record Settings(Optional<PageKind> asked, Pose pose) {}

    private static final List<Scheme> SCHEMES =
            List.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR, Scheme.POLISHED);

    private final Slot<Study> study = new Slot<>();
    private final BooleanProperty asMatrix = new SimpleBooleanProperty();
    private final Lane tables = newLane();

    /** The page that the user asked for, where the instance fits several. */
    private Optional<PageKind> asked = Optional.empty();

    private Pose pose = Pose.START;
    private Axes axes = Axes.FIRST;
    private final Searching searching = new Searching(this);

    /** The table whose instance is being built. */
    private Optional<Dataset> pending = Optional.empty();

    public ProblemModel(Desk desk) {
        super(
                desk,
                Stream.of(PageKind.values())
                        .flatMap(kind -> kind.examples().stream())
                        .toList());
        remember(() -> new Settings(asked, pose), settings -> {
            asked = settings.asked;
            pose = settings.pose;
            touched();
        });
        remember(() -> axes, this::setAxes);
        remember(asMatrix);
        rememberResults(study);
        tables.busy().subscribe((before, busy) -> {
            if (!busy) {
                pending = Optional.empty();
                touched();
            }
        });
    }

    @Override
    protected void declare(Script script) {
        declareInstance(script);
        ProblemScript.declare(this, script);
        searching.declare(script);
        ProblemRecorder.declare(this, script);
    }

    Slot<Study> study() {
        return study;
    }

    @Override
    public Optional<Run> currentRun() {
        return study.get().map(known -> known.answer().run());
    }

    /** Whether a graph that could be drawn is shown as its adjacency matrix instead. */
    BooleanProperty asMatrix() {
        return asMatrix;
    }

    PageKind page() {
        return instance()
                .map(known -> asked.filter(kind -> kind.fits(known)).orElseGet(() -> PageKind.of(known)))
                .orElseGet(() -> pageBeforeBuilding(shown()));
    }

    private static PageKind pageBeforeBuilding(Choice choice) {
        return Stream.of(PageKind.values())
                .filter(kind -> kind.examples().stream()
                        .anyMatch(example -> example.choice().equals(choice)))
                .findFirst()
                .orElseGet(() -> choice.shape().binary() ? PageKind.GRAPH : PageKind.FRAME);
    }

    /** Shows a page: with the user's instance if that fits it, and otherwise with an example, on this screen alone. */
    void open(PageKind kind) {
        if (kind == page()) {
            return;
        }
        boolean fitsShown = (isFollowing() || shownExample().isEmpty()) && fits(kind, shown());
        if (!fitsShown
                && desk.instances().isChosen()
                && fits(kind, desk.instances().choice())) {
            follow();
        } else if (!fitsShown) {
            showAlone(kind.examples().get(0).choice());
        }
        ask(kind);
    }

    /** Shows the instance on this page, if it fits there. */
    void ask(PageKind kind) {
        asked = Optional.of(kind);
        touched();
    }

    private boolean fits(PageKind kind, Choice choice) {
        return desk.instances()
                .request(choice, baseSettings())
                .known()
                .map(kind::fits)
                .orElseGet(() -> kind == pageBeforeBuilding(choice));
    }

    Pose pose() {
        return pose;
    }

    void setPose(Pose next) {
        pose = next;
        touched();
    }

    /** The small frame on show, and its instance. */
    Optional<Matrix> held() {
        return instance()
                .filter(known -> !known.isBinary() && known.stated().n() <= 3)
                .flatMap(known -> pose.frame(known, study.get()));
    }

    void turnTo(Matrix frame) {
        setPose(pose.turnedTo(frame));
    }

    /** Shows the next sample of relax and project. */
    void letTheMethodTry() {
        setPose(new Pose(Pose.Holder.METHOD, pose.turned(), pose.draws() + 1));
    }

    long seed() {
        return baseSettings().seed();
    }

    Searching searching() {
        return searching;
    }

    void showBest() {
        setPose(new Pose(Pose.Holder.BEST, pose.turned(), pose.draws()));
    }

    /** The instance, built now if it is small and has not been yet, as when a lesson sets it and then changes it. */
    Instance small() {
        return instance()
                .or(() -> Optional.of(shown())
                        .filter(choice -> choice instanceof Choice.Bundled
                                || choice.shape().n() <= 4)
                        .map(choice -> request(baseSettings()).instance()))
                .orElseThrow(() -> new InputException("This instance is too large to change by hand."));
    }

    /** Sets an entry of a small A, and its mirror image. The frame stays where it is. */
    void setEntry(Entries.Cell cell, double value) {
        Instance instance = small();
        if (!Clouds.fit(instance) || instance.table().isPresent()) {
            throw new InputException("A's entries can be set for frames with n ≤ 3 that do not come from a table.");
        }
        Matrix a = instance.quadratic().toMatrix().copy();
        Limits.requireBetween("the row", cell.row() + 1, 1, a.rows());
        Limits.requireBetween("the column", cell.column() + 1, 1, a.rows());
        if (a.get(cell.row(), cell.column()) == value) {
            return;
        }
        a.set(cell.row(), cell.column(), value);
        a.set(cell.column(), cell.row(), value);
        Objective edited = Objective.ofMatrix(a, instance.stated().m());
        String name = instance.name().replaceFirst("(, edited)?$", ", edited");
        Instance next = instance.withQuadratic(edited).named(name, "");
        Pose kept = held().map(pose::turnedTo).orElse(pose);
        replace(Loaded.unsaved(next));
        setPose(kept);
    }

    /** The table as the user has ticked it. */
    Optional<Dataset> table() {
        return pending.or(() -> instance().flatMap(Instance::table));
    }

    /** Changes the table's variables or scale. If it then gives no problem, a notice says why and nothing changes. */
    void changeTable(UnaryOperator<Dataset> change) {
        Instance instance = small();
        Dataset before = table().orElseThrow(() -> new InputException("This instance does not come from a table."));
        Dataset next = change.apply(before);
        if (next.ticked().equals(before.ticked())
                && next.isStandardised() == before.isStandardised()
                && next.m() == before.m()) {
            return;
        }
        // A description may quote numbers that the change outdates, but it also holds the data's credit.
        String description = instance.description().replaceFirst("^(?!As opened: )(?=.)", "As opened: ");
        List<String> arguments = source().orElseThrow().arguments();
        pending = Optional.of(next);
        tables.compute("Reading the table", () -> Instance.of(instance.name(), description, next), built -> {
            desk.notice().set(Optional.empty());
            // A variable's place among the axes moves with the ticks, and a direction's does not.
            boolean sameAxes = instance.table()
                    .filter(old -> old.ticked().equals(next.ticked()) && old.m() == next.m())
                    .isPresent();
            Axes kept =
                    sameAxes || Math.max(axes.across, axes.up) < Math.min(instance.m(), next.m()) ? axes : Axes.FIRST;
            Pose held = pose;
            replace(new Loaded(built, CommandText.source(arguments, next)));
            setAxes(kept);
            setPose(held);
        });
        touched();
    }

    /** Puts a changed instance in the place of the one on show. An example of this screen's stays its own. */
    private void replace(Loaded changed) {
        PageKind page = page();
        if (!isFollowing()) {
            showAlone(new Choice.Given(changed));
        } else if (changed.isUnsaved()) {
            edit(changed.instance());
        } else {
            choose(new Choice.Given(changed));
        }
        asked = Optional.of(page);
        touched();
    }

    Axes axes() {
        return axes;
    }

    void setAxes(Axes next) {
        if (!next.equals(axes)) {
            axes = next;
            study.dropTo(Study::withoutScatter);
            changed();
        }
    }

    @Override
    protected void instanceChanged() {
        asked = Optional.empty();
        pose = Pose.START;
        searching.restart();
        axes = Axes.FIRST;
        study.clear();
        tables.abandon();
    }

    @Override
    protected void reset() {
        showFirstExample();
        asMatrix.set(false);
        asked = Optional.empty();
        setAxes(Axes.FIRST);
        setPose(Pose.START);
    }

    /** As many samples as take about a second, since the best of them improves only slowly. */
    private RunRequest request() {
        Shape shape = request(baseSettings()).shape();
        RunSettings settings = baseSettings().withSchemes(SCHEMES);
        return request(settings.withSamples(IntStream.of(100, 30, 10)
                .filter(count -> Effort.samplingSeconds(shape, settings.withSamples(count)) < 1)
                .findFirst()
                .orElse(3)));
    }

    @Override
    protected double forecastSeconds() {
        return request().forecastSeconds();
    }

    @Override
    protected void compute() {
        RunRequest request = request();
        Axes along = axes;
        lane.<Study>start(
                "Problem",
                reporter -> {
                    Run run = request.run(new RunProgress(reporter, request.settings()) {
                        @Override
                        public void sampling(Run soFar) {
                            super.sampling(soFar);
                            if (reporter.isDue() && soFar.progress() < 1) {
                                Study.of(soFar, along).ifPresent(reporter::publish);
                            }
                        }
                    });
                    Study.of(run, along).ifPresent(reporter::publish);
                },
                result -> {
                    study.set(result);
                    touched();
                });
    }
}
