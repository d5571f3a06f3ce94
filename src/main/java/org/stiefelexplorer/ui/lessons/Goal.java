package org.stiefelexplorer.ui.lessons;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.ui.kit.Script;

/**
 * What a number of the screen must reach for a task to be done. Numbers are compared as they are shown, so that a
 * student who reads the goal on the screen has met it.
 *
 * @param target a number, another number's name in braces, or after "=" any word
 */
record Goal(String name, String relation, String target) {
    private static final Pattern FORM = Pattern.compile("([^\\s<>=]+)\\s*(<=|>=|<|>|=)\\s*([^\\s<>=].*)");
    private static final Pattern NUMBER =
            Pattern.compile("(?:<\\h)?(-?(?:\\d{1,3}(?:,\\d{3})+|\\d+)(?:\\.\\d+)?(?:e-?\\d+)?)\\h*[%°]?");

    static Goal read(String text, Script script) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException("A goal reads \"name >= value\", with one of =, <, <=, > and >=.");
        }
        Goal goal = new Goal(parts.group(1), parts.group(2), parts.group(3));
        Course.requireFact(goal.name, script);
        goal.otherName().ifPresent(other -> Course.requireFact(other, script));
        if (goal.otherName().isEmpty()
                && !goal.relation.equals("=")
                && number(goal.target).isEmpty()) {
            throw new InputException("\"" + goal.target + "\" is neither a number, with a point for its decimals,"
                    + " nor a number's name in braces.");
        }
        return goal;
    }

    private Optional<String> otherName() {
        Matcher braces = Course.FACT.matcher(target);
        return braces.matches() ? Optional.of(braces.group(1)) : Optional.empty();
    }

    /** A number that is absent, as while it is being computed, meets no goal. */
    boolean isMet(Function<String, Optional<String>> facts) {
        Optional<String> wanted = otherName().map(facts).orElse(Optional.of(target));
        return facts.apply(name)
                .flatMap(shown -> wanted.map(other -> holds(shown, other)))
                .orElse(false);
    }

    private boolean holds(String shown, String wanted) {
        if (number(shown).isEmpty() || number(wanted).isEmpty()) {
            return relation.equals("=") && shown.equalsIgnoreCase(wanted);
        }
        double excess = number(shown).orElseThrow() - number(wanted).orElseThrow();
        return relation.contains(excess > 0 ? ">" : excess < 0 ? "<" : "=");
    }

    private static Optional<Double> number(String text) {
        Matcher digits = NUMBER.matcher(text.replace('−', '-'));
        return digits.matches() ? Optional.of(Double.valueOf(digits.group(1).replace(",", ""))) : Optional.empty();
    }
}
