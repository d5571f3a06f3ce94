package org.stiefelexplorer.ui.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.SchemeSettings;

/** What a lesson can set on Compare, and quote from it. A number that two tools have comes from the one on show. */
final class CompareScript {
    private CompareScript() {}

    static void declare(Script script, CompareModel model, Desk desk) {
        script.setting(
                "mode",
                text -> Script.oneOf(
                        "mode", text, Stream.of(Mode.values()).collect(Collectors.toMap(Mode::id, mode -> mode))),
                model::setMode);
        script.setting("schemes", desk.schemes()::parseList, model::setSchemes);
        script.attaching(
                "scheme",
                (text, attachments) -> SchemeSettings.read(text, attachments, desk.schemes()),
                scheme -> model.setSchemes(SchemeSettings.with(model.schemes(), scheme.get())));
        sizes(script, model);
        sweep(script, model);
        script.flag("fit", model.single::setFitted);
        script.flag("shade", model.single::setShaded);
        script.flag("pin", pinned -> {
            if (model.mode() == Mode.INSTANCE) {
                model.single.setPinned(pinned);
            } else if (pinned) {
                model.sweeps.pin();
            } else {
                model.sweeps.unpin(any -> true);
            }
        });
        adversary(script, model, desk);
        results(script, model);
    }

    /** They are the adversary's while it is on show, and otherwise the sweep's. */
    private static void sizes(Script script, CompareModel model) {
        BiConsumer<UnaryOperator<AdversarySettings>, UnaryOperator<SweepPlan>> either = (search, sweep) -> {
            if (model.mode() == Mode.ADVERSARY) {
                model.adversary.edit(search);
            } else {
                model.sweeps.script(sweep);
            }
        };
        script.whole(
                "n",
                1,
                Limits.ROWS,
                n -> either.accept(now -> now.withSize(n, Math.min(n, now.m()), now.rank()), plan -> plan.withN(n)));
        script.setting(
                "m",
                text -> SweepPlan.QUICK.withValues(SweepPlan.parse(text)).wanted(),
                ms -> either.accept(
                        now -> now.withSize(now.n(), ms.get(0).intValue(), now.rank()),
                        plan -> plan.varied() == Varied.M
                                ? plan.withValues(ms)
                                : plan.withM(ms.get(0).intValue())));
        script.whole(
                "rank",
                1,
                10_000,
                p -> either.accept(now -> now.withSize(now.n(), now.m(), p), plan -> plan.withRank(p)));
        script.setting(
                "seed",
                Fields::whole,
                seed -> either.accept(
                        now -> now.withSeed(seed),
                        plan -> plan.withRun(plan.run().withSeed(seed))));
        script.whole("samples", 1, Limits.SAMPLES, samples -> {
            if (model.mode() == Mode.INSTANCE) {
                model.single.setSamples(samples);
            } else {
                model.sweeps.script(plan -> plan.withRun(plan.run().withSamples(samples)));
            }
        });
    }

    private static void sweep(Script script, CompareModel model) {
        SweepTool tool = model.sweeps;
        script.setting(
                "preset",
                text -> Script.oneOf(
                        "preset", text, Map.of("quick", SweepSettings.QUICK, "paper", SweepSettings.PAPER)),
                preset -> {
                    model.configure(preset);
                    tool.script(plan -> plan);
                });
        script.setting(
                "family",
                id -> id.equals("instance") ? Optional.<Family>empty() : Optional.of(Family.byId(id)),
                family -> tool.script(plan -> plan.withFamily(family)));
        script.setting("vary", Varied::byId, varied -> tool.script(plan -> plan.withVaried(varied)));
        script.setting("values", SweepPlan::parse, values -> tool.script(plan -> plan.withValues(values)));
        script.whole("instances", 1, 1_000, count -> tool.script(plan -> plan.withInstances(count)));
        script.setting("focus", Fields::number, value -> tool.setFocus(Optional.of(value)));
        script.fact("pins", () -> Optional.of(tool.pins().size()), Numbers::count);
    }

    private static void adversary(Script script, CompareModel model, Desk desk) {
        AdversaryTool tool = model.adversary;
        script.attaching(
                "against",
                (id, attachments) -> Optional.of(id)
                        .filter(name -> !name.equals(AdversarySettings.RELAXATION))
                        .map(name -> SchemeSettings.read(name, attachments, desk.schemes())),
                target -> {
                    tool.edit(now -> now.withTarget(target.map(Supplier::get)));
                    model.setMode(Mode.ADVERSARY);
                });
        script.whole("steps", 0, AdversarySettings.MOST_STEPS, steps -> tool.edit(now -> now.withSteps(steps)));
        script.flag("open-find", open -> {
            if (open) {
                tool.openFind();
            }
        });
        Supplier<Optional<Adversary.Find>> ended =
                () -> tool.find().filter(any -> !model.busy().get());
        script.fact("found-ratio", ended, find -> Numbers.ratio(find.ratio()));
        script.fact("start-ratio", ended, find -> Numbers.ratio(find.startRatio()));
        script.fact("typical-ratio", ended, find -> Numbers.ratio(find.typicalRatio()));
        script.fact("steps", ended, find -> Numbers.count(find.steps()));
    }

    /** Of the sweep's chosen or last row, or of the run that another tool shows. */
    private static void results(Script script, CompareModel model) {
        Supplier<Optional<Sweep.Row>> row = () -> model.sweeps
                .comparison()
                .get()
                .filter(now -> model.mode() == Mode.SWEEP && now.sweep().isComplete())
                .flatMap(now -> now.row(model.sweeps.focus()));
        Supplier<Optional<Run>> run =
                () -> model.currentRun().filter(any -> !model.busy().get());
        Facts either = (name, ofRow, ofRun) -> script.fact(
                name, () -> row.get().flatMap(ofRow).or(() -> run.get().flatMap(ofRun)), text -> text);
        either.add(
                "n", at -> count(at.n()), one -> count(one.instance().stated().n()));
        either.add(
                "m", at -> count(at.m()), one -> count(one.instance().stated().m()));
        either.add(
                "samples",
                at -> count(model.sweeps.plan().run().samples()),
                one -> count(one.settings().samples()));
        either.add(
                "rank",
                at -> Optional.of(Numbers.significant(at.over(Sweep.Point::rank).getAverage(), 2)),
                one -> one.verdict().rank().stream().mapToObj(Numbers::count).findFirst());
        script.fact("value", row, at -> Varied.text(at.value()));
        Map<String, Predicate<Heuristic>> named = new LinkedHashMap<>();
        Stream.of(Scheme.values()).forEach(scheme -> named.put(scheme.id(), scheme::equals));
        named.put("own", BuiltScheme.class::isInstance);
        named.forEach((id, which) -> {
            Function<Sweep.Row, Optional<Heuristic>> inRow = at -> at.points().get(0).allScores().keySet().stream()
                    .filter(which)
                    .findFirst();
            Function<Run, Optional<Samples>> inRun = one -> one.results().stream()
                    .filter(samples -> which.test(samples.heuristic()))
                    .findFirst();
            either.add(
                    "mean." + id,
                    at -> inRow.apply(at).map(scheme -> Numbers.ratio(at.mean(scheme, Sweep.Score::meanRatio))),
                    one -> inRun.apply(one).map(samples -> Numbers.ratio(samples.meanRatio())));
            either.add(
                    "best." + id,
                    at -> inRow.apply(at).map(scheme -> Numbers.ratio(at.mean(scheme, Sweep.Score::bestRatio))),
                    one -> inRun.apply(one).map(samples -> Numbers.ratio(samples.bestRatio())));
        });
    }

    private static Optional<String> count(int number) {
        return Optional.of(Numbers.count(number));
    }

    private interface Facts {
        void add(String name, Function<Sweep.Row, Optional<String>> ofRow, Function<Run, Optional<String>> ofRun);
    }
}
