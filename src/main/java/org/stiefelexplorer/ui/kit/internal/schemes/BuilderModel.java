package org.stiefelexplorer.ui.kit.internal.schemes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Experiment;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.rounding.SchemeNames;
import org.stiefelexplorer.rounding.SchemeRecipe;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.RunProgress;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.RunRequest;

/** A scheme while it is built, tried out on the workspace's instance. Nothing else changes until it is kept. */
final class BuilderModel extends ScreenModel {
    /** More samples than this would not keep up with a slider. */
    private static final int MOST_SAMPLES = 1_000;

    private static final int FEWEST_SAMPLES = 100;

    /** How long the schemes beside the draft, and the solve, may be forecast to take. */
    private static final double PATIENCE_SECONDS = 3;

    private final Slot<Trial> trial = new Slot<>();
    private BuiltScheme draft = new BuiltScheme("Draft", SchemeRecipe.DEFAULT);
    private Optional<BuiltScheme> original = Optional.empty();
    private Optional<RunRequest> beside = Optional.empty();
    private Optional<Run> latest = Optional.empty();
    private boolean onExample;

    BuilderModel(Desk desk) {
        super(desk);
    }

    /** Starts on a new scheme or an existing one, which is shown among these others. */
    void begin(Optional<BuiltScheme> existing, List<Heuristic> others) {
        SchemeShelf shelf = desk.schemes();
        original = existing;
        draft = existing.orElseGet(
                () -> new BuiltScheme(shelf.freeName("My scheme"), SchemeRecipe.DEFAULT, shelf.freeLook(0)));
        List<Heuristic> references = List.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR);
        List<Heuristic> all =
                Stream.concat(references.stream(), others.stream()).toList();
        CurrentInstance current = desk.instances();
        RunSettings settings = current.settings()
                .withKeptFactors(0)
                .withSamples(Math.max(
                        FEWEST_SAMPLES,
                        Math.min(MOST_SAMPLES, current.settings().samples())));
        Optional<RunRequest> quick = Stream.of(
                        settings.withHeuristics(all),
                        settings.withHeuristics(references).withSamples(FEWEST_SAMPLES))
                .map(current::request)
                .filter(request -> request.forecastSeconds() <= PATIENCE_SECONDS)
                .findFirst();
        onExample = quick.isEmpty();
        beside = quick.or(() -> Optional.of(current.request(
                new Choice.Generated(CurrentInstance.OPENING), CurrentInstance.DEFAULTS.withHeuristics(all))));
        changed();
        setActive(true);
    }

    /** Stops the work, and lets go of its results. */
    void end() {
        setActive(false);
        lane.abandon();
        trial.clear();
        beside = Optional.empty();
        latest = Optional.empty();
    }

    Slot<Trial> trial() {
        return trial;
    }

    BuiltScheme draft() {
        return draft;
    }

    SchemeRecipe recipe() {
        return draft.recipe();
    }

    /** Whether the workspace's instance would take too long, so that the opening example stands in. */
    boolean isOnExample() {
        return onExample;
    }

    boolean isOnSigns() {
        return beside.filter(request -> request.shape().binary()).isPresent();
    }

    /** How many factors W has, as far as that is known. */
    int factors() {
        return latest.map(run -> run.factors().count()).orElse(1);
    }

    void change(UnaryOperator<SchemeRecipe> change) {
        redraft(draft.withRecipe(change.apply(recipe())));
    }

    void rename(String text) {
        String name = SchemeNames.checked(text);
        if (desk.schemes()
                .named(name)
                .filter(other -> !original.equals(Optional.of(other)))
                .isPresent()) {
            throw new InputException("You have a scheme named \"" + name + "\" already.");
        }
        redraft(new BuiltScheme(name, recipe(), draft.look()));
    }

    private void redraft(BuiltScheme next) {
        if (!next.equals(draft)) {
            draft = next;
            trial.clear();
            changed();
        }
    }

    @Override
    protected void compute() {
        if (beside.isEmpty()) {
            return;
        }
        RunRequest request = beside.get();
        Optional<Run> known = latest;
        BuiltScheme tried = draft;
        Optional<BuiltScheme> before = original;
        RunSettings settings = request.settings()
                .withHeuristics(Stream.concat(
                                request.settings().heuristics().stream()
                                        .filter(other -> !before.equals(Optional.of(other))
                                                && !other.id().equalsIgnoreCase(tried.id())),
                                Stream.of(tried))
                        .toList());
        lane.<Trial>start(
                "Trying the scheme",
                reporter -> {
                    Run base = known.orElseGet(() -> request.run(reporter));
                    Work.checkpoint();
                    // Drafts stay out of the workspace's cache, where they would push out the runs of the screens.
                    Run run = Experiment.run(base.instance(), settings, base, new RunProgress(reporter, settings) {
                        @Override
                        public void sampling(Run soFar) {
                            super.sampling(soFar);
                            if (reporter.isDue() && soFar.samples(tried).isPresent()) {
                                reporter.publish(Trial.of(soFar, tried));
                            }
                        }
                    });
                    Work.checkpoint();
                    reporter.publish(Trial.of(run, tried));
                },
                result -> {
                    boolean first = latest.isEmpty();
                    latest = Optional.of(result.chart().run());
                    trial.set(result);
                    if (first) {
                        touched();
                    }
                });
    }

    @Override
    protected void reset() {
        change(recipe -> SchemeRecipe.DEFAULT);
    }

    /** Lessons give a recipe to a screen, and not to the builder. */
    @Override
    protected void declare(Script script) {}
}
