package org.stiefelexplorer.figures;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.stiefelexplorer.figures.internal.guarantees.CurveFigures;
import org.stiefelexplorer.figures.internal.guarantees.GuaranteeCurve;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.theory.Counterexample;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.theory.ProofChain;

/** The guarantees, the proof's links and the counterexample. */
public final class GuaranteeFigures {
    /** The n of the columns of the paper's table of β. */
    private static final List<Double> TABLE_N = List.of(5.0, 10.0, 15.0, Double.POSITIVE_INFINITY);

    /** The m of its rows. */
    private static final List<Integer> TABLE_M = List.of(1, 2, 3, 4, 5, 10, 15);

    private GuaranteeFigures() {}

    /**
     * Every guarantee against m, up to n, in the colour of its scheme.
     *
     * @param n the number of rows, which may be infinite
     * @param rank a rank of W*, for β in the form that uses it
     */
    public static Figure curves(double n, int rank, boolean logarithmic) {
        return CurveFigures.curves(
                EnumSet.complementOf(EnumSet.of(GuaranteeCurve.RELAX_AND_PROJECT)), n, rank, logarithmic);
    }

    /** The paper's table of 2/(πm) and β(n, m), with empty cells where m exceeds n. */
    public static Table betaTable() {
        List<String> columns = Stream.concat(
                        Stream.of("m", "2/(πm)"), TABLE_N.stream().map(n -> "β, n = " + Numbers.significant(n, 3)))
                .toList();
        return Table.of(
                columns,
                TABLE_M.stream()
                        .map(m -> Stream.<Object>concat(
                                        Stream.of(m, Guarantees.twoOverPiM(m)),
                                        TABLE_N.stream().map(n -> m > n ? "" : (Object) Guarantees.beta(n, m)))
                                .toList())
                        .toList());
    }

    /** The chain from 1/3 up to the measured mean, which shows where the slack is. */
    public static Figure chain(ProofChain chain, String instance) {
        double cross = chain.crossTerm().mean();
        List<String> names = List.of("The guarantee", "Overlap, squared", "Q's mean value", "The bound");
        double[] values = {Guarantees.ONE_THIRD, cross * cross, chain.value().mean(), 1};
        double[] errors = {
            0, 2 * cross * chain.crossTerm().standardError(), chain.value().standardError(), 0
        };
        Mark bars = frame -> {
            for (int i = 0; i < values.length; i++) {
                int row = i;
                Box whole = Box.between(frame.px(0), frame.py(i + 0.2), frame.px(values[i]), frame.py(i + 0.8));
                Ink ink = i == 3 ? Ink.VIOLET : Ink.BLUE;
                frame.surface().rectangle(whole, frame.colour(ink, 0.3));
                frame.surface()
                        .rectangle(
                                Box.between(
                                        frame.px(Math.min(values[i], values[Math.max(0, i - 1)])),
                                        whole.top(),
                                        whole.right(),
                                        whole.bottom()),
                                frame.colour(ink, 0.8));
                frame.line(
                        values[i] - 2 * errors[i],
                        i + 0.5,
                        values[i] + 2 * errors[i],
                        i + 0.5,
                        Ink.TEXT,
                        1,
                        1.5,
                        false);
                frame.label(
                        Numbers.ratio(values[i]),
                        frame.px(values[i] + 2 * errors[i]),
                        whole.centreY(),
                        Ink.TEXT,
                        1,
                        0,
                        -1,
                        0);
                frame.hover(
                        whole,
                        () -> names.get(row) + "\n" + Numbers.fixed(values[row], 4)
                                + (errors[row] > 0 ? " ± " + Numbers.significant(errors[row], 2) : ""),
                        null);
            }
        };
        return new Figure(
                "The proof's chain: " + instance,
                Axis.linear("Share of the bound", 0, 1.14),
                Axis.rows("", names),
                List.of(new Layer(
                        bars,
                        List.of(
                                Style.points("More than the row above", Ink.BLUE, Marker.SQUARE),
                                Style.solid("± 2 standard errors", Ink.TEXT)))),
                new Table(
                        List.of("quantity", "shareOfS", "standardError"),
                        4,
                        i -> List.of(names.get(i), values[i], errors[i])));
    }

    public static Figure counterexample(Counterexample example) {
        double[] batches =
                example.batches().stream().mapToDouble(value -> value).toArray();
        double[] index = Vectors.generate(batches.length, i -> i + 1);
        double mean = example.smallestEigenvalue().mean();
        double reach = 1.96 * example.smallestEigenvalue().standardError();
        double[] ends = {0, batches.length + 1};
        List<Mark> marks = List.of(
                Rule.atY(0, "the inequality would need at least 0", Ink.TEXT, true),
                new Series(Style.points("One batch of samples", Ink.GREY, Marker.CIRCLE), index, batches),
                new Series(Style.solid("All samples, with the 95 % interval", Ink.VIOLET), ends, new double[] {
                            mean, mean
                        })
                        .withBand(
                                new double[] {mean - reach, mean - reach}, new double[] {mean + reach, mean + reach}));
        return new Figure(
                "The counterexample",
                Axis.whole("Batch", ends[0], ends[1]),
                Axis.linear(
                        "Smallest eigenvalue",
                        -1.15 * Vectors.maxAbs(batches),
                        Math.max(0, Arrays.stream(batches).max().orElse(0)) + 0.2 * Vectors.maxAbs(batches)),
                marks,
                Table.ofColumns(List.of("batch", "smallestEigenvalue"), index, batches));
    }
}
