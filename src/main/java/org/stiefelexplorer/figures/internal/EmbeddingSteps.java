package org.stiefelexplorer.figures.internal;

import java.util.List;
import java.util.Optional;
import org.stiefelexplorer.experiment.Run;
import org.stiefelexplorer.figures.MatrixFigures;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.plot.Figure;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.LeastSquares;
import org.stiefelexplorer.problem.LinearProblem;

/**
 * The embedding of a {@link LinearProblem} in words, formulas and pictures.
 *
 * @param run of the instance, whose best frame is the one pictured
 */
public record EmbeddingSteps(Instance instance, Optional<Run> run) {
    /** One step of the explanation, with its formula. */
    public record Step(String title, String text, String latex) {}

    private static final String VEC = "\\mathrm{vec}(U)";

    private LinearProblem problem() {
        return instance.linear().orElseThrow();
    }

    public List<Step> steps() {
        LinearProblem problem = problem();
        boolean isFit = problem.leastSquares().isPresent();
        String size = instance.n() + "×" + instance.m();
        return List.of(
                problem.leastSquares().map(EmbeddingSteps::expanded).orElseGet(EmbeddingSteps::given),
                new Step(
                        "A sign makes it quadratic",
                        "Multiply the linear term by a sign t. Reversing U and t together changes nothing, so t = 1 is no"
                                + " restriction. With c = " + Numbers.significant(problem.lift(), 5) + " and d = "
                                + Numbers.significant(problem.corner(), 5)
                                + ", M is positive semidefinite. They add the same to every frame, and are chosen to add little: the offset, "
                                + (isFit ? "with the constant ‖D‖², " : "") + "is "
                                + Numbers.significant(problem.offset(), 5) + ".",
                        "\\begin{pmatrix}" + VEC + "\\\\t\\end{pmatrix}^{\\top}M\\begin{pmatrix}" + VEC
                                + "\\\\t\\end{pmatrix},\\quad M=\\begin{pmatrix}A+cI&\\mathrm{vec}(L)\\\\\\mathrm{vec}(L)^{\\top}&d\\end{pmatrix}"),
                new Step(
                        "The sign joins the frame",
                        "U and t stand on the diagonal of a " + size
                                + " frame, as the paper places signs. That problem has"
                                + " no linear term, so the solver and the schemes take it as it is. W*, its spectrum and the"
                                + " guarantees are those of the size " + size + ".",
                        "\\begin{pmatrix}U&0\\\\0&t\\end{pmatrix}"),
                new Step(
                        "Decoding never loses",
                        "A rounded frame need not have those zeros. Multiply its U and t by M, and take the nearest frame and"
                                + " sign. M is semidefinite, so the result is worth at least as much, and the guarantees carry"
                                + " over. Every ratio and "
                                + ValueWords.of(instance).noun()
                                + " on show is that of a decoded frame.",
                        "M\\begin{pmatrix}" + VEC
                                + "\\\\t\\end{pmatrix}=\\begin{pmatrix}\\mathrm{vec}(Y)\\\\y\\end{pmatrix}"
                                + "\\quad\\longmapsto\\quad\\mathrm{sign}(y)\\,\\mathrm{polar}(Y)"));
    }

    private static Step given() {
        return new Step(
                "The linear term",
                "The relaxation needs a value that is quadratic in U. The term with L is not.",
                VEC + "^{\\top}A\\," + VEC + "+2\\langle L,U\\rangle");
    }

    private static Step expanded(LeastSquares fit) {
        boolean plain = fit.e().isEmpty();
        return new Step(
                "The residual has a linear term",
                "Multiplied out, minus the residual is a quadratic term with A = −" + (plain ? "I" : "EEᵀ")
                        + " ⊗ CᵀC, a linear term with L = CᵀD" + (plain ? "" : "Eᵀ")
                        + ", and a constant. The relaxation takes only the first kind.",
                "-\\|CU" + (plain ? "" : "E") + "-D\\|^2=" + VEC + "^{\\top}A\\," + VEC
                        + "+2\\langle L,U\\rangle-\\|D\\|^2");
    }

    /** M. */
    public Figure form() {
        LinearProblem problem = problem();
        Matrix a = problem.quadratic().toMatrix();
        double[] g = problem.linear().vec();
        int last = g.length;
        return MatrixFigures.of("M: " + instance.name(), Matrix.generate(last + 1, last + 1, (i, j) -> {
            if (i == last || j == last) {
                return i == j ? problem.corner() : g[Math.min(i, j)];
            }
            return a.get(i, j) + (i == j ? problem.lift() : 0);
        }));
    }

    /** The best frame found, or else the first m axes, with t = 1 beside it. */
    public Figure frame() {
        LinearProblem problem = problem();
        Matrix frame = run.flatMap(Run::winner)
                .map(best -> problem.frame(best.best()))
                .orElseGet(() -> Matrix.generate(problem.n(), problem.m(), (i, j) -> i == j ? 1 : 0));
        return MatrixFigures.of(
                "The embedded frame: " + instance.name(), Matrix.fromVec(problem.point(frame), instance.m()));
    }
}
