package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Table;
import org.stiefelexplorer.rounding.Heuristic;

/** A sweep's numbers as tables. */
public final class SweepTables {
    private static final List<String> COLUMNS = List.of(
            "family",
            "n",
            "m",
            "seed",
            "status",
            "rank",
            "relaxationSeconds",
            "scheme",
            "meanRatio",
            "bestRatio",
            "seconds");

    private SweepTables() {}

    /** One row for each point and scheme. A varied quantity that has no column yet gets the last. */
    public static Table points(Sweep sweep) {
        Varied varied = sweep.settings().varied();
        boolean extra = !COLUMNS.contains(varied.symbol());
        List<Heuristic> schemes = sweep.heuristics();
        List<List<Object>> rows = new ArrayList<>();
        for (Sweep.Row row : sweep.rows()) {
            for (Sweep.Point point : row.points()) {
                List<List<Object>> scores = schemes.stream()
                        .filter(point::has)
                        .map(scheme -> cells(scheme, point.score(scheme)))
                        .toList();
                for (List<Object> score : scores.isEmpty() ? List.of(List.<Object>of("", "", "", "")) : scores) {
                    List<Object> cells = new ArrayList<>(List.of(
                            point.origin().map(recipe -> recipe.family().id()).orElse(""),
                            row.n(),
                            row.m(),
                            point.seed(),
                            point.status().id(),
                            point.rank(),
                            point.relaxationSeconds()));
                    cells.addAll(score);
                    if (extra) {
                        cells.add(cell(row.value()));
                    }
                    rows.add(cells);
                }
            }
        }
        return Table.of(
                extra
                        ? Stream.concat(COLUMNS.stream(), Stream.of(varied.symbol()))
                                .toList()
                        : COLUMNS,
                rows);
    }

    private static List<Object> cells(Heuristic scheme, Sweep.Score score) {
        return List.of(scheme.id(), score.meanRatio(), score.bestRatio(), score.seconds());
    }

    /** A value of the varied quantity, as a whole number where it is one. */
    public static Number cell(double value) {
        if (value == (int) value) {
            return (int) value;
        }
        return value;
    }

    /** A header and a row for each value, with each scheme's mean and best ratio, for reading. */
    public static List<List<String>> summary(
            Sweep sweep, boolean withN, Function<Heuristic, String> name, DoubleFunction<String> ratio) {
        List<Heuristic> schemes = sweep.heuristics();
        List<List<String>> rows = new ArrayList<>();
        List<String> header = new ArrayList<>(List.of(sweep.settings().varied().symbol(), "Rank", "Solve"));
        schemes.forEach(scheme -> header.add(name.apply(scheme)));
        rows.add(header);
        for (Sweep.Row row : sweep.rows()) {
            List<String> cells = new ArrayList<>(List.of(
                    Varied.text(row.value()),
                    Numbers.fixed(row.over(Sweep.Point::rank).getAverage(), 1),
                    Numbers.seconds(row.over(Sweep.Point::relaxationSeconds).getAverage())));
            schemes.forEach(scheme -> cells.add(
                    row.has(scheme)
                            ? ratio.apply(row.mean(scheme, Sweep.Score::meanRatio)) + " / "
                                    + ratio.apply(row.mean(scheme, Sweep.Score::bestRatio))
                            : "–"));
            if (withN) {
                cells.add(1, Integer.toString(row.n()));
            }
            rows.add(cells);
        }
        if (withN) {
            header.add(1, "n");
        }
        return rows;
    }
}
