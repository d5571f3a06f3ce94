package org.stiefelexplorer.ui.compare;

import java.util.Optional;
import org.stiefelexplorer.figures.internal.sweeps.Lines;
import org.stiefelexplorer.figures.internal.sweeps.SweepChart;
import org.stiefelexplorer.plot.Histogram;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.FigureCard;

/** Links plots: pointing at a scheme in one lights its curve in all. */
final class Spotlight {
    private Spotlight() {}

    static void link(FigureCard... cards) {
        for (FigureCard source : cards) {
            source.plot().onPoint(key -> {
                Optional<Heuristic> scheme = key.flatMap(Spotlight::scheme);
                for (FigureCard card : cards) {
                    card.plot()
                            .light(scheme.flatMap(
                                    lit -> card.plot().figure().map(figure -> Lines.lighting(figure, lit.title()))));
                }
            });
        }
    }

    private static Optional<Heuristic> scheme(Object key) {
        Object subject = key instanceof Histogram.Bin bin ? bin.key() : key;
        return subject instanceof SweepChart.Spot spot
                ? spot.scheme()
                : subject instanceof Heuristic scheme ? Optional.of(scheme) : Optional.empty();
    }
}
