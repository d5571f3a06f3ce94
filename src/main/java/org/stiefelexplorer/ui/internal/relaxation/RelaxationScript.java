package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.figures.internal.shadow.ShadowWords;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Script;

/** What lessons can set and quote on the Relaxation screen. */
final class RelaxationScript {
    private RelaxationScript() {}

    static void declare(Script script, RelaxationModel model) {
        declareShadow(script, model);
        declareBuilding(script, model.building());
    }

    private static void declareShadow(Script script, RelaxationModel model) {
        Replay replay = model.replay();
        script.number("direction", 0, 360, model::setDirection);
        script.flag("lines", model.lines()::set);
        script.flag("replay", wanted -> (wanted ? (Runnable) replay::play : (Runnable) replay::end).run());
        script.whole("solver-step", 0, Integer.MAX_VALUE, replay::showStep);
        script.fact("direction", () -> Optional.of(model.direction()), degrees -> Numbers.significant(degrees, 4));
        script.fact("solver-step", replay::shown, path -> Numbers.count(path.steps()));
        script.fact("solver-steps", replay::shown, path -> Numbers.count(path.length() - 1L));
        quote(
                script,
                model,
                "directions",
                now -> Numbers.count(now.survey().shadow().supports().size()));
        quote(
                script,
                model,
                "rank",
                now -> now.verdict().rank().stream()
                        .mapToObj(Numbers::count)
                        .findFirst()
                        .orElse("unknown"));
        quote(script, model, "bound", now -> new ShadowWords(now).bound());
        quote(script, model, "best", now -> new ShadowWords(now).value(now.bestHeight()));
        quote(script, model, "mean", now -> new ShadowWords(now).value(now.mean()));
        quote(script, model, "relaxation-loss", now -> new ShadowWords(now).relaxationLoss());
        quote(script, model, "rounding-loss", now -> new ShadowWords(now).roundingLoss());
    }

    private static void quote(Script script, RelaxationModel model, String name, Function<Sight, String> text) {
        script.fact(name, () -> model.settled().filter(now -> now.survey().isComplete()), text);
    }

    private static void declareBuilding(Script script, Building building) {
        script.whole(
                "step",
                1,
                BuildingStep.values().length,
                number -> building.step().set(List.of(BuildingStep.values()).get(number - 1)));
        script.whole("rows", 2, 3, building::setRows);
        script.number("turn", -360, 360, building::turn);
        script.flag("mirror", wanted -> {
            if (wanted) {
                building.mirror();
            }
        });
        script.number("share", 0, 1, building::setShare);
        script.fact("share", () -> Optional.of(building.mixture()), mixture -> Numbers.fixed(mixture.share(), 2));
        script.fact("w-rank", () -> Optional.of(building.mixture()), mixture -> Numbers.count(mixture.rank()));
        script.fact(
                "w-corner",
                () -> Optional.of(building.mixture()),
                mixture -> Numbers.fixed(mixture.w().get(0, 0), 2));
        script.fact("w-value", building::value, Numbers::value);
        script.fact(
                "w-bound",
                building.survey()::get,
                survey -> Numbers.bound(survey.upright().support().bound()));
    }
}
