package org.stiefelexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.cli.CommandText;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.figures.internal.answer.PointMatch;
import org.stiefelexplorer.files.Opened;
import org.stiefelexplorer.files.SweepFile;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.compare.CompareModel;
import org.stiefelexplorer.ui.compare.CompareView;
import org.stiefelexplorer.ui.explore.ExploreModel;
import org.stiefelexplorer.ui.explore.ExploreView;
import org.stiefelexplorer.ui.guarantees.GuaranteesModel;
import org.stiefelexplorer.ui.guarantees.GuaranteesView;
import org.stiefelexplorer.ui.internal.problem.ProblemModel;
import org.stiefelexplorer.ui.internal.problem.ProblemView;
import org.stiefelexplorer.ui.internal.relaxation.RelaxationModel;
import org.stiefelexplorer.ui.internal.relaxation.RelaxationView;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Screen;
import org.stiefelexplorer.ui.kit.ScreenModel;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.instance.InstanceModel;
import org.stiefelexplorer.ui.kit.internal.saving.OnShow;
import org.stiefelexplorer.ui.maxcut.MaxCutModel;
import org.stiefelexplorer.ui.maxcut.MaxCutView;
import org.stiefelexplorer.ui.rounding.RoundingModel;
import org.stiefelexplorer.ui.rounding.RoundingView;
import org.stiefelexplorer.ui.tight.TightModel;
import org.stiefelexplorer.ui.tight.TightView;

/** The screens in the order of the story, the links between them, and which one is on show. */
final class Workspace {
    final ExploreModel explore;
    final MaxCutModel maxCut;
    final CompareModel compare;
    final FoundWork found;

    private final CurrentInstance instances;
    private final List<Screen> screens;
    private final ObjectProperty<Screen> current;

    /** The actions open a file, the gallery, and the editor of the instance on show. */
    Workspace(Desk desk, Runnable open, Runnable gallery, Runnable edit) {
        instances = desk.instances();
        instances.setActions(new CurrentInstance.Actions(open, gallery, edit));
        explore = new ExploreModel(desk);
        maxCut = new MaxCutModel(desk);
        compare = new CompareModel(desk);
        ProblemModel problem = new ProblemModel(desk);
        RelaxationModel relaxation = new RelaxationModel(desk);
        RoundingModel rounding = new RoundingModel(desk);
        TightModel tight = new TightModel(desk);
        GuaranteesModel guarantees = new GuaranteesModel(desk, explore.relaxation());
        ExploreView.Links exploreLinks = new ExploreView.Links(open, gallery, edit, new ExploreView.SampleOpener() {
            @Override
            public void open(Run run, Heuristic scheme, int index) {
                rounding.open(run, scheme, index);
                show(rounding);
            }

            @Override
            public void open(Run run, Scheme scheme, int index) {
                open(run, (Heuristic) scheme, index);
            }
        });
        screens = List.of(
                new Screen(
                        "problem",
                        "Problem",
                        Feather.COMPASS,
                        problem,
                        ProblemView.PANELS,
                        () -> new ProblemView(desk, problem)),
                new Screen(
                        "relaxation",
                        "Relaxation",
                        Feather.SUNRISE,
                        relaxation,
                        RelaxationView.PANELS,
                        () -> new RelaxationView(desk, relaxation, (run, alone, index) -> {
                            alone.ifPresentOrElse(
                                    choice -> rounding.openAlone(choice, run, index),
                                    () -> rounding.open(run, Scheme.RELAX_AND_PROJECT, index));
                            show(rounding);
                        })),
                new Screen(
                        "one-rounding",
                        "One rounding",
                        Feather.TARGET,
                        rounding,
                        RoundingView.PANELS,
                        () -> new RoundingView(desk, rounding)),
                new Screen(
                        "explore",
                        "Explore",
                        Feather.BAR_CHART_2,
                        explore,
                        ExploreView.PANELS,
                        () -> new ExploreView(desk, explore, exploreLinks)),
                new Screen(
                        "max-cut",
                        "Max-Cut",
                        Feather.SCISSORS,
                        maxCut,
                        MaxCutView.PANELS,
                        () -> new MaxCutView(desk, maxCut, new MaxCutView.Links(open, this::shareGraph))),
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
                        () -> new CompareView(desk, compare, this::explore, () -> show(explore))),
                new Screen(
                        "guarantees",
                        "Guarantees",
                        Feather.SHIELD,
                        guarantees,
                        GuaranteesView.PANELS,
                        () -> new GuaranteesView(desk, guarantees)));
        found = new FoundWork(desk, screens);
        current = new SimpleObjectProperty<>(screen("explore").orElseThrow());
        desk.history().leaveWhen(model -> model.equals(compare) && !compare.isAboutInstance());
        desk.history().navigateBy(() -> Optional.of(current.get().model()), this::show);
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

    private Optional<Screen> screen(String id) {
        return screens.stream().filter(screen -> screen.id().equals(id)).findFirst();
    }

    boolean isShowing(ScreenModel model) {
        return current.get().model().equals(model);
    }

    void show(Object model) {
        screens.stream().filter(screen -> screen.model().equals(model)).forEach(current::set);
    }

    /** Moves forward for 1, or back for −1, through every tab of every screen. */
    void step(int direction) {
        if (!current.get().view().turn(direction)) {
            Screen next = neighbour(direction);
            for (boolean turned = true; turned; ) {
                turned = next.view().turn(-direction);
            }
            current.set(next);
        }
        current.get().view().showMainPicture();
    }

    /** Shows the next screen for 1, or the one before for −1, as it was left. */
    void jump(int direction) {
        current.set(neighbour(direction));
    }

    private Screen neighbour(int direction) {
        return screens.get(Math.floorMod(screens.indexOf(current.get()) + direction, screens.size()));
    }

    /** Makes an instance that of every screen, and shows it where it is best seen. */
    void choose(Loaded loaded) {
        instances.choose(loaded);
        Optional<Screen> here = Optional.of(current.get())
                .filter(screen -> screen.model() instanceof InstanceModel model && model.isFollowing());
        screen("problem")
                .filter(problem -> hasNames(loaded.instance()))
                .or(() -> here)
                .ifPresentOrElse(current::set, () -> show(explore));
        if (compare.equals(current.get().model())) {
            compare.showInstance();
        }
    }

    void open(SweepFile sweep, List<String> arguments) {
        compare.open(sweep, arguments);
        show(compare);
    }

    private static boolean hasNames(Instance instance) {
        return instance.table().isPresent()
                || PointMatch.fits(instance)
                || instance.graph().stream()
                        .flatMap(graph -> graph.names().stream())
                        .anyMatch(name -> !name.matches("\\d+"));
    }

    /** Hands Max-Cut's graph to the other screens, with its relaxation. */
    private void shareGraph(Loaded graph) {
        Choice choice = graph.instance()
                .recipe()
                .filter(recipe -> CommandText.source(recipe).equals(graph.arguments()))
                .<Choice>map(Choice.Generated::new)
                .orElse(new Choice.Given(graph));
        maxCut.currentRun().ifPresent(run -> instances.keep(choice, run));
        instances.choose(choice);
        show(explore);
    }

    private void explore(Recipe recipe, RunSettings settings) {
        explore.open(recipe, settings);
        show(explore);
    }

    /** Shows what a file held: on Max-Cut if it is a graph that was drawn there or opened from there, and a saved run on Explore. */
    void open(Opened opened, List<String> arguments) {
        Loaded loaded = new Loaded(opened.instance(), arguments);
        if (opened.instance().graph().isPresent()
                && (opened.places().isPresent()
                        || (isShowing(maxCut) && opened.run().isEmpty()))) {
            maxCut.open(loaded, opened.run(), opened.places());
            show(maxCut);
        } else if (opened.run().isPresent()) {
            explore.open(opened.run().get(), arguments);
            show(explore);
        } else {
            choose(loaded);
        }
    }

    /** What the screen on show gives Save and the exports. */
    OnShow onShow() {
        return current.get().model() instanceof OnShow shown ? shown : new OnShow() {};
    }

    /** What every screen has, that of the screen on show first. */
    Stream<OnShow> everyShow() {
        return Stream.concat(
                        Stream.of(current.get().model(), explore),
                        screens.stream().map(Screen::model))
                .distinct()
                .filter(OnShow.class::isInstance)
                .map(OnShow.class::cast);
    }

    /** The instances that would be lost if the window closed. */
    List<Instance> unsavedInstances() {
        return Stream.concat(instances.unsaved().stream(), maxCut.unsaved().stream())
                .distinct()
                .toList();
    }

    void saved(Instance instance, Path file) {
        instances.saved(instance, file);
    }
}
