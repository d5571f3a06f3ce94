package org.stiefelexplorer.ui.explore;

import java.util.Optional;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Limits;
import org.stiefelexplorer.relaxation.Relaxation;
import org.stiefelexplorer.ui.kit.Controls;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.Field;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Lane;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Split;

/** The spectrum of W*, and under it either the spectrum of Σ W^(i,i) or the factor that was clicked. */
final class SpectrumPage {
    private final ExploreModel model;
    private final FigureCard spectrum;
    private final FigureCard lower;
    private final Button back;
    private final Field keep;
    private final Lane factorLane;
    private Optional<Solution> solution = Optional.empty();

    SpectrumPage(Desk desk, ExploreModel model) {
        this.model = model;
        factorLane = new Lane(desk);
        spectrum = new FigureCard(desk, "spectrum", "Spectrum of W*");
        lower = new FigureCard(desk, "block-sum", "Spectrum of the diagonal blocks' sum");
        spectrum.addTools(Controls.checkBox("log", "Log", model.logarithmic()));
        keep = new Field(model, "keep", "Round only the top k factors", this::kept, text -> keep(Fields.integer(text)))
                .withSlider(() -> 1, () -> Math.max(1, count()), 1, value -> keep((int) value))
                .inline("Keep top")
                .hinted("With one factor, every sample is the leading eigenvector's.");
        spectrum.addFooter(keep);
        spectrum.plot()
                .onClick(pointer -> pointer.key()
                        .map(Integer.class::cast)
                        .filter(k -> k < count())
                        .ifPresent(model.shownFactor()::set));
        back = Controls.iconButton(
                "close-factor",
                Feather.X,
                "Back to the spectrum of the diagonal blocks' sum",
                () -> model.shownFactor().set(-1));
        lower.addTools(back);
        model.logarithmic().subscribe(this::drawSpectrum);
        model.onSettings(this::drawSpectrum);
        model.shownFactor().subscribe(this::drawLower);
        drawLower();
    }

    Part part() {
        return Split.stack().with(1.15, spectrum).with(1, lower);
    }

    private int count() {
        return solution.map(known -> known.relaxation().factors().count()).orElse(0);
    }

    private int kept() {
        return model.settings().keptFactors() == 0
                ? Math.max(1, count())
                : model.settings().keptFactors();
    }

    private void keep(int k) {
        Limits.requireBetween("k", k, 1, Math.max(1, count()));
        model.keepFactors(k >= count() ? 0 : k);
    }

    void show(Optional<Solution> next) {
        if (!next.equals(solution)) {
            solution = next;
            keep.setDisable(count() < 2);
            keep.refresh();
            drawSpectrum();
            drawLower();
        }
    }

    private void drawSpectrum() {
        spectrum.retitle(
                solution.filter(known -> !Verdict.of(known.relaxation()).isSolved())
                                .isPresent()
                        ? "Spectrum of the W reached"
                        : "Spectrum of W*");
        spectrum.show(solution.map(known -> SpectrumFigures.ofW(
                known.relaxation(), model.logarithmic().get(), model.settings().keptFactors())));
    }

    private void drawLower() {
        int k = model.shownFactor().get();
        boolean factor = k >= 0 && k < count();
        Controls.show(back, factor);
        lower.retitle(
                factor
                        ? "The factor B" + Numbers.subscript(k + 1)
                        : model.isBinary() ? "The vectors' squared lengths" : "Spectrum of Σ W⁽ⁱⁱ⁾");
        if (factor) {
            Relaxation relaxation = solution.orElseThrow().relaxation();
            factorLane.compute(
                    "Drawing a factor",
                    () -> MatrixFigures.ofFactor(relaxation, k),
                    figure -> lower.show(Optional.of(figure)));
        } else {
            factorLane.abandon();
            lower.show(solution.map(Solution::blockSum));
        }
    }
}
