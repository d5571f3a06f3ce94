package org.stiefelexplorer.ui.internal.relaxation;

import java.util.List;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.experiment.internal.shadow.Mixture;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.ui.kit.Formula;

/** The steps from a frame to the relaxation. */
enum BuildingStep {
    STACK(
            "Stack",
            "U^\\top U = I, \\quad \\mathrm{vec}(U) = (u_1; u_2)",
            "U transposed U is I, and vec U is its columns stacked"),
    MULTIPLY("Multiply", "W = \\mathrm{vec}(U)\\,\\mathrm{vec}(U)^\\top", "W is vec U times its transpose"),
    OBJECTIVE(
            "Objective",
            "\\mathrm{vec}(U)^\\top A \\, \\mathrm{vec}(U) = \\langle A, W \\rangle",
            "The objective is the inner product of A and W"),
    CONSTRAINTS(
            "Constraints",
            "\\mathrm{tr}\\, W^{(j,k)} = \\delta_{jk}, \\;\\; \\textstyle\\sum_i W^{(i,i)} \\preceq I",
            "The blocks' traces form the identity, and the diagonal blocks add up to at most the identity"),
    MIX(
            "Mix",
            "W = (1 - \\text{share})\\, W_U + \\text{share} \\cdot W_V",
            "W is a weighted mean of the two frames' matrices"),
    RELAX(
            "Relax",
            "\\max \\langle A, W \\rangle, \\;\\; W \\succeq 0, \\;\\; \\text{any rank}",
            "Maximise the inner product of A and W over positive semidefinite W of any rank");

    private final String title;
    private final String latex;
    private final String spoken;

    BuildingStep(String title, String latex, String spoken) {
        this.title = title;
        this.latex = latex;
        this.spoken = spoken;
    }

    boolean reaches(BuildingStep other) {
        return compareTo(other) >= 0;
    }

    String title() {
        return (List.of(values()).indexOf(this) + 1) + "  " + title;
    }

    void showIn(Formula formula) {
        formula.set(latex, spoken);
    }

    /** What to look at. */
    String headline(Mixture mixture, Survey survey) {
        boolean square = mixture.u().rows() == mixture.u().columns();
        return switch (this) {
            case STACK ->
                "A frame U is two columns of length 1 at a right angle. Turn it: vec(U) is the same "
                        + mixture.u().vec().length + " numbers, one column under the other.";
            case MULTIPLY ->
                "W holds the product of every two entries of vec(U). It has rank 1, and four blocks: one for each"
                        + " pair of U's columns.";
            case OBJECTIVE ->
                "The objective is quadratic in U, but linear in W: multiply A and W entry by entry, and add up. That gives "
                        + Numbers.value(mixture.value(survey.plane().instance().objective())) + " here.";
            case CONSTRAINTS ->
                "Turn U: W changes, but the traces of its blocks stay I, and its diagonal blocks add up to "
                        + (square ? "I." : "at most I.") + " These constraints are linear in W too.";
            case MIX ->
                mixture.rank() == 2
                        ? "Mix the W of two frames. The constraints still hold, but the rank is 2, so this W belongs to no frame."
                        : "This W still has rank 1, so it is a frame's. Mix in some of a different frame V, and watch the constraints.";
            case RELAX -> {
                Verdict verdict = Sight.of(survey, survey.upright()).verdict();
                yield "Drop “rank 1”, and a convex set is left, with no false summit. It holds every frame, so its top, "
                        + Numbers.bound(verdict.upper()) + ", is a bound. "
                        + (verdict.isProved() ? "Here a frame reaches it." : "No frame found reaches it.");
            }
        };
    }
}
