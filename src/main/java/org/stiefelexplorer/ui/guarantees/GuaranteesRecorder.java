package org.stiefelexplorer.ui.guarantees;

import static java.util.stream.Collectors.joining;

import org.stiefelexplorer.figures.internal.guarantees.GuaranteeCurve;
import org.stiefelexplorer.theory.internal.Arrow;
import org.stiefelexplorer.theory.internal.ShapedDistribution;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;
import org.stiefelexplorer.ui.kit.internal.recording.InstanceSettings;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;

/** Writes the state of Guarantees as a lesson's settings. */
final class GuaranteesRecorder {
    private GuaranteesRecorder() {}

    static void declare(Script script, GuaranteesModel model) {
        InstanceSettings.declare(
                script,
                choice -> model.lend(choice, CurrentInstance.DEFAULTS),
                change -> model.lend(
                        model.subject().choice(), change.apply(model.subject().settings())));
        script.whole("rank", 1, Integer.MAX_VALUE, model::lendRank);
        script.setting(
                "chances",
                text -> ShapedDistribution.of(Terms.numbers(text, ShapedDistribution.BARS)),
                model.shaping()::show);
        script.recorder(recording -> {
            model.recordInstance(recording);
            recording.set("rank", model.rank());
            recording.flag("tight", model.onTight().get());
            recording.set("n", model.n());
            recording.flag("infinite", model.infinite().get());
            recording.flag("log", model.logarithmic().get());
            String curves =
                    model.curves().stream().sorted().map(GuaranteeCurve::id).collect(joining(", "));
            recording.set(
                    "curves", model.curves().equals(GuaranteeCurve.FEW) ? "few" : curves.isEmpty() ? "none" : curves);
            ShapedDistribution shape = model.shaping().distribution();
            if (!shape.equals(ShapedDistribution.SPREAD)) {
                recording.numbers("chances", shape.chances());
            }
            Arrow arrow = model.arrow().get();
            if (!arrow.equals(Arrow.OPENING)) {
                recording.numbers("arrow", arrow.overlap(), arrow.across());
            }
            recording.set("bar", ShapedDistribution.at(model.shaping().bar().get()));
        });
    }
}
