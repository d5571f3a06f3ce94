package org.stiefelexplorer.ui.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.experiment.Samples;
import org.stiefelexplorer.figures.SchemeStyles;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.plot.Style;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.OutsideFrames;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Swatch;
import org.stiefelexplorer.ui.kit.TextTable;
import org.stiefelexplorer.ui.kit.internal.layout.OneLine;

/** The table of each scheme's results, and what they prove about the optimum. */
final class ResultsCard extends Card {
    private static final List<String> HEADER = List.of("Scheme", "Mean ± standard error", "Best", "Guarantee", "Time");

    private static final List<String> SHORT_HEADER = List.of("Scheme", "Mean", "Best", "Guarantee", "Time");

    /** In ems: the width under which the header is short, and the least that the schemes' names get. */
    private static final double NARROW = 38;

    private static final double NAMES = 11;

    /** With many schemes the table scrolls, so that their histograms keep most of the room. */
    private static final double MOST_OF_WINDOW = 0.225;

    private static final int ROWS_ALWAYS_SHOWN = 6;

    private final Desk desk;
    private final TextTable table = new TextTable("results-table", true);
    private final ScrollPane scrolling = Controls.scrolling(new OneLine(Controls.growing(table)));
    private final Prose optimum = new Prose("");
    private final Prose baseline = new Prose("");
    private final Map<Style, Swatch> swatches = new HashMap<>();
    private List<Heuristic> listed = List.of();
    private List<List<String>> rows = List.of();

    /** The listener hears of the scheme whose row is pointed at. */
    ResultsCard(Desk desk, Consumer<Optional<Heuristic>> pointed) {
        super("results", "Results");
        this.desk = desk;
        table.setMinWidth(USE_COMPUTED_SIZE);
        widthProperty().subscribe(this::fillTable);
        optimum.setId("optimum");
        baseline.setId("baseline");
        scrolling.setFocusTraversable(false);
        scrolling.setMinHeight(0);
        desk.stage().heightProperty().subscribe(this::limitHeight);
        table.setOnMouseMoved(event -> {
            Optional<Heuristic> scheme = table.getChildren().stream()
                    .filter(cell -> cell.getBoundsInParent().contains(event.getX(), event.getY()))
                    .findFirst()
                    .flatMap(this::schemeOf);
            light(scheme);
            pointed.accept(scheme);
        });
        table.setOnMouseExited(event -> {
            light(Optional.empty());
            pointed.accept(Optional.empty());
        });
        getChildren().setAll(scrolling, optimum, baseline);
    }

    /** Has a row for each scheme from the start, so that the layout holds still as samples arrive. */
    void show(List<Heuristic> schemes, Optional<Outcome.Sampled> sampled, boolean inValues) {
        listed = schemes;
        List<String> header = new ArrayList<>(HEADER);
        sampled.filter(now -> inValues).ifPresent(now -> {
            header.set(2, "Best " + now.chart().noun(true));
            header.set(3, "Guaranteed ratio");
        });
        rows = new ArrayList<>(List.of(header));
        for (Heuristic scheme : schemes) {
            rows.add(sampled.flatMap(now -> now.run().samples(scheme))
                    .map(samples -> row(sampled.get(), samples, inValues))
                    .orElse(List.of(scheme.title(), "", "", "", "")));
        }
        fillTable();
        List<Style> styles =
                schemes.stream().map(scheme -> SchemeStyles.of(scheme, schemes)).toList();
        swatches.keySet().retainAll(styles);
        for (int i = 0; i < styles.size(); i++) {
            table.rowLabel(i + 1).setGraphic(swatches.computeIfAbsent(styles.get(i), style -> new Swatch(desk, style)));
        }
        limitHeight();
        optimum.setText(sampled.map(Outcome.Sampled::optimum).orElse("The optimum is not bounded yet."));
        baseline.setText(sampled.flatMap(Outcome.Sampled::baseline).orElse(""));
        Controls.show(baseline, !baseline.getText().isEmpty());
    }

    /** Beside both the sidebar and a lesson the header is short, and the table shrinks rather than break its words. */
    private void fillTable() {
        if (rows.isEmpty()) {
            return;
        }
        double em = desk.appearance().fontSize().get();
        List<List<String>> fitting = new ArrayList<>(rows);
        if (getWidth() > 0 && getWidth() < NARROW * em) {
            fitting.set(0, SHORT_HEADER);
        }
        table.show(fitting);
        table.getColumnConstraints().get(0).setMinWidth(NAMES * em);
    }

    void light(Optional<Heuristic> scheme) {
        table.getChildren()
                .forEach(cell -> cell.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("lit"), scheme.isPresent() && scheme.equals(schemeOf(cell))));
    }

    private Optional<Heuristic> schemeOf(Node cell) {
        int row = GridPane.getRowIndex(cell);
        return row >= 1 && row <= listed.size() ? Optional.of(listed.get(row - 1)) : Optional.empty();
    }

    private void limitHeight() {
        boolean few = listed.size() <= ROWS_ALWAYS_SHOWN;
        scrolling.setMaxHeight(
                few ? USE_COMPUTED_SIZE : MOST_OF_WINDOW * desk.stage().getHeight());
    }

    /** Gives the number of samples where some are missing, as they are after a cancel. */
    private static List<String> row(Outcome.Sampled sampled, Samples samples, boolean inValues) {
        Run run = sampled.run();
        boolean partial = samples.count() < run.settings().samplesOf(samples.heuristic());
        String mean = sampled.chart().mean(samples, inValues);
        return List.of(
                samples.heuristic().title() + (partial ? " (" + Numbers.count(samples.count()) + ")" : ""),
                mean + (samples.count() < 2 || mean.startsWith("<") ? "" : " ± " + error(run, samples, inValues)),
                inValues
                        ? ValueWords.of(run.instance()).value(sampled.chart().bestValue(samples))
                        : Numbers.ratio(samples.bestRatio()),
                SchemeStyles.guarantee(samples),
                samples.heuristic() instanceof OutsideFrames ? "unknown" : Numbers.seconds(samples.seconds()));
    }

    private static String error(Run run, Samples samples, boolean inValues) {
        double error = samples.standardError();
        if (error < (inValues ? 1e-14 : 1e-9)) {
            return "0";
        }
        if (inValues) {
            return Numbers.significant(
                    error * (run.relaxation().valueAt(1) - run.relaxation().valueAt(0)), 2);
        }
        return error < 0.001 ? Numbers.significant(error, 1) : Numbers.fixed(error, 3);
    }
}
