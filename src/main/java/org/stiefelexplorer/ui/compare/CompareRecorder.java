package org.stiefelexplorer.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.InstanceSettings;
import org.stiefelexplorer.ui.kit.internal.recording.Recording;
import org.stiefelexplorer.ui.kit.internal.recording.SchemeSettings;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;

/** Writes the state of Compare's tool on show as a lesson's settings. */
final class CompareRecorder {
    private CompareRecorder() {}

    static void declare(Script script, CompareModel model) {
        script.setting("sweep", CompareRecorder::plan, plan -> model.sweeps.script(before -> plan));
        script.setting(
                "sweep-run",
                InstanceSettings::run,
                change -> model.sweeps.script(plan -> plan.withRun(change.apply(plan.run()))));
        script.recorder(recording -> {
            if (model.isAboutInstance()) {
                model.recordInstance(recording, model.schemes());
            }
            if (model.mode() != Mode.ADVERSARY) {
                SchemeSettings.record(
                        recording,
                        model.schemes(),
                        model.relaxationRequest().known().filter(any -> model.isAboutInstance()));
            }
            recording.set("mode", model.mode().id());
            switch (model.mode()) {
                case SWEEP -> sweep(model.sweeps, recording);
                case INSTANCE -> single(model.single.state(), recording);
                case ADVERSARY -> adversary(model, recording);
            }
        });
    }

    /** All at once, since the sizes and the values that fit depend on each other. */
    private static SweepPlan plan(String text) {
        Terms terms = Terms.read(text, "family", "n", "m", "rank", "instances", "vary", "values");
        SweepPlan usual = SweepPlan.QUICK;
        SweepPlan plan = usual.withFamily(terms.get(
                "family",
                id -> id.equals("instance") ? Optional.<Family>empty() : Optional.of(Family.byId(id)),
                usual.family()));
        plan = plan.withVaried(terms.get("vary", Varied::byId, plan.varied()));
        return plan.withValues(terms.get("values", SweepPlan::parse, plan.wanted()))
                .withN(terms.get("n", Fields::integer, usual.sizes().n()))
                .withM(terms.get("m", Fields::integer, usual.sizes().m()))
                .withRank(terms.get("rank", Fields::integer, usual.sizes().rank()))
                .withInstances(terms.get("instances", Fields::integer, usual.instances()));
    }

    private static void sweep(SweepTool tool, Recording recording) {
        SweepPlan plan = tool.plan();
        recording.set(
                "sweep",
                new Terms()
                        .with("family", plan.family().map(Family::id).orElse("instance"))
                        .with("n", plan.sizes().n())
                        .with("m", plan.sizes().m())
                        .with("rank", plan.sizes().rank())
                        .with("instances", plan.instances())
                        .with("vary", plan.varied().id())
                        .with(
                                "values",
                                plan.wanted().stream().map(Recording::exact).collect(joining(","))));
        InstanceSettings.record(recording, "sweep-run", plan.run());
        recording.set("samples", plan.run().samples());
        tool.focus().ifPresent(value -> recording.set("focus", value));
        recording.omitGhost(!tool.pins().isEmpty());
        if (tool.sweep().filter(sweep -> !sweep.isComplete()).isPresent()) {
            recording.omitUnfinished();
        }
    }

    private static void single(InstanceTool.State state, Recording recording) {
        recording.set("samples", state.samples());
        recording.flag("fit", state.fitted());
        recording.set("shade", state.shaded() ? "yes" : "no");
        recording.omitGhost(state.pinned().isPresent());
    }

    /** A search that was stopped is recorded with the steps that it took. */
    private static void adversary(CompareModel model, Recording recording) {
        AdversarySettings search = model.adversary.settings();
        search.against()
                .ifPresentOrElse(
                        scheme -> SchemeSettings.record(recording, "against", scheme, Optional.empty()),
                        () -> recording.set("against", AdversarySettings.RELAXATION));
        recording.set("n", search.n());
        recording.set("m", search.m());
        recording.set("rank", search.rank());
        recording.set("seed", search.seed());
        recording.set(
                "steps",
                model.adversary
                        .find()
                        .filter(any -> !model.busy().get())
                        .map(Adversary.Find::steps)
                        .orElse(search.steps()));
    }
}
