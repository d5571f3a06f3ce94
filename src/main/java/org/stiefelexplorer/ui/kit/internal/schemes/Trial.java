package org.stiefelexplorer.ui.kit.internal.schemes;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ratios.ChartView;
import org.stiefelexplorer.figures.internal.ratios.RatioChart;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/**
 * A draft's samples among those of other schemes.
 *
 * @param closeUp with only the two schemes that the power moves between
 */
record Trial(BuiltScheme draft, RatioChart chart, RatioChart closeUp) {
    static Trial of(Run run, BuiltScheme draft) {
        List<Heuristic> near = List.of(Scheme.RELAX_AND_PROJECT, Scheme.LEADING_EIGENVECTOR, draft);
        return new Trial(
                draft,
                new RatioChart(run),
                new RatioChart(new Run(
                        run.settings().withHeuristics(near),
                        run.relaxation(),
                        near.stream()
                                .flatMap(scheme -> run.samples(scheme).stream())
                                .toList())));
    }

    Figure figure(boolean close) {
        RatioChart shown = close ? closeUp : chart;
        ChartView view = new ChartView(false, close, false, chart.verdict().isCrowded(), Optional.empty());
        return shown.lighting(shown.figure(view), view, draft);
    }

    /** How the draft does, and what is proved of it. */
    String sentence() {
        Run run = chart.run();
        Samples mine = run.samples(draft).orElseThrow();
        boolean crowded = chart.verdict().isCrowded();
        String paper = run.samples(Scheme.RELAX_AND_PROJECT)
                .map(samples -> ", against " + chart.mean(samples, crowded) + " for relax and project")
                .orElse("");
        String soFar = mine.count() < run.settings().samples()
                ? "After " + Numbers.count(mine.count(), "sample") + " the"
                : "The";
        String proof = mine.guarantee().isPresent()
                ? " It starts as relax and project does, so it has the guarantee " + SchemeStyles.guarantee(mine) + "."
                : draft.recipe().startsAsAlgorithmTwo() ? "" : " No guarantee is claimed for this recipe.";
        return soFar + " mean " + chart.noun(crowded) + " is " + chart.mean(mine, crowded) + paper + "." + proof
                + (chart.verdict().rank().orElse(0) == 1 && draft.usesRelaxation()
                        ? " W* has rank 1 here, so the weights have nothing to mix."
                        : "");
    }
}
