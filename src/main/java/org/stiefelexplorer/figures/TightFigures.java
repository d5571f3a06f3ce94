package org.stiefelexplorer.figures;

import java.util.List;
import java.util.SortedMap;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.experiment.TightStudy;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Bars;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.theory.Guarantees;

/** What samples of the tight instance do. */
public final class TightFigures {
    private TightFigures() {}

    /**
     * Drawn samples against the curve (m + 2)/(3m). The key of a point is its m.
     *
     * @param landed the ratio of one drawn sample at each m so far
     */
    public static Figure curve(SortedMap<Integer, Double> landed, TightStudy current) {
        int m = current.tight().m();
        double[] along = Vectors.generate(200, i -> 2 * Math.pow(TightForm.LARGEST_M / 2.0, i / 199.0));
        double[] x = landed.keySet().stream().mapToDouble(key -> key).toArray();
        double[] y = landed.values().stream().mapToDouble(value -> value).toArray();
        Samples samples = current.samples();
        Style sampleStyle = Style.points("One drawn sample", Ink.BLUE, Marker.CIRCLE);
        Mark here = frame -> {
            frame.line(
                    m,
                    frame.valueY(frame.area().bottom()),
                    m,
                    frame.valueY(frame.area().top()),
                    Ink.AXIS,
                    1,
                    1,
                    false);
            for (int i = 0; i < Math.min(samples.count(), 200); i++) {
                frame.marker(m, samples.ratio(i), Marker.DIAMOND, Ink.VERMILION, i == 0 ? 1 : 0.3, 0.45);
            }
            frame.label(
                    "m = " + m + ": " + Numbers.fixed(samples.meanRatio(), 5),
                    frame.px(m),
                    frame.py(samples.bestRatio()) - 0.4 * frame.em(),
                    Ink.TEXT,
                    1,
                    -1,
                    -1,
                    -2,
                    1,
                    2,
                    -1,
                    2);
        };
        List<Mark> marks = List.of(
                Rule.atY(Guarantees.ONE_THIRD, "", Ink.TEXT, true),
                frame -> frame.label(
                        "the guarantee, 1/3",
                        frame.area().left(),
                        frame.py(Guarantees.ONE_THIRD),
                        Ink.TEXT,
                        1,
                        1,
                        1,
                        -1),
                new Layer(
                        frame -> frame.path(along, Vectors.map(along, Guarantees::tight), Ink.VIOLET, 1, 1.8, false),
                        List.of(Style.solid("(m + 2)/(3m)", Ink.VIOLET))),
                new Series(sampleStyle, x, y)
                        .keyed(i -> (int) x[i])
                        .saying(i -> "m = " + (int) x[i] + "\nSample " + Numbers.fixed(y[i], 12) + "\nFormula "
                                + Numbers.fixed(Guarantees.tight(x[i]), 12)),
                new Layer(here, List.of(Style.points("Samples at this m", Ink.VERMILION, Marker.DIAMOND))));
        return new Figure(
                "The tight instance's ratio",
                Axis.log("Columns m", 1.85, TightForm.LARGEST_M * 1.07),
                Axis.linear("Ratio", 0.25, current.share() > 0 ? 1.04 : 0.74),
                marks,
                Table.ofColumns(List.of("m", "sampleRatio", "formula"), x, y, Vectors.map(x, Guarantees::tight)));
    }

    /** The eigenvalues of GᵀG for one sample, over the smallest. */
    public static Figure stretches(TightStudy study) {
        List<Double> stretches = study.stretches();
        double[] relative =
                Vectors.generate(stretches.size(), i -> stretches.get(i) / stretches.get(stretches.size() - 1));
        Mark label = frame -> frame.label(
                (study.share() == 0 ? "along x: " : "") + Numbers.fixed(relative[0], 3),
                frame.px(1),
                frame.py(relative[0]),
                Ink.TEXT,
                0,
                -1,
                1,
                -1,
                2,
                0);
        return new Figure(
                "Eigenvalues of GᵀG for one sample",
                Axis.whole("Direction", 0.4, relative.length + 0.6),
                Axis.linear("Stretch ÷ smallest", 0, 1.2 * Math.max(3, relative[0])),
                List.of(
                        Bars.of(
                                relative,
                                i -> i == 0 ? Ink.VERMILION : Ink.BLUE,
                                i -> "Eigenvalue " + Numbers.significant(stretches.get(i), 6) + "\n"
                                        + Numbers.fixed(relative[i], 6) + " times the smallest"),
                        label),
                new Table(List.of("index", "eigenvalue"), relative.length, i -> List.of(i + 1, stretches.get(i))));
    }
}
