package org.stiefelexplorer.relaxation;

import java.util.List;
import org.stiefelexplorer.linalg.Matrix;
import org.stiefelexplorer.problem.BinaryObjective;
import org.stiefelexplorer.problem.BlockObjective;
import org.stiefelexplorer.problem.Objective;

/**
 * The relaxation as an interior-point method sees it: maximise ⟨C, W⟩ over block diagonal W ⪰ 0 with ⟨Eᵢ, W⟩ = bᵢ. The
 * dual minimises b·y with Z = Σ yᵢEᵢ − C ⪰ 0. Matrices are lists of their blocks, and the Eᵢ are never formed.
 */
interface StandardForm {
    /** How many bᵢ there are. */
    int constraints();

    /** The sides of the blocks. */
    List<Integer> sides();

    /** About how many multiply-adds {@link #schur} takes. */
    double schurCost();

    /** C. */
    List<Matrix> cost();

    /** b. */
    double[] targets();

    /** A feasible W ≻ 0. */
    List<Matrix> centre();

    /** A y for which Σ yᵢEᵢ is between I and 2I. */
    double[] identity();

    /** Σ yᵢEᵢ. */
    List<Matrix> combine(double[] y);

    /** The ⟨Eᵢ, M⟩, for blocks that need not be symmetric. */
    double[] measure(List<Matrix> blocks);

    /** The lower triangle of the matrix with the entries tr(Eᵢ W Eⱼ Z⁻¹), made nonsingular if the Eᵢ are dependent. */
    double[][] schur(List<Matrix> w, List<Matrix> inverse);

    /** The vec(Bₖ) of the relaxation's W, as rows, from a root of each block. */
    Matrix factors(List<Matrix> roots);

    DualPoint dual(double[] y);

    static StandardForm of(Objective working) {
        if (working instanceof BinaryObjective binary) {
            return new SignForm(binary);
        }
        return working instanceof BlockObjective ? new BlockForm(working) : new DenseForm(working);
    }
}
