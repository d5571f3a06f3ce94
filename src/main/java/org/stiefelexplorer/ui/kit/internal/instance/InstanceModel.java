package org.stiefelexplorer.ui.kit.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Shape;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.InstanceSettings;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;

/**
 * The model of a screen that shows the workspace's instance. It opens on the first of its examples, and follows from
 * the moment that the user chooses an instance on any screen. Undo covers which instance it shows.
 */
public abstract class InstanceModel extends ScreenModel implements OnShow {
    /** What the results depend on: the instance, and the settings apart from the schemes and their number of samples. */
    private record Subject(Choice choice, RunSettings settings) {
        static Subject of(Choice choice, RunSettings settings) {
            return new Subject(choice, settings.withHeuristics(List.of()).withSamples(1));
        }

        static Subject alone(Choice choice) {
            return of(choice, CurrentInstance.seeded(choice, CurrentInstance.DEFAULTS));
        }
    }

    private record Snapshot(Optional<Subject> local, Subject subject) {}

    private final CurrentInstance current;
    private final List<Example> examples;

    /** What this screen alone shows, or nothing while it follows the workspace. */
    private Optional<Subject> local;

    private Subject subject;

    protected InstanceModel(Desk desk, List<Example> examples) {
        super(desk);
        this.current = desk.instances();
        this.examples = List.copyOf(examples);
        Subject first = Subject.alone(examples.get(0).choice());
        local = Optional.of(first);
        subject = first;
        current.onChange((before, now) -> {
            if (before.isChosen() != now.isChosen() || !before.choice().equals(now.choice())) {
                local = Optional.of(first).filter(example -> !now.isChosen());
            }
            update();
        });
        remember(() -> new Snapshot(local, subject), snapshot -> {
            local = snapshot.local;
            update();
        });
    }

    /** Clears the results, and the settings that belonged to the instance before. The work then starts by itself. */
    protected abstract void instanceChanged();

    @Override
    public abstract Optional<Run> currentRun();

    /** A sentence on why this screen cannot show such an instance, and shows its first example instead. */
    protected Optional<String> refusal(Shape shape) {
        return Optional.empty();
    }

    private void update() {
        Subject next = local.or(() ->
                        refused().map(reason -> Subject.alone(examples.get(0).choice())))
                .orElseGet(() -> Subject.of(current.choice(), current.settings()));
        if (next.equals(subject)) {
            touched();
        } else {
            subject = next;
            instanceChanged();
            changed();
        }
    }

    public final List<Example> examples() {
        return examples;
    }

    /** The instance on this screen. */
    public final Choice shown() {
        return subject.choice;
    }

    /** The example that the instance on this screen is, if it is one. */
    public final Optional<Example> shownExample() {
        return examples.stream()
                .filter(example -> example.choice().equals(shown()))
                .findFirst();
    }

    /** Whether this screen shows the workspace's instance. */
    public final boolean isFollowing() {
        return local.isEmpty() && refused().isEmpty();
    }

    /** Why the workspace's instance is not on this screen, though the screen would follow it. */
    public final Optional<String> refused() {
        return local.isPresent() ? Optional.empty() : refusal(current.choice().shape());
    }

    /** Makes an instance that of every screen. */
    public final void choose(Choice choice) {
        current.choose(choice);
        follow();
    }

    /** Shows the workspace's instance. */
    public final void follow() {
        local = Optional.empty();
        update();
    }

    /** Shows an instance on this screen alone, as a lesson does. */
    public final void showAlone(Choice choice) {
        local = Optional.of(Subject.alone(choice));
        update();
    }

    /** For {@link #reset}. The other screens keep their instance. */
    protected final void showFirstExample() {
        showAlone(examples.get(0).choice());
    }

    /** Puts an edited instance in the place of the one on show, on every screen. */
    public final void edit(Instance edited) {
        current.edit(shown(), edited);
        follow();
    }

    /** The seed, the solver's settings and the choice of W that go with the instance. It names no scheme. */
    protected final RunSettings baseSettings() {
        return subject.settings;
    }

    /** A run of the instance on show. With no scheme it is the relaxation alone. */
    protected final RunRequest request(List<? extends Heuristic> schemes, int samples) {
        return request(baseSettings().withHeuristics(schemes).withSamples(samples));
    }

    protected final RunRequest request(RunSettings settings) {
        return current.request(shown(), settings);
    }

    @Override
    public Optional<Instance> instance() {
        return currentRun().map(Run::instance).or(request(baseSettings())::known);
    }

    /** The instance with what names it on the command line, once it is built. */
    public final Optional<Loaded> source() {
        return instance().map(instance -> current.source(shown(), instance));
    }

    /** That of the solve, which is nothing once any screen has done it. */
    @Override
    protected double forecastSeconds() {
        return request(baseSettings()).forecastSeconds();
    }

    @Override
    public List<String> command() {
        Run run = currentRun().orElseThrow(ScreenModel::nothingYet);
        return CommandText.solve(source().orElseThrow().requireArguments(), run);
    }

    /** Lets lessons set {@code example} to an example's id, and {@code sample-file} to a file of the gallery, or name any other instance. */
    protected final void declareInstance(Script script) {
        script.setting(
                "example",
                id -> Script.oneOf(
                        "example", id, examples.stream().collect(Collectors.toMap(Example::id, Example::choice))),
                this::showAlone);
        script.setting("sample-file", file -> new Choice.Given(Loaded.of(Sample.byFile(file))), this::showAlone);
        InstanceSettings.declare(script, this::showAlone, change -> {
            local = Optional.of(Subject.of(shown(), CurrentInstance.seeded(shown(), change.apply(baseSettings()))));
            update();
        });
    }

    /** Records the instance on show for a lesson, with those of these schemes that are frames from outside. */
    public final void recordInstance(Recording recording, List<Heuristic> schemes) {
        InstanceSettings.record(recording, request(baseSettings()), shown(), examples, schemes);
    }
}
