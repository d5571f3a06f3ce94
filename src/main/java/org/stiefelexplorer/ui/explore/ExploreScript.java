package org.stiefelexplorer.ui.explore;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.RatioFigures;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.files.Sample;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.Loaded;
import org.stiefelexplorer.ui.kit.Script;
import org.stiefelexplorer.ui.kit.internal.recording.SchemeSettings;

/** What lessons can set and quote on Explore. */
final class ExploreScript {
    private ExploreScript() {}

    static void declare(ExploreModel model, Script script) {
        script.setting("family", Family::byId, model::chooseFamily);
        script.whole(
                "n",
                1,
                Limits.ROWS,
                n -> model.resize(model.sizes()
                        .withN(n)
                        .withM(
                                model.sizes().family().usesN()
                                        ? Math.min(n, model.sizes().m())
                                        : model.sizes().m())));
        script.whole("m", 1, Limits.NODES, m -> model.resize(model.sizes().withM(m)));
        script.whole("rank", 1, 10_000, rank -> model.resize(model.sizes().withRank(rank)));
        script.setting(
                "form", TightForm::byId, form -> model.resize(model.sizes().withForm(form)));
        script.setting("sample", text -> Loaded.of(Sample.byFile(text)), model::open);
        script.setting("seed", Fields::whole, model::setSeed);
        script.setting("schemes", model.shelf()::parseList, model::setSchemes);
        script.attaching(
                "scheme",
                (text, attachments) -> SchemeSettings.read(text, attachments, model.shelf()),
                scheme -> model.setSchemes(SchemeSettings.with(model.settings().heuristics(), scheme.get())));
        script.whole("samples", 1, Limits.SAMPLES, model::setSamples);
        script.whole("keep", 0, 10_000, model::keepFactors);
        script.whole("factor", 1, 10_000, k -> model.shownFactor().set(k - 1));
        script.flag("constructed", model::useConstruction);
        HistogramOptions histogram = model.histogram();
        script.flag("overlay", histogram.overlaid::set);
        script.flag("fit", histogram.fitted::set);
        script.flag("shade", histogram.shaded::set);
        script.flag("values", histogram.inValues::set);
        script.flag(
                "pin",
                on -> histogram.pinned.set(model.outcome()
                        .get()
                        .flatMap(Outcome::sampled)
                        .map(Outcome.Sampled::chart)
                        .filter(chart -> on)));
        script.flag("log", model.logarithmic()::set);

        Supplier<Optional<Run>> run = model::currentRun;
        script.fact("n", run, now -> Numbers.count(now.instance().stated().n()));
        script.fact("m", run, now -> Numbers.count(now.instance().stated().m()));
        script.fact("size", run, now -> Numbers.count(now.instance().quadratic().dimension()));
        script.fact("samples", run, now -> Numbers.count(now.settings().samples()));
        script.fact("rank", run, now -> Numbers.count(now.relaxation().rank()));
        script.fact(
                "bound",
                run,
                now -> ValueWords.of(now.instance()).bound(now.relaxation().upperBound()));
        script.fact(
                "top-eigenvalue",
                run,
                now -> Numbers.significant(now.relaxation().factors().eigenvalues()[0], 3));
        script.fact("best-value", () -> run.get().flatMap(now -> now.winner().map(now::bestValue)), Numbers::value);
        script.fact("optimum", run, RatioFigures::optimum);
        for (Scheme scheme : Scheme.values()) {
            declare(script, scheme.id(), () -> run.get().flatMap(now -> now.samples(scheme)));
        }
        // Of the schemes that are not built in, the one with the best mean.
        declare(
                script,
                "own",
                () -> run.get()
                        .flatMap(now -> now.results().stream()
                                .filter(samples -> !(samples.heuristic() instanceof Scheme))
                                .max(Comparator.comparingDouble(Samples::meanRatio))));
        script.fact(
                "baseline",
                () -> model.outcome().get().flatMap(Outcome::sampled).flatMap(Outcome.Sampled::baseline),
                sentence -> sentence);
    }

    private static void declare(Script script, String id, Supplier<Optional<Samples>> samples) {
        script.fact("mean." + id, samples, drawn -> Numbers.ratio(drawn.meanRatio()));
        script.fact("best." + id, samples, drawn -> Numbers.ratio(drawn.bestRatio()));
        script.fact("worst." + id, samples, drawn -> Numbers.ratio(drawn.worstRatio()));
        script.fact("guarantee." + id, samples, SchemeStyles::guarantee);
    }
}
