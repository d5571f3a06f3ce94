package org.stiefelexplorer.ui.rounding;

import static org.stiefelexplorer.rounding.Scheme.LEADING_EIGENVECTOR;
import static org.stiefelexplorer.rounding.Scheme.LOCAL_SEARCH;
import static org.stiefelexplorer.rounding.Scheme.POLISHED;
import static org.stiefelexplorer.rounding.Scheme.RELAX_AND_PROJECT;
import static org.stiefelexplorer.rounding.Scheme.UNIFORM;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.SchemeRecipe;
import org.stiefelexplorer.ui.kit.Formula;

/** The steps of Algorithm 2. */
enum Step {
    WEIGHTS("Draw z", "z \\sim \\mathcal{N}(0, I)", "z is standard normal"),
    COMBINE("Build G", "G = \\sum\\nolimits_k z_k B_k", "G is the sum of z k times B k"),
    STRETCH(
            "Set σ to 1",
            "G = P \\, \\mathrm{diag}(\\sigma) R^\\top \\;\\mapsto\\; P R^\\top",
            "G's singular values are set to 1"),
    FRAME("Read Q", "Q = P R^\\top, \\quad Q^\\top Q = I", "Q is P times R transposed"),
    VALUE("Value", "f(Q) = \\mathrm{vec}(Q)^\\top A \\, \\mathrm{vec}(Q)", "The value is vec Q transposed, A, vec Q");

    private final String title;
    private final String latex;
    private final String spoken;

    Step(String title, String latex, String spoken) {
        this.title = title;
        this.latex = latex;
        this.spoken = spoken;
    }

    int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** The step with this number, or the nearest that there is. */
    static Step numbered(int number) {
        return values()[Math.max(1, Math.min(values().length, number)) - 1];
    }

    String title() {
        return number() + "  " + title;
    }

    /** Shows no formula where the scheme departs from Algorithm 2. The sentence above then says what it does. */
    void showIn(Formula formula, Heuristic scheme, Optional<Instance> instance) {
        Optional<LinearProblem> linear = instance.flatMap(Instance::linear).filter(any -> this == VALUE);
        Optional<LeastSquares> fit = linear.flatMap(LinearProblem::leastSquares);
        if (fit.isPresent()) {
            String fitted = fit.get().e().isEmpty() ? "CQ" : "CQE";
            formula.set(
                    "\\textrm{residual} = \\|" + fitted + " - D\\|^2",
                    "The residual is the squared distance from " + fitted + " to D");
        } else if (linear.isPresent()) {
            formula.set(latex + " + 2 \\langle L, Q \\rangle", spoken + ", plus twice the inner product of L and Q");
        } else {
            formula.set(latex, spoken);
        }
        formula.setVisible(isTakenBy(scheme));
    }

    private boolean isTakenBy(Heuristic scheme) {
        if (scheme instanceof BuiltScheme built) {
            SchemeRecipe recipe = built.recipe();
            return switch (this) {
                case WEIGHTS -> recipe.withProject(SchemeRecipe.Project.POLAR).startsAsAlgorithmTwo();
                case COMBINE -> recipe.usesRelaxation();
                case STRETCH, VALUE -> true;
                case FRAME -> recipe.project() == SchemeRecipe.Project.POLAR && recipe.steps() == 0;
            };
        }
        List<Heuristic> takers = switch (this) {
            case WEIGHTS -> List.of(RELAX_AND_PROJECT, POLISHED);
            case COMBINE -> List.of(RELAX_AND_PROJECT, POLISHED, LEADING_EIGENVECTOR);
            case STRETCH -> List.of(RELAX_AND_PROJECT, POLISHED, LEADING_EIGENVECTOR, UNIFORM, LOCAL_SEARCH);
            case FRAME -> List.of(RELAX_AND_PROJECT, LEADING_EIGENVECTOR, UNIFORM);
            case VALUE -> List.of(scheme);
        };
        return takers.contains(scheme);
    }
}
