package org.stiefelexplorer.ui.internal.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.linalg.Polar;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;

/** Writes the Relaxation screen's state as a lesson's settings. */
final class RelaxationRecorder {
    private RelaxationRecorder() {}

    static void declare(Script script, RelaxationModel model) {
        Building building = model.building();
        script.setting(
                "frames",
                RelaxationRecorder::frames,
                frames -> building.set(new Building.Settings(
                        frames.get(0), frames.get(1), building.settings().share())));
        script.recorder(recording -> {
            model.recordInstance(recording, List.of());
            recording.set("direction", model.direction());
            recording.flag("lines", model.lines().get());
            model.replay().shown().ifPresent(path -> recording.set("solver-step", path.steps()));
            Building.Settings now = building.settings();
            if (!now.equals(Building.Settings.OPENING)) {
                recording.numbers(
                        "frames",
                        DoubleStream.concat(
                                        DoubleStream.of(now.u().vec()),
                                        DoubleStream.of(now.v().vec()))
                                .toArray());
                recording.set("share", now.share());
            }
            recording.set(
                    "step",
                    List.of(BuildingStep.values()).indexOf(building.step().get()) + 1);
        });
    }

    /** The entries of vec(U) and then of vec(V), which are moved to the nearest frames. */
    private static List<Matrix> frames(String text) {
        int half = text.strip().split("\\s+", -1).length > 8 ? 6 : 4;
        double[] entries = Terms.numbers(text, 2 * half);
        return Stream.of(0, half)
                .map(start -> Polar.ofColumns(Matrix.fromVec(Arrays.copyOfRange(entries, start, start + half), 2)))
                .toList();
    }
}
