package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.compare.CompareModel;
import org.stiefelexplorer.ui.compare.CompareView;
import org.stiefelexplorer.ui.explore.ExploreModel;
import org.stiefelexplorer.ui.explore.ExploreView;
import org.stiefelexplorer.ui.guarantees.GuaranteesModel;
import org.stiefelexplorer.ui.guarantees.GuaranteesView;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;
import org.stiefelexplorer.ui.maxcut.MaxCutView;
import org.stiefelexplorer.ui.rounding.RoundingModel;
import org.stiefelexplorer.ui.rounding.RoundingView;
import org.stiefelexplorer.ui.tight.TightModel;
import org.stiefelexplorer.ui.tight.TightView;

/** The six screens, the links between them, and which one is on show. */
final class Workspace {
    final ExploreModel explore;
    final MaxCutModel maxCut;
    final CompareModel compare;

    private final List<Screen> screens;
    private final ObjectProperty<Screen> current;

    /** The actions open a file, the gallery, and the editor of the instance in Explore. */
    Workspace(Desk desk, Runnable open, Runnable gallery, Runnable edit) {
        explore = new ExploreModel(desk);
        maxCut = new MaxCutModel(desk);
        compare = new CompareModel(desk);
        RoundingModel rounding = new RoundingModel(desk);
        TightModel tight = new TightModel(desk);
        GuaranteesModel guarantees = new GuaranteesModel(desk, explore.relaxation());
        ExploreView.Links exploreLinks = new ExploreView.Links(open, gallery, edit, (run, scheme, index) -> {
            rounding.open(run, scheme, index);
            show(rounding);
        });
        screens = List.of(
                new Screen(
                        "explore",
                        "Explore",
                        Feather.BAR_CHART_2,
                        explore,
                        ExploreView.PANELS,
                        () -> new ExploreView(desk, explore, exploreLinks)),
                new Screen(
                        "one-rounding",
                        "One rounding",
                        Feather.TARGET,
                        rounding,
                        RoundingView.PANELS,
                        () -> new RoundingView(desk, rounding)),
                new Screen(
                        "max-cut",
                        "Max-Cut",
                        Feather.SCISSORS,
                        maxCut,
                        MaxCutView.PANELS,
                        () -> new MaxCutView(desk, maxCut, new MaxCutView.Links(open, this::explore))),
                new Screen(
                        "tight",
                        "Tight instance",
                        Feather.OCTAGON,
                        tight,
                        TightView.PANELS,
                        () -> new TightView(desk, tight, recipe -> explore(recipe, settingsFor(recipe)))),
                new Screen(
                        "compare",
                        "Compare",
                        Feather.TRENDING_DOWN,
                        compare,
                        CompareView.PANELS,
                        () -> new CompareView(desk, compare, this::explore)),
                new Screen(
                        "guarantees",
                        "Guarantees",
                        Feather.SHIELD,
                        guarantees,
                        GuaranteesView.PANELS,
                        () -> new GuaranteesView(desk, guarantees)));
        current = new SimpleObjectProperty<>(screens.get(0));
        current.subscribe((before, now) -> desk.dropInformation());
        explore.onSettings(desk::dropInformation);
        current.subscribe(shown -> screens.forEach(screen -> screen.model().setActive(screen.equals(shown))));
    }

    /** Few samples, since the tight instance grows large and its samples hardly vary. */
    private static RunSettings settingsFor(Recipe tight) {
        return new RunSettings(List.of(Scheme.values()), tight.m() <= 8 ? 200 : tight.m() <= 24 ? 30 : 5, 1);
    }

    List<Screen> screens() {
        return screens;
    }

    ObjectProperty<Screen> current() {
        return current;
    }

    boolean isShowing(ScreenModel model) {
        return current.get().model().equals(model);
    }

    void show(ScreenModel model) {
        screens.stream().filter(screen -> screen.model().equals(model)).forEach(current::set);
    }

    /** Moves forward for 1, or back for −1, through every tab of every screen. */
    void step(int direction) {
        if (!current.get().view().turn(direction)) {
            Screen next = screens.get(Math.floorMod(screens.indexOf(current.get()) + direction, screens.size()));
            for (boolean turned = true; turned; ) {
                turned = next.view().turn(-direction);
            }
            current.set(next);
        }
    }

    void explore(Loaded loaded) {
        explore.open(loaded);
        show(explore);
    }

    private void explore(Recipe recipe, RunSettings settings) {
        explore.open(recipe, settings);
        show(explore);
    }

    /** Shows what a file held: on Max-Cut if it is a graph that was drawn there or opened from there, and otherwise on Explore. */
    void open(Opened opened, List<String> arguments) {
        Loaded loaded = new Loaded(opened.instance(), arguments);
        if (opened.instance().graph().isPresent()
                && (opened.places().isPresent()
                        || (isShowing(maxCut) && opened.run().isEmpty()))) {
            maxCut.open(loaded, opened.run(), opened.places());
            show(maxCut);
        } else {
            opened.run().ifPresentOrElse(run -> explore.open(run, arguments), () -> explore.open(loaded));
            show(explore);
        }
    }

    /** The run that saving and exporting are about: Max-Cut's on its screen, and otherwise Explore's. */
    Optional<Run> run() {
        return isShowing(maxCut) ? maxCut.currentRun() : explore.currentRun();
    }

    Optional<Instance> instance() {
        return isShowing(maxCut) ? maxCut.source().map(Loaded::instance) : explore.instance();
    }

    /** The instances that would be lost if the window closed. */
    List<Instance> unsaved() {
        return Stream.concat(explore.unsaved().stream(), maxCut.unsaved().stream())
                .distinct()
                .toList();
    }

    void saved(Instance instance, Path file) {
        explore.saved(instance, file);
        maxCut.saved(instance, file);
    }
}
