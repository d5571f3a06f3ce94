package org.stiefelexplorer.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepRunner;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.figures.internal.sweeps.SweepWords;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.saving.Document;

/** Compare's sweep. Setters refuse bad values by an {@link InputException}, and then change nothing. */
final class SweepTool implements Tool {
    /** More ghosts than this cannot be told apart. */
    static final int MOST_PINS = 3;

    /** The part that undo covers. */
    record State(SweepPlan plan, List<Sweep> pins) {}

    private final CompareModel model;
    private final Desk desk;
    private final Lane lane;
    private final Slot<Comparison> comparison = new Slot<>();
    private final SweepRunner runner = new SweepRunner();
    private final Recent<Sweep> recent = new Recent<>(
            (later, earlier) -> later.settings().equals(earlier.settings()) && later.finished() >= earlier.finished());
    private State state = new State(SweepPlan.QUICK, List.of());

    /** The value for the plots of one row, or none for the last so far. */
    private Optional<Double> focus = Optional.empty();

    /** What was last saved or opened. */
    private Optional<SweepFile> saved = Optional.empty();

    /** The plan that a lesson has set, which like the opening one is nobody's work. */
    private SweepPlan given = SweepPlan.QUICK;

    SweepTool(CompareModel model, Desk desk, Lane lane) {
        this.model = model;
        this.desk = desk;
        this.lane = lane;
    }

    Slot<Comparison> comparison() {
        return comparison;
    }

    Optional<Sweep> sweep() {
        return comparison.get().map(Comparison::sweep);
    }

    State state() {
        return state;
    }

    SweepPlan plan() {
        return state.plan;
    }

    /** They are unknown while the instance on show, if it is the sweep's, has not been built. */
    Optional<SweepSettings> settings() {
        return plan().family().isPresent()
                ? Optional.of(plan().settings(model.schemes()))
                : model.relaxationRequest().known().map(onInstance());
    }

    /** It holds nothing that changes, so a job may call it. */
    private Function<Instance, SweepSettings> onInstance() {
        SweepPlan plan = plan();
        List<Double> values = plan.settings(List.of()).values();
        RunSettings run = model.relaxationRequest()
                .settings()
                .withHeuristics(model.schemes())
                .withSamples(plan.run().samples());
        return instance -> SweepSettings.on(instance, plan.varied(), values, run);
    }

    void edit(UnaryOperator<SweepPlan> change) {
        SweepPlan next = change.apply(plan());
        SweepSettings unused = next.settings(model.schemes());
        restore(new State(next, state.pins));
    }

    /** As a lesson does, so that closing does not ask about the result. */
    void script(UnaryOperator<SweepPlan> change) {
        edit(change);
        given = plan();
    }

    void restore(State next) {
        State before = state;
        state = next;
        if (!next.plan.equals(before.plan)) {
            focus = Optional.empty();
            refresh();
            model.changed(Mode.SWEEP);
        } else if (!next.equals(before)) {
            sweep().ifPresent(this::show);
            model.setMode(Mode.SWEEP);
        }
    }

    /** Stops the work, and shows all that is known of the present settings. Returns whether there was work. */
    boolean refresh() {
        boolean running = lane.busy().get();
        lane.abandon();
        settings()
                .map(settings -> Sweep.takingOver(settings, known()))
                .filter(sweep -> !sweep.points().isEmpty())
                .map(sweep -> known().stream().filter(sweep::equals).findFirst().orElse(sweep))
                .ifPresentOrElse(this::show, comparison::clear);
        return running;
    }

    /** Makes an earlier sweep known again, however many have come since. */
    void recall(Sweep earlier) {
        recent.add(earlier);
    }

    private List<Sweep> known() {
        return Stream.concat(state.pins.stream(), recent.all().stream()).toList();
    }

    private void show(Sweep sweep) {
        accept(Comparison.of(sweep, state.pins));
    }

    private void accept(Comparison next) {
        recent.add(next.sweep());
        // A job draws with the pins that there were when it began.
        comparison.set(next.pins().equals(state.pins) ? next : Comparison.of(next.sweep(), state.pins));
    }

    Optional<Double> focus() {
        return focus;
    }

    void setFocus(Optional<Double> value) {
        focus = value;
        model.looked();
    }

    List<Sweep> pins() {
        return state.pins;
    }

    /** Keeps the sweep on show as a ghost. The oldest ghost gives way to one too many. */
    void pin() {
        Sweep sweep = sweep().orElseThrow(() -> new InputException("There is no sweep to pin yet. Run first."));
        List<Sweep> pins = new ArrayList<>(state.pins);
        pins.removeIf(pin -> pin.settings().equals(sweep.settings()));
        pins.add(sweep);
        restore(new State(plan(), List.copyOf(pins.subList(Math.max(0, pins.size() - MOST_PINS), pins.size()))));
    }

    void unpin(Predicate<Sweep> which) {
        restore(new State(plan(), state.pins.stream().filter(which.negate()).toList()));
    }

    /** Shows what a file held, once the model has its schemes and its instance. */
    void open(SweepFile file) {
        recent.add(file.sweep());
        saved = Optional.of(file);
        state = new State(SweepPlan.of(file.sweep().settings()), file.pins());
        focus = Optional.empty();
        refresh();
    }

    @Override
    public void reset() {
        given = SweepPlan.QUICK;
        focus = Optional.empty();
        restore(new State(SweepPlan.QUICK, List.of()));
    }

    @Override
    public double forecastSeconds() {
        if (lane.busy().get()) {
            return 0;
        }
        if (plan().family().isPresent()) {
            return runner.secondsLeft(
                    sweep().orElseGet(() -> new Sweep(settings().orElseThrow(), List.of())));
        }
        if (sweep().filter(Sweep::isComplete).isPresent()) {
            return 0;
        }
        SweepSettings like = plan().settings(model.schemes());
        RunRequest request = model.relaxationRequest();
        double samples = like.values().stream()
                .flatMap(value -> like.heuristics().stream().map(scheme -> like.schemeAt(scheme, value)))
                .distinct()
                .mapToDouble(scheme ->
                        Effort.samplingSeconds(request.shape(), like.run().withHeuristics(List.of(scheme))))
                .sum();
        return request.forecastSeconds() + samples;
    }

    /** Points arrive from the start, so a longer wait is no hardship here. */
    @Override
    public double patienceSeconds() {
        return 4;
    }

    /** Run repeats a finished sweep, for new timings, only where that takes a moment. */
    @Override
    public void compute(boolean asked) {
        Optional<Sweep> finished = sweep().filter(Sweep::isComplete);
        boolean again = asked
                && finished.filter(sweep -> Effort.seconds(sweep.settings()) <= patienceSeconds())
                        .isPresent();
        if (lane.busy().get() || (finished.isPresent() && !again)) {
            if (asked && finished.isPresent()) {
                desk.status().set("The sweep is finished, and would give the same ratios again");
            }
            return;
        }
        Optional<SweepSettings> ofFamily =
                settings().filter(any -> plan().family().isPresent());
        RunRequest request = model.relaxationRequest();
        Function<Instance, SweepSettings> onInstance = onInstance();
        List<Sweep> earlier = again ? List.of() : known();
        List<Sweep> pins = state.pins;
        if (again) {
            runner.forget();
        }
        lane.<Comparison>start(
                "Compare",
                reporter -> {
                    SweepSettings settings = ofFamily.orElseGet(() -> {
                        Run solved = request.run(reporter);
                        runner.offer(solved);
                        return onInstance.apply(solved.instance());
                    });
                    Sweep end = runner.resume(Sweep.takingOver(settings, earlier), soFar -> {
                        reporter.progress((double) soFar.finished() / settings.size(), Comparison.progress(soFar));
                        reporter.publish(Comparison.of(soFar, pins));
                    });
                    if (!end.points().isEmpty()) {
                        reporter.publish(Comparison.of(end, pins));
                    }
                },
                this::accept);
    }

    @Override
    public List<String> command() {
        SweepSettings settings = settings().orElseThrow(() -> new InputException("There is no sweep yet. Run first."));
        if (settings.given().isEmpty()) {
            return CommandText.sweep(new Sweep(settings, List.of()));
        }
        List<String> source = model.named(settings.given().get()).requireArguments();
        Optional<Recipe> recipe = settings.given()
                .get()
                .recipe()
                .filter(made -> CommandText.source(made).equals(source));
        if (recipe.filter(made -> made.family() != Family.TIGHT).isPresent()) {
            return CommandText.sweep(
                    Stream.concat(source.stream(), Stream.of("--instances", "1"))
                            .toList(),
                    settings);
        }
        if (source.size() > 1 && !source.get(0).equals("--sample")) {
            throw new InputException("The command sweep takes an instance from a file that needs no flags."
                    + " Export this one as .json and open that, or save the sweep.");
        }
        return CommandText.sweep(source, settings);
    }

    @Override
    public Optional<Instance> instance() {
        return settings().flatMap(SweepSettings::given);
    }

    /** A sweep that has not begun is saved too: its settings. */
    @Override
    public Optional<Document> document() {
        return onShow().map(file -> new Document(
                "Sweep of " + file.sweep().settings().varied().symbol() + ": "
                        + SweepWords.subject(file.sweep().settings()),
                "sweep",
                file::write,
                path -> {
                    saved = Optional.of(file);
                    file.sweep()
                            .settings()
                            .given()
                            .ifPresent(instance -> desk.instances().saved(instance, path));
                }));
    }

    private Optional<SweepFile> onShow() {
        return sweep().or(() -> settings().map(settings -> new Sweep(settings, List.of())))
                .map(sweep -> new SweepFile(sweep, state.pins));
    }

    @Override
    public List<Document> unsavedDocuments() {
        boolean isWork = !state.pins.isEmpty()
                || sweep().filter(sweep -> !(plan().equals(given) || plan().equals(SweepPlan.QUICK))
                                || Effort.seconds(sweep.settings()) > patienceSeconds())
                        .isPresent();
        return isWork && !onShow().equals(saved) ? document().stream().toList() : List.of();
    }

    @Override
    public Optional<Consumer<Path>> resultsWriter() {
        return sweep().map(sweep -> folder -> ResultFolder.write(sweep, folder));
    }
}
