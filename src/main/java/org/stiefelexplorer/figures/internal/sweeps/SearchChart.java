package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.stiefelexplorer.experiment.Adversary;
import org.stiefelexplorer.experiment.AdversarySettings;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;

/** The adversary's search: the ratio that it has reached, step by step. */
public final class SearchChart {
    private SearchChart() {}

    public static Figure of(Adversary.Find find) {
        AdversarySettings settings = find.settings();
        List<Adversary.Gain> gains = find.gains();
        Style style = settings.against()
                .map(SchemeStyles::of)
                .orElse(new Style("", Ink.VIOLET, Marker.CIRCLE, Style.Line.SOLID));
        boolean random = settings.against().map(Heuristic::isRandom).orElse(true);
        int corners = 2 * gains.size();
        double[] x = Vectors.generate(
                corners,
                i -> i == corners - 1 ? find.steps() : gains.get((i + 1) / 2).step());
        double[] y = Vectors.generate(corners, i -> gains.get(i / 2).ratio());
        Mark stairs = frame -> {
            frame.path(x, y, style.ink(), 1, 2, false);
            for (Adversary.Gain gain : gains) {
                frame.hover(
                        gain.step(),
                        gain.ratio(),
                        () -> (gain.step() == 0
                                        ? "The worst of " + Adversary.STARTS + " random instances"
                                        : "Step " + Numbers.count(gain.step()))
                                + "\n" + Numbers.ratio(gain.ratio()) + (random ? " on the search's own draws" : ""),
                        null);
            }
            frame.marker(0, y[0], Marker.CIRCLE, style.ink(), 1, 0.22);
            frame.label(
                    "Worst of " + Adversary.STARTS + " random", frame.px(0), frame.py(y[0]), Ink.MUTED, 1, -1, 1, 1);
            String now = Numbers.ratio(find.ratio()) + (random ? " on fresh draws" : "");
            frame.marker(find.steps(), find.ratio(), style.marker(), style.ink(), 1, 0.4);
            frame.label(now, frame.px(find.steps()), frame.py(find.ratio()), Ink.TEXT, 1, 1, -1, 1, 1, -1, -1, -1);
            frame.hover(find.steps(), find.ratio(), () -> "The find so far\n" + now, null);
        };
        List<Mark> marks = new ArrayList<>(
                List.of(Rule.atY(find.typicalRatio(), "A typical random instance", Ink.MUTED, false), stairs));
        OptionalDouble guarantee = settings.against()
                .map(scheme -> scheme.guarantee(find.relaxation().instance()))
                .orElse(OptionalDouble.empty());
        guarantee.ifPresent(floor -> marks.add(
                Rule.atY(floor, "No instance can go below " + SchemeStyles.guarantee(floor), Ink.TEXT, true)));
        // In tenths, so that the axis does not move with every step.
        double lowest = Math.min(guarantee.orElse(1), Math.min(y[corners - 1], find.ratio()));
        double bottom = Math.max(0, Math.floor(10 * (lowest - 0.04)) / 10);
        double steps = Math.max(1, settings.steps());
        String measure = settings.against()
                .map(scheme -> scheme.isRandom() ? "Mean ratio" : "Ratio")
                .orElse("Best known value ÷ bound");
        return new Figure(
                find.instance().name(),
                Axis.whole("Steps", -0.02 * steps, 1.02 * steps),
                Axis.linear(measure, bottom, 1 + 0.07 * (1 - bottom)),
                marks,
                Table.of(
                        List.of("step", "ratio"),
                        gains.stream()
                                .map(gain -> List.<Number>of(gain.step(), gain.ratio()))
                                .toList()));
    }
}
