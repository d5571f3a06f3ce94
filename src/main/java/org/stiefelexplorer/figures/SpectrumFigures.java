package org.stiefelexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Bars;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.problem.Factors;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.relaxation.Relaxation;

/** The eigenvalues of W and of Σ W^(i,i). A bar's key is its index from 0. */
public final class SpectrumFigures {
    private SpectrumFigures() {}

    /**
     * W's eigenvalues, with its rank and noise floor.
     *
     * @param kept how many leading factors the schemes see, or 0 for all
     */
    public static Figure ofW(Relaxation relaxation, boolean logarithmic, int kept) {
        double[] stored = relaxation.factors().eigenvalues();
        boolean solved = Verdict.of(relaxation).isSolved();
        int rank = relaxation.rank();
        double[] values = Arrays.copyOf(
                stored, Math.min(relaxation.factors().dimension(), stored.length + Math.max(3, stored.length / 3)));
        double floor = relaxation.noiseFloor();
        List<Mark> marks = new ArrayList<>();
        marks.add(Bars.of(
                values,
                k -> k < rank && (kept == 0 || k < kept) ? Ink.VIOLET : Ink.AXIS,
                k -> "Eigenvalue " + (k + 1) + "\n"
                        + (k < rank ? Numbers.significant(values[k], 5) : "0, to within the noise floor")));
        marks.add(Rule.atX(rank + 0.5, solved ? "rank " + rank : "this need not be W*'s rank", Ink.MUTED, true));
        marks.add(Rule.atY(floor, "noise floor", Ink.MUTED, true));
        Axis y = logarithmic
                ? Axis.log("Eigenvalue", floor / 30, 8 * values[0])
                : Axis.linear("Eigenvalue", 0, 1.12 * values[0]);
        return new Figure(
                (solved ? "Spectrum of W*: " : "Spectrum of the W reached: ")
                        + relaxation.instance().name(),
                Axis.whole(
                        relaxation.instance().linear().isPresent()
                                ? "Index k (with the linear term, the sum is m + 1)"
                                : "Index k",
                        0.4,
                        values.length + 0.6),
                y,
                marks,
                table(stored));
    }

    /** The eigenvalues of Σ W^(i,i) under their ceiling of 1. For a binary problem they are Z's diagonal. */
    public static Figure ofBlockSum(Relaxation relaxation) {
        Instance instance = relaxation.instance();
        Factors factors = instance.stated().part(relaxation.factors());
        double[] values = instance.isBinary()
                ? factors.diagonal()
                : factors.blockSumEigenvalues(instance.stated().n());
        String quantity = instance.isBinary() ? "Squared length" : "Eigenvalue";
        String item = instance.isBinary() ? "Vector" : "Index";
        // Thousands of zeros would squeeze the rest into a hairline.
        int nonzero = (int) Arrays.stream(values).filter(value -> value > 1e-9).count();
        int shown = values.length > 3 * nonzero + 30 ? nonzero + nonzero / 3 + 3 : values.length;
        List<Mark> marks = List.of(
                Bars.of(
                        Arrays.copyOf(values, shown),
                        k -> Ink.VIOLET,
                        k -> quantity + " " + (k + 1) + "\n" + Numbers.fixed(values[k], 6)),
                Rule.atY(1, "ceiling", Ink.TEXT, true));
        return new Figure(
                (instance.isBinary()
                                ? "The vectors' squared lengths: "
                                : "Spectrum of the sum of W*'s diagonal blocks: ")
                        + instance.name(),
                Axis.whole(
                        shown == values.length
                                ? item
                                : item + " (0 from there to " + Numbers.count(values.length) + ")",
                        0.4 - shown / 100.0,
                        shown + 0.6),
                Axis.linear(quantity, 0, Math.max(1.2, 1.05 * Vectors.maxAbs(values))),
                marks,
                table(values));
    }

    private static Table table(double[] values) {
        return new Table(List.of("index", "eigenvalue"), values.length, k -> List.of(k + 1, values[k]));
    }
}
