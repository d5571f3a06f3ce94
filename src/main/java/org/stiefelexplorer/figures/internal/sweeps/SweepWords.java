package org.stiefelexplorer.figures.internal.sweeps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stiefelexplorer.experiment.Sweep;
import org.stiefelexplorer.experiment.SweepSettings;
import org.stiefelexplorer.experiment.Varied;
import org.stiefelexplorer.plot.Numbers;
import org.stiefelexplorer.problem.Family;
import org.stiefelexplorer.problem.Recipe;
import org.stiefelexplorer.problem.TightForm;
import org.stiefelexplorer.rounding.BuiltScheme;
import org.stiefelexplorer.rounding.Heuristic;
import org.stiefelexplorer.rounding.Scheme;

/** What a sweep is, and what it shows, in words. */
public final class SweepWords {
    /** Mean ratios this close count as equally good. */
    private static final double LEVEL = 0.005;

    private SweepWords() {}

    /** All that stays fixed, such as "Low rank, n = 20, p = 10, 3 instances, 100 samples". */
    public static String subject(SweepSettings settings) {
        return String.join(", ", fixed(settings));
    }

    private static List<String> fixed(SweepSettings settings) {
        List<String> parts = new ArrayList<>();
        Family family = settings.family();
        Varied varied = settings.varied();
        if (settings.given().isPresent()) {
            parts.add(settings.given().get().name());
        } else {
            parts.add(family.title());
            form(settings).ifPresent(form -> parts.add(form.id() + " form"));
            if (family.usesN() && varied != Varied.N) {
                parts.add(Varied.N.at(settings.n()));
            }
            if (varied != Varied.M) {
                parts.add(Varied.M.at(settings.columns().get(0)));
            }
            if (family.usesRank() && varied != Varied.RANK) {
                parts.add(Varied.RANK.at(settings.rank()));
            }
            parts.add(Numbers.count(settings.instances(), "instance"));
        }
        parts.add(Numbers.count(settings.run().samples(), "sample"));
        return parts;
    }

    /** The one form that the tight instance has throughout, if that is the family. */
    public static Optional<TightForm> form(SweepSettings settings) {
        return settings.recipeAt(settings.values().get(0), 1)
                .filter(recipe -> recipe.family() == Family.TIGHT)
                .map(Recipe::form);
    }

    /** A pinned sweep by what sets it apart from the settings on show, such as "Pinned: n = 20". */
    public static String pinName(List<Sweep> pins, int index, SweepSettings shown) {
        List<String> apart = new ArrayList<>(traits(pins.get(index).settings()));
        apart.removeAll(traits(shown));
        return (pins.size() == 1 ? "Pinned" : "Pin " + (index + 1))
                + (apart.isEmpty() ? "" : ": " + String.join(", ", apart));
    }

    private static List<String> traits(SweepSettings settings) {
        List<String> traits = fixed(settings);
        traits.add("seed " + settings.run().seed());
        for (Heuristic scheme : settings.heuristics()) {
            if (scheme instanceof BuiltScheme built) {
                String recipe = built.recipe().text();
                traits.add(built.id() + " (" + (recipe.isEmpty() ? "defaults" : recipe) + ")");
            }
        }
        return traits;
    }

    public static String axis(SweepSettings settings) {
        return settings.varied() == Varied.M && settings.family().isGraph()
                ? "Nodes m"
                : settings.varied().title();
    }

    /** "W*" only where every solve has earned the star. */
    public static String w(Sweep sweep) {
        return sweep.isSolved() ? "W*" : "W";
    }

    /** What to look at, or nothing before the first point. */
    public static String finding(Sweep sweep) {
        String doubt = sweep.uncertified() == 0
                ? ""
                : " On " + Numbers.count(sweep.uncertified(), "instance") + " the solver stopped before the tolerance.";
        return lastRow(sweep)
                .map(row -> course(sweep).orElseGet(() -> order(sweep, row)) + doubt)
                .orElse("");
    }

    /** The last row that has all its schemes, or else the last that has begun. */
    public static Optional<Sweep.Row> lastRow(Sweep sweep) {
        List<Sweep.Row> rows = sweep.rows();
        List<Heuristic> schemes = sweep.heuristics();
        return rows.stream()
                .filter(row -> schemes.stream().allMatch(row::has))
                .reduce((first, second) -> second)
                .or(() -> rows.stream().reduce((first, second) -> second));
    }

    /** A warning, where the ratios include an offset. */
    public static Optional<String> offset(SweepSettings settings) {
        if (settings.given()
                .map(given -> given.linear().isPresent())
                .orElseGet(() -> settings.family().isLeastSquares())) {
            return Optional.of("The ratios include an offset, and every sample takes one step uphill.");
        }
        return Optional.of("The ratios include an offset, which lifts them toward 1.")
                .filter(sentence -> settings.given()
                        .map(given -> given.lifted().offset() != 0)
                        .orElseGet(() -> settings.family() == Family.INDEFINITE));
    }

    /** That blind local search does as well as polishing W*, where every row so far bears it out. */
    public static Optional<String> baseline(Sweep sweep) {
        // An offset would make any two ratios look level.
        boolean plain = offset(sweep.settings()).isEmpty();
        boolean level = sweep.rows().stream()
                .allMatch(row -> row.has(Scheme.LOCAL_SEARCH)
                        && row.has(Scheme.POLISHED)
                        && row.mean(Scheme.LOCAL_SEARCH, Sweep.Score::meanRatio)
                                >= row.mean(Scheme.POLISHED, Sweep.Score::meanRatio) - LEVEL);
        return Optional.of("Blind local search stays within " + LEVEL
                        + " of Polished, or ahead: the relaxation adds the bound and the guarantee.")
                .filter(sentence ->
                        level && plain && sweep.isSolved() && !sweep.points().isEmpty());
    }

    /** Where the first recipe that changes begins and ends. */
    private static Optional<String> course(Sweep sweep) {
        Varied varied = sweep.settings().varied();
        return sweep.heuristics().stream()
                .filter(sweep.settings()::varies)
                .findFirst()
                .flatMap(scheme -> {
                    List<Sweep.Row> rows =
                            sweep.rows().stream().filter(row -> row.has(scheme)).toList();
                    if (rows.size() < 2) {
                        return Optional.empty();
                    }
                    Function<Sweep.Row, String> ratio = row -> Numbers.ratio(row.mean(scheme, Sweep.Score::meanRatio));
                    Sweep.Row first = rows.get(0);
                    Sweep.Row last = rows.get(rows.size() - 1);
                    String start = ratio.apply(first) + " at " + varied.at(first.value());
                    return Optional.of("The mean ratio of “" + scheme.title() + "” "
                            + (ratio.apply(first).equals(ratio.apply(last))
                                    ? "is " + start + ", and the same"
                                    : "goes from " + start + " to " + ratio.apply(last))
                            + " at " + varied.at(last.value()) + ".");
                });
    }

    private static String order(Sweep sweep, Sweep.Row row) {
        String where = "At " + sweep.settings().varied().at(row.value()) + " ";
        Map<Heuristic, Double> means = new LinkedHashMap<>();
        sweep.heuristics().stream()
                .filter(row::has)
                .forEach(scheme -> means.put(scheme, row.mean(scheme, Sweep.Score::meanRatio)));
        if (means.isEmpty()) {
            return where + w(sweep) + " has rank "
                    + Numbers.significant(row.over(Sweep.Point::rank).getAverage(), 3) + " on average."
                    + (sweep.heuristics().isEmpty() ? " Tick a scheme to compare ratios." : "");
        }
        return where + ranking(means);
    }

    /** Who is first and last by mean ratio, as the end of a sentence. Ratios that read alike are a tie. */
    public static String ranking(Map<Heuristic, Double> means) {
        String highest = Numbers.ratio(Collections.max(means.values()));
        String lowest = Numbers.ratio(Collections.min(means.values()));
        Function<String, String> holders = ratio -> names(means.entrySet().stream()
                .filter(mean -> Numbers.ratio(mean.getValue()).equals(ratio))
                .map(mean -> mean.getKey().title())
                .toList());
        return highest.equals(lowest)
                ? "the mean ratio is " + highest + " for "
                        + (means.size() > 2 ? "every scheme" : holders.apply(highest)) + "."
                : "the mean ratio is highest for " + holders.apply(highest) + " (" + highest + ") and lowest for "
                        + holders.apply(lowest) + " (" + lowest + ").";
    }

    /** One or two names, or the first and how many more. */
    public static String names(List<String> names) {
        return names.size() <= 2
                ? String.join(" and ", names)
                : names.get(0) + " and " + (names.size() - 1) + " others";
    }
}
