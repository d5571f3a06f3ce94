package org.stiefelexplorer.ui.explore;

import java.util.List;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.recording.InstanceSettings;
import org.stiefelexplorer.ui.kit.internal.recording.SchemeSettings;

/** Writes Explore's state as a lesson's settings. */
final class ExploreRecorder {
    private ExploreRecorder() {}

    static void declare(ExploreModel model, CurrentInstance current, Script script) {
        InstanceSettings.declare(
                script,
                choice -> current.lend(choice, current.settings().withKeptFactors(0)),
                change -> current.lend(current.choice(), change.apply(current.settings())));
        script.flag("gap", model.showsGap()::set);
        script.recorder(recording -> {
            RunSettings settings = model.settings();
            InstanceSettings.record(
                    recording, current.request(settings), current.choice(), List.of(), settings.heuristics());
            SchemeSettings.record(recording, settings.heuristics(), model.instance());
            recording.set("samples", settings.samples());
            if (model.shownFactor().get() >= 0) {
                recording.set("factor", model.shownFactor().get() + 1);
            }
            HistogramOptions histogram = model.histogram();
            recording.flag("overlay", histogram.overlaid.get());
            recording.flag("fit", histogram.fitted.get());
            recording.flag("shade", histogram.shaded.get());
            recording.flag("values", histogram.inValues.get());
            recording.flag("log", model.logarithmic().get());
            recording.flag("gap", model.showsGap().get());
            recording.omitGhost(histogram.pinned.get().isPresent());
        });
    }
}
