package org.stiefelexplorer.ui.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;

/** Explore's settings and results. Setters refuse bad values by an {@link InputException}, and then change nothing. */
public final class ExploreModel extends ScreenModel {
    static final RunSettings DEFAULTS = new RunSettings(Scheme.PAPER, 300, 1);

    private final Slot<Outcome> outcome = new Slot<>();
    private final BooleanProperty overlaid = new SimpleBooleanProperty();
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final IntegerProperty shownFactor = new SimpleIntegerProperty(-1);

    /** The user's instances that can be chosen again: the last one opened, and all that are not saved. */
    private final List<Loaded> own = new ArrayList<>();

    private Sizes sizes = Sizes.DEFAULT;
    private RunSettings settings = DEFAULTS;
    private Optional<Loaded> loaded = Optional.empty();

    /** The last run of this instance, from which the next takes over what it can. */
    private Optional<Run> earlier = Optional.empty();

    /** Whether that run came from a file, and is to be shown as it was saved. */
    private boolean restoring;

    public ExploreModel(Desk desk) {
        super(desk);
    }

    @Override
    protected void declare(Script script) {
        ExploreScript.declare(this, script);
    }

    /** Takes a partial result of the opening example, before any setting has changed. */
    void goOnFrom(Outcome partial) {
        earlier = partial.run();
        outcome.set(partial);
    }

    Slot<Outcome> outcome() {
        return outcome;
    }

    /** The run on screen. */
    public Optional<Run> currentRun() {
        return outcome.get().flatMap(Outcome::run);
    }

    /** The relaxation on screen. */
    public ObservableValue<Optional<Relaxation>> relaxation() {
        return outcome.current().map(now -> now.flatMap(Outcome::solution).map(Solution::relaxation));
    }

    /** The instance that the settings name, once it exists. */
    public Optional<Instance> instance() {
        return loaded.map(Loaded::instance).or(() -> outcome.get().map(Outcome::instance));
    }

    /** That instance, with what names it on the command line. */
    public Optional<Loaded> source() {
        return loaded.or(() ->
                instance().map(generated -> new Loaded(generated, CommandText.source(sizes.recipe(settings.seed())))));
    }

    Sizes sizes() {
        return sizes;
    }

    public RunSettings settings() {
        return settings;
    }

    Optional<Loaded> loaded() {
        return loaded;
    }

    List<Loaded> own() {
        return List.copyOf(own);
    }

    BooleanProperty overlaid() {
        return overlaid;
    }

    BooleanProperty logarithmic() {
        return logarithmic;
    }

    /** The index of the factor on show, or −1. */
    IntegerProperty shownFactor() {
        return shownFactor;
    }

    boolean isBinary() {
        return loaded.map(chosen -> chosen.instance().isBinary())
                .orElse(sizes.family().isGraph());
    }

    boolean hasConstruction() {
        return loaded.map(chosen -> chosen.instance().construction().isPresent())
                .orElse(sizes.family() == Family.TIGHT);
    }

    void resize(Sizes next) {
        Recipe recipe = next.recipe(settings.seed());
        boolean same = loaded.isEmpty() && recipe.equals(sizes.recipe(settings.seed()));
        sizes = next;
        if (same) {
            touched();
        } else {
            loaded = Optional.empty();
            instanceChanged();
        }
    }

    /** Falls back to the first sizes where the present ones are too large for the family. */
    void chooseFamily(Family family) {
        try {
            resize(sizes.withFamily(family));
        } catch (InputException tooLarge) {
            resize(Sizes.DEFAULT.withFamily(family));
        }
    }

    void setSchemes(List<Scheme> schemes) {
        configure(settings.withSchemes(schemes));
    }

    void setSamples(int samples) {
        configure(settings.withSamples(samples));
    }

    /** Draws more at once, however long it takes, since the user has asked for just that. */
    void drawMore(int count) {
        setSamples(Math.min(Limits.SAMPLES, settings.samples() + count));
        run();
    }

    void setSeed(long seed) {
        configure(settings.withSeed(seed));
    }

    void useConstruction(boolean constructed) {
        configure(settings.withConstruction(constructed));
    }

    void keepFactors(int count) {
        configure(settings.withKeptFactors(count));
    }

    private void configure(RunSettings next) {
        RunSettings before = settings;
        if (next.equals(before)) {
            return;
        }
        settings = next;
        if (next.useConstruction() != before.useConstruction()
                || (loaded.isEmpty() && sizes.family().usesSeed() && next.seed() != before.seed())) {
            instanceChanged();
            return;
        }
        // More samples only add to those on screen.
        boolean adds = next.samples() > before.samples()
                && next.schemes().equals(before.schemes())
                && next.seed() == before.seed();
        if (!adds) {
            outcome.dropTo(Outcome::withoutSamples);
        }
        changed();
    }

    private void instanceChanged() {
        settings = settings.withKeptFactors(0);
        earlier = Optional.empty();
        outcome.clear();
        shownFactor.set(-1);
        changed();
    }

    /** Shows an instance of the user's. */
    public void open(Loaded instance) {
        own.removeIf(other -> !other.isUnsaved() || other.equals(instance));
        own.add(instance);
        loaded = Optional.of(instance);
        instanceChanged();
    }

    /** Shows an edited instance, in place of the one that was edited if that was not saved either. */
    public void openEdited(Instance edited) {
        loaded.ifPresent(own::remove);
        open(Loaded.unsaved(edited));
    }

    /** Shows a saved run as it was, without solving again. */
    public void open(Run saved, List<String> arguments) {
        open(new Loaded(saved.instance(), arguments));
        settings = saved.settings();
        earlier = Optional.of(saved);
        restoring = true;
        run();
    }

    /** Shows a generated instance, whatever its size. */
    public void open(Recipe recipe, RunSettings with) {
        settings = with;
        sizes = sizes.matching(recipe);
        loaded = Optional.empty();
        instanceChanged();
        run();
    }

    /** The instances that would be lost if the window closed. */
    public List<Instance> unsaved() {
        return own.stream().filter(Loaded::isUnsaved).map(Loaded::instance).toList();
    }

    /** Notes that an instance is now in a file. */
    public void saved(Instance instance, Path file) {
        UnaryOperator<Loaded> named = each -> each.instance().equals(instance) && each.isUnsaved()
                ? new Loaded(instance, CommandText.source(file, Map.of()))
                : each;
        own.replaceAll(named);
        loaded = loaded.map(named);
        touched();
    }

    @Override
    protected void reset() {
        overlaid.set(false);
        logarithmic.set(false);
        settings = DEFAULTS;
        sizes = Sizes.DEFAULT;
        loaded = Optional.empty();
        instanceChanged();
    }

    @Override
    public List<String> command() {
        Run run = currentRun().orElseThrow(ScreenModel::nothingYet);
        return CommandText.solve(source().orElseThrow().requireArguments(), run);
    }

    @Override
    protected double forecastSeconds() {
        boolean solved = (hasConstruction() && settings.useConstruction())
                || earlier.filter(run -> Experiment.sharesRelaxation(run.instance(), settings, run))
                        .isPresent();
        return (solved ? 0 : Effort.solveSeconds(shape())) + Effort.samplingSeconds(shape(), settings);
    }

    private Shape shape() {
        return instance()
                .map(known -> Shape.of(known.objective()))
                .orElseGet(() -> Shape.of(sizes.recipe(settings.seed())));
    }

    @Override
    protected void compute() {
        Optional<Loaded> given = loaded;
        Recipe recipe = sizes.recipe(settings.seed());
        RunSettings with = settings;
        Optional<Outcome> known = outcome.get();
        Optional<Run> previous = earlier;
        boolean asSaved =
                restoring && previous.filter(run -> run.settings().equals(with)).isPresent();

        restoring = false;
        Effort.warnings(shape(), with).stream()
                .filter(warning -> !asSaved)
                .findFirst()
                .ifPresent(warning -> desk.inform(warning, Optional.empty()));
        lane.<Outcome>start(
                "Explore",
                reporter -> {
                    Outcome start = known.orElseGet(
                            () -> Outcome.of(given.map(Loaded::instance).orElseGet(recipe::generate)));
                    OutcomePublisher progress = new OutcomePublisher(reporter, with, start);
                    Run run = asSaved
                            ? previous.orElseThrow()
                            : Experiment.run(start.instance(), with, previous.orElse(null), progress);
                    progress.finish(run);
                },
                result -> {
                    earlier = result.run().or(() -> earlier);
                    outcome.set(result);
                });
    }
}
