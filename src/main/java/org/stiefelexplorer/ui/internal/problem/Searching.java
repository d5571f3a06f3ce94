package org.stiefelexplorer.ui.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.stiefelexplorer.experiment.internal.LocalSearches;
import org.stiefelexplorer.figures.internal.answer.PointMatch;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;

/** The local searches that a user starts on the page for matching points. Each leaves the model's pose where it stops. */
final class Searching {
    private final ProblemModel model;
    private List<Matrix> path = List.of();
    private int randomStarts;

    Searching(ProblemModel model) {
        this.model = model;
    }

    void restart() {
        path = List.of();
        randomStarts = 0;
    }

    /** The way of the last search, if it ended at this frame. */
    Optional<List<Matrix>> pathTo(Matrix end) {
        return Optional.of(path)
                .filter(frames ->
                        !frames.isEmpty() && frames.get(frames.size() - 1).equals(end));
    }

    void fromHere() {
        model.pose().frame(instance(), model.study().get()).ifPresent(this::from);
    }

    /** From the next of the starts that the chart counts. */
    void fromRandomPose() {
        fromStart(randomStarts % LocalSearches.COUNT + 1);
    }

    private void fromStart(int number) {
        randomStarts = number;
        from(LocalSearches.start(instance(), model.seed(), number - 1));
    }

    private void from(Matrix start) {
        path = LocalSearches.path(instance().stated(), start);
        model.setPose(new Pose(
                Pose.Holder.SEARCH,
                Optional.of(path.get(path.size() - 1)),
                model.pose().draws()));
    }

    private Instance instance() {
        Instance instance = model.small();
        if (!PointMatch.fits(instance)
                || !PointMatch.isTurnable(instance.leastSquares().orElseThrow())) {
            throw new InputException("Local search can be watched on a Procrustes problem with n ≤ 3.");
        }
        return instance;
    }

    /** Lets lessons set {@code search} to "here" or to the number of a random start. */
    void declare(Script script) {
        script.setting("search", text -> text.equals("here") ? 0 : startNumber(text), number -> {
            if (number == 0) {
                fromHere();
            } else {
                fromStart(number);
            }
        });
        Supplier<Optional<Study>> study =
                () -> model.study().get().filter(known -> known.searches().isPresent());
        script.fact("searches", study, known -> Numbers.count(LocalSearches.COUNT));
        script.fact(
                "stuck-searches",
                study,
                known -> Numbers.count(known.searches().orElseThrow().stuck(known.answer())));
        script.fact(
                "mirrored",
                () -> study.get()
                        .flatMap(known -> model.held().map(pose -> LocalSearches.isMirrored(known.answer(), pose))),
                mirrored -> mirrored ? "1" : "0");
    }

    private static int startNumber(String text) {
        int number = Fields.integer(text);
        Limits.requireBetween("the number of the start", number, 1, LocalSearches.COUNT);
        return number;
    }
}
