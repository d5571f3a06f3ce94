package org.stiefelexplorer.rounding;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.stiefelexplorer.linalg.Draws;
import org.stiefelexplorer.linalg.Vectors;
import org.stiefelexplorer.problem.InputException;

/**
 * The five choices that make a {@link BuiltScheme}. The defaults are the paper's Algorithm 2. Not to be confused with
 * {@link org.stiefelexplorer.problem.Recipe}, which generates an instance.
 *
 * @param power γ: G has the covariance W^γ, so zₖ is multiplied by λₖ^((γ−1)/2)
 * @param keep how many of W's leading factors are used, or 0 for all
 * @param steps how many times Q ← polar(A vec Q) follows, on the lifted A
 */
public record SchemeRecipe(Start start, double power, int keep, Project project, int steps) {
    public static final SchemeRecipe DEFAULT = new SchemeRecipe(Start.GAUSSIAN, 1, 0, Project.POLAR, 0);
    public static final int MOST_STEPS = 100_000;

    /** Where G comes from. */
    public enum Start {
        /** Σ zₖBₖ with normal weights. */
        GAUSSIAN,
        /** Σ zₖBₖ with weights ±1. */
        SIGNS,
        /** Independent normal entries, which ignore W. */
        UNIFORM;

        public String id() {
            return idOf(this);
        }
    }

    /** How G becomes a frame. On signs both take G's signs. */
    public enum Project {
        POLAR,
        GRAM_SCHMIDT;

        public String id() {
            return idOf(this);
        }
    }

    public SchemeRecipe {
        if (!(power >= 0 && Double.isFinite(power))) {
            throw new InputException("power must be a number of at least 0, not " + power + ".");
        }
        if (keep < 0) {
            throw new InputException("keep must be all, or a whole number of at least 1, not " + keep + ".");
        }
        if (steps < 0 || steps > MOST_STEPS) {
            throw new InputException(
                    String.format(Locale.ROOT, "steps must be from 0 to %,d, not %d.", MOST_STEPS, steps));
        }
        power = Math.abs(power);
    }

    /** Reads choices such as "power=4 steps=3". Those that are left out keep their defaults. */
    public static SchemeRecipe parse(String text) {
        SchemeRecipe recipe = DEFAULT;
        Set<String> given = new HashSet<>();
        for (String choice : text.replaceAll("\\s*=\\s*", "=").split("\\s*,\\s+|,(?=\\p{L})|\\s+", -1)) {
            if (choice.isEmpty()) {
                continue;
            }
            String[] parts = choice.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("\"" + choice + "\" is not of the form key=value, such as power=4.");
            }
            recipe = recipe.with(parts[0], parts[1]);
            if (!given.add(parts[0])) {
                throw new InputException(parts[0] + " is given twice.");
            }
        }
        return recipe;
    }

    /** With one choice changed, as it is written in a recipe. */
    public SchemeRecipe with(String key, String value) {
        return switch (key) {
            case "start" -> withStart(named(key, value, Start.values()));
            case "power" -> withPower(number(key, value, "a number of at least 0"));
            case "keep" ->
                withKeep(value.equals("all") ? 0 : whole(key, value, 1, "all, or a whole number of at least 1"));
            case "project" -> withProject(named(key, value, Project.values()));
            case "steps" -> withSteps(whole(key, value, 0, "a whole number of at least 0"));
            default ->
                throw new InputException(
                        "there is no choice \"" + key + "\". The choices are start, power, keep, project and steps.");
        };
    }

    public SchemeRecipe withStart(Start chosen) {
        return new SchemeRecipe(chosen, power, keep, project, steps);
    }

    public SchemeRecipe withPower(double gamma) {
        return new SchemeRecipe(start, gamma, keep, project, steps);
    }

    public SchemeRecipe withKeep(int count) {
        return new SchemeRecipe(start, power, count, project, steps);
    }

    public SchemeRecipe withProject(Project chosen) {
        return new SchemeRecipe(start, power, keep, chosen, steps);
    }

    public SchemeRecipe withSteps(int count) {
        return new SchemeRecipe(start, power, keep, project, count);
    }

    /** The choices that differ from the defaults, as {@link #parse} reads them. */
    public String text() {
        return Stream.of(
                        start == DEFAULT.start ? "" : "start=" + start.id(),
                        power == DEFAULT.power ? "" : "power=" + powerText(),
                        keep == DEFAULT.keep ? "" : "keep=" + keep,
                        project == DEFAULT.project ? "" : "project=" + project.id(),
                        steps == DEFAULT.steps ? "" : "steps=" + steps)
                .filter(choice -> !choice.isEmpty())
                .collect(joining(" "));
    }

    /** What a scheme with this recipe does, in a sentence. */
    public String description() {
        List<String> parts = new ArrayList<>();
        String factors =
                keep == 0 ? "W*'s factors" : keep == 1 ? "W*'s leading factor" : "W*'s " + keep + " leading factors";
        parts.add(
                start == Start.UNIFORM
                        ? "Draw a Gaussian matrix G that ignores W*"
                        : "Draw G from " + factors + " with "
                                + (start == Start.SIGNS ? "random signs" : "normal weights")
                                + (power == 1 ? "" : " and the eigenvalues raised to the power " + powerText()));
        parts.add(project == Project.POLAR ? "take the nearest frame" : "orthonormalise its columns in order");
        if (steps > 0) {
            parts.add("climb " + steps + (steps == 1 ? " step" : " steps"));
        }
        String last = parts.remove(parts.size() - 1);
        return String.join(", ", parts) + ", and " + last + ".";
    }

    public boolean usesRelaxation() {
        return start != Start.UNIFORM;
    }

    /** Whether the frame before any step is a sample of Algorithm 2, whose guarantee then holds: no step loses. */
    public boolean startsAsAlgorithmTwo() {
        return withSteps(0).equals(DEFAULT);
    }

    /**
     * One sample's weights of the factors with these eigenvalues, largest first. A common factor changes no frame, so
     * they are scaled to leave E‖G‖² as it is at the power 1, and no power overflows.
     */
    public double[] weights(double[] eigenvalues, Draws draws) {
        double[] used = Arrays.stream(eigenvalues)
                .limit(keep == 0 ? eigenvalues.length : keep)
                .toArray();
        double[] tilt = Vectors.map(used, value -> value > 0 ? StrictMath.pow(value / used[0], (power - 1) / 2) : 1);
        double tilted = Vectors.sum(Vectors.generate(used.length, k -> used[k] * tilt[k] * tilt[k]));
        double common = tilted > 0 ? Math.sqrt(Vectors.sum(used) / tilted) : 1;
        double[] normal = draws.gaussians(eigenvalues.length);
        double[] z = start == Start.SIGNS ? Vectors.signs(normal) : normal;
        return Vectors.generate(z.length, k -> k < used.length ? z[k] * tilt[k] * common : 0);
    }

    private String powerText() {
        return power < 1e9 && (power == 0 || power > 1e-6)
                ? BigDecimal.valueOf(power).stripTrailingZeros().toPlainString()
                : Double.toString(power);
    }

    private static String idOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Enum<T>> T named(String key, String value, T[] choices) {
        return Stream.of(choices)
                .filter(choice -> idOf(choice).equals(value))
                .findFirst()
                .orElseThrow(() -> refusal(
                        key, value, Stream.of(choices).map(SchemeRecipe::idOf).collect(joining(" or "))));
    }

    private static double number(String key, String value, String wanted) {
        try {
            double number = new BigDecimal(value).doubleValue();
            if (number >= 0 && Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            throw refusal(key, value, wanted);
        }
        throw refusal(key, value, wanted);
    }

    private static int whole(String key, String value, int least, String wanted) {
        double number = number(key, value, wanted);
        if (number != Math.rint(number) || number < least) {
            throw refusal(key, value, wanted);
        }
        if (number > Integer.MAX_VALUE) {
            throw new InputException(key + "=" + value + " is too large.");
        }
        return (int) number;
    }

    private static InputException refusal(String key, String value, String wanted) {
        return new InputException(key + " must be " + wanted + ", not \"" + value + "\".");
    }
}
