package org.stiefelexplorer.ui.kit.internal.instance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.internal.undo.Memory;
import org.stiefelexplorer.ui.kit.internal.undo.UndoHistory;

/** The one instance of the workspace, with the settings of its run and the user's other instances. */
public final class CurrentInstance {
    /** Large enough that the relaxation is not exact, so that the first histograms have a shape. */
    public static final Recipe OPENING = new Recipe(Family.LOW_RANK, 20, 15, Recipe.DEFAULT_RANK, 1);

    public static final RunSettings DEFAULTS = new RunSettings(Scheme.PAPER, 300, OPENING.seed());

    /**
     * All of it, as a value.
     *
     * @param isChosen whether the user has chosen; until then each screen shows an example of its own
     * @param own the user's instances that can be chosen again: the last one opened, and all that are not saved
     */
    public record State(Choice choice, RunSettings settings, boolean isChosen, List<Choice.Given> own) {}

    /** What the window does for the buttons that bring an instance. */
    public record Actions(Runnable open, Runnable gallery, Runnable edit) {}

    private final UndoHistory history;
    private final RunCache runs = new RunCache();
    private final List<BiConsumer<State, State>> followers = new ArrayList<>();

    /** The arguments that name the files in which instances were saved. Undo does not take a file back. */
    private final Map<Instance, List<String>> files = new WeakHashMap<>();

    private State state = new State(new Choice.Generated(OPENING), DEFAULTS, false, List.of());
    private Actions actions = new Actions(() -> {}, () -> {}, () -> {});

    public CurrentInstance(UndoHistory history) {
        this.history = history;
        history.newMemory(this, Memory.Computation.NONE).add(this::state, this::enter);
    }

    public State state() {
        return state;
    }

    public Choice choice() {
        return state.choice;
    }

    public RunSettings settings() {
        return state.settings;
    }

    public boolean isChosen() {
        return state.isChosen;
    }

    public Actions actions() {
        return actions;
    }

    public void setActions(Actions ofWindow) {
        actions = ofWindow;
    }

    /** Calls back with the states before and after every change. They are equal where an instance was only saved. */
    public void onChange(BiConsumer<State, State> follower) {
        followers.add(follower);
    }

    public void onChange(Runnable follower) {
        onChange((before, now) -> follower.run());
    }

    /** A run of the current instance. */
    public RunRequest request(RunSettings with) {
        return request(choice(), with);
    }

    public RunRequest request(Choice choice, RunSettings with) {
        return new RunRequest(runs.of(choice), choice, with);
    }

    /** Offers a run that was read or computed elsewhere to every screen, unless it is a run of another instance. */
    public void keep(Choice choice, Run run) {
        boolean belongs = choice instanceof Choice.Generated generated
                ? run.instance().recipe().equals(Optional.of(generated.recipe()))
                : run.instance().equals(choice.load().instance());
        if (belongs) {
            runs.of(choice).keep(run);
        }
    }

    public void choose(Loaded loaded) {
        choose(new Choice.Given(loaded));
    }

    /** Shows an instance on every screen, with the schemes and the number of samples that are set. */
    public void choose(Choice choice) {
        choose(
                choice,
                seeded(choice, choice.equals(choice()) ? settings() : settings().withKeptFactors(0)));
    }

    public void choose(Choice choice, RunSettings with) {
        enter(new State(choice, with, true, listed(choice, state.own)));
    }

    /** Shows a lesson's instance, which does not become one of the user's, so closing does not ask about it. */
    public void lend(Choice choice, RunSettings with) {
        enter(new State(choice, seeded(choice, with), true, state.own));
    }

    /** Shows an edited instance, in place of the one that was edited if that was not saved either. */
    public void edit(Choice original, Instance edited) {
        Choice choice = new Choice.Given(Loaded.unsaved(edited));
        List<Choice.Given> others = state.own.stream()
                .filter(other -> !other.equals(original) || !isUnsaved(other))
                .toList();
        enter(new State(choice, settings().withKeptFactors(0), true, listed(choice, others)));
    }

    /** Changes the run's settings. One seed names a generated instance and its samples, as on the command line. */
    public void configure(RunSettings next) {
        if (choice() instanceof Choice.Generated generated
                && generated.recipe().family().usesSeed()
                && next.seed() != settings().seed()) {
            Recipe old = generated.recipe();
            Recipe reseeded = new Recipe(old.family(), old.n(), old.m(), old.rank(), next.seed(), old.form());
            choose(new Choice.Generated(reseeded), next.withKeptFactors(0));
        } else {
            boolean sameW = next.useConstruction() == settings().useConstruction();
            enter(new State(choice(), sameW ? next : next.withKeptFactors(0), isChosen(), state.own));
        }
    }

    /** Returns to the opening example. The user's instances stay in the list. */
    public void reset() {
        enter(new State(new Choice.Generated(OPENING), DEFAULTS, false, state.own));
    }

    private List<Choice.Given> listed(Choice choice, List<Choice.Given> own) {
        if (!(choice instanceof Choice.Given given) || own.contains(given)) {
            return own;
        }
        return Stream.concat(own.stream().filter(other -> isUnsaved(other) || isUnsaved(given)), Stream.of(given))
                .toList();
    }

    private void enter(State next) {
        State before = state;
        state = next;
        history.notice();
        followers.forEach(follower -> follower.accept(before, next));
    }

    /** The instance with what names it on the command line. */
    public Loaded source(Choice choice, Instance instance) {
        return choice instanceof Choice.Generated generated
                ? new Loaded(instance, CommandText.source(generated.recipe()))
                : named(choice.load());
    }

    /** With the file that it has been saved in since it was made, if there is one. */
    public Loaded named(Loaded loaded) {
        return loaded.isUnsaved()
                ? new Loaded(loaded.instance(), files.getOrDefault(loaded.instance(), List.of()))
                : loaded;
    }

    /** A choice's name in a list. Instances of one name, as two edits of one file are, get a number. */
    public String title(Choice choice) {
        if (!(choice instanceof Choice.Given given)) {
            return choice.title();
        }
        int earlier = state.own.stream()
                .filter(other -> other.title().equals(given.title()))
                .toList()
                .indexOf(given);
        return (earlier > 0 ? earlier + 1 + ": " : "") + given.title() + (isUnsaved(given) ? " (not saved)" : "");
    }

    private boolean isUnsaved(Choice.Given given) {
        return named(given.loaded()).isUnsaved();
    }

    /** The instances that would be lost if the window closed. */
    public List<Instance> unsaved() {
        return state.own.stream()
                .filter(this::isUnsaved)
                .map(given -> given.loaded().instance())
                .toList();
    }

    /** Notes that an instance is now in a file. */
    public void saved(Instance instance, Path file) {
        files.put(instance, CommandText.source(file, Map.of()));
        enter(state);
    }

    /** The settings with the seed of a generated instance, where it has one. */
    public static RunSettings seeded(Choice choice, RunSettings settings) {
        return choice instanceof Choice.Generated generated
                        && generated.recipe().family().usesSeed()
                ? settings.withSeed(generated.recipe().seed())
                : settings;
    }

    /** Whether the instance brings an optimal W of its own. */
    public static boolean hasConstruction(Choice choice) {
        return choice instanceof Choice.Generated generated
                ? generated.recipe().family() == Family.TIGHT
                : choice.load().instance().construction().isPresent();
    }
}
