package org.stiefelexplorer.ui.guarantees;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.internal.guarantees.GuaranteeCurve;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.theory.internal.Arrow;
import org.stiefelexplorer.theory.internal.ShapedDistribution;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.Terms;

/** What lessons can set and quote on Guarantees. */
final class GuaranteesScript {
    private GuaranteesScript() {}

    static void declare(Script script, GuaranteesModel model) {
        Shaping shaping = model.shaping();
        script.whole("n", 1, 1_000_000, model::setN);
        script.flag("infinite", model.infinite()::set);
        script.flag("log", model.logarithmic()::set);
        script.flag("tight", model.onTight()::set);
        script.setting("curves", GuaranteesScript::parseCurves, model::showCurves);
        script.setting(
                "shape",
                text -> Script.oneOf(
                        "shape", text, Map.of("spread", ShapedDistribution.SPREAD, "worst", ShapedDistribution.WORST)),
                shaping::show);
        script.setting("bar", GuaranteesScript::parseBar, shaping::take);
        script.number("chance", 0, 1, chance -> {
            shaping.take(shaping.bar().get());
            shaping.pull(chance);
        });
        script.setting(
                "arrow", text -> Terms.numbers(text, 2), tip -> model.arrow().set(Arrow.nearest(tip[0], tip[1])));
        Supplier<Optional<Arrow>> arrow = () -> Optional.of(model.arrow().get());
        script.fact("overlap", arrow, now -> Numbers.fixed(now.overlap(), 3));
        script.fact("arrow-value", arrow, now -> Numbers.fixed(now.value(), 3));
        Supplier<Optional<ShapedDistribution>> shaped = () -> Optional.of(shaping.distribution());
        script.fact("mean-root", shaped, now -> Numbers.fixed(now.meanRoot(), 3));
        script.fact("mean-root-squared", shaped, now -> Numbers.fixed(Math.pow(now.meanRoot(), 2), 3));
        script.fact("chance", shaped, now -> Numbers.fixed(shaping.chance(), 3));
        script.fact("floor", shaped, now -> Numbers.fixed(ShapedDistribution.FLOOR, 3));
        script.fact("beta-1", model.constants()::get, now -> Numbers.fixed(now.betaOne(), 4));
        script.fact(
                "cross-term",
                model.proof()::get,
                now -> Numbers.ratio(now.chain().crossTerm().mean()));
        script.fact(
                "mean",
                model.proof()::get,
                now -> Numbers.ratio(now.chain().value().mean()));
        script.fact(
                "smallest-eigenvalue",
                model.refutation()::get,
                now -> Numbers.fixed(now.example().smallestEigenvalue().mean(), 4));
    }

    /** "few", "all", "none", or ids with commas between them. */
    private static Set<GuaranteeCurve> parseCurves(String text) {
        Map<String, Set<GuaranteeCurve>> names =
                new HashMap<>(Map.of("few", GuaranteeCurve.FEW, "all", GuaranteesModel.ALL_CURVES, "none", Set.of()));
        GuaranteesModel.ALL_CURVES.forEach(curve -> names.put(curve.id(), Set.of(curve)));
        return Stream.of(text.split(","))
                .flatMap(name -> Script.oneOf("curve", name.strip(), names).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The bar at a value of s. */
    private static int parseBar(String text) {
        double bar = Fields.number(text) / ShapedDistribution.SPACING;
        if (bar != Math.rint(bar) || bar < 0 || bar >= ShapedDistribution.BARS) {
            throw new InputException("The bars stand at 0, 0.5, 1 and so on up to 8, not at " + text + ".");
        }
        return (int) bar;
    }
}
