package org.stiefelexplorer.ui.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.BoundsFigures;
import org.stiefelexplorer.relaxation.Bounds;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.ScreenView;
import org.stiefelexplorer.ui.kit.Split;
import org.stiefelexplorer.ui.kit.Tabs;
import org.stiefelexplorer.ui.kit.TextTable;

/** The Explore screen. */
public final class ExploreView extends ScreenView {
    public static final List<String> PANELS =
            List.of("histogram", "results", "spectrum", "block-sum", "matrix-a", "matrix-w", "bounds", "certificate");

    /** Opens one sample of a run. */
    @FunctionalInterface
    public interface SampleOpener {
        void open(Run run, Scheme scheme, int index);

        /** For a scheme of any origin. An opener that does not override this opens only those that are built in. */
        default void open(Run run, Heuristic scheme, int index) {
            if (scheme instanceof Scheme builtIn) {
                open(run, builtIn, index);
            }
        }
    }

    /** What Explore leaves to the rest of the window. */
    public record Links(Runnable open, Runnable gallery, Runnable edit, SampleOpener sample) {}

    private final ExploreModel model;
    private final HistogramPanel histogram;
    private final ResultsCard results;
    private final SpectrumPage spectra;
    private final FigureCard matrixA;
    private final FigureCard matrixW;
    private final FigureCard bounds;
    private final TextTable residuals = new TextTable("residuals", false);
    private final StringProperty noSchemes = new SimpleStringProperty("");
    private Optional<Outcome> shown = Optional.empty();
    private List<Bounds> drawnHistory = List.of();

    public ExploreView(Desk desk, ExploreModel model, Links links) {
        super(desk, model);
        this.model = model;
        histogram = new HistogramPanel(desk, model.histogram(), links.sample());
        explainEmpty(histogram.card(), noSchemes);
        results = new ResultsCard(desk, histogram::light);
        histogram.onPoint(results::light);
        spectra = new SpectrumPage(desk, model);
        matrixA = new FigureCard(desk, "matrix-a", "The objective A");
        matrixW = new FigureCard(desk, "matrix-w", "The relaxation's W*");
        bounds = new FigureCard(desk, "bounds", "The bounds closing in");
        bounds.addTools(Controls.checkBox("show-gap", "Gap", model.showsGap()));
        Card certificate = new Card("certificate", "The certificate", residuals);

        Tabs details = new Tabs(
                "details",
                List.of(
                        Map.entry("Spectra", spectra.part()),
                        Map.entry("Matrices", Split.stack().with(1, matrixA).with(1, matrixW)),
                        Map.entry("Solver", Split.stack().with(1, bounds).with(0, certificate))));

        arrange(
                Split.row()
                        .with(1.65, Split.stack().with(1, histogram.card()).with(0, results))
                        .with(1, details),
                () -> new ExploreSettings(desk, model).sections(links));

        model.outcome().onShown(this::show);
        model.histogram().inValues.subscribe(() -> show(shown));
        model.showsGap().subscribe(this::drawBounds);
    }

    private void show(Optional<Outcome> outcome) {
        shown = outcome;
        Optional<Outcome.Sampled> sampled = outcome.flatMap(Outcome::sampled);
        Optional<Solution> solution = outcome.flatMap(Outcome::solution);
        List<Bounds> history = outcome.map(Outcome::history).orElse(List.of());
        boolean solving = solution.isEmpty() && !history.isEmpty();
        List<Heuristic> schemes = sampled.map(now -> now.run().heuristics())
                .orElseGet(() -> model.settings().heuristics().stream()
                        .filter(model::offers)
                        .toList());

        say(outcome.map(Outcome::headline));
        noSchemes.set(schemes.isEmpty() ? "Tick a rounding scheme to see its ratios." : "");
        histogram.show(
                sampled.map(Outcome.Sampled::chart),
                solving
                        ? Optional.of(BoundsFigures.gap(
                                history, model.settings().solver().tolerance()))
                        : Optional.empty());
        results.show(schemes, sampled, model.histogram().inValues.get());
        spectra.show(solution);
        matrixA.retitle(model.isBinary() ? "The objective Q" : "The objective A");
        matrixA.show(outcome.flatMap(Outcome::matrixA));
        matrixW.show(solution.map(Solution::matrixW));
        residuals.show(solution.map(Solution::residuals).orElse(List.of(List.of("There is no certificate yet.", ""))));
        if (!history.equals(drawnHistory)) {
            drawnHistory = history;
            drawBounds();
        }
    }

    private void drawBounds() {
        bounds.show(shown.filter(outcome -> !outcome.history().isEmpty())
                .map(outcome -> model.showsGap().get()
                        ? BoundsFigures.gap(
                                outcome.history(), model.settings().solver().tolerance())
                        : BoundsFigures.bounds(outcome.instance(), outcome.history())));
    }
}
