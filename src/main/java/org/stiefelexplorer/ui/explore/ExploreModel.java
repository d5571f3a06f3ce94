package org.stiefelexplorer.ui.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;
import org.stiefelexplorer.ui.kit.internal.schemes.SchemeShelf;

/** The workspace's instance, run with all its settings. Setters refuse bad values by an {@link InputException}, and then change nothing. */
public final class ExploreModel extends ScreenModel implements OnShow {
    private final CurrentInstance current;
    private final Slot<Outcome> outcome = new Slot<>();
    private final HistogramOptions histogram = new HistogramOptions();
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final BooleanProperty showsGap = new SimpleBooleanProperty();
    private final IntegerProperty shownFactor = new SimpleIntegerProperty(-1);

    private Sizes sizes = Sizes.DEFAULT;

    /** A run that came from a file, and is to be shown as it was saved. */
    private Optional<Run> restoring = Optional.empty();

    public ExploreModel(Desk desk) {
        super(desk);
        current = desk.instances();
        current.onChange(this::follow);
        // The workspace puts its own state back. It is named here because the results belong to it.
        remember(() -> List.of(current.choice(), current.settings()), restored -> {});
        remember(() -> sizes, restored -> sizes = restored);
        histogram.all().forEach(this::remember);
        remember(logarithmic);
        remember(showsGap);
        rememberPlace(shownFactor);
        rememberResults(outcome);
        outcome.current()
                .subscribe(now -> currentRun()
                        .filter(run -> run.settings().equals(settings()))
                        .ifPresent(run -> current.keep(current.choice(), run)));
    }

    @Override
    protected void declare(Script script) {
        ExploreScript.declare(this, script);
        ExploreRecorder.declare(this, current, script);
    }

    /** Takes a partial result of the opening example, before any setting has changed. */
    void goOnFrom(Outcome partial) {
        outcome.set(partial);
    }

    Slot<Outcome> outcome() {
        return outcome;
    }

    /** The run on screen. */
    @Override
    public Optional<Run> currentRun() {
        return outcome.get().flatMap(Outcome::run);
    }

    /** The relaxation on screen. */
    public ObservableValue<Optional<Relaxation>> relaxation() {
        return outcome.current().map(now -> now.flatMap(Outcome::solution).map(Solution::relaxation));
    }

    /** The instance that the settings name, once it exists. */
    @Override
    public Optional<Instance> instance() {
        return outcome.get().map(Outcome::instance).or(request()::known);
    }

    /** That instance, with what names it on the command line. */
    public Optional<Loaded> source() {
        return instance().map(known -> current.source(current.choice(), known));
    }

    Sizes sizes() {
        return sizes;
    }

    public RunSettings settings() {
        return current.settings();
    }

    boolean isGenerated() {
        return current.choice() instanceof Choice.Generated;
    }

    HistogramOptions histogram() {
        return histogram;
    }

    BooleanProperty logarithmic() {
        return logarithmic;
    }

    /** Whether the solver's plot shows the gap between the bounds, rather than the bounds. */
    BooleanProperty showsGap() {
        return showsGap;
    }

    /** The index of the factor on show, or −1. */
    IntegerProperty shownFactor() {
        return shownFactor;
    }

    boolean isBinary() {
        return current.choice().shape().binary();
    }

    boolean hasConstruction() {
        return CurrentInstance.hasConstruction(current.choice());
    }

    void resize(Sizes next) {
        Choice generated = new Choice.Generated(next.recipe(settings().seed()));
        sizes = next;
        current.choose(generated);
    }

    /** Falls back to the first sizes where the present ones are too large for the family. */
    void chooseFamily(Family family) {
        try {
            resize(sizes.withFamily(family));
        } catch (InputException tooLarge) {
            resize(Sizes.DEFAULT.withFamily(family));
        }
    }

    boolean offers(Heuristic scheme) {
        return SchemeShelf.fits(scheme, instance(), isBinary());
    }

    SchemeShelf shelf() {
        return desk.schemes();
    }

    void setSchemes(List<Heuristic> schemes) {
        current.configure(settings().withHeuristics(schemes));
    }

    void setSamples(int samples) {
        current.configure(settings().withSamples(samples));
    }

    /** Draws more at once, however long it takes, since the user has asked for just that. */
    void drawMore(int count) {
        setSamples(Math.min(Limits.SAMPLES, settings().samples() + count));
        run();
    }

    void setSeed(long seed) {
        current.configure(settings().withSeed(seed));
    }

    void useConstruction(boolean constructed) {
        current.configure(settings().withConstruction(constructed));
    }

    void keepFactors(int count) {
        current.configure(settings().withKeptFactors(count));
    }

    private void follow(CurrentInstance.State was, CurrentInstance.State is) {
        RunSettings before = was.settings();
        RunSettings next = is.settings();
        if (is.choice() instanceof Choice.Generated generated) {
            sizes = sizes.matching(generated.recipe());
        }
        if (!is.choice().equals(was.choice())
                || next.useConstruction() != before.useConstruction()
                || !next.solver().equals(before.solver())) {
            outcome.clear();
            shownFactor.set(-1);
            changed();
        } else if (next.equals(before)) {
            touched();
        } else {
            // More samples only add to those on screen.
            if (next.samples() < before.samples() || !next.equals(before.withSamples(next.samples()))) {
                outcome.dropTo(Outcome::withoutSamples);
            }
            changed();
        }
    }

    /** Shows an instance of the user's. */
    public void open(Loaded instance) {
        current.choose(instance);
    }

    /** Shows an edited instance, in place of the one that was edited if that was not saved either. */
    public void openEdited(Instance edited) {
        current.edit(current.choice(), edited);
    }

    /** Shows a saved run as it was, without solving again. */
    public void open(Run read, List<String> arguments) {
        Run saved = shelf().adopt(read);
        Choice choice = new Choice.Given(new Loaded(saved.instance(), arguments));
        current.keep(choice, saved);
        current.choose(choice, saved.settings());
        restoring = Optional.of(saved);
        run();
    }

    /** Shows a generated instance, whatever its size. */
    public void open(Recipe recipe, RunSettings with) {
        current.choose(new Choice.Generated(sizes.matching(recipe).recipe(with.seed())), with.withKeptFactors(0));
        run();
    }

    /** The instances that would be lost if the window closed. */
    public List<Instance> unsaved() {
        return current.unsaved();
    }

    /** Notes that an instance is now in a file. */
    public void saved(Instance instance, Path file) {
        current.saved(instance, file);
    }

    @Override
    protected void reset() {
        histogram.reset();
        logarithmic.set(false);
        showsGap.set(false);
        shownFactor.set(-1);
        sizes = Sizes.DEFAULT;
        current.reset();
        // The example may be on screen already, but cancelled.
        changed();
    }

    @Override
    public List<String> command() {
        Run run = currentRun().orElseThrow(ScreenModel::nothingYet);
        return CommandText.solve(source().orElseThrow().requireArguments(), run);
    }

    private RunRequest request() {
        return current.request(settings());
    }

    @Override
    protected double forecastSeconds() {
        return request().forecastSeconds();
    }

    @Override
    protected void compute() {
        RunRequest request = request();
        Optional<Outcome> known = outcome.get();
        Optional<Run> asSaved = restoring.filter(run ->
                run.settings().equals(request.settings()) && request.known().equals(Optional.of(run.instance())));
        restoring = Optional.empty();
        Effort.warnings(request.shape(), request.settings()).stream()
                .filter(warning -> asSaved.isEmpty())
                .findFirst()
                .ifPresent(warning -> desk.inform(warning, Optional.empty()));
        lane.<Outcome>start(
                "Explore",
                reporter -> {
                    Instance instance = request.instance();
                    Outcome start = known.filter(shown -> shown.instance().equals(instance))
                            .orElseGet(() -> Outcome.of(instance));
                    OutcomePublisher progress = new OutcomePublisher(reporter, request.settings(), start);
                    progress.finish(asSaved.orElseGet(() -> request.run(progress)));
                },
                outcome::set);
    }
}
