package org.stiefelexplorer.ui.compare;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;

/** The Compare screen. */
public final class CompareView extends ScreenView {
    public static final List<String> PANELS = List.of(
            "mean-ratio",
            "best-ratio",
            "best-of-n",
            "rank",
            "sweep-time",
            "times",
            "table",
            "schemes",
            "value-time",
            "search",
            "find",
            "find-spectrum");

    private final CompareModel model;
    private final Map<Mode, Optional<String>> sentences = new EnumMap<>(Mode.class);
    private Mode mode;

    /** The consumer opens a generated instance in Explore, with the settings that the sweep ran it with. */
    public CompareView(Desk desk, CompareModel model, BiConsumer<Recipe, RunSettings> explore) {
        this(desk, model, explore, () -> {});
    }

    /** With what turns to Explore, for a point of a sweep on the workspace's instance. */
    public CompareView(Desk desk, CompareModel model, BiConsumer<Recipe, RunSettings> explore, Runnable showExplore) {
        super(desk, model);
        this.model = model;
        this.mode = model.mode();
        SweepPage sweep = new SweepPage(desk, model, (settings, point) -> {
            RunSettings run = settings.runAt(point.value(), point.seed());
            point.origin().ifPresentOrElse(recipe -> explore.accept(recipe, run), () -> {
                desk.instances().choose(model.shown(), run);
                showExplore.run();
            });
        });
        ModePages pages = new ModePages(
                model,
                Map.of(
                        Mode.SWEEP,
                        sweep.panels(),
                        Mode.INSTANCE,
                        instancePage(desk),
                        Mode.ADVERSARY,
                        adversaryPage(desk)));
        arrange(pages, () -> CompareSettings.sections(desk, model));
        model.sweeps.comparison().onShown(now -> tell(Mode.SWEEP, now.map(Comparison::headline)));
        model.onSettings(() -> {
            if (mode != model.mode()) {
                mode = model.mode();
                // A new set, even an equal one, makes the frame work out the height of the page again.
                singled()
                        .set(new HashSet<>(
                                pages.hasAny(singled().get()) ? singled().get() : Set.of()));
                pages.singleOut(singled().get());
                say(sentences.getOrDefault(mode, Optional.empty()));
            }
        });
    }

    private void tell(Mode of, Optional<String> sentence) {
        sentences.put(of, sentence);
        say(sentences.getOrDefault(model.mode(), Optional.empty()));
    }

    private Part instancePage(Desk desk) {
        FigureCard histograms = new FigureCard(desk, "schemes", "Each scheme's samples");
        FigureCard againstTime = new FigureCard(desk, "value-time", "Best value against time");
        Spotlight.link(histograms, againstTime);
        model.single.race().onShown(now -> {
            tell(Mode.INSTANCE, now.map(Race::headline));
            now.ifPresent(race -> againstTime.retitle(
                    "Best " + ValueWords.of(race.run().instance()).noun() + " against time"));
            histograms.show(now.map(Race::histograms));
            againstTime.show(now.map(Race::againstTime));
        });
        return Split.row().with(1, histograms).with(1, againstTime);
    }

    private Part adversaryPage(Desk desk) {
        FigureCard search = new FigureCard(desk, "search", "The search: each step that does harm is kept");
        FigureCard histograms = new FigureCard(desk, "find", "Samples on the find");
        FigureCard spectrum = new FigureCard(desk, "find-spectrum", "Eigenvalues of its W*");
        Button open = Controls.button(
                "open-find",
                "Open the find",
                Feather.ARROW_RIGHT,
                "Make the worst instance so far the instance of every screen",
                () -> desk.attempt(model.adversary::openFind));
        search.addFooter(Controls.row(
                Controls.growing(Controls.note("Other instances may be worse still.", "muted")),
                Controls.spacer(),
                open));
        model.adversary.hunt().onShown(now -> {
            tell(Mode.ADVERSARY, now.map(Hunt::headline));
            open.setDisable(now.isEmpty());
            now.ifPresent(hunt -> histograms.retitle(
                    Numbers.count(hunt.chart().run().settings().samples(), "sample") + " on the find"));
            search.show(now.map(Hunt::search));
            histograms.show(now.map(Hunt::histograms));
            spectrum.show(now.map(Hunt::spectrum));
        });
        return Split.row()
                .with(1.15, search)
                .with(1, Split.stack().with(1.4, histograms).with(1, spectrum));
    }
}
