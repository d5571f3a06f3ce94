package org.stiefelexplorer.ui.maxcut;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;

/** What lessons can set and quote on Max-Cut. */
final class MaxCutScript {
    private MaxCutScript() {}

    static void declare(MaxCutModel model, Script script) {
        script.setting(
                "family",
                text -> Script.oneOf(
                        "graph family",
                        text,
                        MaxCutModel.FAMILIES.stream().collect(Collectors.toMap(Family::id, family -> family))),
                family -> model.generate(family, model.recipe().m(), model.seed()));
        script.whole(
                "nodes", 1, Limits.NODES, nodes -> model.generate(model.recipe().family(), nodes, model.seed()));
        script.setting(
                "seed",
                Fields::whole,
                value -> model.generate(model.recipe().family(), model.recipe().m(), value));
        script.setting(
                "sample",
                text -> requireGraph(Loaded.of(Sample.byFile(text))),
                loaded -> model.open(loaded, Optional.empty(), Optional.empty()));
        script.whole("draw", 1, MaxCutModel.SAMPLES, number -> model.setDraw(number - 1));
        script.number("angle", -360, 360, degrees -> model.turnTo(Math.toRadians(degrees)));
        script.fact(
                "nodes", model.study()::get, now -> Numbers.count(now.graph().size()));
        script.fact(
                "edges",
                model.study()::get,
                now -> Numbers.count(now.graph().edges().size()));
        script.fact(
                "rank",
                model.study()::get,
                now -> Numbers.count(now.run().relaxation().rank()));
        script.fact(
                "bound",
                model.study()::get,
                now -> Numbers.bound(now.run().relaxation().upperBound()));
        script.fact(
                "optimum",
                model.study()::get,
                now -> now.optimum().isPresent() ? Numbers.value(now.optimum().getAsDouble()) : "unknown");
        script.fact("expected-cut", model.study()::get, now -> Numbers.value(now.expectedCut()));
        script.fact(
                "best-cut", model.study()::get, now -> Numbers.value(now.run().bestValue(now.samples())));
        script.fact(
                "mean", model.study()::get, now -> Numbers.ratio(now.samples().meanRatio()));
        script.fact(
                "worst", model.study()::get, now -> Numbers.ratio(now.samples().worstRatio()));
        script.fact("guarantee", model.study()::get, now -> SchemeStyles.guarantee(Guarantees.MAX_CUT));
        script.fact("cut", () -> cut(model, Hyperplane::signs), Numbers::value);
        script.fact("frame-cut", () -> cut(model, plane -> plane.frame().diagonalEntries()), Numbers::value);
    }

    private static Loaded requireGraph(Loaded loaded) {
        if (loaded.instance().graph().isEmpty()) {
            throw new InputException(loaded.instance().name() + " is not a graph.");
        }
        return loaded;
    }

    private static Optional<Double> cut(MaxCutModel model, Function<Hyperplane, double[]> signs) {
        return model.study()
                .get()
                .flatMap(now ->
                        model.hyperplane().getValue().map(plane -> now.graph().cut(signs.apply(plane))));
    }
}
