package org.stiefelexplorer.ui.explore;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Swatch;
import org.stiefelexplorer.ui.kit.TextTable;

/** The table of each scheme's results, and what they prove about the optimum. */
final class ResultsCard extends Card {
    private static final List<String> HEADER = List.of("Scheme", "Mean ± standard error", "Best", "Guarantee", "Time");

    private final Desk desk;
    private final TextTable table = new TextTable("results-table", true);
    private final Prose optimum = new Prose("");
    private final Map<Scheme, Swatch> swatches = new EnumMap<>(Scheme.class);

    ResultsCard(Desk desk) {
        super("results", "Results");
        this.desk = desk;
        optimum.setId("optimum");
        getChildren().setAll(table, optimum);
    }

    /** Has a row for each scheme from the start, so that the layout holds still as samples arrive. */
    void show(List<Scheme> schemes, Optional<Outcome.Sampled> sampled) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        for (Scheme scheme : schemes) {
            rows.add(sampled.flatMap(now -> now.run().samples(scheme))
                    .map(samples -> row(samples, sampled.get().run().settings().samplesOf(scheme)))
                    .orElse(List.of(scheme.title(), "", "", "", "")));
        }
        table.show(rows);
        for (int i = 0; i < schemes.size(); i++) {
            table.rowLabel(i + 1)
                    .setGraphic(swatches.computeIfAbsent(
                            schemes.get(i), scheme -> new Swatch(desk, SchemeStyles.of(scheme))));
        }
        optimum.setText(sampled.map(Outcome.Sampled::optimum).orElse("The optimum is not bounded yet."));
    }

    /** Gives the number of samples where some are missing, as they are after a cancel. */
    private static List<String> row(Samples samples, int wanted) {
        String error = samples.count() < 2
                ? ""
                : samples.standardError() < 1e-9
                        ? " ± 0"
                        : " ± "
                                + (samples.standardError() < 0.001
                                        ? Numbers.significant(samples.standardError(), 1)
                                        : Numbers.fixed(samples.standardError(), 3));
        return List.of(
                samples.scheme().title()
                        + (samples.count() < wanted ? " (" + Numbers.count(samples.count()) + ")" : ""),
                Numbers.ratio(samples.meanRatio()) + error,
                Numbers.ratio(samples.bestRatio()),
                SchemeStyles.guarantee(samples),
                Numbers.seconds(samples.seconds()));
    }
}
