package org.stiefelexplorer.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.Example;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.saving.Document;

/** Compare's three tools, the schemes that they share, and which of them is on show. */
public final class CompareModel extends InstanceModel {
    private static final List<Heuristic> OPENING_SCHEMES =
            SweepSettings.QUICK.run().heuristics();

    final SweepTool sweeps;
    final InstanceTool single;
    final AdversaryTool adversary;

    private Mode mode = Mode.SWEEP;
    private List<Heuristic> schemes = OPENING_SCHEMES;

    /** Whether the work that is due follows from a change, rather than from Run. */
    private boolean unasked = true;

    public CompareModel(Desk desk) {
        super(
                desk,
                List.of(
                        Example.of("low-rank", "Low rank, 20×15", CurrentInstance.OPENING),
                        find("against-eigenvector", "Why randomise?"),
                        find("against-rounding", "Hard to round"),
                        find("against-relaxation", "A wide gap")));
        sweeps = new SweepTool(this, desk, newLane());
        single = new InstanceTool(this, newLane());
        adversary = new AdversaryTool(this, desk, newLane());
        // Each tool finds its earlier results by their settings, so undo need not keep them.
        remember(this::schemes, this::setSchemes);
        remember(sweeps::state, sweeps::restore);
        remember(sweeps::focus, sweeps::setFocus);
        remember(single::state, single::restore);
        remember(adversary::settings, adversary::restore);
        remember(this::mode, this::setMode);
        rememberPlace(sweeps::sweep, found -> found.ifPresent(sweeps::recall));
        rememberPlace(adversary.hunt()::get, found -> found.ifPresent(adversary::recall));
        desk.schemes().follow(() -> adversary.settings().against().stream().toList(), this::retarget);
    }

    private static Example find(String id, String title) {
        return Example.of(id, title, () -> Loaded.of(Sample.byFile(id + ".json")));
    }

    /** Follows the adversary's target when its recipe is changed or deleted, on any screen. */
    private void retarget(List<Heuristic> target) {
        adversary.take(
                adversary.settings().withTarget(target.stream().findFirst().or(AdversarySettings.DEFAULT::against)));
        changed(mode);
    }

    @Override
    protected void declare(Script script) {
        declareInstance(script);
        CompareScript.declare(script, this, desk);
        CompareRecorder.declare(script, this);
    }

    Mode mode() {
        return mode;
    }

    void setMode(Mode next) {
        if (next == mode) {
            touched();
        } else {
            changed(next);
        }
    }

    /** A setting has changed that needs work, in a tool that now comes into view. */
    void changed(Mode in) {
        mode = in;
        unasked = true;
        changed();
    }

    /** Only the way of looking at a result has changed. */
    void looked() {
        touched();
    }

    private Tool tool() {
        return switch (mode) {
            case SWEEP -> sweeps;
            case INSTANCE -> single;
            case ADVERSARY -> adversary;
        };
    }

    List<Heuristic> schemes() {
        return schemes;
    }

    /** A sweep that is running goes on, with its finished points. */
    void setSchemes(List<Heuristic> chosen) {
        List<Heuristic> next = RunSettings.of(chosen, 1, 1).heuristics();
        if (!next.equals(schemes)) {
            schemes = next;
            single.refresh();
            boolean wasRunning = sweeps.refresh();
            changed(mode);
            if (wasRunning) {
                sweeps.compute(false);
            }
        }
    }

    /** Frames that have just been brought belong to the workspace's instance, so that comes into view with them. */
    void tick(List<Heuristic> chosen) {
        Optional<Instance> shared = desk.instances().request(baseSettings()).known();
        boolean brought = chosen.stream()
                .anyMatch(scheme -> scheme instanceof OutsideFrames
                        && !schemes.contains(scheme)
                        && shared.filter(scheme::supports).isPresent());
        setSchemes(chosen);
        if (brought) {
            follow();
            showInstance();
        }
    }

    /** Takes a preset's settings and schemes. */
    void configure(SweepSettings preset) {
        sweeps.edit(plan -> SweepPlan.of(preset));
        setSchemes(preset.run().heuristics());
        setMode(Mode.SWEEP);
    }

    /** Shows a saved sweep. The arguments name its file on the command line. */
    public void open(SweepFile file, List<String> arguments) {
        Sweep sweep = file.sweep().relabelled(desk.schemes()::adopt);
        SweepSettings settings = sweep.settings();
        settings.given().ifPresent(instance -> {
            desk.instances()
                    .choose(
                            new Choice.Given(new Loaded(instance, arguments)),
                            settings.run()
                                    .withHeuristics(desk.instances().settings().heuristics())
                                    .withSamples(desk.instances().settings().samples()));
            follow();
        });
        schemes = settings.run().heuristics();
        single.refresh();
        sweeps.open(new SweepFile(sweep, file.pins()));
        changed(Mode.SWEEP);
    }

    /** Whether the tool on show works on one instance, rather than on a family or a search. */
    public boolean isAboutInstance() {
        return mode == Mode.INSTANCE
                || (mode == Mode.SWEEP && sweeps.plan().family().isEmpty());
    }

    /** Turns to a tool that shows the instance. */
    public void showInstance() {
        if (!isAboutInstance()) {
            setMode(Mode.INSTANCE);
        }
    }

    @Override
    protected void instanceChanged() {
        unasked = true;
        single.refresh();
        if (sweeps.plan().family().isEmpty()) {
            sweeps.refresh();
        }
    }

    RunRequest relaxationRequest() {
        return request(baseSettings());
    }

    RunRequest runRequest(int samples) {
        return request(schemes, samples);
    }

    /** The instance on show, with what names it on the command line. */
    Loaded named(Instance instance) {
        return desk.instances().source(shown(), instance);
    }

    public Optional<Sweep> currentSweep() {
        return sweeps.sweep();
    }

    @Override
    protected void reset() {
        showFirstExample();
        adversary.reset();
        single.reset();
        sweeps.reset();
        setSchemes(OPENING_SCHEMES);
        changed(Mode.SWEEP);
    }

    @Override
    public List<String> command() {
        return tool().command();
    }

    @Override
    protected double forecastSeconds() {
        return tool().forecastSeconds();
    }

    @Override
    protected double patienceSeconds() {
        return tool().patienceSeconds();
    }

    @Override
    protected void compute() {
        boolean asked = !unasked;
        unasked = false;
        tool().compute(asked);
    }

    @Override
    public Optional<Run> currentRun() {
        return tool().currentRun();
    }

    @Override
    public Optional<Instance> instance() {
        return tool().instance();
    }

    @Override
    public Optional<Document> document() {
        return tool().document();
    }

    @Override
    public List<Document> unsavedDocuments() {
        return Stream.of(sweeps, adversary)
                .flatMap(tool -> tool.unsavedDocuments().stream())
                .toList();
    }

    @Override
    public Optional<Consumer<Path>> resultsWriter() {
        return tool().resultsWriter();
    }
}
