package org.stiefelexplorer.figures.internal;

import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;
import org.stiefelexplorer.problem.Instance;
import org.stiefelexplorer.problem.StatedProblem;

/** What an instance asks for, in one plain sentence and as a formula. */
public final class Goal {
    private Goal() {}

    public static String sentence(Instance instance) {
        StatedProblem stated = instance.stated();
        if (instance.isBinary()) {
            return instance.graph()
                    .map(Goal::ofGraph)
                    .orElse("Choose " + Numbers.count(stated.m(), "sign")
                            + " s, each +1 or −1, that make the value sᵀQs as large as possible.");
        }
        String directions = stated.m() == 1 ? "a direction" : Numbers.count(stated.m()) + " directions at right angles";
        if (instance.table().isPresent()) {
            return instance.table().get().groups().size() > 1
                    ? "Give each of " + Numbers.count(stated.m())
                            + " groups a direction, all at right angles, so that together they keep the most variance."
                    : "Find " + directions + (stated.m() == 1 ? " that keeps" : " that keep")
                            + " the most variance of the " + Numbers.count(stated.n(), "variable") + ".";
        }
        String frame = "Choose " + directions + " in " + Numbers.count(stated.n(), "dimension") + ", a frame U, ";
        return frame
                + instance.leastSquares()
                        .map(fit -> "to bring " + (fit.e().isEmpty() ? "CU" : "CUE") + " as near to D as possible.")
                        .orElse("to maximise the value vec(U)ᵀA vec(U)"
                                + (instance.linear().isPresent() ? " + 2 tr(LᵀU)." : "."));
    }

    private static String ofGraph(Graph graph) {
        return "Split the " + Numbers.count(graph.size(), "node") + " into two sides, so that "
                + (isWeighted(graph)
                        ? "the edges between the sides weigh as much as possible."
                        : "as many edges as possible run between the sides.");
    }

    public static boolean isWeighted(Graph graph) {
        return graph.edges().stream().anyMatch(edge -> edge.weight() != 1);
    }

    /** The same in LaTeX. */
    public static String formula(Instance instance) {
        if (instance.isBinary()) {
            return "\\max\\nolimits_{s_i=\\pm1}\\;"
                    + (instance.graph().isPresent() ? "\\textstyle\\sum_{s_i\\neq s_j}w_{ij}" : "s^{\\top}Q\\,s");
        }
        String over = "\\nolimits_{U^{\\top}U=I}\\;";
        if (instance.table().isPresent()) {
            return "\\max" + over + "\\textstyle\\sum_j u_j^{\\top}"
                    + (instance.table().get().isGrouped() ? "S_j" : "S") + "\\,u_j";
        }
        return instance.leastSquares()
                .map(fit -> "\\min" + over + "\\|CU" + (fit.e().isEmpty() ? "" : "E") + "-D\\|^2")
                .orElse("\\max" + over + "\\mathrm{vec}(U)^{\\top}A\\,\\mathrm{vec}(U)"
                        + (instance.linear().isPresent() ? "+2\\langle L,U\\rangle" : ""));
    }
}
