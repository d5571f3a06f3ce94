package org.stiefelexplorer.ui.maxcut;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.stiefelexplorer.experiment.Hyperplane;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.figures.GraphFigures;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Graph;

/** The user's cut against the rounding's and the best that is known, and which of the three is on show. */
record Game(CutStudy study, Hyperplane hyperplane, Position position) {
    /** Whose cut. */
    enum Player {
        YOURS,
        ROUNDING,
        OPTIMUM;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The part of a game that is the user's doing.
     *
     * @param yours the signs, or none before the first flip
     */
    record Position(List<Double> yours, Player shown) {
        static final Position START = new Position(List.of(), Player.ROUNDING);

        static Position of(double[] signs) {
            return new Position(Arrays.stream(signs).boxed().toList(), Player.YOURS);
        }

        Position showing(Player player) {
            return new Position(yours, player);
        }
    }

    Graph graph() {
        return study.graph();
    }

    boolean hasBegun() {
        return position.yours.size() == graph().size();
    }

    /** Until the first flip, the user's cut is the rounding's. */
    double[] signs(Player player) {
        return switch (player) {
            case ROUNDING -> hyperplane.signs();
            case YOURS -> hasBegun() ? unboxed(position.yours) : hyperplane.signs();
            case OPTIMUM -> cut(Player.YOURS) > study.bestCut() ? signs(Player.YOURS) : unboxed(study.best());
        };
    }

    private static double[] unboxed(List<Double> signs) {
        return Vectors.generate(signs.size(), signs::get);
    }

    double cut(Player player) {
        return graph().cut(signs(player));
    }

    double[] shownSigns() {
        return signs(position.shown);
    }

    /** The cut on show with one node on the other side, as the user's. */
    Position flipped(int node) {
        double[] signs = shownSigns();
        signs[node] = -signs[node];
        return Position.of(signs);
    }

    /** What flipping each node would add to the cut on show. */
    double[] gains() {
        double[] signs = shownSigns();
        double[] gains = new double[signs.length];
        for (Graph.Edge edge : graph().edges()) {
            double gain = edge.weight() * signs[edge.from()] * signs[edge.to()];
            gains[edge.from()] += gain;
            gains[edge.to()] += gain;
        }
        return gains;
    }

    Verdict verdict() {
        return study.verdict().with(Math.max(cut(Player.YOURS), cut(Player.ROUNDING)));
    }

    /** The score of one player, as the board has it. */
    String score(Player player) {
        String cut = Numbers.value(cut(player));
        return switch (player) {
            case YOURS -> "Yours " + (hasBegun() ? cut : "–");
            case ROUNDING -> "Rounding's " + cut;
            case OPTIMUM -> (verdict().isOptimal(cut(player)) ? "Optimum " : "Optimum ≥ ") + cut;
        };
    }

    String headline() {
        String doubt = verdict().doubt().map(why -> " " + why.sentence()).orElse("");
        return switch (position.shown) {
                    case ROUNDING -> ofTheRounding();
                    case YOURS -> ofYours();
                    case OPTIMUM ->
                        "The best split known cuts " + amount(cut(Player.OPTIMUM)) + ". " + standing(Player.OPTIMUM);
                }
                + doubt;
    }

    private String ofTheRounding() {
        double cut = cut(Player.ROUNDING);
        String invitation = verdict().isOptimal(cut)
                ? ", which no flip of a node can beat"
                : GraphFigures.isDrawable(graph()) ? "; click nodes to try to beat it" : "";
        return "This hyperplane cuts " + amount(cut) + invitation + ". A random one cuts "
                + Numbers.value(study.expectedCut()) + " on average, " + known();
    }

    /** The end of a sentence, on the optimum and the bound. */
    String known() {
        Verdict verdict = verdict();
        return (verdict.optimum().isPresent() ? "the optimum is " : "the best found is ")
                + Numbers.value(cut(Player.OPTIMUM)) + ", and the relaxation's bound is "
                + Numbers.bound(verdict.upper()) + ".";
    }

    private String ofYours() {
        double yours = cut(Player.YOURS);
        double rival = cut(Player.ROUNDING);
        String against = Numbers.value(yours).equals(Numbers.value(rival))
                ? "level with the rounding"
                : (yours > rival ? "ahead of" : "behind") + " the rounding's " + Numbers.value(rival);
        boolean stuck = !verdict().isOptimal(yours) && Arrays.stream(gains()).noneMatch(gain -> gain > 0);
        return "You cut " + amount(yours) + ", " + against + ". " + (stuck ? "No single flip gains from here. " : "")
                + standing(Player.YOURS);
    }

    private String standing(Player player) {
        Verdict verdict = verdict();
        if (verdict.isOptimal(cut(player))) {
            return verdict.isProved()
                    ? "That is optimal, proved: it meets the relaxation's bound."
                    : "That is optimal: trying every split finds none better.";
        }
        String best = Numbers.value(cut(Player.OPTIMUM));
        return verdict.optimum().isPresent()
                ? "The optimum is " + best + "."
                : "The optimum lies between " + best + " and the relaxation's bound of "
                        + Numbers.bound(verdict.upper()) + ".";
    }

    private String amount(double cut) {
        return graph().edges().stream().anyMatch(edge -> edge.weight() != 1)
                ? "a weight of " + Numbers.value(cut)
                : Numbers.count(Math.round(cut), "edge");
    }
}
