package org.stiefelexplorer.ui.internal.problem;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;

/** Writes the Problem screen's state as a lesson's settings. */
final class ProblemRecorder {
    private ProblemRecorder() {}

    static void declare(ProblemModel model, Script script) {
        Map<String, PageKind> pages = Stream.of(PageKind.values()).collect(toMap(PageKind::id, kind -> kind));
        script.setting("shown-as", id -> Script.oneOf("page", id, pages), model::ask);
        script.recorder(recording -> {
            model.recordInstance(recording, List.of());
            if (model.instance().isPresent()) {
                recording.set("shown-as", model.page().id());
            }
            recording.flag("matrix", model.asMatrix().get());
            if (!model.axes().equals(ProblemModel.Axes.FIRST)) {
                recording.set("across", model.axes().across() + 1);
                recording.set("up", model.axes().up() + 1);
            }
            pose(model, recording);
        });
    }

    /** The user's frame counts even while the method's is on show, whose columns are turned to face it. */
    private static void pose(ProblemModel model, Recording recording) {
        Pose pose = model.pose();
        Optional<List<Matrix>> search =
                pose.turned().filter(any -> pose.holder() == Pose.Holder.SEARCH).flatMap(model.searching()::pathTo);
        Runnable frame = () ->
                search.map(path -> path.get(0)).or(pose::turned).ifPresent(u -> recording.numbers("frame", u.vec()));
        boolean isMethods = pose.holder() == Pose.Holder.METHOD;
        if (isMethods) {
            frame.run();
        }
        if (pose.draws() > 0) {
            recording.set("try", pose.draws());
        }
        if (!isMethods) {
            frame.run();
        }
        if (pose.holder() == Pose.Holder.BEST) {
            recording.set("frame", "best");
        } else if (pose.holder() == Pose.Holder.SEARCH) {
            recording.set("search", "here");
        }
    }
}
