package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.internal.instance.Choice;

/** The Relaxation screen. */
public final class RelaxationView extends ScreenView {
    public static final List<String> PANELS =
            List.of("shadow", "close-up", "losses", "building-steps", "frame", "w", "linear", "constraints", "among");

    /** Takes a sample of relax-and-project apart on another screen. */
    @FunctionalInterface
    public interface SampleOpener {
        /**
         * The index counts from 0.
         *
         * @param alone the run's instance, unless it is the workspace's, which the click is not to replace
         */
        void open(Run run, Optional<Choice> alone, int index);
    }

    private final ShadowPage shadow;
    private final BuildingPage building;
    private final Tabs tabs;
    private Optional<Sight> sight = Optional.empty();

    public RelaxationView(Desk desk, RelaxationModel model, SampleOpener opener) {
        super(desk, model);
        shadow = new ShadowPage(desk, model, opener);
        building = new BuildingPage(desk, model);
        tabs = new Tabs(
                "relaxation-page",
                List.of(Map.entry("The shadow", shadow.part()), Map.entry("Building W", building.part())));
        arrange(
                tabs,
                () -> RelaxationSettings.sections(
                        desk, model, tabs.selectedIndex().map(index -> index == 1)));
        model.sight().onShown(next -> {
            sight = next;
            show();
        });
        model.building().survey().onShown(next -> show());
        model.onSettings(this::show);
        model.lines().subscribe(this::show);
        singled().subscribe(this::show);
        tabs.selectedIndex().subscribe(() -> {
            if (isBuilding()) {
                model.building().prepare();
            }
            show();
        });
    }

    private boolean isBuilding() {
        return tabs.selectedIndex().getValue() == 1;
    }

    /** A lesson may single out panels of both pages. */
    private void show() {
        boolean both = !singled().get().isEmpty();
        Optional<String> ofShadow = both || !isBuilding() ? shadow.show(sight) : Optional.empty();
        Optional<String> ofBuilding = both || isBuilding() ? building.show(!both) : Optional.empty();
        say(isBuilding() ? ofBuilding : ofShadow);
    }

    /** The steps of building W count as tabs. */
    @Override
    public boolean turn(int direction) {
        return (isBuilding() && building.turn(direction)) || super.turn(direction);
    }
}
