package org.stiefelexplorer.ui.guarantees;

import java.util.Optional;
import java.util.function.Consumer;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.theory.Counterexample;
import org.stiefelexplorer.ui.kit.Card;
import org.stiefelexplorer.ui.kit.Desk;
import org.stiefelexplorer.ui.kit.FigureCard;
import org.stiefelexplorer.ui.kit.Formula;
import org.stiefelexplorer.ui.kit.Part;
import org.stiefelexplorer.ui.kit.Prose;
import org.stiefelexplorer.ui.kit.Split;

/** A feasible counterexample, as sampled here. */
final class CounterexamplePage {
    private CounterexamplePage() {}

    /** The consumer gets the page's sentence, whenever that changes. */
    static Part build(Desk desk, GuaranteesModel model, Consumer<Optional<String>> say) {
        FigureCard matrix = new FigureCard(desk, "example-matrix", "A feasible W, for n = 4 and m = 2");
        matrix.show(Optional.of(MatrixFigures.of("The matrix of the counterexample", Counterexample.feasibleMatrix())));
        FigureCard estimate =
                new FigureCard(desk, "counterexample", "The smallest eigenvalue of left side − right side");
        Prose feasibility = new Prose("");
        feasibility.setId("feasibility");
        Card claim = new Card(
                "claim",
                "An inequality that one might hope for",
                new Prose(
                        "The proof of 2/(πm) needs this only in the inner product with the A for which W is optimal. Between the matrices themselves it fails:"),
                new Formula(
                        desk,
                        "\\mathbb{E}[\\mathrm{vec}(Q)\\mathrm{vec}(Q)^\\top] \\succeq \\mathbb{E}\\left[\\mathrm{vec}(G)\\mathrm{vec}(G)^\\top / \\|G\\|_F^2\\right]",
                        "The second moment of Q is at least that of G over its length"),
                feasibility);
        model.refutation().onShown(refutation -> {
            Optional<Counterexample> example = refutation.map(GuaranteesModel.Refutation::example);
            estimate.show(refutation.map(GuaranteesModel.Refutation::figure));
            feasibility.setText(
                    example.map(now -> "This W is feasible: its diagonal blocks add up to a largest eigenvalue of "
                                    + Numbers.fixed(now.largestBlockSum(), 3)
                                    + ". The paper's own example fails the inequality too, but its blocks add up to "
                                    + Numbers.fixed(paperBlockSum(), 3) + ", above the ceiling of 1.")
                            .orElse(""));
            say.accept(
                    example.map(now -> "Over " + Numbers.count(now.samples(), "sample") + " the smallest eigenvalue is "
                            + Numbers.fixed(now.smallestEigenvalue().mean(), 4) + " ± "
                            + Numbers.up(1.96 * now.smallestEigenvalue().standardError(), 1)
                            + " (95 %), so the inequality fails even for a feasible W."));
        });
        return Split.row().with(1, Split.stack().with(0, claim).with(1, matrix)).with(1, estimate);
    }

    /** The blocks are diagonal, so the largest eigenvalue of their sum is its largest entry. */
    private static double paperBlockSum() {
        double[] diagonal = Counterexample.matrix().diagonalEntries();
        return Vectors.maxAbs(Vectors.generate(4, i -> diagonal[i] + diagonal[i + 4]));
    }
}
