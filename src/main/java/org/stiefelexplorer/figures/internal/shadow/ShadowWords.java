package org.stiefelexplorer.figures.internal.shadow;

import java.util.List;
import java.util.function.DoubleFunction;
import org.stiefelexplorer.experiment.Verdict;
import org.stiefelexplorer.experiment.internal.shadow.Place;
import org.stiefelexplorer.experiment.internal.shadow.Sight;
import org.stiefelexplorer.experiment.internal.shadow.SolverPath;
import org.stiefelexplorer.experiment.internal.shadow.Support;
import org.stiefelexplorer.experiment.internal.shadow.Survey;
import org.stiefelexplorer.figures.internal.ValueWords;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Instance;

/** What is said of a shadow. It keeps what is certified apart from what is only the best found. */
public record ShadowWords(Sight sight) {
    public static String angle(double degrees) {
        return Numbers.significant(degrees, 4) + "°";
    }

    private Instance instance() {
        return sight.survey().plane().instance();
    }

    private String solution() {
        return instance().graph().isPresent() ? "cut" : instance().isBinary() ? "sign vector" : "frame";
    }

    String solutions() {
        return solution() + "s";
    }

    String heightTitle() {
        if (instance().leastSquares().isPresent()) {
            return "The objective: minus the residual";
        }
        return instance().linear().isPresent()
                ? "The objective, with its linear term"
                : instance().isBinary() ? "The instance's objective ⟨Q, W⟩" : "The instance's objective ⟨A, W⟩";
    }

    /** In least squares the letter C is taken, by the user's points. */
    String acrossTitle() {
        return "A second measure " + (instance().leastSquares().isPresent() ? "of W" : "⟨C, W⟩");
    }

    /** A residual that is worse is larger, though it is drawn lower. */
    private String lower() {
        return isInResiduals() ? " worse" : " lower";
    }

    String optimum() {
        return sight.verdict().isSolved() ? "W*" : "W";
    }

    String optimumWithRank() {
        return sight.verdict().isSolved() ? "W*, rank " + sight.verdict().rank().orElseThrow() : "W";
    }

    /** A height as the user's value, which for least squares is a residual. A turned objective has no such reading. */
    public String value(double height) {
        return sight.aim().isUpright() ? ValueWords.of(instance()).value(height) : Numbers.value(height);
    }

    public String bound() {
        return sight.aim().isUpright() ? ValueWords.of(instance()).bound(sight.bound()) : Numbers.bound(sight.bound());
    }

    private boolean isInResiduals() {
        return sight.aim().isUpright() && ValueWords.of(instance()).isResidual();
    }

    private String noun() {
        return sight.aim().isUpright() ? ValueWords.of(instance()).noun() : "height";
    }

    /** It is a bound on the true loss, so it is rounded up. */
    public String relaxationLoss() {
        // No residual is under 0, whatever the bound says.
        double most = isInResiduals() ? Math.max(Double.MIN_VALUE, -sight.bestHeight()) : Double.POSITIVE_INFINITY;
        return amount(Math.min(most, sight.relaxationLoss()), number -> Numbers.up(number, 3));
    }

    public String roundingLoss() {
        return amount(sight.roundingLoss(), number -> Numbers.significant(number, 3));
    }

    /** A loss as a share of the bound, where values count from 0, and otherwise as it is. */
    private String amount(double loss, DoubleFunction<String> digits) {
        boolean share = sight.aim().isUpright() && instance().lifted().offset() == 0 && sight.bound() > 0;
        if (loss == 0) {
            return "nothing";
        }
        return ValueWords.of(instance())
                .asNegligible(loss)
                .filter(any -> isInResiduals())
                .orElseGet(() -> share ? digits.apply(100 * loss / sight.bound()) + " %" : digits.apply(loss));
    }

    String height(Place place) {
        return "Its " + noun() + " is " + value(place.dot(sight.normal())) + ".";
    }

    String sample(int index) {
        return "Sample " + Numbers.count(index + 1) + "\n"
                + height(sight.aim().samples().get(index)) + "\nClick to take it apart.";
    }

    String best() {
        return (sight.verdict().isProved()
                        ? "A " + solution() + " that is proved optimal"
                        : "The best " + solution() + " found; a better one may exist")
                + "\n" + height(sight.best());
    }

    String top() {
        return optimumWithRank() + "\nThe certified bound is " + bound() + ".";
    }

    String edge(Support support) {
        return "The relaxation's edge at " + angle(support.degrees()) + "\nCertified: no W is higher than "
                + Numbers.bound(support.bound()) + " that way.\nThe best " + solution() + " found reaches "
                + Numbers.value(support.frame().place().dot(support.normal())) + ".";
    }

    /** What to look at. */
    public String headline() {
        Verdict verdict = sight.verdict();
        String at = sight.aim().isUpright() ? "" : "At " + angle(sight.aim().degrees()) + ", ";
        if (verdict.doubt().isPresent()) {
            return verdict.doubt().get().sentence() + " The lines that bound the relaxation still hold.";
        }
        if (verdict.isExactAtRankOne()) {
            return at + "W* has rank 1: the relaxation's edge touches a " + solution()
                    + " there, so nothing is lost. Drag the arrow to try other objectives.";
        }
        String rank = at + "W* has rank " + verdict.rank().orElseThrow();
        boolean lossless = sight.roundingLoss() == 0;
        if (verdict.isProved()) {
            return rank + ", yet a " + solution() + " is just as high, so the relaxation is exact. "
                    + (lossless
                            ? "Every sample is as high too."
                            : "The rounded samples are " + roundingLoss() + lower() + " on average.");
        }
        return rank + " and sits on the relaxation's bulge. The best " + solution() + " found is "
                + relaxationLoss() + lower() + ", and "
                + (lossless
                        ? "every rounded sample is as high as that."
                        : "the rounded samples another " + roundingLoss() + " on average.");
    }

    /** What to look at while the solver's path is replayed. */
    public String replaying(SolverPath path) {
        if (path.isWhole()) {
            return sight.aim().run().isConstructed()
                    ? "The solver ends on an optimal W of its own. The star is the one that this instance brings along, and the samples are rounded from that."
                    : headline();
        }
        return "Step " + Numbers.count(path.steps()) + " of " + Numbers.count(path.length() - 1)
                + ": W climbs from a random start, and the certified bound comes down to meet it."
                + (instance().isBinary() ? "" : " W may break a constraint on the way, and stand outside.");
    }

    /** Three heights and the two losses between them, each with how well it is known. */
    public List<List<String>> rows() {
        boolean proved = sight.verdict().isProved();
        return List.of(
                List.of("Bound on the " + noun(), bound(), "certified"),
                List.of("Relaxation's loss", relaxationLoss(), proved ? "proved" : "at most"),
                List.of("Best " + solution(), value(sight.bestHeight()), proved ? "proved optimal" : "best found"),
                List.of("Rounding's loss", roundingLoss(), proved ? "on average" : "to the best found"),
                List.of(
                        "Mean of the samples",
                        value(sight.mean()),
                        "of " + Numbers.count(sight.aim().samples().size())));
    }

    /** How far the two outlines can be trusted. */
    public String certainty() {
        Survey survey = sight.survey();
        int lines = survey.shadow().supports().size();
        return (survey.isComplete() ? Numbers.count(lines) : lines + " of " + survey.wanted())
                + " certified lines enclose the relaxation. The hull of the " + solutions()
                + " is known only from inside: the true one may be larger.";
    }
}
