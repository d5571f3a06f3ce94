package org.stiefelexplorer.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.figures.SpectrumFigures;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.relaxation.Primal;
import org.stiefelexplorer.relaxation.Relaxation;

/** The pictures of a relaxation, which do not change as samples arrive. */
record Solution(Relaxation relaxation, Figure blockSum, Figure matrixW) {
    static Solution of(Relaxation relaxation) {
        return new Solution(relaxation, SpectrumFigures.ofBlockSum(relaxation), MatrixFigures.ofW(relaxation));
    }

    /** What the certificate rests on, as rows of a table. */
    List<List<String>> residuals() {
        Primal primal = relaxation.primal();
        double tolerance = relaxation.tolerance();
        DoubleFunction<String> checked = value -> (value <= tolerance ? "✓ " : "✗ ") + Numbers.up(value, 2);
        boolean binary = relaxation.instance().isBinary();
        ValueWords words = ValueWords.of(relaxation.instance());
        double dual = words.shown(relaxation.upperBound());
        double reached = words.shown(relaxation.lowerBound());
        String w = Verdict.of(relaxation).isSolved() ? "W*" : "W";
        List<List<String>> rows = new ArrayList<>(List.of(
                words.isResidual()
                        ? List.of("Upper bound, from " + w, Numbers.up(reached, 9))
                        : List.of("Upper bound, from the dual", Numbers.up(dual, 9)),
                words.isResidual()
                        ? List.of("Lower bound, from the dual", Numbers.down(dual, 9))
                        : List.of("Lower bound, from " + w, Numbers.down(reached, 9)),
                List.of("Gap, as a share of the bound", checked.apply(relaxation.gap())),
                List.of(
                        binary ? "Error in the vectors' lengths" : "Error in Σ BₖᵀBₖ = I",
                        checked.apply(primal.equalityError()))));
        if (!binary) {
            rows.add(List.of("Excess of Σ BₖBₖᵀ over I", checked.apply(primal.excess())));
        }
        return rows;
    }
}
