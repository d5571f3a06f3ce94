package org.stiefelexplorer.ui.compare;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Effort;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.files.Exporter;
import org.stiefelexplorer.files.ResultFolder;
import org.stiefelexplorer.linalg.Work;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Slot;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.saving.Document;

/** The adversary's search, which can be watched, cancelled and taken up again. */
final class AdversaryTool implements Tool {
    private final CompareModel model;
    private final Desk desk;
    private final Lane lane;
    private final Slot<Hunt> hunt = new Slot<>();
    private final Recent<Hunt> recent = new Recent<>(
            (later, earlier) -> later.find().settings().equals(earlier.find().settings())
                    && later.find().steps() >= earlier.find().steps());
    private AdversarySettings settings = AdversarySettings.DEFAULT;

    /** Whether the search has been started for these settings. One that was cancelled then waits for Run. */
    private boolean started;

    /** The find that was last saved or handed to the workspace. */
    private Optional<Relaxation> kept = Optional.empty();

    AdversaryTool(CompareModel model, Desk desk, Lane lane) {
        this.model = model;
        this.desk = desk;
        this.lane = lane;
    }

    Slot<Hunt> hunt() {
        return hunt;
    }

    Optional<Adversary.Find> find() {
        return hunt.get().map(Hunt::find);
    }

    AdversarySettings settings() {
        return settings;
    }

    void edit(UnaryOperator<AdversarySettings> change) {
        restore(change.apply(settings));
    }

    void restore(AdversarySettings next) {
        if (take(next)) {
            model.changed(Mode.ADVERSARY);
        }
    }

    /** Makes an earlier search known again, however many have come since. */
    void recall(Hunt earlier) {
        recent.add(earlier);
    }

    /** Takes settings without coming into view. Returns whether they are new. */
    boolean take(AdversarySettings next) {
        if (next.equals(settings)) {
            return false;
        }
        settings = next;
        started = false;
        lane.abandon();
        recent.all().stream()
                .filter(earlier -> earlier.find().leadsTo(next))
                .max(Comparator.comparingInt(earlier -> earlier.find().steps()))
                .ifPresentOrElse(
                        earlier -> hunt.set(Hunt.of(earlier.find().toward(next.steps()), Optional.of(earlier))),
                        hunt::clear);
        return true;
    }

    /** Makes the find so far the instance of every screen, and shows it here with the scheme that it is hard for. */
    void openFind() {
        Adversary.Find find = find().orElseThrow(() -> new InputException("The adversary has found nothing yet."));
        kept = Optional.of(find.relaxation());
        settings.against()
                .filter(target ->
                        model.schemes().stream().noneMatch(ticked -> ticked.id().equalsIgnoreCase(target.id())))
                .ifPresent(target -> model.setSchemes(Stream.concat(model.schemes().stream(), Stream.of(target))
                        .toList()));
        model.choose(new Choice.Given(Loaded.unsaved(find.instance())));
        model.setMode(Mode.INSTANCE);
        desk.status().set("The find is now the instance of every screen");
    }

    @Override
    public void reset() {
        take(AdversarySettings.DEFAULT);
        // A search with these very settings may be running.
        lane.abandon();
        started = false;
    }

    @Override
    public double forecastSeconds() {
        return started
                ? 0
                : Effort.seconds(settings, find().map(Adversary.Find::steps).orElse(0));
    }

    /** Watching it is the point, and its find is kept whenever it is stopped. */
    @Override
    public double patienceSeconds() {
        return 20;
    }

    /** Run goes on with a cancelled search, and replays a finished one. */
    @Override
    public void compute(boolean asked) {
        boolean finished = find().filter(Adversary.Find::isComplete).isPresent();
        if (lane.busy().get() || (!asked && (started || finished))) {
            return;
        }
        started = true;
        AdversarySettings wanted = settings;
        Optional<Hunt> start = hunt.get().filter(any -> !finished);
        lane.<Hunt>start("Adversary", reporter -> search(wanted, start, reporter), next -> {
            recent.add(next);
            hunt.set(next);
        });
    }

    private static void search(AdversarySettings settings, Optional<Hunt> start, Lane.Reporter<Hunt> reporter) {
        AtomicReference<Optional<Hunt>> latest = new AtomicReference<>(start);
        Consumer<Adversary.Find> publish = find -> {
            Hunt next = Work.unstoppable().run(() -> Hunt.of(find, requireNonNull(latest.get())));
            latest.set(Optional.of(next));
            reporter.publish(next);
        };
        BiConsumer<Integer, Supplier<Adversary.Find>> listener = (steps, soFar) -> {
            reporter.progress(
                    (double) steps / Math.max(1, settings.steps()),
                    "step " + Numbers.count(steps) + " of " + Numbers.count(settings.steps()));
            if (steps == 0 || reporter.isDue()) {
                publish.accept(soFar.get());
            }
        };
        reporter.progress(0, "trying " + Adversary.STARTS + " random instances");
        publish.accept(start.map(earlier -> earlier.find().resume(listener))
                .orElseGet(() -> Adversary.search(settings, listener)));
    }

    @Override
    public List<String> command() {
        return CommandText.adversary(
                settings.withSteps(find().filter(any -> !lane.busy().get())
                        .map(Adversary.Find::steps)
                        .orElse(settings.steps())));
    }

    @Override
    public Optional<Run> currentRun() {
        return hunt.get().map(now -> now.chart().run());
    }

    @Override
    public Optional<Instance> instance() {
        return find().map(Adversary.Find::instance);
    }

    @Override
    public Optional<Document> document() {
        return find().map(find -> new Document(
                find.instance().name(),
                "found",
                file -> Exporter.instance(find.instance(), file, false),
                file -> kept = Optional.of(find.relaxation())));
    }

    /** A short search is found again from its seed by opening the tool. */
    @Override
    public List<Document> unsavedDocuments() {
        return find()
                .filter(find -> Effort.seconds(settings.withSteps(find.steps()), 0) > patienceSeconds()
                        && !kept.equals(Optional.of(find.relaxation())))
                .flatMap(find -> document())
                .stream()
                .toList();
    }

    @Override
    public Optional<Consumer<Path>> resultsWriter() {
        return hunt.get().map(now -> folder -> {
            ResultFolder.write(now.chart().run(), folder);
            ResultFolder.write(now.search(), folder, "search");
        });
    }
}
