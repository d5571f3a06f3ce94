package org.stiefelexplorer.figures.internal.answer;

import java.util.ArrayList;
import java.util.List;
import org.stiefelexplorer.experiment.internal.Answer;
import org.stiefelexplorer.experiment.internal.LocalSearches;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Numbers;

/** How many local searches stop at each pose. */
public final class SearchStops {
    private static final int MOST_BARS = 4;

    private SearchStops() {}

    public static Figure figure(Answer answer, LocalSearches searches) {
        List<LocalSearches.Stop> stops = searches.stops();
        int apart = stops.size() > MOST_BARS ? MOST_BARS - 1 : stops.size();
        List<Meter.Bar> bars = new ArrayList<>();
        for (LocalSearches.Stop stop : stops.subList(0, apart)) {
            boolean isBest = LocalSearches.reaches(answer, stop.value());
            String pose = isBest ? "Best" : LocalSearches.isMirrored(answer, stop.frame()) ? "Mirrored" : "Worse";
            bars.add(bar(pose + ": " + ValueWords.of(answer.instance()).value(stop.value()), stop.count(), isBest));
        }
        if (apart < stops.size()) {
            int others = stops.stream()
                    .skip(apart)
                    .mapToInt(LocalSearches.Stop::count)
                    .sum();
            bars.add(bar("Worse still", others, false));
        }
        if (searches.unfinished() > 0) {
            int count = searches.unfinished();
            bars.add(new Meter.Bar("Still moving", count, Numbers.count(count), Ink.ORANGE, false));
        }
        return new Meter(bars, bars.size(), 0)
                .figure(
                        "Where local search stops, by pose and residual: "
                                + answer.instance().name(),
                        "Searches, of " + LocalSearches.COUNT);
    }

    private static Meter.Bar bar(String name, int count, boolean isBest) {
        return new Meter.Bar(name, count, Numbers.count(count), isBest ? Ink.AXIS : Ink.VERMILION, false);
    }
}
