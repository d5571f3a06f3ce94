package org.stiefelexplorer.ui.compare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stiefelexplorer.experiment.RunSettings;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.ui.kit.Fields;
import org.stiefelexplorer.ui.kit.internal.instance.CurrentInstance;

/**
 * A sweep as the user has asked for it. Unlike {@link SweepSettings} it keeps what does not apply at present: values
 * that do not fit the other sizes, and those of the quantities that are not varied.
 *
 * @param family none for the instance on show
 * @param run names no scheme, since Compare's tools share theirs
 */
record SweepPlan(
        Optional<Family> family,
        Sizes sizes,
        int instances,
        Varied varied,
        Map<Varied, List<Double>> values,
        RunSettings run) {
    /** Those that hold while another quantity is varied. */
    record Sizes(int n, int m, int rank) {}

    private static final Map<Varied, List<Double>> USUAL_VALUES = Map.of(
            Varied.M, SweepSettings.QUICK.values(),
            Varied.N, List.of(15.0, 17.0, 20.0, 25.0, 30.0, 40.0),
            Varied.RANK, List.of(1.0, 2.0, 4.0, 8.0, 12.0, 16.0),
            Varied.POWER, List.of(0.0, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0),
            Varied.STEPS, List.of(0.0, 1.0, 2.0, 4.0, 8.0, 16.0));

    static final SweepPlan QUICK = of(SweepSettings.QUICK);

    static SweepPlan of(SweepSettings settings) {
        int usualM = CurrentInstance.OPENING.m();
        boolean given = settings.given().isPresent();
        return new SweepPlan(
                        Optional.of(settings.family()).filter(family -> !given),
                        given
                                ? new Sizes(SweepSettings.QUICK.n(), usualM, settings.rank())
                                : new Sizes(
                                        settings.n(),
                                        settings.varied() == Varied.M
                                                ? usualM
                                                : settings.columns().get(0),
                                        settings.rank()),
                        given ? SweepSettings.QUICK.instances() : settings.instances(),
                        settings.varied(),
                        USUAL_VALUES,
                        settings.run().withHeuristics(List.of()))
                .withValues(settings.values());
    }

    /** Those of the varied quantity, whether or not they fit. */
    List<Double> wanted() {
        return requireNonNull(values.get(varied));
    }

    List<Varied> variable() {
        return Stream.of(Varied.values())
                .filter(each -> family.map(each::appliesTo).orElse(each.isOfRecipe()))
                .toList();
    }

    SweepPlan withFamily(Optional<Family> chosen) {
        SweepPlan next = new SweepPlan(chosen, sizes, instances, varied, values, run);
        return next.withVaried(
                next.variable().contains(varied) ? varied : next.variable().get(0));
    }

    /** A size that was out of sight while it was varied is moved to where it fits the other. */
    SweepPlan withVaried(Varied chosen) {
        if (!variable().contains(chosen)) {
            throw new InputException(family.map(kind -> "The family " + kind.title())
                            .orElse("One instance") + " has no " + chosen.symbol() + " to vary.");
        }
        boolean clash = family.filter(Family::usesN).isPresent() && sizes.m > sizes.n;
        Sizes fitting = !clash
                ? sizes
                : varied == Varied.N
                        ? new Sizes(sizes.m, sizes.m, sizes.rank)
                        : new Sizes(sizes.n, sizes.n, sizes.rank);
        SweepPlan next = new SweepPlan(family, fitting, instances, chosen, values, run);
        return chosen == Varied.N && fitting.m > Collections.max(next.wanted())
                ? next.withValues(Stream.of(1, 1.25, 1.5, 2)
                        .map(times -> Math.ceil(times.doubleValue() * fitting.m))
                        .toList())
                : next;
    }

    SweepPlan withValues(List<Double> chosen) {
        if (chosen.isEmpty()) {
            throw new InputException("Give at least one value of " + varied.symbol() + ".");
        }
        chosen.forEach(varied::require);
        Map<Varied, List<Double>> all = new EnumMap<>(values);
        all.put(varied, chosen.stream().distinct().sorted().toList());
        return new SweepPlan(family, sizes, instances, varied, Map.copyOf(all), run);
    }

    SweepPlan withN(int n) {
        return new SweepPlan(family, new Sizes(n, sizes.m, sizes.rank), instances, varied, values, run);
    }

    SweepPlan withM(int m) {
        return new SweepPlan(family, new Sizes(sizes.n, m, sizes.rank), instances, varied, values, run);
    }

    SweepPlan withRank(int rank) {
        return new SweepPlan(family, new Sizes(sizes.n, sizes.m, rank), instances, varied, values, run);
    }

    SweepPlan withInstances(int count) {
        return new SweepPlan(family, sizes, count, varied, values, run);
    }

    SweepPlan withRun(RunSettings each) {
        return new SweepPlan(family, sizes, instances, varied, values, each);
    }

    /** With the values that fit, or an error that says why the first does not. A family of size 1 stands in for the instance on show. */
    SweepSettings settings(List<Heuristic> schemes) {
        List<Double> fitting =
                wanted().stream().filter(value -> misfit(value).isEmpty()).toList();
        return settings(fitting.isEmpty() ? wanted() : fitting, schemes);
    }

    private SweepSettings settings(List<Double> taken, List<Heuristic> schemes) {
        Sizes used = family.isPresent() ? sizes : new Sizes(1, 1, 1);
        return new SweepSettings(
                family.orElse(Family.LOW_RANK),
                used.n,
                List.of(used.m),
                instances,
                used.rank,
                run.withHeuristics(schemes),
                varied,
                taken,
                Optional.empty());
    }

    private Optional<String> misfit(double value) {
        try {
            SweepSettings unused = settings(List.of(value), List.of());
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    /** Which values are left out and why, or nothing. */
    String leftOut() {
        List<Double> misfits =
                wanted().stream().filter(value -> misfit(value).isPresent()).toList();
        if (misfits.isEmpty()) {
            return "";
        }
        boolean tooWide = family.filter(Family::usesN).isPresent()
                && misfits.stream()
                        .allMatch(
                                value -> varied == Varied.M ? value > sizes.n : varied == Varied.N && value < sizes.m);
        return "Left out for now: " + text(misfits)
                + (tooWide
                        ? ", since m is at most n."
                        : ". " + misfit(misfits.get(0)).orElseThrow());
    }

    static String text(List<Double> values) {
        return values.stream().map(Varied::text).collect(joining(", "));
    }

    /** Numbers with commas or spaces between them. */
    static List<Double> parse(String text) {
        return Pattern.compile("[,;\\s]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(Fields::number)
                .toList();
    }
}
