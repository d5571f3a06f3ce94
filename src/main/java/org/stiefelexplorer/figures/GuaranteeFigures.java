package org.stiefelexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Axis;
import org.stiefelexplorer.plot.Box;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Frame;
import org.stiefelexplorer.plot.Ink;
import org.stiefelexplorer.plot.Mark;
import org.stiefelexplorer.plot.Marker;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Rule;
import org.stiefelexplorer.plot.Series;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.theory.Counterexample;
import org.stiefelexplorer.theory.Guarantees;
import org.stiefelexplorer.theory.ProofChain;

/** The guarantees, the proof's links and the counterexample. */
public final class GuaranteeFigures {
    /** The n of the columns of the paper's table of β. */
    private static final List<Double> TABLE_N = List.of(5.0, 10.0, 15.0, Double.POSITIVE_INFINITY);

    /** The m of its rows. */
    private static final List<Integer> TABLE_M = List.of(1, 2, 3, 4, 5, 10, 15);

    private static final int LARGEST_M = 100;

    private record Curve(Style style, int firstM, IntToDoubleFunction value) {}

    private GuaranteeFigures() {}

    /**
     * Every guarantee against m, up to n, in the colour of its scheme.
     *
     * @param n the number of rows, which may be infinite
     * @param rank a rank of W*, for β in the form that uses it
     */
    public static Figure curves(double n, int rank, boolean logarithmic) {
        int last = (int) Math.min(n, LARGEST_M);
        double forRank = Guarantees.betaForRank(rank, 1);
        Ink ours = SchemeStyles.of(Scheme.RELAX_AND_PROJECT).ink();
        Ink deflation = SchemeStyles.of(Scheme.DEFLATION).ink();
        List<Curve> curves = new ArrayList<>(List.of(
                new Curve(Style.solid("1/3: relax and project", ours), 1, m -> Guarantees.ONE_THIRD),
                new Curve(new Style("β(n, m)", ours, Marker.CIRCLE, Style.Line.SOLID), 1, m -> Guarantees.beta(n, m)),
                new Curve(
                        new Style("β for rank " + rank, ours, Marker.DIAMOND, Style.Line.DASHED), 1, m -> forRank / m),
                new Curve(Style.dashed("2/(πm)", ours), 1, Guarantees::twoOverPiM),
                new Curve(
                        Style.dashed(
                                "1/(2√2): Grothendieck",
                                SchemeStyles.of(Scheme.GROTHENDIECK).ink()),
                        1,
                        m -> Guarantees.GROTHENDIECK),
                new Curve(
                        new Style("1/m²: deflation", deflation, Marker.TRIANGLE, Style.Line.SOLID),
                        1,
                        Guarantees::deflation),
                new Curve(Style.solid("1/m: block diagonal A", deflation), 1, Guarantees::deflationBlockDiagonal),
                new Curve(Style.dashed("1/(2m): dominant A", deflation), 1, m -> 0.5 / m),
                new Curve(
                        new Style(
                                "(m + 2)/(3m): tight instance, for a large enough n",
                                Ink.VIOLET,
                                Marker.STAR,
                                Style.Line.SOLID),
                        2,
                        Guarantees::tight)));
        if (Double.isFinite(n)) {
            curves.add(
                    8,
                    new Curve(
                            SchemeStyles.of(Scheme.UNIFORM).named("1/(nm): uniform"),
                            1,
                            m -> Guarantees.uniform(n, m)));
        }
        int[] places = IntStream.concat(
                        IntStream.of(1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70).filter(m -> m < last),
                        IntStream.of(last))
                .toArray();
        List<Mark> marks = new ArrayList<>(List.of(
                Rule.atY(Guarantees.TWO_OVER_PI, "2/π: the barrier as m grows, unless P = NP", Ink.MUTED, true)));
        List<List<Object>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            double[] x = Arrays.stream(places)
                    .filter(m -> m >= curve.firstM)
                    .asDoubleStream()
                    .toArray();
            double[] y = Vectors.map(x, m -> curve.value.applyAsDouble((int) m));
            marks.add(new Series(curve.style, x, y)
                    .saying(i -> curve.style.name() + "\n" + Numbers.fixed(y[i], 6) + " at m = " + (int) x[i]));
            IntStream.range(0, x.length).forEach(i -> rows.add(List.of(curve.style.name(), (int) x[i], y[i])));
        }
        marks.add(frame -> nameTheMainCurves(frame, last));
        double lowest = Math.min(Guarantees.deflation(last), Double.isFinite(n) ? Guarantees.uniform(n, last) : 1);
        Axis y = logarithmic
                ? Axis.log("Guaranteed mean ratio", Math.min(0.1, lowest / 1.5), 1.3)
                : Axis.linear("Guaranteed mean ratio", 0, 1.04);
        return new Figure(
                "Guarantees for n = " + Numbers.significant(n, 7),
                Axis.log("Columns m", 0.93, Math.max(2, last) * 1.08),
                y,
                marks,
                Table.of(List.of("curve", "m", "ratio"), rows));
    }

    /** Names the curves that the plot is about, so that the eye need not go to the legend. */
    private static void nameTheMainCurves(Frame frame, int last) {
        frame.label(
                "relax and project: 1/3",
                frame.area().right(),
                frame.py(Guarantees.ONE_THIRD),
                SchemeStyles.of(Scheme.RELAX_AND_PROJECT).ink(),
                -1,
                1);
        if (last >= 5) {
            frame.label("tight instance", frame.px(5), frame.py(Guarantees.tight(5)), Ink.VIOLET, 1, -1);
        }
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
        List<String> names = List.of(
                "The guarantee", "Link 3: cross term, squared", "Link 4: mean of f(Q)", "The relaxation's value S");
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
                                        frame.px(i == 0 ? 0 : Math.min(values[i], values[i - 1])),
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
                Axis.linear("Share of S = ⟨A, W*⟩", 0, 1.14),
                Axis.rows("", names),
                List.of(new Layer(
                        bars,
                        List.of(
                                Style.points("Slack over the row above", Ink.BLUE, Marker.SQUARE),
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
